import { describe, expect, test } from 'vitest';
import { compileStudy } from '@shared/formula';
import { rescale, zScore } from '@shared/ta';
import { barsOfCloses, dataOf, randomBars } from '../../../support/bars';
import * as naive from '../../../support/naive';
import { expectSeries } from '../../../support/series';

const { seriesOf, firing, rolling, mean, deviation, zOfLast } = naive;
const bars = randomBars(160, 5);
const close = [...bars.close];
const SSA = { window: 12, lag: 4, components: 2 };
const endPoints = (values: number[]) => rolling(values, 12, (window) => naive.naiveSsa(window, 4, 2).at(-1)!);
const highest = (length: number) => rolling(bars.high, length, (window) => Math.max(...window));
const lowest = (length: number) => rolling(bars.low, length, (window) => Math.min(...window));
const crossings = (line: ArrayLike<number>, level: number) =>
  close.flatMap((_, i) => (line[i] > level && line[i - 1] <= level ? i : []));

test('rescaling, by hand', () => {
  const values = Float64Array.of(1, 3, 2, 2, 2);
  expectSeries(rescale(values, 3), [NaN, NaN, 50, 0, 50]);
  expectSeries(zScore(values, 2), [NaN, 1, -1, 0, 0]);
});

test('ssa-price-oscillator', () => {
  const { oscillator, bullish } = seriesOf('ssa-price-oscillator', bars, SSA);
  const expected = endPoints(rolling(close, 20, zOfLast));
  expectSeries(oscillator, expected);
  expect(firing(bullish)).toEqual(crossings(expected, 0));
});

test('ssa-oscillator-corridor', () => {
  const series = seriesOf('ssa-oscillator-corridor', bars, { ...SSA, length: 30, corridor: 5 });
  const [means, deviations] = [rolling(close, 30, mean), rolling(close, 30, deviation)];
  const [upper, lower] = [highest(5), lowest(5)].map((edge) =>
    edge.map((v, i) => (v - means[i]) / deviations[i]),
  );
  expectSeries(series.oscillator, endPoints(rolling(close, 30, zOfLast)));
  expectSeries(series.upper, upper);
  expectSeries(series.lower, lower);
  expectSeries(
    series.trend,
    upper.map((top, i) => +(lower[i] > 0) - +(top < 0)),
    { from: 29 },
  );
  expect(firing(series.uptrend)).toEqual(crossings(lower, 0));
});

test('ssa-williams-r', () => {
  const bottoms = lowest(14);
  const raw = highest(14).map((top, i) => (100 * (close[i] - top)) / (top - bottoms[i]));
  const expected = endPoints(raw).map((value) => Math.max(-100, Math.min(0, value)));
  const { r, bullish } = seriesOf('ssa-williams-r', bars, SSA);
  expectSeries(r, expected);
  expect(firing(bullish)).toEqual(crossings(expected, -50));
});

test('ssa-fractal-adaptive-average', () => {
  const dimensions = rolling(close, 10, (window) => {
    const range = Math.max(...window) - Math.min(...window);
    const path = naive.sum(window.slice(1).map((value, i) => Math.hypot((value - window[i]) / range, 1 / 9)));
    return 1 + (Math.log(path) + Math.LN2) / Math.log(18);
  });
  const averages = dimensions.map((d, i) =>
    i < 17 ? NaN : mean(close.slice(0, i + 1).slice(-Math.min(18, Math.round(3 / (2 - d))))),
  );
  const series = seriesOf('ssa-fractal-adaptive-average', bars, { ...SSA, length: 6, fractalLength: 10 });
  expectSeries(series.dimension, dimensions);
  expectSeries(series.average, endPoints(averages));
});

test('ssa-price-reconstruction', () => {
  const { fit } = seriesOf('ssa-price-reconstruction', bars, { window: 40, lag: 8, components: 3 });
  expectSeries(fit, [...Array(120).fill(NaN), ...naive.naiveSsa(close.slice(120), 8, 3)]);
});

/** Tillson's blend of six repeated averages, for a factor of 0.7. */
function t3Of(average: (values: number[]) => number[]) {
  const e = [close];
  for (let i = 0; i < 6; i++) e.push(average(e[i]));
  return close.map((_, i) => -0.343 * e[6][i] + 2.499 * e[5][i] - 6.069 * e[4][i] + 4.913 * e[3][i]);
}

test('deviation-adaptive-t3', () => {
  const deviations = rolling(close, 5, deviation);
  const lengths = rolling(deviations, 5, (w) => Math.min(27, Math.max(3, (9 * mean(w)) / w[4])));
  const expected = t3Of((values) => naive.varyingEma(values, lengths));
  expectSeries(seriesOf('deviation-adaptive-t3', bars, { length: 9, deviationLength: 5 }).t3, expected);
});

test('softmax-t3-histogram', () => {
  const t3 = t3Of((values) => naive.ema(values, 4));
  const expected = rolling(t3, 10, (window) => Math.tanh(zOfLast(window) / 2));
  expectSeries(seriesOf('softmax-t3-histogram', bars, { length: 4, window: 10 }).histogram, expected);
});

test('signed-range-oscillator, by hand', () => {
  // Signed ranges: none, +10%, -20%, 0, +5%, +40%.
  const flat = barsOfCloses([10, 20, 10, 10, 40, 50]);
  const ranged = { ...flat, high: Float64Array.of(11, 22, 12, 11, 42, 70) };
  const series = seriesOf('signed-range-oscillator', ranged, {
    length: 1,
    window: 3,
    signal: 2,
    type: 'SMA',
  });
  expectSeries(series.oscillator, [NaN, NaN, NaN, 200 / 3, 100, 100]);
  expectSeries(series.signal, [NaN, NaN, NaN, NaN, 250 / 3, 100]);
  expect(firing(series.overbought)).toEqual([4]);
});

