import { ChartroomError } from '../errors';
import { lowerBound } from '../util/search';
import type { Bars } from './bars';
import { periodDates } from './periods';
import { tradingCalendar, type TradingCalendar } from './session';
import type { Exchange } from './symbol';
import { canResample, DAY, isIntraday, MINUTE, timeframeMillis, type Timeframe } from './timeframe';

/** Which source bars make up each resampled bar: `starts[i]` up to, not including, `ends[i]`. */
export interface Buckets {
  time: number[];
  starts: number[];
  ends: number[];
}

export const OPEN_SAMPLE_DAYS = 40;
/** Exchanges open on a quarter hour; a thin market's first trade comes a little later. */
const OPEN_GRID = 15 * MINUTE;

/**
 * Builds `to` bars from `from` bars. Intraday bars are counted from the exchange's open and never span its close
 * or two trading days. Daily and longer bars hold the trading hours only, when those are known, and are stamped
 * with their first trading day. An empty column stays empty, and the last bar may be incomplete.
 * To resample the later part of a history, pass the `openingTime` of the whole.
 */
export function resample(
  bars: Bars,
  from: Timeframe,
  to: Timeframe,
  exchange: Exchange,
  opening?: number,
): Bars {
  if (from === to) return bars;
  const buckets = bucketsOf(bars.time, from, to, exchange, opening);
  return {
    time: new Float64Array(buckets.time),
    open: combine(bars.open, buckets, firstOf),
    high: combine(bars.high, buckets, highestOf),
    low: combine(bars.low, buckets, lowestOf),
    close: combine(bars.close, buckets, lastOf),
    volume: combine(bars.volume, buckets, sumOf),
  };
}

export function bucketsOf(
  time: Float64Array,
  from: Timeframe,
  to: Timeframe,
  exchange: Exchange,
  opening?: number,
): Buckets {
  if (!canResample(from, to)) {
    throw new ChartroomError('missing-data', `${to} bars cannot be built from ${from} bars.`);
  }
  if (!isIntraday(from)) return groupDates(time, to);
  const calendar = tradingCalendar(exchange);
  if (isIntraday(to))
    return intradayBuckets(time, timeframeMillis(from), timeframeMillis(to), calendar, opening);
  const days = dayBuckets(time, timeframeMillis(from), calendar);
  const groups = groupDates(days.time, to);
  return {
    ...groups,
    starts: groups.starts.map((i) => days.starts[i]),
    ends: groups.ends.map((i) => days.ends[i - 1]),
  };
}

/** The time of day at which trading opens: the stated hours, else when the first days most often begin. */
export function openingTime(time: Float64Array, calendar: TradingCalendar): number {
  if (calendar.hoursKnown) return calendar.session.open;
  const votes = new Map<number, number>();
  for (let i = 0, days = 0; i < time.length && days < OPEN_SAMPLE_DAYS; days++) {
    const date = calendar.dateOf(time[i]);
    const open = Math.floor((time[i] - calendar.dayStart(date)) / OPEN_GRID) * OPEN_GRID;
    votes.set(open, (votes.get(open) ?? 0) + 1);
    i = dayEndIndex(time, i, date, calendar);
  }
  return [...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

function dayEndIndex(time: Float64Array, start: number, date: number, calendar: TradingCalendar): number {
  return Math.max(start + 1, lowerBound(time, calendar.dayStart(date + DAY)));
}

function add(buckets: Buckets, time: number, start: number, end: number): void {
  buckets.time.push(time);
  buckets.starts.push(start);
  buckets.ends.push(end);
}

function groupDates(dates: ArrayLike<number>, timeframe: Timeframe): Buckets {
  const buckets: Buckets = { time: [], starts: [], ends: [] };
  const length = timeframe.endsWith('M') ? 0 : timeframeMillis(timeframe);
  for (let i = 0, to = -Infinity; i < dates.length;) {
    const start = i;
    to = dates[i] < to + length ? to + length : periodDates(dates[i], timeframe).to;
    do i++;
    while (i < dates.length && dates[i] < to);
    add(buckets, dates[start], start, i);
  }
  return buckets;
}

function dayBuckets(time: Float64Array, step: number, calendar: TradingCalendar): Buckets {
  const buckets: Buckets = { time: [], starts: [], ends: [] };
  for (let i = 0; i < time.length;) {
    const date = calendar.dateOf(time[i]);
    const dayEnd = dayEndIndex(time, i, date, calendar);
    const start = Math.max(i, lowerBound(time, calendar.open(date) - step + 1));
    const end = Math.min(dayEnd, lowerBound(time, calendar.close(date)));
    if (start < end) add(buckets, date, start, end);
    i = dayEnd;
  }
  return buckets;
}

function intradayBuckets(
  time: Float64Array,
  step: number,
  length: number,
  calendar: TradingCalendar,
  opening = openingTime(time, calendar),
): Buckets {
  const buckets: Buckets = { time: [], starts: [], ends: [] };
  for (let i = 0; i < time.length;) {
    const date = calendar.dateOf(time[i]);
    const dayEnd = dayEndIndex(time, i, date, calendar);
    const dayStart = calendar.dayStart(date);
    const close = calendar.close(date);
    // Hourly bars on the hour cannot be cut at 09:30, so an anchor moves back to a source bar's edge.
    const first = time[i];
    const onGrid = (instant: number): number => first + Math.floor((instant - first) / step) * step;
    const open = onGrid(calendar.at(date, opening));
    while (i < dayEnd) {
      const start = i;
      const afterHours = time[i] >= close;
      const anchor = afterHours ? onGrid(close + step - 1) : open;
      const stamp = anchor + Math.floor((time[i] - anchor) / length) * length;
      const end = afterHours ? stamp + length : Math.min(stamp + length, close);
      do i++;
      while (i < dayEnd && time[i] < end);
      add(buckets, Math.max(stamp, dayStart), start, i);
    }
  }
  return buckets;
}

/** Each of these passes over NaN, and gives NaN only when there is nothing else. */
type Reducer = (column: Float64Array, start: number, end: number) => number;

function combine(column: Float64Array, { starts, ends }: Buckets, reduce: Reducer): Float64Array {
  const combined = new Float64Array(column.length === 0 ? 0 : starts.length);
  for (let i = 0; i < combined.length; i++) combined[i] = reduce(column, starts[i], ends[i]);
  return combined;
}

const firstOf: Reducer = (column, start, end) => {
  while (start < end - 1 && Number.isNaN(column[start])) start++;
  return column[start];
};

const lastOf: Reducer = (column, start, end) => {
  while (end - 1 > start && Number.isNaN(column[end - 1])) end--;
  return column[end - 1];
};

const highestOf: Reducer = (column, start, end) => {
  let highest = -Infinity;
  for (let i = start; i < end; i++) if (column[i] > highest) highest = column[i];
  return highest === -Infinity ? NaN : highest;
};

const lowestOf: Reducer = (column, start, end) => {
  let lowest = Infinity;
  for (let i = start; i < end; i++) if (column[i] < lowest) lowest = column[i];
  return lowest === Infinity ? NaN : lowest;
};

const sumOf: Reducer = (column, start, end) => {
  let sum = NaN;
  for (let i = start; i < end; i++) {
    if (!Number.isNaN(column[i])) sum = Number.isNaN(sum) ? column[i] : sum + column[i];
  }
  return sum;
};
