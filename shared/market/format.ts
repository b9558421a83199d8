import { clamp } from '../util/clamp';
import { timeZone } from './time-zone';
import { isIntraday, type Timeframe } from './timeframe';

export const MISSING = '–';
export const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** In the order of `weekdayOf`. */
export const WEEKDAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** A bar's time as the CLI and exports write it: a date, or a UTC instant for intraday bars. */
export function isoBarTime(time: number, timeframe: Timeframe): string {
  const iso = new Date(time).toISOString();
  return isIntraday(timeframe) ? `${iso.slice(0, 19)}Z` : iso.slice(0, 10);
}

/** A bar's time for reading: a date, with the zone's wall clock for intraday bars. */
export function formatBarTime(time: number, timeframe: Timeframe, zone: string): string {
  if (!isIntraday(timeframe)) return isoBarTime(time, timeframe);
  const iso = new Date(timeZone(zone).toWallClock(time)).toISOString();
  return `${iso.slice(0, 10)} ${iso.slice(11, timeframe.endsWith('s') ? 19 : 16)}`;
}

const fixedFormats = new Map<number, Intl.NumberFormat>();

/** Without `decimals`: two places, or as many as four significant digits need. */
export function formatNumber(value: number | null | undefined, decimals?: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return MISSING;
  const magnitude = value === 0 ? 1 : Math.floor(Math.log10(Math.abs(value)));
  const places = decimals ?? clamp(3 - magnitude, 2, 12);
  let format = fixedFormats.get(places);
  if (!format) {
    const options = { minimumFractionDigits: places, maximumFractionDigits: places };
    fixedFormats.set(places, (format = new Intl.NumberFormat('en-US', options)));
  }
  return format.format(value).replace(/^-(?=[0.]+$)/, '');
}

/** A change with its sign, such as `+1.25`. */
export function formatSigned(value: number | null | undefined, decimals?: number): string {
  const text = formatNumber(value, decimals);
  return (value ?? 0) > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** A change already in percent, such as `+1.25%`. */
export function formatPercent(value: number | null | undefined): string {
  const text = formatSigned(value, 2);
  return text === MISSING ? text : `${text}%`;
}

const compactFormat = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
const alignedFormat = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

/** Volumes and other large counts, such as `12.35M`. */
export function formatCompact(value: number | null | undefined): string {
  return value === null || value === undefined || !Number.isFinite(value)
    ? MISSING
    : compactFormat.format(value);
}

/** For a column, whose points should line up: two decimals before every K, M, B or T. */
export function formatCompactAligned(value: number): string {
  return Number.isFinite(value) && Math.abs(value) >= 1000
    ? alignedFormat.format(value)
    : formatCompact(value);
}

/** A count with its noun, such as `1 bar` or `1,259 bars`. */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count, 0)} ${count === 1 ? singular : plural}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
