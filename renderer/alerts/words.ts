import type { AlertStatus, Frequency } from '@shared/alerts/alert';
import { formatBarTime, formatCount, formatPercent, formatSigned } from '@shared/market/format';
import { DAY, HOUR, MINUTE, timeframeMillis } from '@shared/market/timeframe';
import { isPrice } from './conditions';

export const LOCAL_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

export const FREQUENCY_LABELS: Record<Frequency, string> = {
  once: 'Once',
  bar: 'Once per bar',
  'bar-close': 'Once per bar close',
  every: 'Every time',
};

/** A long weekend, during which no market feeds anything. */
const QUIET_SPELL = 4 * DAY;

const AGE_UNITS: [name: string, millis: number][] = [
  ['year', 365.25 * DAY],
  ['month', 30.4375 * DAY],
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
];

export function localTime(instant: number): string {
  return formatBarTime(instant, '1m', LOCAL_ZONE);
}

export function dataAge(
  { closesAt, timeframe }: NonNullable<AlertStatus['data']>,
  now: number,
): { text: string; stale: boolean } {
  const age = now - closesAt;
  const unit = AGE_UNITS.find(([, millis]) => age >= millis);
  const text = unit ? `Data ${formatCount(Math.floor(age / unit[1]), unit[0])} old` : 'Data is current';
  return { text, stale: age > QUIET_SPELL + timeframeMillis(timeframe) };
}

/** How far the subject has to move: a price in percent, anything else in its own units. */
export function distanceOf({ reading, condition }: AlertStatus): string | undefined {
  if (!reading) return undefined;
  const { value, level } = reading;
  const inPercent = !('subject' in condition) || isPrice(condition.subject);
  return inPercent && value > 0
    ? formatPercent((100 * (level - value)) / value)
    : formatSigned(level - value);
}
