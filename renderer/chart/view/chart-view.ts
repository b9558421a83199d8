import { createChartEx, type IChartApiBase } from 'lightweight-charts';
import { shallowRef } from 'vue';
import { CANVAS_FONT, type Palette } from '@renderer/app/theme';
import { resolveColor, type Color } from '@shared/shapes/color';
import type { ChartState } from '../chart-state';
import { decimalFormat } from '../scales/price-format';
import { TimeAxis } from '../scales/time-axis';
import { StudyLayers } from '../studies/study-layers';
import { studyPointer } from '../studies/study-pointer';
import type { ChartData, ChartLayer, ChartSurface, Dispose, PointerHandler, SurfaceEvent } from '../surface';
import { BASE_OPTIONS, themeOptions } from './chart-options';
import { barTints } from './main-series';
import { PaneStack } from './pane-stack';
import type { PaneOwner, PaneView } from './pane-view';
import { PointerRouter } from './pointer-router';
import { PricePlot } from './price-plot';
import type { Scene } from './scene';
import { Viewport } from './viewport';

export interface PaneBox {
  id: string;
  top: number;
  width: number;
  height: number;
}

/** `release` follows every press of the pointer, and `frame` every painted frame. */
type ViewEvent = SurfaceEvent | 'release' | 'frame';

const DEFAULT_FORMAT = decimalFormat(2);

/** One chart on the page: the library's chart, kept in step with a scene, and the surface that features use. */
export class ChartView implements ChartSurface, PaneOwner {
  readonly chart: IChartApiBase<number>;
  readonly viewport: Viewport;
  readonly pointer: PointerRouter;
  readonly stack: PaneStack;
  /** The visible panes, for what is laid over them. */
  readonly boxes = shallowRef<PaneBox[]>([]);
  /** False once a price axis has been stretched by hand. */
  readonly autoScaled = shallowRef(true);
  /** The scene's studies, for what must follow them. */
  readonly shownStudies = shallowRef<Scene['studies']>([]);
  scene: Scene | null = null;
  private allLayers: ChartLayer[] = [];
  private readonly isActive = shallowRef(false);
  private readonly shownData = shallowRef<ChartData | null>(null);
  private readonly axis = new TimeAxis();
  private readonly price: PricePlot;
  private readonly studies = new StudyLayers(() => ({
    palette: this.palette,
    background: this.palette.background,
    font: CANVAS_FONT,
  }));
  private readonly listeners = new Set<{ event: ViewEvent; listener: () => void }>();
  private readonly resizing = new ResizeObserver(() => this.stack.stretch());
  private arrangement = '';
  private viewSignature = '';
  private frameQueued = false;
  private disposed = false;

  /** `canvasHost` fills `element`, beneath the overlays. */
  constructor(
    readonly element: HTMLElement,
    canvasHost: HTMLElement,
    public palette: Palette,
  ) {
    this.chart = createChartEx<number, TimeAxis>(canvasHost, this.axis, BASE_OPTIONS);
    this.chart.applyOptions(themeOptions(palette));
    this.stack = new PaneStack(this);
    this.price = new PricePlot(this.stack.price, (series) => this.chart.removeSeries(series));
    this.viewport = new Viewport(this.chart.timeScale(), () => this.data);
    const usable = (): PaneView[] => (this.scene ? this.panes.filter((pane) => !pane.collapsed) : []);
    this.pointer = new PointerRouter(canvasHost, usable, () => this.emit('release'));
    this.addLayer(this.studies.behind);
    this.addLayer(this.studies.front);
    this.pointer.add(studyPointer(this, this.studies));
    this.resizing.observe(element);
  }

  get active(): boolean {
    return this.isActive.value;
  }

  set active(active: boolean) {
    if (active === this.isActive.value) return;
    this.isActive.value = active;
    this.emit('active');
  }

  get data(): ChartData | null {
    return this.shownData.value;
  }

  get panes(): readonly PaneView[] {
    return this.stack.panes;
  }

  get studyPlots(): Scene['studies'] {
    return this.scene?.studies ?? [];
  }

  get layers(): readonly ChartLayer[] {
    return this.scene ? this.allLayers : [];
  }

