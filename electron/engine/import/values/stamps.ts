import type { DateOrder } from '@shared/api/import';
import { isTimeZone, timeZone } from '@shared/market/time-zone';
import { DAY, HOUR, MINUTE, SECOND } from '@shared/market/timeframe';
import { dateOf, FIRST_YEAR, LAST_YEAR, parseDate } from './dates';

/** How a column writes its times: as text, or as one of the kinds of bare number. */
export type TimeStyle =
  'text' | 'epoch' | 'serial' | 'yyyymmddhhmm' | 'yyyymm' | 'yymmdd' | 'ddmmyy' | 'ddmmyyyy';

/** What a time says of its zone: a bare `date`, a `wall` clock, a clock with an `offset`, or an `epoch` instant. */
export type StampKind = 'date' | 'wall' | 'offset' | 'epoch';

const EARLIEST = dateOf(FIRST_YEAR, 1, 1);
const LATEST = dateOf(LAST_YEAR, 12, 31);
/** The day number of 1970-01-01 in spreadsheets that count from 1900, and from 1904. */
const SERIAL_OF_1970 = { from1900: 25569, from1904: 24107 };
const MAX_CACHED_DATES = 50_000;

/** Abbreviations with one meaning in market data, as hours from UTC or a zone. */
const ZONE_NAMES = new Map<string, number | string>([
  ...Object.entries({
    Z: 0,
    UTC: 0,
    GMT: 0,
    EST: -5,
    EDT: -4,
    CDT: -5,
    PST: -8,
    PDT: -7,
    BST: 1,
    CET: 1,
    CEST: 2,
  }),
  ...Object.entries({
    CST: -6,
    EET: 2,
    EEST: 3,
    MSK: 3,
    IST: 5.5,
    HKT: 8,
    SGT: 8,
    JST: 9,
    KST: 9,
    AEST: 10,
    AEDT: 11,
  }),
  ...Object.entries({ ET: 'America/New_York', CT: 'America/Chicago', PT: 'America/Los_Angeles' }),
]);

