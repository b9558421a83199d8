import type { Color } from '../shapes/color';
import type { Shape, TintShape } from '../shapes/shape';
import { signColor } from './marks';

const MAX_RUNS = 5000;

/** One tint for each run of bars of the same colour, the latest few thousand at most. */
export function tintRuns(
  tint: Pick<TintShape, 'kind' | 'edge' | 'hollow'> & Pick<Shape, 'onPrice'>,
  count: number,
  colorAt: (bar: number) => Color | undefined,
): Shape[] {
  const runs: Shape[] = [];
  for (let to = count - 1; to >= 0 && runs.length < MAX_RUNS;) {
    const color = colorAt(to);
    let from = to;
    while (from > 0 && colorAt(from - 1) === color) from--;
    if (color) runs.push({ ...tint, from, to, color });
    to = from - 1;
  }
  return runs.reverse();
}

/** Recolours the candles by the sign of `leans`, if that is `wanted`. */
export function colorCandles(wanted: boolean, leans: Float64Array): Shape[] {
  if (!wanted) return [];
  return tintRuns({ kind: 'bar-color', onPrice: true }, leans.length, (i) =>
    Number.isNaN(leans[i]) ? undefined : signColor(leans[i]),
  );
}
