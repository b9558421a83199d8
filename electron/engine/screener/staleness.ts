import type { ScreenNotice } from '@shared/api/screener';
import { isoBarTime } from '@shared/market/format';
import { DAY, isIntraday, timeframeMillis, type Timeframe } from '@shared/market/timeframe';
import { notice } from './notices';

/** Longer than a weekend with a holiday on each side. */
const STALE_DAYS = 5;
/** With this share of the symbols stale, it is the few current ones that stand out. */
const NEARLY_ALL = 0.9;
/** A day is a common end when this share of the symbols stop on it. */
const COMMON = 0.25;
const MAX_NAMED = 3;

export interface Screened {
  symbols: string[];
  /** Of each one's last bar; NaN without any. */
  times: Float64Array;
  isDemo(symbol: string): boolean;
  timeframeOf(symbol: string): Timeframe;
}

export interface Staleness {
  newest: number | null;
  stale: Set<string>;
  commonEnds: string[];
  notices: ScreenNotice[];
}

/** How far a symbol's last bar may be behind the newest. */
function allowedLag(timeframe: Timeframe): number {
  if (isIntraday(timeframe)) return DAY;
  return STALE_DAYS * DAY + (timeframe === '1D' ? 0 : timeframeMillis(timeframe));
}

function commonDays(times: Float64Array, least: number): string[] {
  const counts = new Map<number, number>();
  for (const time of times) counts.set(Math.floor(time / DAY), (counts.get(Math.floor(time / DAY)) ?? 0) + 1);
  return [...counts].flatMap(([day, count]) => (count >= least ? isoBarTime(day * DAY, '1D') : [])).sort();
}

/** Which symbols end well before the newest, and how to say so. */
export function findStale({ symbols, times, isDemo, timeframeOf }: Screened): Staleness {
  const newest = times.reduce((latest, time) => (time > latest ? time : latest), -Infinity);
  // Demo data never makes the user's own look out of date.
  const newestOwn = times.reduce(
    (latest, time, i) => (time > latest && !isDemo(symbols[i]) ? time : latest),
    -Infinity,
  );
  const stale = symbols.map((symbol, i) => {
    const behind = (times[i] === newest || isDemo(symbol) ? newest : newestOwn) - times[i];
    return behind > DAY && behind > allowedLag(timeframeOf(symbol));
  });
  const behind = symbols.filter((_, i) => stale[i]);
  const found = { newest: newest === -Infinity ? null : newest, stale: new Set(behind) };
  if (behind.length === 0) return { ...found, commonEnds: [], notices: [] };

  const current = symbols.filter((_, i) => !stale[i] && !Number.isNaN(times[i]));
  const screened = behind.length + current.length;
  const commonEnds =
    behind.length >= NEARLY_ALL * screened
      ? commonDays(
          times.filter((_, i) => stale[i]),
          COMMON * screened,
        )
      : [];
  const reached = isoBarTime(behind.some(isDemo) ? newest : newestOwn, '1D');
  const named = commonEnds.length > 0 && current.length <= MAX_NAMED;
  const others = named
    ? `${current.join(', ')} ${current.length === 1 ? 'reaches' : 'reach'}`
    : 'others reach';
  const end = commonEnds.length > 0 ? `most end on ${commonEnds.join(' or ')}` : 'no recent bar';
  return {
    ...found,
    commonEnds,
    notices: notice('stale', behind, `stale data: ${end}, while ${others} ${reached}.`),
  };
}
