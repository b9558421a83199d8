import { describe, expect, test } from 'vitest';
import { compileStudy } from '@shared/formula';
import { cloud, stateStrip } from '@shared/studies/systems/ribbon-shading';
import { barsOfCloses, dataOf, randomBars } from '../../../support/bars';
import { rolling, seriesOf } from '../../../support/naive';
import { expectSeries } from '../../../support/series';
import { barsOfRows, chartOf, run } from './worked';
import { intradayTimes, worldOf } from './world';

const bars = randomBars(300, 9);

describe('the constant ribbon', () => {
  test('deepens a cloud as its lines part', () => {
    const layers = cloud(
      Float64Array.of(10.1, 10.6, 8),
      Float64Array.of(10, 10, 10),
      8,
      Float64Array.of(1, 1, 1),
    );
    expect([0, 1, 2].map((bar) => layers.filter(({ lower }) => lower[bar] > 0).length)).toEqual([2, 4, 5]);
  });

  test("pulses a strong trend's strip, in step with the whole history", () => {
    const strip = (pulse) =>
      stateStrip(Float64Array.of(2, 2, 2, 1, 1), 2, { strip: 'Bottom', pulse }).map(({ color }) => color);
    expect(strip('Fast')).toEqual(['up/80', 'up/66', 'up/60', 'up/45']);
    expect(strip('Off')).toEqual(['up/100', 'up/45']);
  });
});

describe('phase coherence', () => {
  const of = (params) => seriesOf('oscillator-phase-coherence', bars, params);

  test('holds each sample until the next', () => {
    const { phase } = of({});
    expectSeries(
      of({ sampleRate: 3 }).phase,
      Array.from(phase, (_, i) => phase[i - (i % 3)]),
    );
  });

  test('lets each oscillator have its own length', () => {
    const own = Object.fromEntries(
      ['rsi', 'stoch', 'cci', 'williams', 'mfi', 'roc'].map((name) => [`${name}Length`, 9]),
    );
    expectSeries(of(own).coherence, of({ length: 9 }).coherence);
  });

  test('signals the first bar of a lock', () => {
    const { locked, locks } = of({ tolerance: 90 });
    expect([...locks]).toContain(1);
    expectSeries(
      locks,
      Array.from(locked, (now, i) => +(now > locked[i - 1])),
    );
  });
});

describe('volume spread analysis', () => {
  const id = 'volume-spread-pattern-analysis';
  const usual = [100, 101, 99, 100.9, 100];
  const data = dataOf(barsOfRows([...Array(25).fill(usual), [100, 100, 94, 95, 400]]));

  test('fits true ranges to the volume in view, and gives a label its rule', () => {
    const { series, visuals } = compileStudy(id).run(data);
    expect([series.spread[25], visuals().fits]).toEqual([6, { spread: 'volume' }]);
    expect(run(id, data).shapes('label')).toMatchObject([
      {
        text: 'SC',
        side: 'below',
        tooltip:
          'Selling climax (sign of strength)\nThis bar: falls, a wide range, ultra volume, a 10-bar low.',
      },
    ]);
    expect(run(id, data, { labelsAt: 'On the volume' }).shapes('label')[0].at).toEqual({ x: 25, y: 400 });
  });

  test('leaves patterns out by name or acronym', () => {
    for (const omit of ['sc', 'NS, Selling climax']) {
      const { fired, shapes } = run(id, data, { omit });
      expect([fired('strength'), shapes('label')]).toEqual([[], []]);
    }
    expect(() => run(id, data, { omit: 'XYZ' })).toThrow(/no pattern "XYZ"/);
  });

  test('averages the range on its own', () => {
    const { values } = run(id, data, { spreadLength: 2, spreadAverage: 'WMA' });
    expect(values('spreadRatio')[25]).toBeCloseTo(6 / ((2 + 2 * 6) / 3), 5);
  });

  test('is on course for a tier only once enough of the bar has passed', () => {
    // A third of a half hour with 400 is on course for 1,200, against an average of 630.
    const rows = [...Array(120).fill(usual), ...Array(2).fill([100, 101, 99, 100, 200])];
    const forming = chartOf({ '5m': barsOfRows(rows, intradayTimes(122, 5)) }, '30m');
    const fired = (elapsed) =>
      ['Low', 'High', 'Ultra'].map((tier) => run(id, forming, { elapsed }).fired(`projected${tier}Volume`));
    expect([fired(25), fired(50)]).toEqual([
      [[], [20], []],
      [[], [], []],
    ]);
  });
});

test('the higher EMA stop takes a width of its own', () => {
  const of = (params) =>
    compileStudy('ema-atr-trailing-stop', { higher: true, ...params }).run(worldOf(bars, '1D')).series;
  const mixed = of({ mode: 'Tight', higherMode: 'Loose' });
  expectSeries(mixed.higherStop, of({ mode: 'Loose' }).higherStop);
  expectSeries(mixed.stop, of({ mode: 'Tight' }).stop);
});

test('a run can signal on every bar', () => {
  const data = dataOf(barsOfCloses([1, 2, 3, 4, 5, 4]));
  expect(
    [false, true].map((repeat) => run('simple-pattern-signals', data, { repeat }).fired('drivesUp')),
  ).toEqual([[3], [3, 4]]);
});

test('smoothed round levels pass through the steps between', () => {
  const { values } = run('round-number-levels', dataOf(barsOfCloses([19, 19, 21, 21])), {
    smoothing: 2,
    smooth: 'Levels',
  });
  expect(values('majorAbove')).toEqual([NaN, 20, 25, 30]);
});

test("the Alligator writes AO's last bars as digits", () => {
  const { ao, aoSteps } = seriesOf('alligator-signals', bars, { aoBars: 3 });
  expectSeries(
    aoSteps,
    rolling(ao, 4, (w) => Number([1, 2, 3].map((i) => (w[i] > w[i - 1] ? 2 : 1)).join(''))),
  );
});
