import type { ReturnStats } from '@shared/api/screener';
import { lowerBound } from '@shared/util/search';

function sortedNumbers(values: Float64Array): Float64Array {
  return values.filter((value) => !Number.isNaN(value)).sort();
}

export function returnStats(returns: Float64Array): ReturnStats {
  const sorted = sortedNumbers(returns);
  const count = sorted.length;
  return {
    count,
    mean: sorted.reduce((sum, value) => sum + value, 0) / count,
    median: (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2,
    winRate: (100 * sorted.filter((value) => value > 0).length) / count,
  };
}

/** Ranks a member of `universe` from 0 to 100. Equal values share the middle of their places. */
export function percentileRanker(universe: Float64Array): (value: number) => number {
  const ascending = sortedNumbers(universe);
  const negated = ascending.map((value) => -value).reverse();
  const others = ascending.length - 1;
  return (value) => {
    if (Number.isNaN(value)) return NaN;
    const lead = lowerBound(ascending, value) - lowerBound(negated, -value);
    return others === 0 ? 50 : (50 * (others + lead)) / others;
  };
}
