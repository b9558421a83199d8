import { describe, expect, test } from 'vitest';
import type { MarketData } from '@shared/analysis/market-data';
import { compileFormula } from '@shared/formula';
import { buildBars, sliceBars } from '@shared/market/bars';
import { resample } from '@shared/market/resample';
import { dataOf, randomBars } from '../../../support/bars';
import { expectSeries } from '../../../support/series';
import { barsOfRows, chartOf, INFO, run } from './worked';
import { intradayTimes } from './world';

const _ = NaN;
const fiveMinute = (rows: number[][]) => barsOfRows(rows, intradayTimes(rows.length, 5));
const walk = randomBars(78 * 15, 4, intradayTimes(78 * 15, 5));

describe('intrabar-timeframe-picker', () => {
  const counts = (data: MarketData, params = {}) =>
    run('intrabar-timeframe-picker', data, params).values('intrabars');

  test.each([
    ['About 12', 13],
    ['About 24', 26],
    ['About 50', 39],
    ['About 1000', 78],
    ['Most precise', 78],
    ['Most history', 4],
  ])('%s gives %i in a day, whether or not the hours are known', (precision, count) => {
    for (const session of [INFO.session, null])
      expect(counts(chartOf({ '5m': walk }, '1D', { ...INFO, session }), { precision })[3]).toBe(count);
  });

  test('reports partial coverage, and reaches further back on coarser stored bars', () => {
    const stored = { '5m': sliceBars(walk, 78 * 10), '1D': resample(walk, '5m', '1D', INFO) };
    const weekly = chartOf(stored, '1W');
    expect(counts(weekly, { precision: 'Most history' })).toEqual([5, 5, 5]);
    expect(counts(weekly, { intrabar: '1h' })).toEqual([0, 0, 35]);
    expect(JSON.stringify(run('intrabar-timeframe-picker', weekly).shapes('table'))).toContain(
      '1 of 3 (33%)',
    );
  });

  test('says what is missing', () => {
    expect(() => counts(chartOf({ '5m': walk }, '5m'))).toThrow('TEST has no finer bars inside its 5m bars');
    expect(() => counts(chartOf({ '5m': walk }, '1D'), { intrabar: '1m' })).toThrow('no 1m bars');
    expect(() => counts(chartOf({ '5m': walk }, '5m', { ...INFO, demo: true }))).toThrow(
      'In the demo data, BSTD.SIM has them.',
    );
  });
});

