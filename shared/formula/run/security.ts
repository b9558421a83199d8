import type { MarketData, SeriesRequest } from '../../analysis/market-data';
import { ChartroomError } from '../../errors';
import { alignClosed, periodDates, periodEnd, periodStart } from '../../market/periods';
import { DAY, isIntraday } from '../../market/timeframe';
import { newSeries } from '../../ta/series';
import { lowerBound } from '../../util/search';
import type { SecurityOperation } from '../compile/graph';

/** Whether a week ends on Friday is judged from the weekend before, so alignment looks this far back. */
const ALIGNMENT_MARGIN = 16 * DAY;

export function missingSeries(request: SeriesRequest, { info, timeframe }: MarketData): ChartroomError {
  const symbol = request.symbol ?? info.symbol;
  const advice = symbol.includes(':')
    ? 'Write the symbol as it is stored, or import them.'
    : 'Import them first.';
  const message = `request.security needs ${request.timeframe ?? timeframe} bars of ${symbol}, which are not stored. ${advice}`;
  return new ChartroomError('missing-data', message);
}

/** Whether the `other` bar was over before the `base` bar began. */
function endedBefore(other: MarketData, otherTime: number, base: MarketData, baseTime: number): boolean {
  if (isIntraday(base.timeframe) || isIntraday(other.timeframe)) {
    return (
      periodEnd(otherTime, other.timeframe, other.info) <= periodStart(baseTime, base.timeframe, base.info)
    );
  }
  return periodDates(otherTime, other.timeframe).to <= baseTime;
}

/** The `other` bar that each of the last `count` bars sees, and a few bars before them too. */
export function alignTail(base: MarketData, other: MarketData, count: number, delayed: boolean): Int32Array {
  const allTimes = base.bars.time;
  const from = lowerBound(allTimes, allTimes[Math.max(0, allTimes.length - count - 1)] - ALIGNMENT_MARGIN);
  const time = allTimes.subarray(Math.max(0, from - 1));
  const aligned = alignClosed({ bars: { time }, timeframe: base.timeframe, info: base.info }, other);
  const first = time.length - count;
  for (let i = Math.max(0, first - 1); delayed && i < time.length; i++) {
    if (aligned[i] >= 0 && !endedBefore(other, other.bars.time[aligned[i]], base, time[i])) aligned[i]--;
  }
  return aligned;
}

/** The last `count` values of a request. `tailOfOther` gives the expression on the last so many other bars. */
export function alignSecurity(
  { gaps }: SecurityOperation,
  aligned: Int32Array,
  other: MarketData,
  count: number,
  tailOfOther: (count: number) => Float64Array,
): Float64Array {
  const first = aligned.length - count;
  const result = newSeries(count).fill(NaN);
  if (aligned[aligned.length - 1] < 0) return result;
  const oldest = Math.max(0, aligned[first]);
  const values = tailOfOther(other.bars.time.length - oldest);
  for (let i = first; i < aligned.length; i++) {
    if (aligned[i] >= 0 && !(gaps && aligned[i] === aligned[i - 1]))
      result[i - first] = values[aligned[i] - oldest];
  }
  return result;
}
