import type { Shape } from '@shared/shapes/shape';
import { clamp } from '@shared/util/clamp';
import { floorIndex, lowerBound } from '@shared/util/search';
import { useThemeStore } from '../app/theme';
import { paintShapes } from '../chart/paint-shapes';
import type { ChartData } from '../chart/surface';
import type { Projection } from '../paint/projection';

export const COLOR = 'orange';
const BELL_RADIUS = 9;
/** On a grid of 12 by 12 around its centre. */
const BELL = new Path2D(
  'M-5 3h10l-1.500-2v-2.500a3.500 3.500 0 0 0-7 0v2.500zM-1.500 4a1.500 1.500 0 0 0 3 0z',
);

/** Marks the bars on which an alert would have fired. `times` ascend. */
export function paintMarks(
  ctx: CanvasRenderingContext2D,
  view: Projection,
  data: ChartData,
  times: ArrayLike<number>,
): void {
  const { time, high } = data.window.bars;
  const marks: Shape[] = [];
  const end = time[clamp(Math.ceil(view.to), 0, time.length - 1)];
  for (
    let i = lowerBound(times, time[Math.max(0, Math.floor(view.from))] ?? Infinity);
    times[i] <= end;
    i++
  ) {
    const x = floorIndex(time, times[i]);
    marks.push({ kind: 'marker', at: { x, y: high[x] }, glyph: 'diamond', side: 'above', color: COLOR });
  }
  paintShapes(ctx, view, marks);
}

export function paintBell(context: CanvasRenderingContext2D, x: number, y: number): void {
  const { palette } = useThemeStore();
  context.save();
  context.translate(x, y);
  context.beginPath();
  context.arc(0, 0, BELL_RADIUS, 0, 2 * Math.PI);
  context.fillStyle = palette[COLOR];
  context.fill();
  context.fillStyle = palette.background;
  context.fill(BELL);
  context.restore();
}
