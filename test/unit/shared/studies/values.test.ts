// Studies against their textbook formulas, written out in Pine. TA-Lib checks the others, in ../ta.
import { expect, test } from 'vitest';
import { compileFormula, compileStudy } from '@shared/formula';
import { barsOfCloses, dataOf, randomBars } from '../../../support/bars';
import { expectSeries } from '../../../support/series';

const data = dataOf(randomBars(700, 21));
const evaluate = (formula: string) => compileFormula(formula).evaluate(data)[0];
const middle = (length: number) => `math.avg(ta.highest(${length}), ta.lowest(${length}))`;

test.each([
  ['ma_cross(average = "EMA").bullish', 'ta.crossover(ta.ema(close, 9), ta.ema(close, 21))'],
  ['ma_ribbon(average = "VWMA").ma3', 'ta.sma(close * volume, 100) / ta.sma(volume, 100)'],
  ['bollinger_bands().lower', 'ta.sma(close, 20) - 2 * ta.stdev(close, 20)'],
  ['bollinger_percent_b().percentB', '0.5 + (close - ta.sma(close, 20)) / (4 * ta.stdev(close, 20))'],
  ['bollinger_width().width', '400 * ta.stdev(close, 20) / ta.sma(close, 20)'],
  ['keltner_channels().upper', 'ta.ema(close, 20) + 2 * ta.atr(10)'],
  ['donchian_channels().breakout', 'close > ta.highest(20)[1]'],
  ['envelope().lower', '0.9 * ta.sma(close, 20)'],
  [
    'regression_channel().upper',
    'r = ta.correlation(close, bar_index, 100)\nta.linreg(close, 100, 0) + 2 * ta.stdev(close, 100, false) * math.sqrt(1 - r * r)',
  ],
  [
    'stochastic(smoothK = 3).k',
    'ta.sma(100 * (close - ta.lowest(14)) / (ta.highest(14) - ta.lowest(14)), 3)',
  ],
  ['awesome_oscillator().ao', 'ta.sma(hl2, 5) - ta.sma(hl2, 34)'],
  ['coppock_curve().coppock', 'ta.wma(100 * (close / close[14] + close / close[11] - 2), 10)'],
  ['dpo().dpo', 'close - ta.sma(close, 21)[11]'],
  ['trix().trix', '10000 * ta.change(ta.ema(ta.ema(ta.ema(math.log(close), 18), 18), 18))'],
  ['tsi().signal', 'ta.ema(100 * ta.tsi(close, 13, 25), 13)'],
  [
    'know_sure_thing().kst',
    'r(n, m) => ta.sma(ta.roc(close, n), m)\nr(10, 10) + 2 * r(15, 10) + 3 * r(20, 10) + 4 * r(30, 15)',
  ],
  ['ichimoku().cloudTop', `math.max(math.avg(${middle(9)}, ${middle(26)}), ${middle(52)})[25]`],
  ['supertrend().up', '[stop, side] = ta.supertrend(3, 10)\nside < 0 ? stop : na'],
  ['supertrend().bearish', '[stop, side] = ta.supertrend(3, 10)\nside > side[1]'],
  ['parabolic_sar().bullish', 'ta.crossover(close, ta.sar(0.02, 0.02, 0.2))'],
  ['chandelier_exit().long', 'ta.highest(22) - 3 * ta.atr(22)'],
  ['aroon().up', '100 * (14 + ta.highestbars(15)) / 14'],
  ['vortex().minus', 'math.sum(math.abs(low - high[1]), 14) / math.sum(ta.atr(1), 14)'],
  ['alligator().teeth', 'ta.rma(hl2, 8)'],
  [
    'choppiness().chop',
    '100 * math.log10(math.sum(ta.atr(1), 14) / (ta.highest(14) - ta.lowest(14))) / math.log10(14)',
  ],
  ['historical_volatility().hv', '100 * ta.stdev(math.log(close / close[1]), 10) * math.sqrt(252)'],
  ['mass_index().mass', 'math.sum(ta.ema(high - low, 9) / ta.ema(ta.ema(high - low, 9), 9), 10)'],
  [
    'chaikin_money_flow().cmf',
    'math.sum((2 * close - low - high) / (high - low) * volume, 20) / math.sum(volume, 20)',
  ],
  ['force_index().force', 'ta.ema((close - close[1]) * volume, 13)'],
  ['ease_of_movement().eom', 'ta.sma(10000 * ta.change(hl2) * (high - low) / volume, 14)'],
  ['volume_oscillator().oscillator', '100 * (ta.ema(volume, 5) / ta.ema(volume, 10) - 1)'],
  ['relative_volume().ratio', 'volume / ta.sma(volume, 10)[1]'],
  ['vwap(period = "Week").vwap', 'ta.vwap(hlc3, dayofweek == dayofweek.monday)'],
  [
    `anchored_vwap(anchor = ${Date.UTC(2020, 5, 6)}).vwap`,
    `v = time >= ${Date.UTC(2020, 5, 8)} ? volume : na\nta.cum(hlc3 * v) / ta.cum(v)`,
  ],
  ['lsma(length = 3).lsma', '(5 * close + 2 * close[1] - close[2]) / 6'],
  [
    'hma(length = 4).hma',
    'x = 2 * (2 * close + close[1]) / 3 - (4 * close + 3 * close[1] + 2 * close[2] + close[3]) / 10\n(2 * x + x[1]) / 3',
  ],
  ['vwma(length = 2).vwma', '(close * volume + close[1] * volume[1]) / (volume + volume[1])'],
  ['dema().dema', 'e = ta.ema(close, 9)\n2 * e - ta.ema(e, 9)'],
  ['tema(length = 9).tema', 'e = ta.ema(close, 9)\nf = ta.ema(e, 9)\n3 * (e - f) + ta.ema(f, 9)'],
  ['kama().kama', 'ta.kama(close, 10, 2, 30)'],
  ['standard_deviation(length = 2).stdev', 'math.abs(close - close[1]) / 2'],
  ['cmo().cmo', '100 * (close - close[9]) / math.sum(math.abs(close - close[1]), 9)'],
  ['pvt().pvt', 'ta.cum((close / close[1] - 1) * volume)'],
  ['accumulation_distribution().ad', 'ta.cum((2 * close - low - high) / (high - low) * volume)'],
  ['swing_points().high', 'p = ta.pivothigh(10, 10)\nta.valuewhen(not na(p), p, 0)'],
])('%s', (call, formula) => {
  const expected = evaluate(formula);
  expect(new Set(expected).size).toBeGreaterThan(1);
  expectSeries(evaluate(`study.${call}`), expected);
});

