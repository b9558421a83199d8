import { z } from 'zod';
import { ChartroomError } from '../errors';
import type { Exchange } from './symbol';
import { timeZone, type TimeZone } from './time-zone';
import { DAY, HOUR, MINUTE } from './timeframe';

/** Trading hours in milliseconds from local midnight of the trading date. `open` is negative overnight. */
export interface Session {
  open: number;
  close: number;
}

/** Reads `0930-1600` or `09:30-16:00`; nothing if it is neither. */
function tryParseSession(text: string): Session | undefined {
  const match = /^(\d\d?):?([0-5]\d)\s*[-–]\s*(\d\d?):?([0-5]\d)$/.exec(text.trim());
  if (!match) return undefined;
  const open = Number(match[1]) * HOUR + Number(match[2]) * MINUTE;
  const close = Number(match[3]) * HOUR + Number(match[4]) * MINUTE || DAY;
  if (open >= DAY || close > DAY) return undefined;
  return { open: close <= open ? open - DAY : open, close };
}

const notASession = (text: string): string =>
  `"${text.slice(0, 40)}" is not trading hours. Write them like 0930-1600, or 1800-1700 overnight.`;

export function parseSession(text: string): Session {
  const session = tryParseSession(text);
  if (session) return session;
  throw new ChartroomError('invalid', notASession(text));
}

export const sessionSchema = z.string().refine((text) => tryParseSession(text) !== undefined, {
  error: (issue) => notASession(String(issue.input)),
});

/**
 * An exchange's trading days. Dates are UTC midnights, as on daily bars. Every instant belongs to one date:
 * a day runs from local midnight or, with overnight hours, from the open on the evening before.
 */
export class TradingCalendar {
  /** The whole local day when the hours are unknown. */
  readonly session: Session;
  readonly hoursKnown: boolean;
  private readonly zone: TimeZone;
  private readonly rollover: number;

  constructor(exchange: Exchange) {
    this.zone = timeZone(exchange.timezone);
    this.hoursKnown = exchange.session !== null;
    this.session = exchange.session === null ? { open: 0, close: DAY } : parseSession(exchange.session);
    this.rollover = Math.min(0, this.session.open);
  }

  dateOf(instant: number): number {
    return Math.floor((this.zone.toWallClock(instant) - this.rollover) / DAY) * DAY;
  }

  /** The instant at which the wall clock shows `timeOfDay` on `date`. */
  at(date: number, timeOfDay: number): number {
    return this.zone.toInstant(date + timeOfDay);
  }

  dayStart(date: number): number {
    return this.at(date, this.rollover);
  }

  open(date: number): number {
    return this.at(date, this.session.open);
  }

  close(date: number): number {
    return this.at(date, this.session.close);
  }
}

const calendars = new Map<string, TradingCalendar>();

export function tradingCalendar(exchange: Exchange): TradingCalendar {
  const key = `${exchange.timezone} ${exchange.session}`;
  let calendar = calendars.get(key);
  if (!calendar) calendars.set(key, (calendar = new TradingCalendar(exchange)));
  return calendar;
}

/** The trading date that an instant belongs to, as UTC midnight. */
export function tradingDate(instant: number, exchange: Exchange): number {
  return tradingCalendar(exchange).dateOf(instant);
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayOf(date: number): number {
  return (((Math.floor(date / DAY) + 3) % 7) + 7) % 7;
}

export function isWeekend(date: number): boolean {
  return weekdayOf(date) >= 5;
}
