import type { MarketData } from '../../analysis/market-data';
import { parseSpan } from '../../market/calendar-span';
import { wallClockOf } from '../../market/schedule';
import { timeZone } from '../../market/time-zone';
import { DAY, isIntraday } from '../../market/timeframe';
import { doubtTrim } from '../../ta/lookback';
import { mapSeries, newSeries } from '../../ta/series';
import { floorIndex } from '../../util/search';
import { arg, defineFunction, type FormulaFunction } from '../function';

/** `lookback` is enough for daily bars. Where finer ones reach past it, the whole history is asked for. */
function lookUp(
  { bars: { time }, offset }: MarketData,
  source: Float64Array,
  lookback: number,
  targetOf: (bar: number) => number,
): Float64Array[] {
  const [values, times] = [newSeries(time.length), newSeries(time.length)];
  for (let i = 0; i < time.length; i++) {
    const target = targetOf(i);
    const found = target <= time[i] ? floorIndex(time, target) : -1;
    if (found < 0 && offset > 0 && i >= lookback) doubtTrim();
    values[i] = found < 0 ? NaN : source[found];
    times[i] = found < 0 ? NaN : time[found];
  }
  return [values, times, source];
}

const found = { returns: ['value', 'time', 'current'], standsForFirst: true } as const;

export const valueAtTime = defineFunction({
  ...found,
  name: 'valueAtTime',
  summary: 'The source on the last bar that opened at or before a moment; na until that moment.',
  args: { source: arg.series(), timestamp: arg.series() },
  lookback: () => Infinity,
  compute: ({ source, timestamp }, data) => lookUp(data, source, Infinity, (i) => timestamp[i]),
});

export const valueAtMovingOffset = defineFunction({
  ...found,
  name: 'valueAtTimeOffset',
  summary: 'The same for an offset that changes from bar to bar; na where it is negative.',
  args: { source: arg.series(), milliseconds: arg.series() },
  lookback: () => Infinity,
  compute: ({ source, milliseconds }, data) =>
    lookUp(data, source, Infinity, (i) => data.bars.time[i] - milliseconds[i]),
});

/** For a bar's time or any other, the moment a period before it by the exchange's calendar. */
function momentsBefore(period: string, data: MarketData): (time: number) => number {
  const { startOf } = parseSpan(period);
  const wallClock = wallClockOf(data);
  const zone = isIntraday(data.timeframe) ? timeZone(data.info.timezone) : undefined;
  return (time) => {
    const start = startOf(wallClock(time));
    return zone?.toInstant(start) ?? start;
  };
}

export const valueAtPeriodOffset = defineFunction({
  ...found,
  name: 'valueAtPeriodOffset',
  summary:
    'The source a calendar period ago: "5D", "2W", "3M", "1Y", or "YTD" for the last bar of last year.',
  args: { source: arg.series(), period: arg.text() },
  lookback: ({ period }) => parseSpan(period).days,
  compute({ source, period }, data) {
    const before = momentsBefore(period, data);
    return lookUp(data, source, parseSpan(period).days, (i) => before(data.bars.time[i]));
  },
});

export const LOOKUP_FUNCTIONS: readonly FormulaFunction[] = [
  valueAtTime,
  defineFunction({
    ...found,
    name: 'valueAtTimeOffset',
    summary: 'The source so many milliseconds before this bar opened.',
    args: { source: arg.series(), milliseconds: arg.float(undefined, 0) },
    lookback: ({ milliseconds }) => Math.ceil(milliseconds / DAY),
    compute: ({ source, milliseconds }, data) =>
      lookUp(data, source, Math.ceil(milliseconds / DAY), (i) => data.bars.time[i] - milliseconds),
  }),
  valueAtPeriodOffset,
  defineFunction({
    name: 'periodToTimestamp',
    summary: 'The moment a calendar period before another; for "YTD", the start of its year.',
    args: { period: arg.text(), referenceTime: arg.series('time') },
    returns: 'number',
    // Reading the period here refuses a faulty one while compiling.
    lookback: ({ period }) => Math.min(0, parseSpan(period).days),
    compute({ period, referenceTime }, data) {
      const before = momentsBefore(period, data);
      // YTD looks up the last moment of the year before.
      const late = Number(parseSpan(period).name === 'YTD');
      return mapSeries(referenceTime, (time) => (Math.abs(time) < 1e15 ? before(time) + late : NaN));
    },
  }),
];
