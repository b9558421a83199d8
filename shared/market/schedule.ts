import { ChartroomError } from '../errors';
import { WEEKDAY_NAMES } from './format';
import type { TimedSeries } from './periods';
import { parseSession, tradingCalendar, weekdayOf, type Session } from './session';
import { timeZone } from './time-zone';
import { DAY, isIntraday, timeframeMillis } from './timeframe';

/** Hours that recur on some days of the week. Overnight hours belong to the day on which they end. */
export interface Schedule {
  ranges: Session[];
  /** From Monday. */
  days: boolean[];
}

const MAX_RANGES = 48;

/** Reads Pine's session text, such as `0930-1200,1300-1600:23456`, where Sunday is day 1. */
export function parseSchedule(text: string): Schedule {
  if (text.trim() === '24x7') return parseSchedule('0000-0000');
  // In 09:30-16:00 the last colon belongs to the time.
  const [, hours, days = '1234567'] = /^(.*\d:?\d\d):(\d+)$/.exec(text.trim().slice(0, 1000)) ?? ['', text];
  const ranges = hours.split(',');
  if (!/^[1-7]+$/.test(days) || ranges.length > MAX_RANGES) {
    const advice = `Write up to ${MAX_RANGES} ranges, then days from 1 (Sunday) to 7, like 0930-1600:23456.`;
    throw new ChartroomError('invalid', `"${text.slice(0, 40)}" is not a session. ${advice}`);
  }
  return { ranges: ranges.map(parseSession), days: [...'2345671'].map((day) => days.includes(day)) };
}

/** The wall-clock time at which the range that holds `wallClock` opened; NaN outside the schedule. */
export function openingOf({ ranges, days }: Schedule, wallClock: number): number {
  for (const { open, close } of ranges) {
    const date = Math.floor((wallClock - open) / DAY) * DAY;
    if (wallClock < date + close && days[weekdayOf(date)]) return date + open;
  }
  return NaN;
}

/** The exchange's clock. Daily and longer bars carry a date, which no zone shifts. */
export function wallClockOf({ timeframe, info }: TimedSeries): (time: number) => number {
  if (!isIntraday(timeframe)) return (time) => time;
  const zone = timeZone(info.timezone);
  return (time) => zone.toWallClock(time);
}

/** For a bar's time: -1 if it lies before the exchange's hours, 1 if after, and otherwise 0. */
export function marketPhaseOf(series: TimedSeries): (time: number) => number {
  const calendar = tradingCalendar(series.info);
  if (!calendar.hoursKnown || !isIntraday(series.timeframe)) return () => 0;
  const [wallClock, length] = [wallClockOf(series), timeframeMillis(series.timeframe)];
  return (time) => {
    const timeOfDay = wallClock(time) - calendar.dateOf(time);
    return timeOfDay + length <= calendar.session.open ? -1 : Number(timeOfDay >= calendar.session.close);
  };
}

/** Enough bars to hold every weekday that trades, at one a minute. */
const SAMPLE_BARS = 20_000;
const SAMPLE_DAYS = 28;

/** The days and hours that the latest weeks of bars cover. Daily and longer bars go by the exchange's hours. */
export function scheduleOfBars(series: TimedSeries): Schedule {
  const { bars, timeframe, info } = series;
  const [calendar, wallClock] = [tradingCalendar(info), wallClockOf(series)];
  const [intraday, length] = [isIntraday(timeframe), timeframeMillis(timeframe)];
  const since = bars.time[bars.time.length - 1] - SAMPLE_DAYS * DAY;
  const days = WEEKDAY_NAMES.map((_, day) => length > DAY && day < 5);
  let [open, lastStart] = [Infinity, -Infinity];
  for (const time of bars.time.subarray(-SAMPLE_BARS).filter((each) => each >= since)) {
    const date = intraday ? calendar.dateOf(time) : time;
    days[weekdayOf(date)] = true;
    open = Math.min(open, wallClock(time) - date);
    lastStart = Math.max(lastStart, wallClock(time) - date);
  }
  if (!intraday || open > lastStart) return { ranges: [calendar.session], days };
  // The last bar of the day may be cut short by the close.
  const close = Math.min(
    lastStart + length,
    lastStart < calendar.session.close ? calendar.session.close : DAY,
  );
  return { ranges: [{ open, close }], days };
}

function rangesText(ranges: Session[]): string[] {
  const clock = (time: number): string => new Date(time + DAY).toISOString().slice(11, 16);
  return ranges.map(({ open, close }) => `${clock(open)}-${clock(close)}`);
}

/** Such as `09:30-16:00 Mon Tue`. */
export function scheduleText({ ranges, days }: Schedule): string {
  return [rangesText(ranges).join(', '), ...WEEKDAY_NAMES.filter((_, day) => days[day])].join(' ');
}

/** As `parseSchedule` reads it. */
export function sessionString({ ranges, days }: Schedule): string {
  const numbers = [...'2345671'].filter((_, day) => days[day]).sort();
  return `${rangesText(ranges).join().replaceAll(':', '')}:${numbers.join('')}`;
}
