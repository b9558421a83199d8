import { describe, expect, test } from 'vitest';
import { compileFormula, compileStudy } from '@shared/formula';
import { resample } from '@shared/market/resample';
import { SCREEN_PRESETS } from '@shared/screener/presets';
import { opening, swings } from '@shared/studies/systems/alligator-readings';
import { barsOfCloses, randomBars } from '../../../support/bars';
import * as naive from '../../../support/naive';
import { expectSeries } from '../../../support/series';
import { worldOf } from './world';

const { seriesOf, firing, rolling, mean, ema } = naive;
const bars = randomBars(300, 9);
const close = [...bars.close];
const world = worldOf(bars, '1D');
const weeks = resample(bars, '1D', '1W', world.info);

describe('moving-stop', () => {
  const prices = barsOfCloses([100, 110, 105, 98, 90, 90, 95, 100]);
  const run = (params) => seriesOf('moving-stop', prices, { length: 1, percent: 10, ...params });

  test('trails and flips, by hand', () => {
    const series = run({});
    expectSeries(series.stop, [90, 99, 99, 107.8, 99, 99, 99, 90]);
    expect([firing(series.bearish), firing(series.bullish)]).toEqual([[3], [7]]);
    expectSeries(series.barsSince, [NaN, NaN, NaN, 0, 1, 2, 3, 0]);
  });

  test('follows the price or the slope instead, and keeps its side on a tie', () => {
    expectSeries(run({ mode: 'Slope' }).direction, [NaN, 1, -1, -1, -1, -1, 1, 1]);
    expectSeries(run({ mode: 'Price', type: 'SMA', length: 3 }).direction, [NaN, NaN, NaN, -1, -1, -1, 1, 1]);
  });

  test.each([
    ['TMA', 5, (1 * 98 + 2 * 90 + 3 * 90 + 2 * 95 + 1 * 100) / 9],
    ['TSF', 3, 105],
    ['ZLEMA', 3, ema([120, 100, 91, 82, 90, 100, 105], 3).at(-1)!],
  ])('%s of %i, by hand', (type, length, expected) => {
    expect(run({ type, length }).average.at(-1)).toBeCloseTo(expected, 9);
  });

  test('VIDYA', () => {
    const moves = close.map((value, i) => value - close[i - 1]);
    const shares = rolling(
      moves,
      9,
      (window) => Math.abs(naive.sum(window)) / naive.sum(window.map(Math.abs)),
    );
    const expected = naive.varyingEma(
      close,
      shares.map((share) => 6 / share - 1),
    );
    expectSeries(seriesOf('moving-stop', bars, { type: 'VIDYA', length: 5 }).average, expected);
  });
});

describe('ema-atr-trailing-stop', () => {
  const id = 'ema-atr-trailing-stop';

  test('trails, flips and is touched, by hand', () => {
    // True ranges: 4, 4, 6, 7, 7, 4.
    const prices = {
      ...barsOfCloses([100, 102, 101, 96, 97, 97]),
      high: Float64Array.of(102, 104, 103, 101, 103, 101),
      low: Float64Array.of(98, 100, 97, 94, 96, 97),
    };
    const series = seriesOf(id, prices, { length: 1, atrLength: 1, mode: 'Tight' });
    expectSeries(series.stop, [96, 98, 98, 103, 103, 101]);
    expect([firing(series.bearish), firing(series.touch), firing(series.firstTouch)]).toEqual([
      [3],
      [2, 4],
      [4],
    ]);
  });

  test('reads the order of four EMAs', () => {
    const [a, b, c, d] = [8, 13, 21, 34].map((length) => ema(close, length));
    const expected = a.map(
      (_, i) => +(a[i] > b[i] && b[i] > c[i] && c[i] > d[i]) - +(a[i] < b[i] && b[i] < c[i] && c[i] < d[i]),
    );
    expectSeries(seriesOf(id, bars).structure, expected, { from: 33 });
  });

  test('shows the weekly stop from the Friday that closes it', () => {
    const weekly = seriesOf(id, weeks).stop;
    const { higherStop } = compileStudy(id, { higher: true }).run(world).series;
    expectSeries(
      higherStop,
      close.map((_, i) => weekly[Math.floor((i + 1) / 5) - 1] ?? NaN),
    );
  });
});

test('best-recent-ma-selector picks what a search of every candidate picks', () => {
  const candidates = Array.from({ length: 16 }, (_, i) => 50 - 3 * i).flatMap((length) => [
    rolling(close, length, mean),
    ema(close, length),
    rolling(close, length, naive.weighted),
  ]);
  const scores = candidates.map((line) => {
    const votes = close.map(
      (now, i) => Math.sign(close[i - 1] - line[i - 1]) * Math.sign(now - close[i - 1]),
    );
    return rolling(votes, 20, (window) => 5 * naive.sum(window));
  });
  const best = close.map((_, i) => Math.max(...scores.map((score) => score[i])));
  const lines = best.map((top, i) => candidates[scores.findIndex((score) => score[i] === top)]);
  const series = seriesOf('best-recent-ma-selector', bars);
  expectSeries(series.score, best);
  expectSeries(
    series.average,
    lines.map((line, i) => line?.[i] ?? NaN),
  );
  const buys = lines.flatMap((line, i) =>
    best[i] >= 20 && close[i] > line[i] && close[i - 1] <= line[i - 1] && line[i] > line[i - 1] ? i : [],
  );
  expect(buys).not.toEqual([]);
  expect(firing(series.bullish)).toEqual(buys);
});

