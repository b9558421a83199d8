// Pure: the time is passed in and the position is handed back, so live alerts and the preview share every line.
import type { MarketData } from '../analysis/market-data';
import { alignClosed, periodEnd, periodStart, type TimedSeries } from '../market/periods';
import { DAY, isIntraday, MINUTE, timeframeMillis } from '../market/timeframe';
import { clamp } from '../util/clamp';
import { floorIndex } from '../util/search';
import type { Trigger } from './alert';
import type { ConditionProgram, Judge } from './judge';
import type { Firing, Glimpse, Position } from './position';

/** A feed's clock may run this far ahead of ours. */
const CLOCK_SKEW = MINUTE;
/** Enough daily or intraday bars to see whether the last weekend was traded. */
const WEEKEND_SPAN = 16 * DAY;

/** One symbol's bars at the moment that they are judged. */
export interface Moment {
  data: MarketData;
  /** Time of the newest stored bar, which may be finer than `data`'s. */
  shown: number;
  /**
   * - `live`: in progress by the clock.
   * - `partial`: in the past, but built from bars that stop short of its end.
   * - `provisional`: today's daily bar with unknown hours. It counts as closed, since waiting for midnight
   *   would delay an end-of-day file by a day, but is judged again if it changes.
   */
  lastBar: 'closed' | 'live' | 'partial' | 'provisional';
  now: number;
}

export type Rules = Pick<Trigger, 'frequency' | 'cooldownMinutes'> & {
  /** Only bars that are open at some time between these instants count. */
  during?: { from: number; to: number };
};

/** `source` is the stored series that `data` was built from, or `data` itself. */
export function momentOf(data: MarketData, source: TimedSeries, now: number): Moment {
  const times = source.bars.time;
  const shown = times[times.length - 1];
  const inProgress = (time: number, { timeframe, info }: TimedSeries): boolean =>
    now < periodEnd(time, timeframe, info) && now >= periodStart(time, timeframe, info) - CLOCK_SKEW;
  const current = inProgress(shown, source);
  const endIsKnown = isIntraday(source.timeframe) || source.info.session !== null;
  if (current && endIsKnown) return { data, shown, lastBar: 'live', now };
  const complete: Moment = { data, shown, now, lastBar: current ? 'provisional' : 'closed' };
  if (source.timeframe === data.timeframe) return complete;

  const last = data.bars.time.length - 1;
  const span = timeframeMillis(data.timeframe) > DAY ? WEEKEND_SPAN : 0;
  const recent = times.subarray(Math.max(0, floorIndex(times, shown - span)));
  if (alignClosed({ ...source, bars: { time: recent } }, data).at(-1) === last) return complete;
  return { data, shown, now, lastBar: inProgress(data.bars.time[last], data) ? 'live' : 'partial' };
}

/** A position after everything that is there now, so that only what arrives later can fire. */
export function arm({ data, shown, lastBar }: Moment): Position {
  const { time } = data.bars;
  const forming = lastBar !== 'closed';
  return {
    timeframe: data.timeframe,
    through: time[time.length - 1] - (forming ? 1 : 0),
    shown,
    forming,
    glimpse: forming ? glimpseOf(data, time.length - 1) : null,
    fired: null,
    firings: 0,
    reading: null,
    problem: null,
  };
}

/** Judges the bars after `from`, oldest first. */
export function advance(
  program: ConditionProgram,
  rules: Rules,
  moment: Moment,
  from: Position,
): { position: Position; firings: Firing[] } {
  const { data, lastBar, now } = moment;
  const { time } = data.bars;
  const last = time.length - 1;
  const lastClosed = lastBar === 'closed' || lastBar === 'provisional' ? last : last - 1;
  const first = floorIndex(time, from.through) + 1;
  const judge = program.judge(data, Math.min(first, last), from.glimpse);
  const early = rules.frequency !== 'bar-close' && (lastBar === 'live' || program.settlesEarly);
  const cooldown = rules.cooldownMinutes * MINUTE;
  const firings: Firing[] = [];
  let { fired } = from;

  for (let i = first; i <= (early ? last : lastClosed); i++) {
    if (rules.frequency === 'once' && from.firings + firings.length > 0) break;
    if (!judge.holds(i) || isUnchanged(data, i, from.glimpse)) continue;
    const end = periodEnd(time[i], data.timeframe, data.info);
    const { during } = rules;
    if (during && (end <= during.from || periodStart(time[i], data.timeframe, data.info) > during.to))
      continue;
    const at = i === last && lastBar === 'live' ? Math.min(now, end) : end;
    if (
      fired &&
      (rules.frequency === 'every' ? at - fired.at < cooldown || at <= fired.at : time[i] <= fired.time)
    )
      continue;
    fired = { time: time[i], at };
    const grace = clamp(timeframeMillis(data.timeframe), MINUTE, DAY);
    firings.push(firingAt(data, judge, i, i < lastClosed || now > end + grace));
  }

  const forming = lastBar !== 'closed';
  const kept = from.glimpse?.time === time[last] ? from.glimpse : null;
  const position: Position = {
    timeframe: data.timeframe,
    through: Math.max(from.through, time[last] - (forming ? 1 : 0)),
    shown: moment.shown,
    forming,
    glimpse: !forming
      ? null
      : lastBar === 'live' && rules.frequency === 'every'
        ? glimpseOf(data, last)
        : kept,
    fired,
    firings: from.firings + firings.length,
    reading: readingAt(judge, last),
    problem: null,
  };
  return { position, firings };
}

/** Where the subject stands against its level on the last bar. */
export function currentReading(program: ConditionProgram, data: MarketData): Position['reading'] {
  const last = data.bars.time.length - 1;
  return readingAt(program.judge(data, last, null), last);
}

/** The firings of an alert armed just before bar `first`. A `once` alert is shown as if restarted after each. */
export function preview(program: ConditionProgram, rules: Rules, moment: Moment, first = 0): Firing[] {
  const start = { ...arm(moment), through: moment.data.bars.time[first] - 1, glimpse: null };
  const frequency = rules.frequency === 'once' ? 'bar' : rules.frequency;
  return advance(program, { ...rules, frequency }, moment, start).firings;
}

function glimpseOf({ bars }: MarketData, i: number): Glimpse {
  const volume = Number.isNaN(bars.volume[i]) ? null : bars.volume[i];
  return { time: bars.time[i], high: bars.high[i], low: bars.low[i], close: bars.close[i], volume };
}

function isUnchanged(data: MarketData, index: number, glimpse: Glimpse | null): boolean {
  if (glimpse?.time !== data.bars.time[index]) return false;
  const { high, low, close, volume } = glimpseOf(data, index);
  return high === glimpse.high && low === glimpse.low && close === glimpse.close && volume === glimpse.volume;
}

function readingAt(judge: Judge, index: number): Position['reading'] {
  const value = judge.value(index);
  const level = judge.level(index);
  return Number.isFinite(value) && Number.isFinite(level) ? { value, level } : null;
}

function firingAt({ bars }: MarketData, judge: Judge, i: number, late: boolean): Firing {
  return {
    time: bars.time[i],
    open: bars.open[i],
    high: bars.high[i],
    low: bars.low[i],
    close: bars.close[i],
    volume: bars.volume[i],
    value: judge.value(i),
    level: judge.level(i),
    plots: judge.plots(i),
    late,
  };
}