describe('volume-delta-balances', () => {
  test('splits volume by direction, then by the close before, then by the last move', () => {
    const bars = fiveMinute([
      [10, 11, 10, 11, 1],
      [11, 11, 11, 11, 2],
      [10, 10, 10, 10, 4],
      [10, 10, 10, 10, 8],
      [10, 12, 10, 12, 16],
      [12, 12, 9, 9, 3],
    ]);
    const { values, fired } = run('volume-delta-balances', chartOf({ '5m': bars }, '10m'), {
      line: 'On bar',
    });
    expect([values('buy'), values('sell')]).toEqual([
      [3, 0, 16],
      [0, 12, 3],
    ]);
    expect(fired('divergence')).toEqual([2]);
    expect(values('levelHigh')).toEqual([_, _, 13]);
  });

  test('splits what live updates showed by them, and the rest by its bar', () => {
    const bars = fiveMinute([
      [10, 11, 10, 11, 10],
      [11, 11, 9, 9, 20],
      [9, 12, 9, 12, 30],
      [12, 13, 12, 13, 40],
    ]);
    // The last bar's updates are ahead of the 40 that is stored.
    const [buy, sell] = [Float64Array.of(5, 20), Float64Array.of(15, 60)];
    const liveVolume = { timeframe: '5m', time: bars.time.subarray(2), buy, sell };
    const sides = (timeframe, ticks: boolean) => {
      const { values } = run(
        'volume-delta-balances',
        { ...chartOf({ '5m': bars }, timeframe), liveVolume },
        { ticks },
      );
      return [values('buy'), values('sell'), values('live')].join(' | ');
    };
    expect(sides('10m', false)).toBe('10,70 | 20,0 | 0,0');
    expect(sides('10m', true)).toBe('10,25 | 20,45 | 0,1');
    expect(sides('5m', true)).toBe('NaN,NaN,15,10 | NaN,NaN,15,30 | 0,0,1,1');
    expect(() => sides('5m', false)).toThrow('no finer bars');
  });

  const data = chartOf({ '5m': walk }, '15m');
  const { values } = run('volume-delta-balances', data);
  const prelude = `s = study.volume_delta_balances()
b = ta.ema(s.buy, 20)
a = ta.ema(s.sell, 20)
d = s.buy - s.sell
surge = close > open and d > 0 and s.buy > b
`;

  test.each([
    ['average', 'b - a'],
    ['momentum', 'ta.rsi((b - ta.sma(s.buy, 40)) - (a - ta.sma(s.sell, 40)), 14) - 50'],
    ['relative', 'ta.alma(math.max(0, s.buy - b) - math.max(0, s.sell - a), 14, 0.85, 6)'],
    ['percent', 'ta.alma(100 * d / volume, 14, 0.85, 6)'],
    ['agreeDown', 'd < 0 and b < a and s.momentum < 0 and s.relative < 0 and s.percent < 0'],
    ['bumpUp', 'surge and surge[1] and s.buy > s.buy[1]'],
    ['markerUp', 's.agreeUp'],
    ['confirmedDown', 'd[1] < 0 and close[1] > open[1] and close < open'],
  ])('%s follows its definition', (name, formula) => {
    expect(new Set(values(name)).size).toBeGreaterThan(1);
    expectSeries(values(name), compileFormula(prelude + formula).evaluate(data)[0], { tolerance: 1e-6 });
  });
});