describe('stacked-oscillator-pane', () => {
  const id = 'stacked-oscillator-pane';
  const { macd, signal } = seriesOf('macd', bars);

  test('holds the classic oscillators', () => {
    const series = seriesOf(id, bars);
    expectSeries(
      series.tsi,
      seriesOf('tsi', bars).tsi.map((value) => 50 + value / 2),
    );
    expectSeries(series.rsi, seriesOf('rsi', bars).rsi);
    expectSeries(series.stochRsiD, seriesOf('stochastic-rsi', bars).d);
    expectSeries(series.stochK, seriesOf('stochastic', bars, { smoothK: 3 }).k);
    expectSeries(series.uo, seriesOf('ultimate-oscillator', bars).uo);
  });

  test('bounds AO and MACD either way', () => {
    const units = rolling(macd, 20, (window) => Math.sqrt(naive.weighted(window.map((value) => value ** 2))));
    const bounded = (value: number, i: number) =>
      Math.min(100, Math.max(0, 50 + (50 * value) / (3 * units[i])));
    const series = seriesOf(id, bars, { scalingLength: 20 });
    expectSeries(series.macd, macd.map(bounded));
    expectSeries(series.macdSignal, signal.map(bounded));
    const place = (w: number[]) => (100 * (w[19] - Math.min(...w))) / (Math.max(...w) - Math.min(...w));
    expectSeries(
      seriesOf(id, bars, { scalingLength: 20, scaling: 'Min-max' }).ao,
      rolling(seriesOf('awesome-oscillator', bars).ao, 20, place),
    );
  });

  test('closes up the lanes that are left', () => {
    const { visuals } = compileStudy(id, { showTsi: false, showStoch: false }).run(dataOf(bars));
    expect(visuals!().lifts).toMatchObject({ rsi: 0, stochRsiK: 100, uo: 200, ao: 300, macd: 400 });
    expect(visuals!().lanes![1]).toEqual({ title: 'Stoch RSI', low: 100, high: 200, reads: [0, 100] });
  });

  test('lets an oscillator have a source of its own', () => {
    const series = seriesOf(id, bars, { source: 'open', stochSource: 'close', stochRsiSource: 'hl2' });
    expectSeries(series.rsi, seriesOf('rsi', bars, { source: 'open' }).rsi);
    expectSeries(series.stochK, seriesOf('stochastic', bars, { smoothK: 3 }).k);
    expectSeries(series.stochRsiD, seriesOf('stochastic-rsi', bars, { source: 'hl2' }).d);
  });
});

describe('oscillator-phase-coherence', () => {
  const id = 'oscillator-phase-coherence';
  const long = randomBars(700, 8);
  const of = (study: string, name: string, params = {}) => [...seriesOf(study, long, params)[name]];
  const cap = (value: number) => Math.max(-1, Math.min(1, value));

  test('follows its definition in angles', () => {
    const levels = [
      of('rsi', 'rsi').map((value) => (value - 50) / 20),
      rolling(of('macd', 'histogram'), 50, (window) => cap(window[49] / deviation(window))),
      of('stochastic', 'k', { smoothK: 3 }).map((value) => (value - 50) / 30),
      of('cci', 'cci', { length: 14, source: 'close' }).map((value) => cap(value / 200)),
      of('stochastic', 'k').map((value) => (value - 50) / 30),
      of('mfi', 'mfi', { length: 14 }).map((value) => (value - 50) / 30),
      of('roc', 'roc', { length: 14 }).map((value) => cap(value / 10)),
      of('tsi', 'tsi').map((value) => cap(value / 50)),
    ];
    const angles = levels[0].map((_, i) => levels.map((line) => Math.atan2(line[i] - line[i - 1], line[i])));
    const resultants = angles.map((all) => [mean(all.map(Math.cos)), mean(all.map(Math.sin))]);
    const coherence = rolling(
      resultants.map(([x, y]) => Math.hypot(x, y)),
      2,
      mean,
    );
    const gaps = angles.map((all) =>
      all.flatMap((a, k) => all.slice(0, k).map((b) => Math.acos(Math.cos(a - b)))),
    );
    const aligned = [...coherence.keys()].filter(
      (i) => coherence[i] > 0.8 && coherence[i - 1] <= 0.8 && Math.max(...gaps[i]) < Math.PI / 3,
    );
    const collapsing = coherence.map((now, i) => coherence[i - 5] - now > 0.55 && coherence[i - 5] > 0.6);

    const series = seriesOf(id, long, { tolerance: 60 });
    expectSeries(series.coherence, coherence);
    const pairs = gaps.map((all) => all.filter((gap) => Math.abs(Math.cos(gap)) >= 0.7).length);
    expectSeries(series.pairs, pairs, { from: 90 });
    expect(aligned.length).toBeGreaterThan(3);
    expect(firing(series.bullish)).toEqual(aligned.filter((i) => resultants[i][0] > 0));
    expect(firing(series.bearish)).toEqual(aligned.filter((i) => resultants[i][0] < 0));
    expect(firing(series.collapse)).toEqual(
      collapsing.flatMap((now, i) => (now && !collapsing[i - 1] ? i : [])),
    );
  });

  test('does without money flow where there is no volume', () => {
    const unknown = { ...long, volume: long.volume.map(() => NaN) };
    expectSeries(seriesOf(id, unknown).coherence, seriesOf(id, long, { useMfi: false }).coherence);
  });
});
