import type { Bars } from '../market/bars';
import { DAY } from '../market/timeframe';
import { WinsAndLosses } from '../risk/kelly';
import { STRIDE } from '../ta/series';
import type { Ledger } from './ledger';

const YEAR = 365.25 * DAY;

/** Returns, rates, drawdowns and exposure are in percent. What cannot be known is NaN. */
export interface Stats {
  startEquity: number;
  endEquity: number;
  netProfit: number;
  netReturn: number;
  buyAndHold: number;
  cagr: number;
  /** Both are positive. */
  maxDrawdown: number;
  meanDrawdown: number;
  sharpe: number;
  trades: number;
  wins: number;
  losses: number;
  ambiguous: number;
  winRate: number;
  profitFactor: number;
  expectancy: number;
  averageWin: number;
  averageLoss: number;
  exposure: number;
  fees: number;
  payoffRatio: number;
  breakEvenWinRate: number;
  points: number;
}

/** What a unit of money put into the symbol at the close of `from` has gained by the close of `to`, without costs. */
export function holdingGain(
  close: Float64Array,
  rates: Float64Array | undefined,
  from: number,
  to: number,
): number {
  const conversion = rates ? rates[to] / rates[from] : 1;
  return close[from] > 0 ? (close[to] / close[from] - 1) * conversion : NaN;
}

/** Running totals over an equity curve. */
class CurveTotals {
  peak = NaN;
  lowest = 1;
  heights = 0;
  returns = 0;
  squares = 0;

  add(equity: Float64Array, from: number, to: number): void {
    let { peak, lowest, heights, returns, squares } = this;
    let before = equity[from - 1];
    let height = before / peak;
    for (let i = from; i < to; i++) {
      const now = equity[i];
      if (now !== before) {
        const change = now / before - 1;
        returns += change;
        squares += change * change;
        if (now > peak) peak = now;
        height = now / peak;
        if (height < lowest) lowest = height;
        before = now;
      }
      heights += height;
    }
    this.peak = peak;
    this.lowest = lowest;
    this.heights = heights;
    this.returns = returns;
    this.squares = squares;
  }
}

/** From the close of bar `from` to that of `to`. A trade belongs to the stretch in which it was entered. */
export function statsOf(ledger: Ledger, { time, close }: Bars, from = ledger.first, to = ledger.last): Stats {
  const { equity, rates } = ledger;
  const [start, end, count] = [equity[from], equity[to], to - from];
  const curve = new CurveTotals();
  curve.peak = start > 0 ? start : NaN;
  for (let i = from + 1; i <= to; i += STRIDE) curve.add(equity, i, Math.min(i + STRIDE, to + 1));

  const results = new WinsAndLosses();
  let fees = 0;
  let points = 0;
  let ambiguous = 0;
  let held = 0;
  for (const trade of ledger.trades) {
    held += Math.max(0, Math.min(trade.entryBar + trade.bars, to + 1) - Math.max(trade.entryBar, from + 1));
    if (trade.entryBar <= from || trade.entryBar > to) continue;
    results.add(trade.profit);
    fees += trade.fees;
    points += trade.points;
    if (trade.ambiguous) ambiguous++;
  }

  const years = (time[to] - time[from]) / YEAR;
  const mean = curve.returns / count;
  const deviation = Math.sqrt((curve.squares - count * mean * mean) / (count - 1));
  const growth = start > 0 ? end / start : NaN;
  const cagr = 100 * (Math.max(0, growth) ** (1 / years) - 1);
  const payoffRatio = results.averageWin / results.averageLoss;
  // Returns on an account that has been empty mean nothing.
  const solvent = start > 0 && curve.lowest > 0;
  return {
    startEquity: start,
    endEquity: end,
    netProfit: end - start,
    netReturn: 100 * (growth - 1),
    buyAndHold: 100 * holdingGain(close, rates, firstRated(ledger, from, to), to),
    cagr: Number.isFinite(cagr) ? cagr : NaN,
    maxDrawdown: start > 0 ? 100 * (1 - curve.lowest) : NaN,
    meanDrawdown: 100 * (1 - curve.heights / count),
    sharpe: solvent && deviation > 0 && count > 1 ? (mean / deviation) * Math.sqrt(count / years) : NaN,
    trades: results.count,
    wins: results.wins,
    losses: results.losses,
    ambiguous,
    winRate: (100 * results.wins) / results.count,
    profitFactor: results.lost > 0 ? results.won / results.lost : NaN,
    expectancy: (results.won - results.lost) / results.count,
    averageWin: results.averageWin,
    averageLoss: results.averageLoss,
    exposure: (100 * held) / count,
    fees,
    payoffRatio,
    breakEvenWinRate: 100 / (1 + payoffRatio),
    points,
  };
}

/** Nothing can be bought before there is a rate to pay at. */
export function firstRated({ rates }: Ledger, from: number, to: number): number {
  let bar = from;
  while (rates && bar < to && Number.isNaN(rates[bar])) bar++;
  return bar;
}
