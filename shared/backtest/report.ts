import type { MarketData } from '../analysis/market-data';
import { percentChange } from '../market/change';
import { barDate } from '../market/cutoff';
import { tradingCalendar } from '../market/session';
import { isIntraday, type Timeframe } from '../market/timeframe';
import { clamp } from '../util/clamp';
import { lowerBound } from '../util/search';
import type { Ledger, Trade } from './ledger';
import type { Rules } from './rules';
import { Simulation } from './simulate';
import { firstRated, holdingGain, statsOf, type Stats } from './stats';
import { warningsOf, WIPED_OUT } from './warnings';

export const MAX_CURVE_POINTS = 8000;

export interface ReportedTrade extends Omit<Trade, 'entryBar' | 'exitBar' | 'partial'> {
  entryTime: number;
  exitTime: number;
  /** What the target closed, if not all of it. */
  partial?: { time: number; price: number; quantity: number };
  /** Each move of a trailing stop, with the first bar on which it was live. */
  trail?: [time: number, stop: number][];
}

/** At each close. A longer test keeps each stretch's highest, lowest, deepest and last bar. */
export interface Curve {
  time: Float64Array;
  equity: Float64Array;
  buyAndHold: Float64Array;
  /** Percent below the highest value so far. */
  drawdown: Float64Array;
  buyAndHoldDrawdown: Float64Array;
}

export interface YearReturns {
  year: number;
  /** Twelve percentages; NaN for a month without bars. */
  months: number[];
  total: number;
}

export interface Report {
  symbol: string;
  timeframe: Timeframe;
  trades: ReportedTrade[];
  stats: Stats;
  /** `time` is the last bar in sample. */
  split: { time: number; inSample: Stats; outOfSample: Stats } | null;
  curve: Curve;
  monthly: YearReturns[];
  warnings: string[];
}

export function backtest(rules: Rules, data: MarketData): Report {
  const { strategy } = rules;
  const { bars } = data;
  return rules.withSignals(data, (signals) => {
    const ledger = new Simulation(data, signals, strategy).run();
    const { first, last } = ledger;
    const stats = statsOf(ledger, bars);
    const border = last - Math.round(((last - first) * strategy.outOfSample) / 100);
    const trailOf = ({ entryBar, exitBar, stop }: Trade): ReportedTrade['trail'] => {
      const moves: ReportedTrade['trail'] = [];
      for (let bar = entryBar; bar < exitBar; bar++) {
        const next = ledger.trailed(stop, signals.stop![bar]);
        if (next !== stop) moves.push([bars.time[bar + 1], (stop = next)]);
      }
      return moves;
    };
    return {
      symbol: data.info.symbol,
      timeframe: data.timeframe,
      trades: ledger.trades.map((trade) => {
        const { entryBar, exitBar, partial, ...rest } = trade;
        const trail = strategy.stop?.kind === 'trailing-atr' && { trail: trailOf(trade) };
        const part = partial && {
          partial: {
            time: bars.time[partial.bar],
            price: partial.price,
            quantity: Number((partial.share * trade.quantity).toPrecision(15)),
          },
        };
        return { entryTime: bars.time[entryBar], exitTime: bars.time[exitBar], ...rest, ...part, ...trail };
      }),
      stats,
      split:
        border > first && border < last
          ? {
              time: bars.time[border],
              inSample: statsOf(ledger, bars, first, border),
              outOfSample: statsOf(ledger, bars, border, last),
            }
          : null,
      curve: curveOf(ledger, data),
      monthly: monthlyReturns(ledger, data),
      warnings: [
        ...warningsOf(
          { signals: ledger.signals, ambiguous: stats.ambiguous, mishaps: ledger.mishaps },
          strategy,
        ),
        ...(stats.maxDrawdown >= 100 ? [WIPED_OUT] : []),
      ],
    };
  });
}

function drawdownsOf(values: Float64Array): Float64Array {
  let peak = -Infinity;
  return values.map((value) => 100 * (1 - value / (peak = Math.max(peak, value))));
}

function curveOf(ledger: Ledger, { bars }: MarketData): Curve {
  const { first, last, rates } = ledger;
  const equity = ledger.equity.subarray(first);
  const bought = firstRated(ledger, first, last);
  const buyAndHold = equity.map((_, i) =>
    first + i < bought ? equity[0] : equity[0] * (1 + holdingGain(bars.close, rates, bought, first + i)),
  );
  const drawdown = drawdownsOf(equity);
  const kept = keyPoints(equity, drawdown, MAX_CURVE_POINTS);
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (i) => values[i]);
  return {
    time: pick(bars.time.subarray(first)),
    equity: pick(equity),
    buyAndHold: pick(buyAndHold),
    drawdown: pick(drawdown),
    buyAndHoldDrawdown: pick(drawdownsOf(buyAndHold)),
  };
}

/** At most `most` positions that keep a curve's outline. */
export function keyPoints(equity: Float64Array, drawdown: Float64Array, most: number): number[] {
  if (equity.length <= most) return [...equity.keys()];
  const stride = Math.ceil(equity.length / Math.floor((most - 1) / 4));
  const kept = new Set([0]);
  for (let from = 0; from < equity.length; from += stride) {
    const to = Math.min(from + stride, equity.length);
    let [highest, lowest, deepest] = [from, from, from];
    for (let i = from; i < to; i++) {
      if (equity[i] > equity[highest]) highest = i;
      if (equity[i] < equity[lowest]) lowest = i;
      if (drawdown[i] > drawdown[deepest]) deepest = i;
    }
    for (const i of [highest, lowest, deepest, to - 1].sort((a, b) => a - b)) kept.add(i);
  }
  return [...kept];
}

function monthlyReturns(
  { first, last, equity }: Ledger,
  { bars: { time }, timeframe, info }: MarketData,
): YearReturns[] {
  const years: YearReturns[] = [];
  let yearStart = equity[first];
  for (let bar = first + 1; bar <= last;) {
    const date = new Date(barDate(time[bar], timeframe, info));
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
    const next = Date.UTC(year, month + 1);
    const after = lowerBound(time, isIntraday(timeframe) ? tradingCalendar(info).dayStart(next) : next);
    const end = clamp(after - 1, bar, last);
    if (years.at(-1)?.year !== year) {
      years.push({ year, months: new Array<number>(12).fill(NaN), total: NaN });
      yearStart = equity[bar - 1];
    }
    years.at(-1)!.months[month] = percentChange(equity[bar - 1], equity[end]);
    years.at(-1)!.total = percentChange(yearStart, equity[end]);
    bar = end + 1;
  }
  return years;
}
