import { lowerBound } from '../util/search';
import { periodDates, periodEnd, type TimedSeries } from './periods';
import { tradingCalendar } from './session';
import type { Exchange } from './symbol';
import { DAY, isIntraday, type Timeframe } from './timeframe';

/** The last moment that may be seen: an instant, or the end of a trading date at each symbol's own exchange. */
export type Cutoff = { instant: number } | { date: number };

/** The cutoff of a request that may carry a replay's `until`. */
export function cutoffAt(instant: number | undefined): Cutoff | undefined {
  return instant === undefined ? undefined : { instant };
}

/** The trading date that a replay has reached: `until` is when its last bar closed, which may be the next midnight. */
export function replayedDate(until: number | undefined, exchange: Exchange): number {
  return until === undefined || until === Infinity ? Infinity : tradingCalendar(exchange).dateOf(until - 1);
}

export function cutoffInstant(cutoff: Cutoff, exchange: Exchange): number {
  return 'instant' in cutoff ? cutoff.instant : tradingCalendar(exchange).dayStart(cutoff.date + DAY);
}

/** How many of the bars had closed by `instant`. */
export function countClosed({ bars: { time }, timeframe, info }: TimedSeries, instant: number): number {
  // A trading date can be up to a day ahead of UTC.
  let count = lowerBound(time, isIntraday(timeframe) ? instant : instant + DAY);
  while (count > 0 && periodEnd(time[count - 1], timeframe, info) > instant) count--;
  return count;
}

/** The trading date of the bar stamped `time`. */
export function barDate(time: number, timeframe: Timeframe, exchange: Exchange): number {
  return isIntraday(timeframe) ? tradingCalendar(exchange).dateOf(time) : time;
}

/** The instant at which `base` ends for `other`: by date or by the clock, as `alignClosed` matches them. */
export function endFor(base: TimedSeries, other: Omit<TimedSeries, 'bars'>): number {
  const last = base.bars.time.at(-1);
  if (last === undefined) return -Infinity;
  const dated = !isIntraday(base.timeframe) && !isIntraday(other.timeframe);
  return dated && (base.info.session === null || other.info.session === null)
    ? cutoffInstant({ date: periodDates(last, base.timeframe).to - DAY }, other.info)
    : periodEnd(last, base.timeframe, base.info);
}