  render(scene: Scene | null, state: ChartState, palette: Palette, zone: string): void {
    const before = this.data;
    const mark = this.viewport.mark();
    const data = scene?.data ?? null;
    const otherSeries = data?.symbol !== before?.symbol || data?.timeframe !== before?.timeframe;
    const otherZone = zone !== this.axis.zone;
    if (otherSeries) this.pointer.cancelDrag();
    if (palette !== this.palette) this.chart.applyOptions(themeOptions((this.palette = palette)));
    this.scene = scene;
    this.shownData.value = data;
    this.shownStudies.value = this.studyPlots;
    this.studies.set(scene?.studies ?? [], scene?.volume ?? null, scene?.bars);
    // Features hear first, so that nothing they derived from the old bars is read against the new.
    if (data !== before) this.emit('data');
    if (otherZone || data?.timeframe !== before?.timeframe) {
      this.price.clear();
      this.stack.anchorAt(undefined);
      this.axis.zone = zone;
      if (data) this.axis.timeframe = data.timeframe;
    }
    if (scene) {
      this.plot(scene, state);
      this.arrange(scene, state);
      if (otherSeries) this.autoScale();
      if (data !== before) this.viewport.move(scene.view, mark);
      else if (otherZone) this.viewport.move({ kind: 'stay' }, mark);
    }
    this.requestPaint();
  }

  autoScale(): void {
    for (const pane of this.panes) {
      const scale = pane.api.priceScale('right');
      if (!scale.options().autoScale) scale.setAutoScale(true);
    }
  }

  formatPrice(price: number): string {
    return (this.scene?.format ?? DEFAULT_FORMAT).format(price);
  }

  roundPrice(price: number): number {
    return (this.scene?.format ?? DEFAULT_FORMAT).round(price);
  }

  formatTime(time: number): string {
    return this.axis.format(time);
  }

  formatIndex(index: number): string {
    return this.scene ? this.formatTime(this.scene.clock.timeAt(Math.round(index))) : '';
  }

  css(color: Color): string {
    return resolveColor(color, this.palette);
  }

  on(event: ViewEvent, listener: () => void): Dispose {
    const entry = { event, listener };
    this.listeners.add(entry);
    return () => this.listeners.delete(entry);
  }

  addLayer(layer: ChartLayer): Dispose {
    this.allLayers = [...this.allLayers, layer].sort((a, b) => a.order - b.order);
    this.requestPaint();
    return () => {
      this.allLayers = this.allLayers.filter((other) => other !== layer);
      this.requestPaint();
    };
  }

  addPointerHandler(handler: PointerHandler): Dispose {
    return this.pointer.add(handler);
  }

  requestPaint(): void {
    if (!this.disposed) for (const pane of this.panes) pane.repaint();
  }

  setCursor(cursor: string | null): void {
    this.pointer.setCursor(cursor);
  }

  painted(): void {
    if (this.frameQueued) return;
    this.frameQueued = true;
    queueMicrotask(() => this.afterFrame());
  }

  dispose(): void {
    this.pointer.dispose();
    this.disposed = true;
    this.resizing.disconnect();
    this.listeners.clear();
    this.chart.remove();
  }

  private plot(scene: Scene, { inverted }: ChartState): void {
    const { palette } = this;
    const { type, bars, future, studies } = scene;
    this.price.set({ type, bars, future, palette, tints: barTints(studies, bars.time.length, palette) });
    this.price.compare(scene.comparisons, palette);
    this.price.setScale(scene.scale, inverted, scene.volume !== null);
    this.stack.anchorAt(bars.time[bars.time.length - 1]);
  }

  private arrange(scene: Scene, state: ChartState): void {
    const arrangement = JSON.stringify([state.panes, state.maximized, state.studies]);
    const changed = arrangement !== this.arrangement && this.stack.arrange(state);
    this.arrangement = arrangement;
    for (const pane of this.panes) {
      const owner = scene.studies.find(({ instance }) => instance.key === pane.study?.key);
      pane.setFormat(owner?.laneFormat ?? owner?.format ?? scene.format);
      const failed =
        owner && scene.studies.every(({ instance, error }) => instance.pane !== pane.id || error);
      pane.setAxis(!owner?.laneFormat && !failed, Boolean(owner?.lanes));
    }
    if (changed) this.emit('panes');
  }

  private afterFrame(): void {
    this.frameQueued = false;
    if (this.disposed) return;
    this.viewport.framePainted();
    const shown = this.panes.filter((pane) => pane.api.visible());
    const boxes = shown.map((pane) => ({ id: pane.id, ...pane.bounds() }));
    if (JSON.stringify(boxes) !== JSON.stringify(this.boxes.value)) this.boxes.value = boxes;
    this.autoScaled.value = shown.every((pane) => pane.api.priceScale('right').options().autoScale);
    const views = shown.map((pane) => pane.projection());
    const signature = views
      .map((view) => [view.from, view.to, view.value(0), view.value(view.height)])
      .join();
    this.price.followView(this.viewport.visible);
    if (signature !== this.viewSignature) this.emit('view');
    this.viewSignature = signature;
    this.emit('frame');
  }

  private emit(name: ViewEvent): void {
    for (const { event, listener } of [...this.listeners]) if (event === name) listener();
  }
}
