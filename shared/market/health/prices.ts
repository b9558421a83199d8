import { median } from '../../util/median';
import { lowerBound } from '../../util/search';
import type { CorporateAction } from '../adjust';
import type { Bars } from '../bars';
import { formatNumber as price, formatPercent } from '../format';
import { formatSplit, isAlreadyAdjusted } from '../split-ratio';
import type { Flaw } from './finding';

const NEIGHBOURS = 30;
/** A move is out of character at this many times the median move around it. */
const UNUSUAL = 12;
const SPIKE = Math.log(1.25);
const WICK = Math.log(1.6);
const JUMP = Math.log(1.7);
const SPLIT_RATIOS = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100];

const change = (from: number, to: number): string => formatPercent((to / from - 1) * 100);

export function findInconsistentBars({ time, open, high, low, close, volume }: Bars): Flaw[] {
  const flaws: Flaw[] = [];
  for (let i = 0; i < time.length; i++) {
    let message: string | undefined;
    if (high[i] < low[i]) message = `High ${price(high[i])} is below low ${price(low[i])}`;
    else if (close[i] > high[i] || close[i] < low[i]) message = `Close ${outside(close[i], low[i], high[i])}`;
    else if (open[i] > high[i] || open[i] < low[i]) message = `Open ${outside(open[i], low[i], high[i])}`;
    else if (volume[i] < 0) message = 'Volume is negative';
    else if (low[i] === 0 && isHole(low, close, i)) message = 'A price is zero';
    if (message) flaws.push({ kind: 'inconsistent', time: time[i], message });
  }
  return flaws;
}

function outside(value: number, low: number, high: number): string {
  const [word, bound] = value > high ? ['above high', high] : ['below low', low];
  const decimals = price(value) === price(bound) ? 6 : undefined;
  return `${price(value, decimals)} is ${word} ${price(bound, decimals)}`;
}

/** A rate may pass through zero; a price that is steady on both sides of it was left blank. */
function isHole(low: Float64Array, close: Float64Array, i: number): boolean {
  return low[i - 1] > 0 && low[i + 1] > 0 && Math.abs(Math.log(close[i + 1] / close[i - 1])) < SPIKE;
}

function isUnusual(move: number, close: Float64Array, at: number): boolean {
  const moves: number[] = [];
  for (let i = Math.max(1, at - NEIGHBOURS); i < Math.min(close.length, at + NEIGHBOURS); i++) {
    if (i !== at && i !== at + 1) moves.push(Math.abs(Math.log(close[i] / close[i - 1])));
  }
  return Math.abs(move) > UNUSUAL * (moves.length === 0 ? 0 : median(moves));
}

/** The common split that an opening gap matches. A third is also an ordinary crash, but that brings heavy volume. */
function matchingSplit({ open, close, volume }: Bars, at: number): number | undefined {
  const gap = close[at - 1] / open[at];
  const near = (ratio: number, tolerance: number): boolean => Math.abs(Math.log(gap / ratio)) < tolerance;
  if (Math.abs(Math.log(close[at] / open[at])) > 0.2) return undefined;
  const surge = volume[at] / median(volume.subarray(Math.max(0, at - NEIGHBOURS), at));
  if (near(1.5, 0.02)) return surge > 4 ? undefined : 1.5;
  const ratio = SPLIT_RATIOS.flatMap((one) => [one, 1 / one]).find((one) => near(one, 0.06));
  return ratio && !(surge > 8 * Math.max(1, ratio)) ? ratio : undefined;
}

/** What explains an unusual `move` of the close, which is a logarithm. */
function flawOfLeap(
  bars: Bars,
  dates: Float64Array,
  i: number,
  move: number,
): Omit<Flaw, 'time'> | undefined {
  const { close } = bars;
  const before = close[i - 1];
  const went = `from ${price(before)} to ${price(close[i])} (${change(before, close[i])})`;
  if (Math.abs(Math.log(close[i + 1] / before)) < Math.abs(move) / 4)
    return { kind: 'spike', message: `The close goes ${went} and straight back` };
  const ratio = dates[i] === dates[i - 1] ? undefined : matchingSplit(bars, i);
  if (ratio) {
    const message = `Looks like a ${formatSplit(ratio)} split: the price goes ${went}`;
    return { kind: 'split', message, split: { date: dates[i], value: ratio } };
  }
  if (Math.abs(move) <= JUMP) return undefined;
  return { kind: 'jump', message: `The price goes ${went}: a spin-off, a split or news` };
}

function flawOfWick({ high, low, close }: Bars, i: number): Omit<Flaw, 'time'> | undefined {
  const up = Math.log(high[i] / Math.max(close[i - 1], close[i]));
  const down = Math.log(Math.min(close[i - 1], close[i]) / low[i]);
  const reach = Math.max(up, down);
  if (!(reach > WICK && isUnusual(reach, close, i))) return undefined;
  const [name, value] = up > down ? ['high', high[i]] : ['low', low[i]];
  return {
    kind: 'spike',
    message: `The ${name} of ${price(value)} is far from the close of ${price(close[i])}`,
  };
}

/** Spikes, splits and other jumps in raw bars. `dates` is each bar's trading date. */
export function findPriceFlaws(bars: Bars, dates: Float64Array, splits: readonly CorporateAction[]): Flaw[] {
  const { time, open, high, low, close } = bars;
  const flaws: Flaw[] = [];
  const explained = new Set<number>();
  for (const { date, value } of splits) {
    const at = lowerBound(dates, date);
    if (at === 0 || at === time.length) continue;
    explained.add(at);
    if (!isAlreadyAdjusted(value, close[at - 1], open[at])) continue;
    const message = `A ${formatSplit(value)} split is recorded, but the prices are already adjusted for it`;
    flaws.push({ kind: 'needless-split', time: time[at], message, split: { date, value } });
  }

  for (let i = 1; i < time.length; i++) {
    const before = close[i - 1];
    if (!(before > 0 && low[i] > 0) || explained.has(i)) continue;
    if (Math.max(high[i], close[i]) < before * 1.25 && Math.min(low[i], close[i]) * 1.25 > before) continue;
    const move = Math.log(close[i] / before);
    const leaps = Math.abs(move) > SPIKE && isUnusual(move, close, i);
    const flaw = leaps ? flawOfLeap(bars, dates, i, move) : flawOfWick(bars, i);
    if (flaw) flaws.push({ ...flaw, time: time[i] });
    // The way back is the same spike.
    if (leaps && flaw?.kind === 'spike') i++;
  }
  return flaws;
}