describe('delta-confirmed-breakouts-and-traps', () => {
  /** Ten-minute bars from open, high, low, close, buy volume and sell volume. */
  const chart = (...rows: number[][]) => {
    const halves = rows.flatMap(([open, high, low, close, buy, sell]) => [
      [open, high, open, high, buy],
      [high, high, low, close, sell],
    ]);
    const short = {
      left: 1,
      right: 1,
      breakoutLength: 3,
      trapLength: 3,
      sharpLength: 3,
      phaseLength: 2,
      flowLength: 2,
      spreadLength: 3,
    };
    return run('delta-confirmed-breakouts-and-traps', chartOf({ '5m': fiveMinute(halves) }, '10m'), {
      ...short,
      spreadTicks: 4,
    });
  };
  const quiet = [10, 11, 9, 10, 10, 10];
  const start = [quiet, [10, 12, 9, 10, 10, 10], quiet, quiet];

  test('confirms a close past the pivot only on dominant volume', () => {
    const { values, fired } = chart(...start, [10, 14, 10, 13.5, 60, 10]);
    expect(values('pivotHigh')).toEqual([_, _, 12, 12, 12]);
    expect(['breakoutUp', 'accumulation', 'sharpUp', 'flowIn'].map(fired)).toEqual([[4], [4], [4], [4]]);
    // Dominant now and over the window, a climax, and top rank.
    expect(values('sharpUpScore')[4]).toBe(4);
    expect(values('moneyFlow')[4]).toBe(50 * 13.5);
    const [{ rows }] = chart(...start, [10, 14, 10, 13.5, 60, 10]).shapes('table');
    expect(rows.map((row) => row.map(({ text }) => text).join('|'))).toEqual([
      'Buy / sell|60 / 10|80 / 30',
      'Delta|50|50',
      'Money flow (last 2)|In 675|In 675',
      'Phase||Accumulation',
      'Intrabars (about 50)||5m × 2.0',
    ]);
    expect(chart(...start, [10, 14, 10, 13.5, 60, 55]).fired('breakoutUp')).toEqual([]);
  });

  test('scores a trap, and confirms it on the close back', () => {
    // A close break, a rising candle on net selling, and low volume: 1 + 2 + 1.
    const { values, fired } = chart(...start, [10, 13, 10, 12.8, 3, 6], [12.8, 13, 12, 12.5, 8, 10], quiet);
    expect(values('bullTrapScore')[4]).toBe(4);
    expect([fired('bullTrapRisk'), fired('bullTrap')]).toEqual([[4], [6]]);
    expect(chart(...start, [10, 13, 9.9, 9.95, 10, 10]).values('bullTrapScore')[4]).toBe(2);
  });

  test('finds a busy, balanced bar of a few ticks', () => {
    expect(
      chart(...start, [10, 10.04, 10, 10.01, 30, 28], [10, 10.05, 10, 10.01, 90, 90]).fired('spread'),
    ).toEqual([4]);
  });

  test('has a structure without finer bars, with rank labels half an ATR off', () => {
    const daily = dataOf(barsOfRows(start));
    const params = { left: 1, right: 1, atrLength: 1 };
    const { shapes } = run('delta-confirmed-breakouts-and-traps', daily, { ...params, volume: false });
    expect(shapes('label')).toMatchObject([{ text: 'HH1', at: { x: 1, y: 12 + 3 / 2 } }]);
    const call = 'study.delta_confirmed_breakouts_and_traps(left = 1, right = 1)';
    expect(compileFormula(`${call}.pivotHigh`).atLastBar(daily)(0)).toBe(12);
    expect(() => compileFormula(`${call}.breakoutUp`).atLastBar(daily)(0)).toThrow('no finer bars');
  });

  test.each([
    ['begin late', sliceBars(walk, 78 * 10)],
    ['end early', sliceBars(walk, 0, 78 * 4)],
    ['have a hole', buildBars((field) => walk[field].filter((_, i) => i < 78 * 9 || i >= 78 * 14 + 39))],
  ])('a screen equals the chart where the finer bars %s', (_, finer) => {
    const data = chartOf({ '5m': finer, '30m': resample(walk, '5m', '30m', INFO) }, '30m');
    const { values } = run('delta-confirmed-breakouts-and-traps', data, { precision: 'Most history' });
    for (const name of ['delta', 'moneyFlow', 'bullTrapScore']) {
      const program = compileFormula(
        `study.delta_confirmed_breakouts_and_traps(precision = "Most history").${name}`,
      );
      expectSeries(program.evaluateTail(data, 3)[0], values(name).slice(-3), { tolerance: 1e-6 });
    }
    expect(
      compileFormula('study.delta_confirmed_breakouts_and_traps().breakoutUp').requirements.lookback,
    ).toBe(66);
  });

  test('calls exhaustion as its rules written as a formula do', () => {
    const data = chartOf({ '5m': walk }, '10m');
    const params = { stochastic: 0, deMarker: 0, stochasticRsi: 0, votes: 2 };
    const [expected] = compileFormula(`s = study.delta_confirmed_breakouts_and_traps().sell
votes = (ta.rsi(close, 14) >= 70 ? 1 : 0) + (ta.wpr(14) >= -20 ? 1 : 0) + (ta.cci(hlc3, 20) >= 100 ? 1 : 0) + (ta.mfi(hlc3, 14) >= 80 ? 1 : 0)
ta.highest(votes, 2) >= 2 and (s > 2 * ta.sma(s, 20) or s - ta.sma(s, 20) > 2 * ta.stdev(s, 20))`).evaluate(
      data,
    );
    expect(expected).toContain(1);
    expectSeries(run('delta-confirmed-breakouts-and-traps', data, params).values('overbought'), expected);
  });
});

