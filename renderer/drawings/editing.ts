import { shallowRef } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';
import { drawingTitle } from '@shared/drawings/geometry';
import type { Point } from '@shared/shapes/shape';
import type { ChartDrag, ChartPointer, PointerHandler } from '../chart/surface';
import { Viewport } from '../paint/viewport';
import { editDrawing } from './actions';
import type { HoverTip } from './charts';
import { useDrawingsStore } from './drawings-store';
import type { Figure, Scene, Target } from './scene';
import { hasMoved, holdsMod, snapPoint, tidyValue } from './snap';
import { useToolStore } from './tool-store';

/** Hovers, selects and drags the drawings that are already there. */
export class Editing implements PointerHandler {
  readonly priority = 10;
  readonly tip = shallowRef<HoverTip>();
  private readonly store = useDrawingsStore();
  private readonly tools = useToolStore();

  private pointer: ChartPointer | undefined;

  constructor(private readonly scene: Scene) {}

  hover(pointer: ChartPointer): string | undefined {
    this.pointer = pointer;
    const target = this.graspable(pointer);
    this.highlight(target?.figure.drawing.id);
    this.tip.value =
      target && target.handle === undefined && !target.onFill
        ? this.tipFor(target.figure, pointer)
        : undefined;
    return target && (target.handle === undefined ? 'pointer' : 'move');
  }

  /** Whether there is a drawing there. One that is already selected keeps the rest of the selection. */
  selectUnderPointer(): boolean {
    const { selectedIds } = this.store;
    const id = this.pointer && this.scene.targetAt(this.pointer, selectedIds)?.figure.drawing.id;
    if (id && !selectedIds.has(id)) this.store.select([id]);
    this.tip.value = undefined;
    return id !== undefined;
  }

  leave(): void {
    this.pointer = undefined;
    this.highlight(undefined);
    this.tip.value = undefined;
  }

  down(pointer: ChartPointer): ChartDrag | undefined {
    const { store } = this;
    const target = this.graspable(pointer);
    const additive = holdsMod(pointer.event);
    this.tip.value = undefined;
    if (!target) return additive ? this.selectArea(pointer) : this.selectOnClick(pointer);
    const { figure, handle } = target;
    const { id, locked } = figure.drawing;
    const wasSelected = store.selectedIds.has(id);
    const reshaping = handle !== undefined && figure.handles.length > 1;
    if (!wasSelected || reshaping) store.select(additive && !reshaping ? [...store.selectedIds, id] : [id]);
    const click = (): void => {
      if (!additive) store.select([id]);
      else if (wasSelected) store.toggleSelected(id);
    };
    // A locked drawing leaves the drag to the chart, which pans.
    if (locked) return additive ? { end: click } : undefined;
    if (handle !== undefined && !(additive && !reshaping)) {
      return this.drag(pointer, [figure], (now, moved) => this.reshaped(now, handle, moved), click, false);
    }
    const figures = this.scene
      .figures(pointer.pane)
      .filter(({ drawing }) => store.selectedIds.has(drawing.id) && !drawing.locked);
    const grip = pointer.point.x + this.scene.surface.data!.window.offset;
    return this.drag(
      pointer,
      figures,
      (now, moved) => this.shifted(now, pointer, grip, moved),
      click,
      additive,
    );
  }

  doubleClick(pointer: ChartPointer): boolean {
    const drawing = this.scene.targetAt(pointer, this.store.selectedIds)?.figure.drawing;
    if (drawing) void editDrawing(drawing);
    return drawing !== undefined;
  }

  /** A fill can be gripped only once its drawing is selected, so that the chart still pans under a large one. */
  private graspable(pointer: ChartPointer): Target | undefined {
    const { selectedIds } = this.store;
    const target = this.scene.targetAt(pointer, selectedIds);
    return target?.onFill && !selectedIds.has(target.figure.drawing.id) ? undefined : target;
  }

  private highlight(id: string | undefined): void {
    if (id === this.scene.hoveredId) return;
    this.scene.hoveredId = id;
    this.scene.surface.requestPaint();
  }

  private tipFor({ drawing, placed }: Figure, { pane, pixel, point }: ChartPointer): HoverTip {
    const x = Math.round(point.x) - this.scene.shift;
    const prices = (placed?.tool.paths?.(placed.input) ?? []).map((path) => path(x)).filter(Number.isFinite);
    const [price] = prices.sort((a, b) => Math.abs(a - point.y) - Math.abs(b - point.y));
    const details = [price !== undefined && placed!.input.formatPrice(price), drawing.locked && 'locked'];
    const { left, top } = pane.bounds();
    const detail = details.filter(Boolean).join(' · ');
    return { id: drawing.id, title: drawingTitle(drawing), detail, x: left + pixel.x, y: top + pixel.y };
  }

