import type { MarketData } from '../../../analysis/market-data';
import * as ta from '../../../ta';
import { signalWhere } from '../../parts';
import type { SidedVolume } from '../delta';
import { tickAt } from '../tick';
import { rankAt, type Flow } from './flow';
import type { Params } from './params';

const closesBeyond = ({ side, bars, level }: Flow, bar: number): boolean =>
  side * (bars.close[bar] - level[bar]) > 0;

/** A close past the pivot, on volume of this side that is high, dominant and well ranked. */
export function breakouts(flow: Flow, params: Params): Float64Array {
  const { own, other } = flow;
  const { breakoutLength: length, breakoutVolume, breakoutShare, breakoutRank } = params;
  const [usual, otherUsual] = [ta.sma(own, length), ta.sma(other, length)];
  return signalWhere(
    own.length,
    (i) =>
      closesBeyond(flow, i) &&
      own[i] >= breakoutVolume * usual[i] &&
      own[i] / (own[i] + other[i]) >= Math.max(0.5, breakoutShare) &&
      usual[i] > otherUsual[i] &&
      rankAt(own, i, length) >= breakoutRank,
  );
}

/** Accumulation for buyers, distribution for sellers: a large share of volume, with the net flow growing. */
export function phase(
  own: Float64Array,
  other: Float64Array,
  { phaseLength, phaseShare, strict }: Params,
): Float64Array {
  const [ownSum, otherSum] = [ta.sum(own, phaseLength), ta.sum(other, phaseLength)];
  const net = ta.subtract(ownSum, otherSum);
  const share = ta.divide(ownSum, ta.add(ownSum, otherSum));
  const delta = ta.subtract(own, other);
  const agree = (overOne: boolean, overTwo: boolean): boolean =>
    strict ? overOne && overTwo : overOne || overTwo;
  const grows = (values: Float64Array, i: number): boolean =>
    agree(values[i] >= values[i - 1], values[i] >= values[i - 2]);
  return signalWhere(
    own.length,
    (i) =>
      share[i] >= phaseShare &&
      own[i] / (own[i] + other[i]) >= phaseShare &&
      grows(share, i) &&
      grows(net, i) &&
      // The running total of delta, over one bar and two.
      agree(delta[i] >= 0, delta[i] + delta[i - 1] >= 0),
  );
}

type Scored = [score: Float64Array, risk: Float64Array, confirmed: Float64Array];

function blankScores(count: number): Scored {
  return [NaN, 0, 0].map((value) => ta.constantSeries(count, value)) as Scored;
}

/** This side being trapped: a push past its pivot that volume does not back, confirmed by a later close back. */
export function traps(flow: Flow, { trapLength, trapWick, trapScore, trapBars }: Params): Scored {
  const { side, own, other, level } = flow;
  const { open, high, low, close } = flow.bars;
  const tip = side > 0 ? high : low;
  const [usual, otherUsual] = [ta.sma(own, trapLength), ta.sma(other, trapLength)];
  const [score, risk, confirmed] = blankScores(own.length);
  for (let i = 0, deadline = -1, pivot = NaN; i < own.length; i++) {
    if (i <= deadline && side * (close[i] - pivot) < 0) {
      confirmed[i] = 1;
      deadline = -1;
    }
    if (Number.isNaN(own[i])) continue;
    score[i] = 0;
    if (!(side * (tip[i] - level[i]) > 0)) continue;
    const wick = Math.min(side * (tip[i] - open[i]), side * (tip[i] - close[i]));
    const isLong = wick >= trapWick * (high[i] - low[i]);
    const beyond = closesBeyond(flow, i);
    const crosses = !(side * (close[i - 1] - level[i]) > 0);
    score[i] =
      2 * Number(!beyond && isLong) +
      Number(beyond && !isLong) +
      2 * Number(side * (close[i] - open[i]) > 0 && own[i] < other[i]) +
      2 * Number(usual[i] < otherUsual[i] && rankAt(own, i, trapLength) === 100) +
      Number(crosses && own[i] + other[i] < usual[i] + otherUsual[i]);
    if (score[i] < trapScore) continue;
    risk[i] = 1;
    deadline = i + trapBars;
    pivot = level[i];
  }
  return [score, risk, confirmed];
}

/** A point each for dominance now and over the window, divergence, climax, absorption and rank. */
export function sharpMoves(flow: Flow, atr: Float64Array, params: Params): Scored {
  const { side, own, other, bars } = flow;
  const { sharpLength: length, sharpRatio, sharpDelta, sharpVolume, sharpChurn, sharpRank } = params;
  const [usual, otherUsual] = [ta.sma(own, length), ta.sma(other, length)];
  const range = ta.subtract(bars.high, bars.low);
  const [effort, density] = [ta.multiply(own, range), ta.divide(own, range)];
  const [mostEffort, mostDensity] = [ta.highest(effort, length), ta.highest(density, length)];
  const move = ta.change(bars.close, length);
  const [score, risk, confirmed] = blankScores(own.length);
  for (let i = 0; i < own.length; i++) {
    if (!(usual[i] + otherUsual[i] > 0 && own[i] + other[i] > 0)) continue;
    score[i] =
      Number(own[i] >= sharpRatio * other[i]) +
      Number(usual[i] >= sharpRatio * otherUsual[i]) +
      Number(usual[i] - otherUsual[i] >= sharpDelta * (usual[i] + otherUsual[i]) && side * move[i] <= 0) +
      Number(own[i] >= sharpVolume * usual[i] && effort[i] === mostEffort[i]) +
      Number(density[i] === mostDensity[i] && range[i] <= sharpChurn * atr[i]) +
      Number(rankAt(own, i, length) >= sharpRank);
    risk[i] = Number(score[i] >= params.sharpRisk);
    confirmed[i] = Number(score[i] >= params.sharpConfirm && closesBeyond(flow, i));
  }
  return [score, risk, confirmed];
}

/** Both sides busy and evenly matched within a narrow range. */
export function spreadCaptures(
  { bars, info }: MarketData,
  { buy: own, sell: other }: SidedVolume,
  params: Params,
): Float64Array {
  const atr = ta.atr(bars, params.atrLength);
  const { spreadLength, spreadVolume, spreadTicks, spreadBalance } = params;
  const [usual, otherUsual] = [ta.sma(own, spreadLength), ta.sma(other, spreadLength)];
  return signalWhere(
    own.length,
    (i) =>
      own[i] > spreadVolume * usual[i] &&
      other[i] > spreadVolume * otherUsual[i] &&
      Math.abs(own[i] / (own[i] + other[i]) - 0.5) <= spreadBalance &&
      bars.high[i] - bars.low[i] <=
        (spreadTicks > 0 ? (spreadTicks + 0.5) * tickAt(info, bars.close[i]) : 0.75 * atr[i]),
  );
}