describe('math-constant-ema-ribbon', () => {
  const run = (params = {}) => seriesOf('math-constant-ema-ribbon', bars, params);
  const [fast, mid, slow] = [42, 63, 74].map((length) => ema(close, length));
  const { atr } = seriesOf('atr', bars);

  test('has the six lines', () => {
    const series = run({ showSigma: true, showLambda: true, sigmaMean: 'Geometric' });
    const delta = naive.varyingEma(
      close,
      rolling(atr, 50, (w) => Math.max(2, 20 * (1 + 2 * (w[49] / mean(w) - 1)))),
    );
    const lambda = naive.varyingEma(
      close,
      close.map((_, i) => 30 + 15 * Math.sin((Math.PI * i) / 25)),
    );
    const sigma = delta.map((value, i) => (value * fast[i] * mid[i] * slow[i]) ** 0.25);
    for (const [name, expected] of Object.entries({ phi: fast, pi: mid, e: slow, delta, lambda, sigma })) {
      expectSeries(series[name], expected, { label: name });
    }
  });

  test('signals a strong trend, with its stop and target, in whatever order the lines are chosen', () => {
    const strong = close.map(
      (now, i) =>
        now > fast[i] &&
        fast[i] > mid[i] &&
        mid[i] > slow[i] &&
        fast[i] / slow[i] >= 1.0015 &&
        [fast, mid, slow].every((line) => line[i] > line[i - 1]),
    );
    const starts = strong.flatMap((now, i) => (now && !strong[i - 1] ? i : []));
    const series = run({ stops: true, fast: 'E', slow: 'Phi' });
    expect(firing(series.bullish)).toEqual(starts);
    const bar = starts.find((start) => strong[start + 1])!;
    expect(series.stop[bar + 1]).toBeCloseTo(close[bar] - 1.5 * atr[bar], 9);
    expect(series.target[bar + 1]).toBeCloseTo(close[bar] + 3 * atr[bar], 9);
  });
});

describe('alligator-signals', () => {
  // `o` is a bar with the lines in order, `x` one that also closes behind the lips, and `-` one out of order.
  test.each(
    Object.entries({
      ooooo: 2,
      '-oooo': 1,
      '--ooo': 0,
      oooox: 1,
      xoooo: 1,
      oooxo: 0,
      xooxo: 1,
      xooox: 0,
      xxxoo: 0,
      '-ooox': 0,
    }),
  )('the state of %s is %i', (pattern, expected) => {
    const line = (value: (mark: string) => number) => Float64Array.from(pattern, value);
    const lines = { jaw: line((mark) => (mark === '-' ? 9 : 1)), teeth: line(() => 2), lips: line(() => 3) };
    expect(
      opening(
        lines,
        line((mark) => (mark === 'x' ? 2.5 : 4)),
        1,
      )[4],
    ).toBe(expected);
  });

  test.each([
    [[1, 5, -1, 2, 3], -1],
    [[1, 5, -1, 2, 6], 0],
    [[1, 5, 1, 2, 3], 0],
  ])('on a rising swing, an AO of %j gives the divergence %i', (ao, expected) => {
    const [swing, divergence] = swings(barsOfCloses([1, 2, 3, 4, 5]), Float64Array.from(ao), 5);
    expect([swing[4], divergence[4]]).toEqual([1, expected]);
  });

  test('finds divergent bars and heavy volume', () => {
    const { high, low, volume } = bars;
    const middle = close.map((_, i) => (high[i] + low[i]) / 2);
    const [jaw, teeth, lips] = [13, 8, 5].map((length) => ema(middle, length, 1 / length));
    const bullish = close.flatMap((now, i) =>
      now > middle[i] + 1e-9 &&
      high[i] < Math.min(jaw[i - 8], teeth[i - 5], lips[i - 3]) &&
      low[i] < low[i - 1]
        ? i
        : [],
    );
    const tier = (w: number[]) => [1.4, 1.7].filter((times) => w[139] > times * mean(w)).length;
    const series = seriesOf('alligator-signals', bars);
    expect(bullish).not.toEqual([]);
    expect(firing(series.bullish)).toEqual(bullish);
    expectSeries(series.volumeTier, rolling(volume, 140, tier));
  });
});

test.each([
  ['alligator-multi-timeframe-screener', '1W AO', 'alligator-signals', 'aoSteps'],
  ['moving-stop-screener', '1W bars since', 'moving-stop', 'barsSince'],
])('the preset %s reads weekly bars in its column %s', (id, column, study, name) => {
  const { columns } = SCREEN_PRESETS.find((preset) => preset.id === id)!;
  const value = compileFormula(columns.find((each) => each.name === column)!.formula).atLastBar(world)(0);
  expect(value).not.toBeNaN();
  expect(value).toBe(seriesOf(study, weeks)[name].at(-1));
});