describe('split-period-volume-profile-bars', () => {
  const flat = (price: number, volume: number) => [price, price, price, price, volume];
  const data = chartOf(
    {
      '5m': fiveMinute([
        flat(10, 1),
        flat(14, 3),
        flat(12, 1),
        flat(16, 1),
        flat(9, 1),
        flat(9, 1),
        flat(8, 1),
      ]),
    },
    '5m',
  );

  test('keeps a VWAP for each half, and signals only when the period ends', () => {
    const { values, fired, shapes } = run('split-period-volume-profile-bars', data, { minutes: 20 });
    expect(values('left')).toEqual([10, 13, 13, 13, 9, 9, 9]);
    expect(values('right')).toEqual([_, _, 12, 14, _, _, 8]);
    expect([fired('bullish'), fired('bearish')]).toEqual([[3], []]);
    expect(shapes('line')[0]).toMatchObject({ from: { x: 1.5, y: 16 }, to: { x: 1.5, y: 10 } });
    expect(
      run('split-period-volume-profile-bars', data, { minutes: 20, neutral: 100 }).values('direction')[3],
    ).toBe(0);
  });

  test('holds the histograms of an unfinished period back until an update', () => {
    const volumes = (minutes: number, updates: string) =>
      run('split-period-volume-profile-bars', data, { minutes, updates, volumes: true })
        .shapes('label')
        .map(({ text }) => Number(text));
    // 35 of 40 minutes have passed: the second half has had three bars, two of them by the third quarter.
    expect(
      ['Each bar', 'Each quarter', 'Each half', 'Once a period'].map((each) => volumes(40, each)),
    ).toEqual([[6, 3], [6, 2], [6], []]);
    expect(volumes(20, 'Once a period')).toEqual([4, 2]);
  });

  test('writes the volume at each price, on rows of whole ticks that both halves share', () => {
    const labels = run('split-period-volume-profile-bars', data, {
      minutes: 40,
      ticks: 400,
      rowVolumes: true,
    }).shapes('label');
    // Rows hold 8.00 to 11.99, 12.00 to 15.99 and 16.00 to 19.99.
    expect(labels.map(({ side, at, text }) => `${side} ${at.y.toFixed(3)} ${text}`)).toEqual([
      'left 9.995 1',
      'left 13.995 4',
      'left 17.995 1',
      'right 9.995 3',
    ]);
  });

  test('restarts each day, and refuses bars too long to halve a period', () => {
    const { values } = run('split-period-volume-profile-bars', chartOf({ '5m': walk }, '5m'), {
      minutes: 780,
    });
    expect(values('high')[155]).toBe(Math.max(...walk.high.subarray(78, 156)));
    expect(() => run('split-period-volume-profile-bars', chartOf({ '5m': walk }, '1h'))).toThrow(
      'at most 30 minutes',
    );
  });
});

describe('volume-and-dollar-bars', () => {
  const data = dataOf(
    barsOfRows([
      [10, 12, 9, 11, 60],
      [11, 14, 11, 13, 60],
      [13, 13, 8, 9, 90],
      [9, 16, 9, 15, 250],
      [15, 15, 14, 14, 10],
    ]),
  );

  test('carries the overflow, and counts each quota that a bar meets', () => {
    const { values, fired } = run('volume-and-dollar-bars', data, { fixed: 100, length: 3 });
    expect(fired('sample')).toEqual([1, 2, 3]);
    expect(values('filled')).toEqual([60, 20, 10, 60, 70]);
    expect(['open', 'high', 'low', 'close'].map((name) => values(name)[1])).toEqual([10, 14, 9, 13]);
    // The samples close at 13, 9, 15 and 15.
    expect(values('sma')).toEqual([_, _, _, 13, 13]);
  });

  test('keeps the latest samples, or without the ring the first', () => {
    const kept = (ring: boolean) => run('volume-and-dollar-bars', data, { fixed: 100, kept: 2, ring });
    expect(
      kept(true)
        .shapes('box')
        .map(({ to }) => to.y),
    ).toEqual([9, 15]);
    expect(
      kept(false)
        .shapes('box')
        .map(({ to }) => to.y),
    ).toEqual([13, 9]);
    expect(kept(false).values('volume')).toEqual([_, 120, 90, 250, 250]);
    expect(kept(false).values('duration')).toEqual([_, 2, 1, 1, 1]);
  });

  test('sets a dollar quota from recent turnover', () => {
    const { values, fired } = run('volume-and-dollar-bars', data, {
      measure: 'Dollars',
      typical: 'Mean',
      window: 2,
      multiple: 2,
    });
    expect(values('quota').slice(0, 3)).toEqual([_, 660 + 780, 780 + 810]);
    expect(fired('sample')).toEqual([2, 3]);
  });
});

