import type { Bars } from '../market/bars';

/** Keeps a candle that lies exactly on a limit from falling either way by rounding. */
const SLACK = 1 + 1e-9;

export const body = ({ open, close }: Bars, i: number): number => Math.abs(close[i] - open[i]);
export const upperWick = ({ open, high, close }: Bars, i: number): number =>
  high[i] - Math.max(open[i], close[i]);
export const lowerWick = ({ open, low, close }: Bars, i: number): number =>
  Math.min(open[i], close[i]) - low[i];

/** Missing for a bar without range. */
export function bodyPercent(bars: Bars, i: number): number {
  const range = bars.high[i] - bars.low[i];
  return range > 0 ? (100 * body(bars, i)) / range : NaN;
}

/** The body lies in the top (side 1, a hammer) or bottom (side -1, a shooting star) `share` of the range. */
export function isPinBar(bars: Bars, i: number, side: 1 | -1, share: number, coloured: boolean): boolean {
  const range = bars.high[i] - bars.low[i];
  const head = body(bars, i) + (side === 1 ? upperWick(bars, i) : lowerWick(bars, i));
  return (
    range > 0 && head <= share * range * SLACK && (!coloured || side * (bars.close[i] - bars.open[i]) > 0)
  );
}

export function isDoji(bars: Bars, i: number, maxBodyPercent: number, wickRatio: number): boolean {
  if (!(bodyPercent(bars, i) <= maxBodyPercent * SLACK)) return false;
  const [upper, lower] = [upperWick(bars, i), lowerWick(bars, i)];
  return Math.max(upper, lower) <= wickRatio * Math.min(upper, lower) * SLACK;
}

/** A doji at the very top (side 1, a dragonfly) or bottom (side -1, a gravestone) of its range. */
export function isEdgeDoji(bars: Bars, i: number, side: 1 | -1, maxBodyPercent: number): boolean {
  return (
    bodyPercent(bars, i) <= maxBodyPercent * SLACK &&
    isPinBar(bars, i, side, (2 * maxBodyPercent) / 100, false)
  );
}

/** A smaller rising (side 1) or falling (side -1) body within the opposite body before it, give or take `gap`. */
export function isHarami(bars: Bars, i: number, side: 1 | -1, gap: number, wicksInside: boolean): boolean {
  const { open, high, low, close } = bars;
  return (
    turns(bars, i, side) &&
    body(bars, i) * SLACK < body(bars, i - 1) &&
    side * (close[i - 1] - open[i]) <= gap * SLACK &&
    side * (close[i] - open[i - 1]) <= 0 &&
    (!wicksInside || (high[i] <= high[i - 1] && low[i] >= low[i - 1]))
  );
}

function turns({ open, close }: Bars, i: number, side: 1 | -1): boolean {
  return i > 0 && side * (close[i] - open[i]) > 0 && side * (close[i - 1] - open[i - 1]) < 0;
}

export interface EngulfingRules {
  /** How far inside the earlier body the bar may open, in price. */
  gap: number;
  /** The longest wick beyond the close, in percent of the body. */
  maxWick: number;
  /** The close must also clear the earlier bar's wick. */
  engulfWick: boolean;
}

/** A rising (side 1) or falling (side -1) body that covers the opposite body before it. */
export function isEngulfing(bars: Bars, i: number, side: 1 | -1, rules: EngulfingRules): boolean {
  const { open, high, low, close } = bars;
  if (!turns(bars, i, side)) return false;
  const target = rules.engulfWick ? (side === 1 ? high : low)[i - 1] : open[i - 1];
  const wick = side === 1 ? upperWick(bars, i) : lowerWick(bars, i);
  return (
    side * (open[i] - close[i - 1]) <= rules.gap * SLACK &&
    side * (close[i] - target) >= 0 &&
    100 * wick <= rules.maxWick * body(bars, i) * SLACK
  );
}
