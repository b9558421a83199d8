import type { Bars } from '../../../market/bars';
import * as ta from '../../../ta';
import type { Pivot } from '../../structure/pivots';

/** One side's view of the market, so that each rule is written once for buyers and sellers. */
export interface Flow {
  /** 1 for buyers, -1 for sellers. */
  side: number;
  bars: Bars;
  own: Float64Array;
  other: Float64Array;
  /** The best pivot in its way: the highest high for buyers. */
  level: Float64Array;
}

/** The last `most` pivots, less those that are more than `length` bars before `now`. */
export function keptPivots(pivots: Pivot[], now: number, most: number, length: number): Pivot[] {
  return pivots.slice(-most).filter(({ bar }) => bar > now - length);
}

/** On each bar, the furthest of the pivots kept then. */
export function bestPivots(pivots: Pivot[], count: number, most: number, length: number): Float64Array {
  const level = ta.constantSeries(count, NaN);
  pivots.forEach(({ bar, confirmed, price, isHigh }, n) => {
    const dropped = Math.min(pivots[n + most]?.confirmed ?? count, bar + length);
    for (let i = confirmed; i < dropped; i++)
      if (!(isHigh ? level[i] > price : level[i] < price)) level[i] = price;
  });
  return level;
}

/** The percentage of the `length` values up to `bar` that are no greater than the one there. */
export function rankAt(values: Float64Array, bar: number, length: number): number {
  if (bar < length - 1 || Number.isNaN(values[bar])) return NaN;
  const value = values[bar];
  let count = 0;
  for (let i = bar - length + 1; i <= bar; i++) count += +(values[i] <= value);
  return (100 * count) / length;
}
