import { ChartroomError } from '../errors';

export type TimeUnit = 's' | 'm' | 'h' | 'D' | 'W' | 'M';

/** A bar size in canonical spelling: `30s`, `5m`, `4h`, `1D`, `1W`, `1M`. */
export type Timeframe = `${number}${TimeUnit}`;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const UNIT_MILLIS: Record<TimeUnit, number> = {
  s: SECOND,
  m: MINUTE,
  h: HOUR,
  D: DAY,
  W: 7 * DAY,
  M: 30.4375 * DAY,
};

// Only `m` and `M` differ by case. A bare number is minutes, as in Pine.
const UNIT_SPELLINGS = new Map<string, TimeUnit>([
  ['', 'm'],
  ['s', 's'],
  ['min', 'm'],
  ['h', 'h'],
  ['d', 'D'],
  ['w', 'W'],
  ['wk', 'W'],
  ['mo', 'M'],
]);

/** Reads our spelling and Pine's (`D`, `240`), giving the canonical one, or nothing if it is neither. */
export function tryParseTimeframe(text: string): Timeframe | undefined {
  const match = /^(\d{0,5})\s*([a-z]{0,3})$/i.exec(text.trim());
  if (!match?.[0]) return undefined;
  const unit = match[2] === 'm' || match[2] === 'M' ? match[2] : UNIT_SPELLINGS.get(match[2].toLowerCase());
  const count = match[1] === '' ? 1 : Number(match[1]);
  if (!unit || count < 1) return undefined;
  if (unit !== 's' && unit !== 'm' && unit !== 'h') return `${count}${unit}`;
  const millis = count * UNIT_MILLIS[unit];
  return millis <= DAY ? timeframeOfMillis(millis) : undefined;
}

export function parseTimeframe(text: string): Timeframe {
  const timeframe = tryParseTimeframe(text);
  if (timeframe) return timeframe;
  throw new ChartroomError('invalid', `"${text}" is not a timeframe. Write one like 5m, 4h, 1D, 1W or 1M.`);
}

/** The timeframe of a whole number of seconds, in the largest unit up to days that divides it. */
export function timeframeOfMillis(millis: number): Timeframe {
  if (millis % DAY === 0) return `${millis / DAY}D`;
  if (millis % HOUR === 0) return `${millis / HOUR}h`;
  if (millis % MINUTE === 0) return `${millis / MINUTE}m`;
  return `${millis / SECOND}s`;
}

export function timeframeParts(timeframe: Timeframe): { count: number; unit: TimeUnit } {
  return { count: parseInt(timeframe, 10), unit: timeframe[timeframe.length - 1] as TimeUnit };
}

const lengths = new Map<Timeframe, number>();

/** Length of one bar; for months, the average one. */
export function timeframeMillis(timeframe: Timeframe): number {
  let length = lengths.get(timeframe);
  if (length === undefined) {
    const { count, unit } = timeframeParts(timeframe);
    lengths.set(timeframe, (length = count * UNIT_MILLIS[unit]));
  }
  return length;
}

export function isIntraday(timeframe: Timeframe): boolean {
  const unit = timeframe[timeframe.length - 1];
  return unit === 'm' || unit === 'h' || unit === 's';
}

/** Whether whole `source` bars add up to `target` bars. */
export function canResample(source: Timeframe, target: Timeframe): boolean {
  if (isIntraday(target))
    return isIntraday(source) && timeframeMillis(target) % timeframeMillis(source) === 0;
  if (isIntraday(source) || source === '1D') return true;
  const from = timeframeParts(source);
  const to = timeframeParts(target);
  return from.unit === to.unit && to.count % from.count === 0;
}

/** The stored timeframe to build `target` from: the coarsest that adds up to it. */
export function sourceTimeframe(stored: readonly Timeframe[], target: Timeframe): Timeframe | undefined {
  let best: Timeframe | undefined;
  for (const candidate of stored) {
    if (candidate === target) return candidate;
    if (!canResample(candidate, target)) continue;
    if (!best || timeframeMillis(candidate) > timeframeMillis(best)) best = candidate;
  }
  return best;
}

export function compareTimeframes(a: Timeframe, b: Timeframe): number {
  return timeframeMillis(a) - timeframeMillis(b);
}

/** Daily bars if they are stored, else the finest. */
export function defaultTimeframe(stored: readonly Timeframe[]): Timeframe {
  return stored.includes('1D') ? '1D' : ([...stored].sort(compareTimeframes)[0] ?? '1D');
}