describe('volume-spread-pattern-analysis', () => {
  const usual = Array(25).fill([100, 101, 99, 100.9, 100]);

  test.each([
    ['sellingClimax', 'buyingClimax', [[100, 100, 94, 95, 400]]],
    [
      'failedSellingClimax',
      'failedBuyingClimax',
      [
        [100, 100, 94, 95, 200],
        [95, 101, 95, 100.5, 100],
      ],
    ],
    [
      'bullOutsideReversal',
      'bearOutsideReversal',
      [
        [100.5, 101, 99, 99.5, 100],
        [99.5, 102, 98.5, 101.5, 200],
      ],
    ],
    ['downThrust', 'upThrust', [[100, 100.3, 98, 100.2, 200]]],
    ['inverseDownThrust', 'inverseUpThrust', [[98.2, 100.3, 98, 98.4, 200]]],
    ['endOfFallingMarket', 'endOfRisingMarket', [[99, 99, 98, 98.2, 200]]],
    ['bearishEffortNoResult', 'bullishEffortNoResult', [[100.5, 100.5, 99.5, 99.6, 200]]],
    ['noEffortBearishResult', 'noEffortBullishResult', [[100, 100, 96, 96.5, 80]]],
    ['pseudoDownThrust', 'pseudoUpThrust', [[100, 100.3, 98, 100.2, 80]]],
    ['noSupply', 'noDemand', [[100.5, 100.5, 99.5, 99.6, 50]]],
    ['quietDoji', 'quietDoji', [[100, 101, 99, 100, 50]]],
    ['balancedSpinningTop', 'balancedSpinningTop', [[100, 101, 99, 100.4, 100]]],
    ['strongHighWave', 'strongHighWave', [[99.9, 101, 99, 100.1, 200]]],
    ['consolidation', 'consolidation', Array(3).fill([100, 100.5, 100, 100.4, 50])],
  ])('finds %s, and upside down %s', (name, mirror, ending) => {
    const rows = [...usual, ...ending];
    const flipped = rows.map(([open, high, low, close, volume]) => [
      200 - open,
      200 - low,
      200 - high,
      200 - close,
      volume,
    ]);
    expect(run('volume-spread-pattern-analysis', dataOf(barsOfRows(rows))).fired(name)).toEqual([
      rows.length - 1,
    ]);
    expect(run('volume-spread-pattern-analysis', dataOf(barsOfRows(flipped))).fired(mirror)).toEqual([
      rows.length - 1,
    ]);
  });

  test('projects a forming bar from its finer bars', () => {
    // Twenty half hours of 600, then a third of one with 400: on course for 1,200 against an average of 630.
    const data = chartOf(
      { '5m': fiveMinute([...Array(120).fill(usual[0]), ...Array(2).fill([100, 101, 99, 100, 200])]) },
      '30m',
    );
    const tiers = (elapsed: number) => {
      const { values } = run('volume-spread-pattern-analysis', data, { elapsed });
      return [values('volumeTier')[20], values('projectedVolumeTier')[20]];
    };
    expect([tiers(25), tiers(50)]).toEqual([
      [0, 2],
      [0, 0],
    ]);
  });
});
