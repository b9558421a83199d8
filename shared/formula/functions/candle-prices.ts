// Prices of a candle, or of its Heikin-Ashi form, to use as a study's source.
import type { Bars } from '../../market/bars';
import { heikinAshi } from '../../ta/heikin-ashi';
import { settlingBars } from '../../ta/lookback';
import { buildSeries } from '../../ta/series';
import { defineFunction, type FormulaFunction } from '../function';

type Mix = (open: number, high: number, low: number, close: number) => number;

const extreme: Mix = (open, high, low, close) =>
  close > open ? high : close < open ? low : close === open ? close : NaN;

const BIASED: Record<string, [summary: string, mix: Mix]> = {
  body_middle: ['Halfway between the open and the close.', (open, _high, _low, close) => (open + close) / 2],
  trend_biased: [
    'Halfway from the close to the high of a rising candle, or to the low of a falling one.',
    (open, high, low, close) => (extreme(open, high, low, close) + close) / 2,
  ],
  trend_extreme: ['The high of a rising candle, the low of a falling one, else the close.', extreme],
};

const PLAIN: Record<string, Mix> = {
  open: (open) => open,
  high: (_open, high) => high,
  low: (_open, _high, low) => low,
  close: (_open, _high, _low, close) => close,
  hl2: (_open, high, low) => (high + low) / 2,
  hlc3: (_open, high, low, close) => (high + low + close) / 3,
  hlcc4: (_open, high, low, close) => (high + low + 2 * close) / 4,
  ohlc4: (open, high, low, close) => (open + high + low + close) / 4,
};

function price(name: string, summary: string, mix: Mix, smooth?: (bars: Bars) => Bars): FormulaFunction {
  return defineFunction({
    name: `candle.${name}`,
    summary,
    args: {},
    variable: true,
    returns: 'number',
    columns: ['open', 'high', 'low'],
    lookback: () => (smooth ? settlingBars(0.5) : 0),
    compute(_, { bars }) {
      const { open, high, low, close } = smooth?.(bars) ?? bars;
      return buildSeries(close.length, (i) => mix(open[i], high[i], low[i], close[i]));
    },
  });
}

export const CANDLE_PRICES: readonly FormulaFunction[] = [
  ...Object.entries(BIASED).map(([name, [summary, mix]]) => price(name, summary, mix)),
  ...[...Object.entries(PLAIN), ...Object.entries(BIASED).map(([name, [, mix]]) => [name, mix] as const)].map(
    ([name, mix]) => price(`ha_${name}`, 'That price of the Heikin-Ashi candle.', mix, heikinAshi),
  ),
];