  /** The press stays with the chart. If it turns out to be a click, it selects the fill under it, or nothing. */
  private selectOnClick(pointer: ChartPointer): undefined {
    const id = this.scene.targetAt(pointer, this.store.selectedIds)?.figure.drawing.id;
    const { event: press } = pointer;
    const released = ({ clientX: x, clientY: y }: PointerEvent): void => {
      if (!hasMoved({ x: press.clientX, y: press.clientY }, { x, y })) this.store.select(id ? [id] : []);
    };
    window.addEventListener('pointerup', released, { once: true, capture: true });
  }

  private selectArea(start: ChartPointer): ChartDrag {
    const { scene, store } = this;
    const before = [...store.selectedIds];
    const clear = (): void => {
      scene.marquee = undefined;
      scene.surface.requestPaint();
    };
    return {
      move({ pixel, pane, projection }) {
        const [left, right] = [start.pixel.x, pixel.x].sort((a, b) => a - b);
        const [top, bottom] = [start.pixel.y, pixel.y].sort((a, b) => a - b);
        const view = new Viewport(scene.project(projection));
        const inside = scene
          .figures(pane)
          .filter(({ handles }) =>
            handles
              .map((point) => view.pixel(point))
              .some(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom),
          );
        scene.marquee = { pane, rect: { left, top, right, bottom } };
        store.select([...before, ...inside.map(({ drawing }) => drawing.id)]);
      },
      end: clear,
      cancel: clear,
    };
  }

  private reshaped({ placed, points }: Figure, handle: number, pointer: ChartPointer): Point[] {
    const pivot =
      points.length > 1 && handle < points.length ? points[handle === 0 ? 1 : handle - 1] : undefined;
    const to = snapPoint(this.scene, pointer, this.tools.toolbar.magnet, pivot);
    return placed?.tool.moveHandle?.(placed.input, handle, to) ?? points.with(handle, to);
  }

  /** Moved by whole bars and by pixels, so that it keeps its look on a log scale. Shift keeps to one axis. */
  private shifted(
    { points, placed }: Figure,
    start: ChartPointer,
    grip: number,
    pointer: ChartPointer,
  ): Point[] {
    const { projection, pixel, point, event } = pointer;
    const upright = Math.abs(pixel.y - start.pixel.y) > Math.abs(pixel.x - start.pixel.x);
    const bars =
      event.shiftKey && upright ? 0 : Math.round(point.x + this.scene.surface.data!.window.offset - grip);
    const rise = event.shiftKey && !upright ? 0 : pixel.y - start.pixel.y;
    return points.map(({ x, y }) => {
      const value = projection.value(projection.y(y) + rise);
      if (rise === 0 || !Number.isFinite(value)) return { x: x + bars, y };
      return {
        x: x + bars,
        y: placed?.tool.anchors === 'freehand' ? value : tidyValue(this.scene, pointer, value),
      };
    });
  }

  /** Shows stand-ins while the pointer moves, and saves once, on release. */
  private drag(
    start: ChartPointer,
    figures: Figure[],
    pointsFor: (figure: Figure, pointer: ChartPointer) => Point[],
    click: () => void,
    copying: boolean,
  ): ChartDrag {
    const { scene, store } = this;
    let placer = scene.placer;
    let moved: Drawing[] | undefined;
    const clear = (): void => {
      scene.dragged.clear();
      scene.drafts = [];
      scene.surface.requestPaint();
    };
    return {
      move(pointer) {
        if ((!moved && !hasMoved(start.pixel, pointer.pixel)) || !scene.placer) return;
        if (placer !== scene.placer) figures = figures.map(({ drawing }) => scene.figureOf(drawing));
        const { timeline } = (placer = scene.placer);
        const standIns = figures.map((figure) => scene.figureOf(figure.drawing, pointsFor(figure, pointer)));
        // An anchor that stays on its bar keeps its time, which may be finer than this chart's bars.
        moved = standIns.map(({ drawing, points }, i) => ({
          ...drawing,
          points: points.map((point, n) =>
            point.x === figures[i].points[n].x
              ? { ...drawing.points[n], price: point.y }
              : timeline.anchorAt(point),
          ),
        }));
        if (copying) scene.drafts = standIns;
        else for (const figure of standIns) scene.dragged.set(figure.drawing.id, figure);
        scene.surface.requestPaint();
      },
      end() {
        clear();
        if (!moved) return click();
        if (copying)
          return store.select(store.addAll(moved.map((each) => ({ ...each, name: '' }))).map(({ id }) => id));
        const points = new Map(moved.map((drawing) => [drawing.id, drawing.points]));
        void store.update([...points.keys()], (drawing) => ({ ...drawing, points: points.get(drawing.id)! }));
      },
      cancel: clear,
    };
  }
}
