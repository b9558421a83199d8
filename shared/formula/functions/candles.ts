import { ChartroomError } from '../../errors';
import type { Bars } from '../../market/bars';
import type { SymbolInfo } from '../../market/symbol';
import * as candles from '../../ta/candles';
import { buildSeries } from '../../ta/series';
import { arg, defineFunction, type Arguments, type ArgumentSpecs, type FormulaFunction } from '../function';

function candleFunction<Specs extends ArgumentSpecs>(
  name: string,
  summary: string,
  args: Specs,
  read: (bars: Bars, bar: number, args: Arguments<Specs>, info: SymbolInfo) => number | boolean,
  lookback = 0,
): FormulaFunction {
  const isTest = name.startsWith('is_');
  return defineFunction<ArgumentSpecs>({
    name: `candle.${name}`,
    summary,
    args: { ...args, bars_back: arg.length(0, 0) },
    returns: isTest ? 'boolean' : 'number',
    columns: ['open', 'high', 'low'],
    lookback({ bars_back, percent, ticks }) {
      if (percent && ticks) throw new ChartroomError('invalid', 'Ask for percent or for ticks, not both.');
      return lookback + Number(bars_back);
    },
    compute(given, { bars, info }) {
      const back = Number(given.bars_back);
      return buildSeries(bars.time.length, (i) => {
        if (i < back) return isTest ? 0 : NaN;
        return Number(read(bars, i - back, given as Arguments<Specs>, info));
      });
    },
  });
}

/** To a millionth, so that 0.07 is exactly seven ticks of 0.01. */
const inTicks = (size: number, tick: number): number => Math.round((1e6 * size) / tick) / 1e6;

const SIZES = { body: candles.body, upper_wick: candles.upperWick, lower_wick: candles.lowerWick };
const ENGULFING = { gap: arg.float(0, 0), max_wick: arg.float(10, 0), engulf_wick: arg.bool(false) };

export const CANDLE_FUNCTIONS: readonly FormulaFunction[] = [
  ...Object.entries({ is_bullish: 1, is_bearish: -1, is_even: 0 }).map(([name, sign]) =>
    candleFunction(
      name,
      'The close is above, below or at the open.',
      {},
      ({ open, close }, i) => Math.sign(close[i] - open[i]) === sign,
    ),
  ),
  ...Object.entries(SIZES).map(([name, size]) =>
    candleFunction(
      name,
      'Its size in price, in percent of the open, or in ticks (na if the symbol has no tick size).',
      { percent: arg.bool(false), ticks: arg.bool(false) },
      (bars, i, { percent, ticks }, { tickSize }) => {
        if (ticks) return inTicks(size(bars, i), tickSize ?? NaN);
        return percent ? (100 * size(bars, i)) / (Math.abs(bars.open[i]) || NaN) : size(bars, i);
      },
    ),
  ),
  candleFunction(
    'body_percent',
    'The body in percent of the range; na without a range.',
    {},
    candles.bodyPercent,
  ),
  candleFunction(
    'is_hammer',
    'The body lies in the top share of the range.',
    { share: arg.float(0.382, 0, 1), bullish: arg.bool(false) },
    (bars, i, { share, bullish }) => candles.isPinBar(bars, i, 1, share, bullish),
  ),
  candleFunction(
    'is_shooting_star',
    'The body lies in the bottom share of the range.',
    { share: arg.float(0.382, 0, 1), bearish: arg.bool(false) },
    (bars, i, { share, bearish }) => candles.isPinBar(bars, i, -1, share, bearish),
  ),
  candleFunction(
    'is_doji',
    'The body is at most so many percent of the range, and neither wick exceeds the other by more than the ratio.',
    { wick_ratio: arg.float(1.5, 1), max_body: arg.float(5, 0, 100) },
    (bars, i, { wick_ratio, max_body }) => candles.isDoji(bars, i, max_body, wick_ratio),
  ),
  ...([1, -1] as const).map((side) =>
    candleFunction(
      side === 1 ? 'is_bullish_engulfing' : 'is_bearish_engulfing',
      'The body covers the opposite one before, opening at most gap inside it, with a wick past the close of at most max_wick percent of the body.',
      ENGULFING,
      (bars, i, { gap, max_wick, engulf_wick }) =>
        candles.isEngulfing(bars, i, side, { gap, maxWick: max_wick, engulfWick: engulf_wick }),
      1,
    ),
  ),
  ...([1, -1] as const).map((side) =>
    candleFunction(
      side === 1 ? 'is_bullish_harami' : 'is_bearish_harami',
      'A smaller body lies within the opposite one before, opening at most gap outside it.',
      { gap: arg.float(0, 0), wicks_inside: arg.bool(false) },
      (bars, i, { gap, wicks_inside }) => candles.isHarami(bars, i, side, gap, wicks_inside),
      1,
    ),
  ),
  ...([1, -1] as const).map((side) =>
    candleFunction(
      side === 1 ? 'is_dragonfly_doji' : 'is_gravestone_doji',
      'The body is at most so many percent of the range, and lies within twice that of the high, or the low.',
      { max_body: arg.float(5, 0, 50) },
      (bars, i, { max_body }) => candles.isEdgeDoji(bars, i, side, max_body),
    ),
  ),
];
