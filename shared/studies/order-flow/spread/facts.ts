// What is true of each bar, as bits that patterns are matched against.
import type { Bars } from '../../../market/bars';

export const UP = 1 << 0;
export const DOWN = 1 << 1;
export const LOW_VOLUME = 1 << 2;
export const NORMAL_VOLUME = 1 << 3;
/** High or ultra. */
export const HIGH_VOLUME = 1 << 4;
export const ULTRA_VOLUME = 1 << 5;
export const UNDER_AVERAGE_VOLUME = 1 << 6;
/** Less than on each of the two bars before. */
export const SHRINKING_VOLUME = 1 << 7;
export const NARROW = 1 << 8;
/** High or ultra. */
export const WIDE = 1 << 9;
export const ULTRA_WIDE = 1 << 10;
export const UNDER_AVERAGE_SPREAD = 1 << 11;
export const HIGHER_HIGH = 1 << 12;
export const LOWER_LOW = 1 << 13;
/** The highest or lowest of the last `SWING_BARS`. */
export const SWING_HIGH = 1 << 14;
export const SWING_LOW = 1 << 15;
/** Against the bar before. */
export const CLOSES_OVER_OPEN = 1 << 16;
export const CLOSES_UNDER_OPEN = 1 << 17;
export const CLOSES_OVER_HIGH = 1 << 18;
export const CLOSES_UNDER_LOW = 1 << 19;
export const BULL_PIN = 1 << 20;
export const BEAR_PIN = 1 << 21;
export const DOJI = 1 << 22;
export const SPINNING_TOP = 1 << 23;
export const HIGH_WAVE = 1 << 24;
export const CONSOLIDATION = 1 << 25;

export const SWING_BARS = 10;

const WORDS: [fact: number, words: string][] = [
  [UP, 'rises'],
  [DOWN, 'falls'],
  [BULL_PIN, 'a long lower wick'],
  [BEAR_PIN, 'a long upper wick'],
  [DOJI, 'almost no body'],
  [SPINNING_TOP, 'a small body between two wicks'],
  [HIGH_WAVE, 'a small body between two long wicks'],
  [CONSOLIDATION, 'ends a run of narrow bars'],
  [NARROW, 'a narrow range'],
  [WIDE, 'a wide range'],
  [UNDER_AVERAGE_SPREAD, 'a range below average'],
  [LOW_VOLUME, 'low volume'],
  [NORMAL_VOLUME, 'normal volume'],
  [HIGH_VOLUME, 'high volume'],
  [ULTRA_VOLUME, 'ultra volume'],
  [UNDER_AVERAGE_VOLUME, 'volume below average'],
  [SHRINKING_VOLUME, 'less volume than the two bars before'],
  [HIGHER_HIGH, 'a higher high'],
  [LOWER_LOW, 'a lower low'],
  [SWING_HIGH, `a ${SWING_BARS}-bar high`],
  [SWING_LOW, `a ${SWING_BARS}-bar low`],
  [CLOSES_OVER_OPEN, 'closes over the previous open'],
  [CLOSES_UNDER_OPEN, 'closes under the previous open'],
  [CLOSES_OVER_HIGH, 'closes over the previous high'],
  [CLOSES_UNDER_LOW, 'closes under the previous low'],
];

export function describeFacts(facts: number): string {
  return WORDS.flatMap(([fact, words]) => (facts & fact ? words : [])).join(', ');
}

/** Multiples of the average, and candle proportions in percent of the range. */
export interface Criteria {
  low: number;
  high: number;
  ultra: number;
  pinWick: number;
  dojiBody: number;
  topBody: number;
  waveWick: number;
  quietBars: number;
}

/** 0 low, 1 normal, 2 high, 3 ultra, from a multiple of the average; missing if that is. */
export function tierOf(ratio: number, { low, high, ultra }: Criteria): number {
  if (Number.isNaN(ratio)) return NaN;
  return ratio >= ultra ? 3 : ratio >= high ? 2 : ratio >= low ? 1 : 0;
}

const VOLUME_FACTS = [LOW_VOLUME, NORMAL_VOLUME, HIGH_VOLUME, HIGH_VOLUME | ULTRA_VOLUME];
const SPREAD_FACTS = [NARROW, 0, WIDE, WIDE | ULTRA_WIDE];

/** A candle has one shape at most. */
function shapeOf({ open, high, low, close }: Bars, i: number, criteria: Criteria): number {
  const percent = 100 / (high[i] - low[i]);
  const upper = (high[i] - Math.max(open[i], close[i])) * percent;
  const lower = (Math.min(open[i], close[i]) - low[i]) * percent;
  const body = Math.abs(close[i] - open[i]) * percent;
  if (lower >= criteria.pinWick) return BULL_PIN;
  if (upper >= criteria.pinWick) return BEAR_PIN;
  if (body <= criteria.dojiBody) return DOJI;
  const shorter = Math.min(upper, lower);
  if (!(body <= criteria.topBody && shorter >= body)) return 0;
  return shorter >= criteria.waveWick ? HIGH_WAVE : SPINNING_TOP;
}

/** `volume` and `spread` are multiples of their averages. A bar that lacks either has no facts. */
export function factsOf(
  bars: Bars,
  volume: Float64Array,
  spread: Float64Array,
  criteria: Criteria,
): Int32Array {
  const { open, high, low, close, volume: traded } = bars;
  const facts = new Int32Array(close.length);
  for (let i = 2, narrow = 0; i < close.length; i++) {
    narrow = spread[i] < criteria.low ? narrow + 1 : 0;
    if (Number.isNaN(volume[i] + spread[i])) continue;
    let bits = VOLUME_FACTS[tierOf(volume[i], criteria)] | SPREAD_FACTS[tierOf(spread[i], criteria)];
    bits |= shapeOf(bars, i, criteria);
    if (close[i] > open[i]) bits |= UP;
    if (close[i] < open[i]) bits |= DOWN;
    if (volume[i] < 1) bits |= UNDER_AVERAGE_VOLUME;
    if (spread[i] < 1) bits |= UNDER_AVERAGE_SPREAD;
    if (traded[i] < traded[i - 1] && traded[i] < traded[i - 2]) bits |= SHRINKING_VOLUME;
    if (high[i] > high[i - 1]) bits |= HIGHER_HIGH;
    if (low[i] < low[i - 1]) bits |= LOWER_LOW;
    if (close[i] > open[i - 1]) bits |= CLOSES_OVER_OPEN;
    if (close[i] < open[i - 1]) bits |= CLOSES_UNDER_OPEN;
    if (close[i] > high[i - 1]) bits |= CLOSES_OVER_HIGH;
    if (close[i] < low[i - 1]) bits |= CLOSES_UNDER_LOW;
    if (narrow >= criteria.quietBars) bits |= CONSOLIDATION;
    let above = 1;
    let below = 1;
    while (above < SWING_BARS && above <= i && high[i] > high[i - above]) above++;
    while (below < SWING_BARS && below <= i && low[i] < low[i - below]) below++;
    facts[i] = bits | (above === SWING_BARS ? SWING_HIGH : 0) | (below === SWING_BARS ? SWING_LOW : 0);
  }
  return facts;
}
