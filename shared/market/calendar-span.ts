import { ChartroomError } from '../errors';
import { DAY } from './timeframe';

/** A stretch of the calendar that ends now, such as `2W`, `3M` or `YTD`. */
export interface CalendarSpan {
  name: string;
  /** The most days that it can cover. */
  days: number;
  /** Where it starts, for a wall-clock time at its end. */
  startOf(wallClock: number): number;
}

/** Dates are slow, and times come in order, so `make` runs once for each month. */
function byMonth(
  make: (year: number, month: number) => (wallClock: number) => number,
): CalendarSpan['startOf'] {
  let [from, to] = [Infinity, -Infinity];
  let startOf: CalendarSpan['startOf'] = () => NaN;
  return (wallClock) => {
    if (!(wallClock >= from && wallClock < to)) {
      const date = new Date(wallClock);
      const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
      [from, to, startOf] = [Date.UTC(year, month), Date.UTC(year, month + 1), make(year, month)];
    }
    return startOf(wallClock);
  };
}

/** The same day so many months before, or that month's last if it is too short. */
function monthsBefore(months: number): CalendarSpan['startOf'] {
  return byMonth((year, month) => {
    const [now, then, end] = [month, month - months, month - months + 1].map((each) => Date.UTC(year, each));
    return (wallClock) => {
      const same = then + wallClock - now;
      return same < end ? same : end - DAY + ((wallClock - now) % DAY);
    };
  });
}

export function parseSpan(text: string): CalendarSpan {
  const name = text.trim().toUpperCase();
  if (name === 'YTD') {
    const startOf = byMonth((year) => {
      const lastMomentBefore = Date.UTC(year, 0) - 1;
      return () => lastMomentBefore;
    });
    return { name, days: 367, startOf };
  }
  // A small m means minutes elsewhere, so it is not taken for months.
  const match = text.includes('m') ? null : /^([1-9]\d{0,3})?([DWMY])$/.exec(name);
  if (!match) {
    throw new ChartroomError(
      'invalid',
      `"${text.slice(0, 40)}" is not a period. Write one like 5D, 2W, 3M, 1Y or YTD.`,
    );
  }
  const count = Number(match[1] ?? 1) * (match[2] === 'W' ? 7 : match[2] === 'Y' ? 12 : 1);
  if ('DW'.includes(match[2])) return { name, days: count, startOf: (wallClock) => wallClock - count * DAY };
  return { name, days: Math.ceil(count * 30.5) + 3, startOf: monthsBefore(count) };
}

const MAX_SPANS = 12;

/** Reads a list such as `1W, 1M, YTD`. */
export function splitSpans(text: string): CalendarSpan[] {
  const names = text.split(/[\s,;]+/).filter(Boolean);
  if (names.length > MAX_SPANS) throw new ChartroomError('limit', `List at most ${MAX_SPANS} periods.`);
  return names.map(parseSpan);
}
