import type { SeriesSummary } from '@shared/market/symbol';
import {
  DAY,
  HOUR,
  isIntraday,
  MINUTE,
  SECOND,
  timeframeMillis,
  timeframeOfMillis,
  type Timeframe,
} from '@shared/market/timeframe';
import { median } from '@shared/util/median';
import { mostCommon, share } from '../values/statistics';
import type { Track } from './track';

/** Daily stamps come this close when clocks change or a session closes early. */
const SHORTEST_DAY = 19 * HOUR;
/** With this many gaps a series speaks for itself. */
const PLENTY = 12;

const LONG_TIMEFRAMES: [Timeframe, number, number][] = [
  ['1W', 6, 8],
  ['2W', 13, 15],
  ['1M', 27, 33],
  ['3M', 87, 95],
  ['6M', 179, 186],
  ['12M', 361, 370],
];

export interface Inferred {
  timeframe: Timeframe;
  /** Whether the times could as well be another timeframe's. */
  guessed?: boolean;
}

/** The distances between a track's first times, in time order. */
export function gapsOf({ instants }: Track): number[] {
  const sorted = Float64Array.from(instants).sort();
  const gaps: number[] = [];
  for (let at = 1; at < sorted.length; at++)
    if (sorted[at] > sorted[at - 1]) gaps.push(sorted[at] - sorted[at - 1]);
  return gaps;
}

/** Works out a track's timeframe. With few rows it leans on `stored` series, then on `peers` in its table. */
export function inferTimeframe(
  track: Track,
  stored: readonly SeriesSummary[],
  peers: (datesOnly: boolean) => number[],
): Inferred {
  const own = gapsOf(track);
  if (own.length >= PLENTY) return { timeframe: ofGaps(own) };
  const pooled = peers(track.datesOnly);
  const gaps = pooled.length >= PLENTY ? pooled : own;
  const shown = gaps.length > 0 ? ofGaps(gaps) : undefined;
  const withinDay = shown !== undefined && isIntraday(shown);
  const midnight = track.atLocalMidnight || track.atUtcMidnight;

  const fitting = stored.filter((series) => fits(series, track, own, midnight));
  const match = fitting.find(({ timeframe }) => timeframe === shown);
  if (match) return { timeframe: match.timeframe };
  // Gaps that keep repeating are the file's own spacing, not holes in a finer one.
  const regular = (mostCommon(gaps)?.count ?? 0) >= (withinDay ? 2 : 3) || gaps.length >= 5;
  if (shown && regular) return { timeframe: shown };
  const alike = fitting.filter(({ timeframe }) => isIntraday(timeframe) !== midnight);
  const [continued] = (alike.length > 0 ? alike : fitting).sort(
    (a, b) => distance(a, track) - distance(b, track),
  );
  if (continued)
    return {
      timeframe: continued.timeframe,
      guessed: !midnight && !track.epoch && !isIntraday(continued.timeframe),
    };

  if (shown && (withinDay || gaps.length >= 2)) return { timeframe: shown };
  // Services stamp a day with an epoch on the hour: midnight or the close where it trades.
  if (midnight || (track.epoch && track.instants.every((instant) => instant % HOUR === 0)))
    return { timeframe: '1D' };
  return { timeframe: '1m', guessed: true };
}

function ofGaps(gaps: readonly number[]): Timeframe {
  const short = gaps.filter((gap) => gap < SHORTEST_DAY);
  // A live last row may follow a daily one by hours.
  if (short.length > gaps.length / 8) return ofShortGaps(short);
  const days = median(gaps) / DAY;
  const long = LONG_TIMEFRAMES.find(([, least, most]) => days >= least - 0.1 && days <= most + 0.1);
  if (!long || gaps.length < 2) return '1D';
  const early = gaps.filter((gap) => gap < (long[1] / 2) * DAY).length;
  return early <= (gaps.length >= 5 ? Math.max(1, gaps.length / 20) : 0) ? long[0] : '1D';
}

/** The usual gap, allowing a short first bar in each session; among sparse bars, the step that divides them all. */
function ofShortGaps(gaps: readonly number[]): Timeframe {
  const seconds = gaps.map((gap) => Math.max(1, Math.round(gap / SECOND)));
  const usual = mostCommon(seconds) ?? { value: 1, count: 0 };
  const dominant =
    usual.count >= Math.max(2, 0.4 * gaps.length) && share(seconds, (gap) => gap < usual.value) <= 1 / 3;
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return timeframeOfMillis((dominant ? usual.value : seconds.reduce(divisor)) * SECOND);
}

/** Whether the track's few times could be bars of a stored series. */
function fits(
  { timeframe, last }: SeriesSummary,
  track: Track,
  gaps: readonly number[],
  midnight: boolean,
): boolean {
  const length = timeframeMillis(timeframe);
  if (isIntraday(timeframe)) {
    // Sessions restart the grid, but always on a half hour.
    const grid = length > 30 * MINUTE ? 15 * MINUTE : length;
    const onGrid = track.instants.every((instant) => (instant - last) % grid === 0);
    return !track.datesOnly && onGrid && gaps.every((gap) => gap >= length);
  }
  if (timeframe === '1D') return gaps.every((gap) => gap >= SHORTEST_DAY);
  return (midnight || track.epoch) && gaps.every((gap) => gap >= 0.55 * length);
}

/** How far the track starts from the series' next bar. Daily bars are preferred to longer ones. */
function distance({ timeframe, last }: SeriesSummary, track: Track): number {
  const length = timeframeMillis(timeframe);
  return isIntraday(timeframe) ? Math.abs(track.first[0] - last - length) : length;
}
