import { limitRereading } from '../ta/gaps';
import { constantSeries } from '../ta/series';
import type { Sample } from './samples';

/** A regression reads its window about this many times. */
const PASSES = 5;

/** `width` statistics of the last `length` values of the sources, on every bar. A window with a gap has none. */
export function overWindows(
  sources: readonly Float64Array[],
  length: number,
  width: number,
  statistics: (windows: Sample[], bar: number) => readonly number[],
): Float64Array[] {
  const count = sources[0].length;
  limitRereading(count, length, PASSES);
  const results = Array.from({ length: width }, () => constantSeries(count, NaN));
  for (let i = 0, whole = 0; i < count; i++) {
    whole++;
    for (const source of sources) if (!Number.isFinite(source[i])) whole = 0;
    if (whole < length) continue;
    const values = statistics(
      sources.map((source) => source.subarray(i + 1 - length, i + 1)),
      i,
    );
    for (let k = 0; k < width; k++) if (Number.isFinite(values[k])) results[k][i] = values[k];
  }
  return results;
}
