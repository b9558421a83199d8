import { replayedDate } from '@shared/market/cutoff';
import { storedTimeframes, type SymbolSummary } from '@shared/market/symbol';
import { timeZone } from '@shared/market/time-zone';
import { DAY, isIntraday, sourceTimeframe, timeframeMillis, type Timeframe } from '@shared/market/timeframe';

export const RANGES = ['1D', '5D', '1M', '3M', '6M', 'YTD', '1Y', '5Y', 'All'] as const;
export type RangeName = (typeof RANGES)[number];

export interface RangePlan {
  timeframe: Timeframe;
  from: number;
  to: number;
}

const CANDIDATES: Timeframe[] = ['1m', '5m', '15m', '30m', '1h', '1D', '1W', '1M'];
const MONTHS_BACK: Partial<Record<RangeName, number>> = { '1M': 1, '3M': 3, '6M': 6, '1Y': 12, '5Y': 60 };
const FEWEST_BARS = 4;
const COMFORTABLE_BARS = { least: 15, ideal: 500, most: 1500 };

/** The wall-clock start of a range that ends on the day of `last`. */
export function rangeStart(name: RangeName, last: number): number {
  const today = Math.floor(last / DAY) * DAY;
  const date = new Date(today);
  if (name === '1D') return today;
  // A week back holds five trading days, whichever weekday it ends on.
  if (name === '5D') return today - 6 * DAY;
  if (name === 'YTD') return Date.UTC(date.getUTCFullYear(), 0, 1);
  const months = MONTHS_BACK[name];
  if (!months) return -Infinity;
  const month = date.getUTCMonth() - months;
  const monthEnd = Date.UTC(date.getUTCFullYear(), month + 1, 0);
  return Math.min(monthEnd, Date.UTC(date.getUTCFullYear(), month, date.getUTCDate()));
}

/** What a range button shows: the current timeframe if it suits, else the finest that does. Null if none can. */
export function planRange(
  name: RangeName,
  summary: SymbolSummary,
  current: Timeframe,
  until = Infinity,
): RangePlan | null {
  const earliest = Math.min(...summary.series.map((series) => series.first));
  const options = [current, ...CANDIDATES].flatMap((timeframe) => {
    const source = sourceTimeframe(storedTimeframes(summary), timeframe);
    const series = summary.series.find((stored) => stored.timeframe === source);
    if (!series) return [];
    const zone = timeZone(isIntraday(series.timeframe) ? summary.timezone : 'UTC');
    const seen = isIntraday(series.timeframe) ? until - 1 : replayedDate(until, summary);
    const to = Math.min(series.last, seen);
    const start = Math.max(rangeStart(name, zone.toWallClock(to)), earliest - DAY);
    const from = isIntraday(timeframe) ? zone.toInstant(start) : start;
    const step = timeframeMillis(series.timeframe);
    const span = to + step - Math.max(from, series.first);
    const stored = (series.bars * span) / (series.last + step - series.first);
    const bars = isIntraday(timeframe)
      ? (stored * step) / timeframeMillis(timeframe)
      : Math.min(stored, span / timeframeMillis(timeframe));
    const covers = series.first <= Math.max(from, earliest) + 4 * DAY;
    return covers && (bars >= FEWEST_BARS || name === 'All') ? [{ timeframe, from, to, bars }] : [];
  });
  const { least, ideal, most } = COMFORTABLE_BARS;
  const plan =
    options.find(({ timeframe, bars }) => timeframe === current && bars >= least && bars <= most) ??
    options.toSorted((a, b) => b.bars - a.bars).find(({ bars }) => bars <= ideal) ??
    options.at(-1);
  return plan ? { timeframe: plan.timeframe, from: plan.from, to: plan.to } : null;
}