const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d)(?:[.,:](\d+))?)?(?: ?([AP])\.?M\b\.?)?`;
const ZONE = String.raw`(?: ?(?:GMT|UTC)? ?([+-])(\d\d?)(?::?(\d\d))?(?::\d\d)?(?: ?[[(].*| [A-Z]+)?| ?([A-Z][\w/]*))?`;
const WITH_CLOCK = new RegExp(String.raw`^(.*?)(?:,? +|T|[_-])${CLOCK}${ZONE}$`, 'i');
const WITH_COMPACT_CLOCK = new RegExp(
  String.raw`^(\d{8}|\d{4}-\d\d-\d\d)[ T_-](\d\d)(\d\d)(?:(\d\d)(?:[. ]?(\d+))?)?()${ZONE}$`,
  'i',
);
const CLOCK_ALONE = new RegExp(`^${CLOCK}${ZONE}$`, 'i');

export function isClock(cell: string): boolean {
  return CLOCK_ALONE.test(cell);
}

/** Bare digits with the separators that their style leaves out. Spreadsheets drop a leading zero. */
function punctuated(cell: string, style: TimeStyle): string {
  const digits = cell.replace(/\.0+$/, '');
  switch (style) {
    case 'yyyymmddhhmm':
      return digits.replace(/^(\d{8})(?=\d)/, '$1 ');
    case 'yyyymm':
      return digits.replace(/^(\d{4})(\d\d)$/, '$1-$2');
    case 'yymmdd':
    case 'ddmmyy':
      return digits.padStart(6, '0').replace(/^(\d\d)(\d\d)(\d\d)$/, '$1/$2/$3');
    case 'ddmmyyyy':
      return digits.padStart(8, '0').replace(/^(\d\d)(\d\d)(\d{4})$/, '$1/$2/$3');
    default:
      return /^\d{8}$/.test(digits) ? digits : cell.replace(/\s+/g, ' ').replace(/^'/, '');
  }
}

/** The date in a cell, without its time of day. */
export function datePart(cell: string, style: TimeStyle): string {
  const text = punctuated(cell, style);
  return (text.length < 80 && text.includes(':') && WITH_CLOCK.exec(text)?.[1]) || text;
}

/** Reads the times of one column. After `read` succeeds, the fields describe that time. */
export class StampReader {
  kind: StampKind = 'date';
  /** The clock as written, in epoch milliseconds. The instant is `wall - offset`. */
  wall = 0;
  offset = 0;
  private readonly dates = new Map<string, number>();
  private epochUnit = SECOND;

  constructor(
    private readonly style: TimeStyle,
    private readonly order: DateOrder,
    private readonly from1904 = false,
  ) {}

  /** Reads a stretch of text. Plain ISO times, which most are, take no string or pattern. */
  readAt(text: string, from: number, to: number): boolean {
    const length = to - from;
    if (
      (length === 10 || length === 19) &&
      text.charCodeAt(from + 4) === 45 &&
      text.charCodeAt(from + 7) === 45
    ) {
      const date = dateOf(
        pair(text, from) * 100 + pair(text, from + 2),
        pair(text, from + 5),
        pair(text, from + 8),
      );
      if (length === 10) return this.set('date', date, 0);
      if (text.charCodeAt(from + 13) === 58 && text.charCodeAt(from + 16) === 58) {
        const clock = clockOf(pair(text, from + 11), pair(text, from + 14), pair(text, from + 17));
        if (this.set('wall', date + clock, 0)) return true;
      }
    }
    return this.read(text.slice(from, to));
  }

  /** `clock` is a time of day from a column of its own. */
  read(cell: string, clock = ''): boolean {
    if (cell.length > 80 || cell === '') return false;
    if (this.style === 'epoch' && /^-?\d[\d.e+]*$/i.test(cell) && !cell.includes('-', 1))
      return this.readEpoch(Number(cell));
    if (this.style === 'serial' && /^\d+([.,]\d+)?$/.test(cell)) {
      const days = Number(cell.replace(',', '.')) - SERIAL_OF_1970[this.from1904 ? 'from1904' : 'from1900'];
      const wall = Math.round((days * DAY) / SECOND) * SECOND;
      if (!this.set(wall % DAY === 0 ? 'date' : 'wall', wall, 0)) return false;
      return clock === '' || this.readText(`${new Date(wall).toISOString().slice(0, 10)} ${clock}`);
    }
    if (clock !== '') return this.readText(`${datePart(cell, this.style)} ${clock}`);
    const known = this.dates.get(cell);
    return known === undefined ? this.readText(punctuated(cell, this.style)) : this.set('date', known, 0);
  }

  private readText(text: string): boolean {
    const match = (text.includes(':') && WITH_CLOCK.exec(text)) || WITH_COMPACT_CLOCK.exec(text);
    if (!match) return this.set('date', this.date(text), 0);
    const [, date, hours, minutes, seconds, fraction, half, sign, offsetHours, offsetMinutes, zoneName] =
      match;
    if (half && Number(hours) > 12) return false;
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const millis = fraction ? Math.floor(Number(`0.${fraction}`) * SECOND) : 0;
    const wall = this.date(date) + clockOf(hour, Number(minutes), Number(seconds ?? 0)) + millis;
    if (sign) {
      const offset = Number(offsetHours) * HOUR + Number(offsetMinutes ?? 0) * MINUTE;
      return offset <= 15 * HOUR && this.set('offset', wall, sign === '-' ? 0 - offset : offset);
    }
    if (!zoneName || Number.isNaN(wall)) return this.set('wall', wall, 0);
    const zone = ZONE_NAMES.get(zoneName.toUpperCase()) ?? zoneName;
    if (typeof zone === 'number') return this.set('offset', wall, zone * HOUR);
    return (
      zone.includes('/') &&
      isTimeZone(zone) &&
      this.set('offset', wall, wall - timeZone(zone).toInstant(wall))
    );
  }

  /** Each value's size gives its unit, except near 1970, where small milliseconds continue from the last time. */
  private readEpoch(value: number): boolean {
    const size = Math.abs(value);
    const continues =
      this.epochUnit === 1 && Math.abs(value - this.wall) < Math.abs(value * SECOND - this.wall);
    const unit = size >= 1e16 ? 1e-6 : size >= 1e13 ? 1e-3 : size >= 1e10 || continues ? 1 : SECOND;
    this.epochUnit = unit;
    return this.set('epoch', Math.round(value * unit), 0);
  }

  private date(text: string): number {
    let date = this.dates.get(text);
    if (date === undefined) {
      if (this.dates.size >= MAX_CACHED_DATES) this.dates.clear();
      date = parseDate(text, this.order);
      if (!Number.isNaN(date)) this.dates.set(detached(text), date);
    }
    return date;
  }

  private set(kind: StampKind, wall: number, offset: number): boolean {
    if (!(wall >= EARLIEST && wall <= LATEST)) return false;
    this.kind = kind;
    this.wall = wall;
    this.offset = offset;
    return true;
  }
}

/** A copy of a slice, which would otherwise keep the whole chunk that it was cut from in memory. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}

function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const units = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? tens * 10 + units : NaN;
}

function clockOf(hour: number, minute: number, second: number): number {
  const clock = hour * HOUR + minute * MINUTE + second * SECOND;
  return minute < 60 && second < 60 && clock <= DAY ? clock : NaN;
}