test("pivot points on daily bars come from last month's bars", () => {
  const february = [...data.bars.time.keys()].filter(
    (i) => i < 60 && new Date(data.bars.time[i]).getUTCMonth() === 1,
  );
  const top = Math.max(...february.map((i) => data.bars.high[i]));
  const bottom = Math.min(...february.map((i) => data.bars.low[i]));
  const firstOfMarch = february.at(-1)! + 1;
  const close = data.bars.close[firstOfMarch - 1];
  expect(evaluate('study.pivot_points().p')[firstOfMarch]).toBeCloseTo((top + bottom + close) / 3, 9);
});

test('the Fisher transform of a steady rise', () => {
  const { fisher } = compileStudy('fisher-transform', { length: 2 }).run(
    dataOf(barsOfCloses([1, 2, 3])),
  ).series;
  const first = 0.5 * Math.log(1.33 / 0.67);
  expectSeries(fisher, [NaN, first, 0.5 * Math.log(1.5511 / 0.4489) + first / 2]);
});

test('the running peak, the drawdown and the median of its last three values', () => {
  const prices = dataOf(barsOfCloses([10, 20, 15, 10, 18, 25]));
  expectSeries(compileStudy('running-peak').run(prices).series.peak, [10, 20, 20, 20, 20, 25]);
  const { series } = compileStudy('drawdown').run(prices);
  expectSeries(series.drawdown, [0, 0, -25, -50, -10, 0]);
  expectSeries(series.deepest, [0, 0, -25, -50, -50, -50]);
  expectSeries(series.bars, [0, 0, 1, 2, 3, 0]);
  const { atRisk } = compileStudy('drawdown-at-risk', { length: 3, quantile: 0.5 }).run(prices).series;
  expectSeries(atRisk, [NaN, NaN, 0, -25, -25, -10]);
});

test('the derivatives of a parabola, as Support and Resistance explains them', () => {
  const prices = dataOf(barsOfCloses(Array.from({ length: 21 }, (_, x) => 50 + (x - 10) ** 2)));
  const { velocity, acceleration } = compileStudy('support-resistance-explain').run(prices).series;
  expectSeries(velocity.subarray(8, 13), [-4, -2, 0, 2, 4]);
  expectSeries(acceleration.subarray(8, 13), [2, 2, 2, 2, 2]);
});

test('auto trendlines find the floor and ceiling of a sawtooth', () => {
  const closes = Array.from({ length: 150 }, (_, x) => 100 + Math.abs((x % 20) - 10));
  const { support, resistance } = compileStudy('auto-trendlines').run(dataOf(barsOfCloses(closes))).series;
  expectSeries([support[145], resistance[145]], [100, 110]);
});

test('a volume study says so when the symbol has no volume', () => {
  const bars = { ...data.bars, volume: data.bars.volume.map(() => NaN) };
  expect(() => compileStudy('obv').run(dataOf(bars))).toThrow('TEST has no volume');
});
