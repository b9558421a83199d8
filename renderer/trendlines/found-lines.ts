// A line that a study found lights up under the pointer, and a click keeps it as a drawing.
import type { LineShape, Point } from '@shared/shapes/shape';
import { CANVAS_FONT } from '../app/theme';
import { paintShapes } from '../chart/paint-shapes';
import { PRICE_PANE, type ChartPointer, type ChartSurface, type Dispose } from '../chart/surface';
import { drawingCharts } from '../drawings/charts';
import { useDrawingsStore } from '../drawings/drawings-store';
import { hitShapes } from '../paint/hit-test';
import { textMeasure } from '../paint/text-measure';
import { Viewport } from '../paint/viewport';

const REACH_PIXELS = 4;
const HINT_ROOM_PIXELS = 180;

/** In the chart's indexes. */
function foundLineAt(
  surface: ChartSurface,
  { pane, projection, pixel }: ChartPointer,
): LineShape | undefined {
  if (pane.id !== PRICE_PANE) return undefined;
  const view = new Viewport(projection);
  let nearest: LineShape | undefined;
  let reach = REACH_PIXELS;
  for (const { instance, shapes, offset } of surface.studyPlots) {
    const move = ({ x, y }: Point): Point => ({ x: x + offset, y });
    for (const shape of shapes) {
      if (shape.kind !== 'line' || !shape.found || !(shape.onPrice || instance.pane === PRICE_PANE)) continue;
      const line = { ...shape, from: move(shape.from), to: move(shape.to) };
      const { distance } = hitShapes([line], pixel, view, textMeasure(CANVAS_FONT));
      if (distance < reach) [nearest, reach] = [line, distance];
    }
  }
  return nearest;
}

function keepAsDrawing(surface: ChartSurface, { from, to, extend, log, stroke, found }: LineShape): void {
  const scene = drawingCharts.get(surface)?.scene;
  if (!scene?.placer || !surface.data) return;
  const { timeline } = scene.placer;
  const level = extend === 'right' && from.y === to.y;
  const store = useDrawingsStore();
  const drawing = store.add({
    symbol: surface.data.symbol,
    tool: level ? 'horizontal-ray' : extend === 'right' ? 'ray' : 'trend-line',
    name: found,
    points: (level ? [from] : [from, to]).map(({ x, y }) => timeline.anchorAt({ x: x - scene.shift, y })),
    style: { color: stroke.color, width: 2, dash: 'solid' },
    ...(log && { log }),
  });
  store.select([drawing.id]);
}

export function attachFoundLines(surface: ChartSurface): Dispose {
  let hovered: { line: LineShape; at: Point } | undefined;

  function show(next?: typeof hovered): void {
    if (hovered || next) surface.requestPaint();
    hovered = next;
  }

  const disposers = [
    surface.on('data', () => show()),
    surface.addLayer({
      order: 5,
      paint(ctx, projection, pane) {
        if (!hovered || pane.id !== PRICE_PANE) return;
        const { line, at } = hovered;
        const cramped = projection.x(at.x) > projection.width - HINT_ROOM_PIXELS;
        paintShapes(ctx, projection, [
          { ...line, stroke: { ...line.stroke, width: 3 } },
          {
            kind: 'label',
            at,
            text: `${line.found}\nClick to keep as a drawing`,
            background: 'accent',
            side: cramped ? 'left' : 'above',
            pinned: true,
          },
        ]);
      },
    }),
    surface.addPointerHandler({
      // Below drawings and alerts, so that a line once kept is not kept again.
      priority: 1,
      hover(pointer) {
        const line = foundLineAt(surface, pointer);
        show(line && { line, at: pointer.point });
        return line && 'copy';
      },
      leave: () => show(),
      // The press is left to the chart, so that a drag from a line still pans.
      down(pointer) {
        const line = foundLineAt(surface, pointer);
        show();
        // A locked drawing leaves the press to the chart too.
        if (!line || drawingCharts.get(surface)?.scene.targetAt(pointer, new Set())) return undefined;
        const { data } = surface;
        const press = pointer.event;
        const released = ({ clientX, clientY }: PointerEvent): void => {
          const moved = Math.hypot(clientX - press.clientX, clientY - press.clientY) > REACH_PIXELS;
          if (!moved && surface.data?.window.offset === data?.window.offset) keepAsDrawing(surface, line);
        };
        window.addEventListener('pointerup', released, { once: true, capture: true });
        return undefined;
      },
    }),
  ];
  return () => disposers.forEach((dispose) => dispose());
}
