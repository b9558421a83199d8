// Every expected value is worked out by hand, unless a source is named.
import { expect, test } from 'vitest';
import { compileStudy } from '@shared/formula';
import { resample } from '@shared/market/resample';
import { defaultSymbolInfo } from '@shared/market/symbol';
import { DAY } from '@shared/market/timeframe';
import { barsOfCloses, dataOf } from '../../../support/bars';
import { expectSeries } from '../../../support/series';

const run = (id: string, data, params = {}) => compileStudy(id, params).run(data);
const tableRows = ({ visuals }) =>
  visuals().shapes.flatMap((shape) => shape.rows?.map((row) => row.map(({ text }) => text).join('|')) ?? []);
const timesOf = (text: string) => Float64Array.from(text.split(' '), (time) => Date.parse(time));

/** From rows of open, high, low and close. */
function candles(...rows: number[][]) {
  const [open, high, low, close] = [0, 1, 2, 3].map((field) => Float64Array.from(rows, (row) => row[field]));
  return dataOf({ ...barsOfCloses(close), open, high, low });
}

test('period returns come from daily closes, on a weekly chart too', () => {
  const daily = dataOf(
    barsOfCloses([50, 80, 100, 90, 120], timesOf('2023-12-29 2024-01-09 2024-02-02 2024-02-05 2024-02-09')),
  );
  const weekly = { ...dataOf(resample(daily.bars, '1D', '1W', daily.info), '1W'), other: () => daily };
  for (const data of [daily, weekly]) {
    const result = run('period-returns', data, { periods: '1W, YTD, 1Y' });
    expectSeries(
      ['week', 'month', 'ytd', 'year'].map((name) => result.series[name].at(-1)!),
      [20, 50, 140, NaN],
    );
    expect(tableRows(result)).toEqual(['1W|2024-02-02|+20.00%', 'YTD|2023-12-29|+140.00%', '1Y|–|–']);
  }
});

const twoWeeks = dataOf(barsOfCloses([10, 18, 12, 11, 14, 15, 19, 9]));

test("range fractions cut last week's range", () => {
  const { series } = run('prior-period-range-fractions', twoWeeks, { timeframe: '1W' });
  expectSeries(series.level1.subarray(4), [NaN, 12, 12, 12]);
  expectSeries(series.position.subarray(5), [5 / 8, 9 / 8, -1 / 8]);
  expectSeries(series.above.subarray(5), [16, NaN, 10]);
  expect([series.breaksHigh.join(''), series.breaksLow.join('')]).toEqual(['00000010', '00000001']);
  const mirrored = run('prior-period-range-fractions', twoWeeks, {
    timeframe: '1W',
    parts: 'Eighths',
    mirror: true,
  });
  expectSeries(mirrored.series.below.subarray(5), [15, 19, 9]);
  const mixed = run('prior-period-range-fractions', twoWeeks, {
    timeframe: '1W',
    parts: 'Thirds and eighths',
  });
  expectSeries(
    ['level3', 'level9', 'above'].map((name) => mixed.series[name][5]),
    [10 + 8 / 3, 17, 10 + 16 / 3],
  );
});

test('higher-timeframe values wait for the next period, and the comparison never reaches a series', () => {
  const [plain, compared] = [false, true].map((compare) =>
    run('confirmed-higher-tf-values', twoWeeks, { timeframe: '1W', compare }),
  );
  expectSeries(plain.series.value, [NaN, NaN, NaN, NaN, NaN, 14, 14, 14]);
  expect(compared.series).toEqual(plain.series);
  const leak = compared.visuals!().shapes!.filter((shape) => shape.kind === 'polyline')[2];
  expect(leak.points[0]).toEqual({ x: 0, y: 14 });
  expect(() => run('confirmed-higher-tf-values', twoWeeks, { timeframe: '1D' })).toThrow('above the chart');
});

test('with repaint the value follows its period, and a strip shows each state of a bar', () => {
  const { series, visuals } = run('confirmed-higher-tf-values', twoWeeks, {
    timeframe: '1W',
    price: 'high',
    repaint: true,
    reminder: true,
  });
  expectSeries(series.value, [10, 18, 18, 18, 18, 15, 19, 19]);
  const { shapes } = visuals!();
  expect(
    shapes!.filter(({ edge }) => edge).map(({ from, to, during }) => [from, to, ...during].join()),
  ).toEqual(['0,7,historical', '0,7,elapsed', '0,7,forming']);
  expect(shapes).toContainEqual(expect.objectContaining({ text: '1W', at: { x: 8, y: 19 } }));
});

test("a confirmed day leaves out trades outside the exchange's hours", () => {
  const bars = barsOfCloses(
    [99, 5, 6, 77, 1],
    timesOf('2024-03-04T08:00Z 2024-03-04T09:00Z 2024-03-04T10:00Z 2024-03-04T11:00Z 2024-03-05T08:00Z'),
  );
  const { series } = run(
    'confirmed-higher-tf-values',
    dataOf(bars, '1h', { ...defaultSymbolInfo('X'), session: '0900-1100' }),
  );
  expect([series.open[4], series.high[4], series.close[4]]).toEqual([5, 6, 6]);
});

test("killzones keep New York's time in winter and summer", () => {
  const time = timesOf(
    '2024-01-10T14:55Z 2024-01-10T15:00Z 2024-07-10T13:55Z 2024-07-10T14:00Z 2024-07-11T03:00Z',
  );
  const { series } = run('session-killzone-timeline', dataOf(barsOfCloses([1, 1, 1, 1, 1], time), '5m'));
  expect(['killzone', 'silverBullet', 'macro', 'asia'].map((name) => series[name].join(''))).toEqual([
    '10100',
    '01010',
    '11110',
    '00001',
  ]);
  expect(() => run('session-killzone-timeline', twoWeeks)).toThrow('needs intraday bars');
});

test('the timeline titles its rows, takes the user’s texts, and can leave out the late macros', () => {
  // 09:30 to 16:00 in New York, so bar n opens at 09:30 + 30 n minutes.
  const time = Float64Array.from(
    { length: 13 },
    (_, bar) => Date.parse('2024-01-08T14:30Z') + bar * 1_800_000,
  );
  const data = dataOf(barsOfCloses(Array(13).fill(1), time), '30m');
  const visuals = (params) => run('session-killzone-timeline', data, params).visuals();
  const boxes = (part, params) => visuals(params).shapes.filter((shape) => shape.part === part);
  expect(visuals({ silverBullets: false }).lanes).toEqual([
    { title: 'Sessions', low: 2, high: 4 },
    { title: 'Killzones', low: 1, high: 2 },
    { title: 'Macros', low: 0, high: 1 },
  ]);
  expect(boxes('PM killzone', { texts: 'pm killzone = Late' })).toMatchObject([
    { from: { x: 7.5 }, to: { x: 12.5 }, text: 'Late', tooltip: 'PM killzone, 13:30–16:00 New York time' },
  ]);
  expect(['15:50', '11:50'].map((lastMacro) => boxes('Macro', { lastMacro }).length)).toEqual([7, 3]);
  expect(() => visuals({ texts: 'Paris=P' })).toThrow('no window "Paris" to rename');
  expect(() => visuals({ texts: 'London' })).toThrow('such as London=LO');
});

test('candle patterns', () => {
  const data = candles(
    [12, 13, 10, 11],
    [10, 11, 5, 11],
    [11, 12, 9, 10],
    [10, 14.2, 10, 14],
    [14, 20, 13, 15],
    [15, 15, 12, 12],
    [12, 14, 10, 12.1],
  );
  const { series } = run('candle-patterns', data, { swing: 2 });
  const names = ['hammer', 'bullishEngulfing', 'shootingStar', 'bearishEngulfing', 'doji'];
  expect(names.map((name) => series[name].join(''))).toEqual([
    '0100000',
    '0001000',
    '0000100',
    '0000010',
    '0000001',
  ]);
});

test('haramis and edge dojis count only at a swing, and hammers can be held to a size', () => {
  const data = candles(
    [20, 21, 14, 15],
    [16, 19, 15, 18], // inside the fall, beside its low
    [19, 26, 19, 25],
    [24, 25, 21, 22], // inside the rise, beside its high
    [20, 20, 10, 20], // a dragonfly at a new low
    [20, 20, 15, 20], // one above that low
    [20, 30, 20, 20], // a gravestone at a new high
  );
  const { series } = run('candle-patterns', data, { swing: 2 });
  const names = ['bullishHarami', 'bearishHarami', 'dragonfly', 'gravestone', 'hammer'];
  expect(names.map((name) => series[name].indexOf(1))).toEqual([1, 3, 4, 6, 4]);
  expect(series.dragonfly[5]).toBe(0);
  // The hammer spans 10, and its true range is 12.
  const hammer = (minRange: number) =>
    run('candle-patterns', data, { swing: 2, atrLength: 1, minRange }).series.hammer[4];
  expect([hammer(0.8), hammer(0.9)]).toEqual([1, 0]);
});

test("the regression forecast matches NumPy and SciPy on Student's sleep data", () => {
  const data = dataOf(barsOfCloses([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4, 3, 20]));
  const { series } = run('regression-forecast', data, { length: 10, ahead: 2, model: 'Trend line' });
  expectSeries(
    [series.forecast[9], series.lower[9], series.upper[9]],
    [4.82363636364, -0.24120808903, 9.8884808163],
  );
  const jump = dataOf(barsOfCloses([1, 2, 1, 2, 1.1, 2, 1, 20]));
  expect(run('regression-forecast', jump, { length: 6, ahead: 1 }).series.above.join('')).toBe('00000001');
});

test('round numbers at any scale', () => {
  const data = dataOf(barsOfCloses([0.0421, 19354, 20000, 0.3, 1000]));
  const { series } = run('round-number-levels', data);
  expect([...series.majorAbove]).toEqual([0.05, 20000, 30000, 0.4, 2000]);
  expect([...series.mediumAbove]).toEqual([0.043, 20000, 21000, 0.31, 1100]);
  expect([series.minorBelow[1], series.mediumHalf[1], series.majorUp[2]]).toEqual([19300, 19500, 1]);
  expect(run('round-number-levels', data, { step: 0.25 }).series.mediumBelow[1]).toBe(19250);
});

test('percent moves, measured four ways and filtered', () => {
  const data = candles([100, 100, 100, 100], [105, 120, 104, 110], [110, 110, 88, 99], [99, 132, 99, 132]);
  const moves = (measure: string) => run('percent-move-marker', data, { measure }).series.move[1];
  expectSeries(['Close to close', 'Open to close', 'High to low', 'High to low with gap'].map(moves), [
    10,
    500 / 105,
    1600 / 104,
    20,
  ]);
  const rises = (params) => run('percent-move-marker', data, { percent: 10, ...params }).series.rise.join('');
  const filters = [
    {},
    { ceiling: 30 },
    { from: data.bars.time[2] },
    { bars: 2 },
    { bars: 2, oneWay: true },
    { bars: 2, each: 11 },
  ];
  expect(filters.map(rises)).toEqual(['0101', '0100', '0001', '0001', '0000', '0000']);
  expect(tableRows(run('percent-move-marker', data, { percent: 10 })).slice(0, 3)).toEqual([
    'Rises|2',
    'Falls|1',
    'Total|3',
  ]);
  const listed = run('percent-move-marker', data, { percent: 10, ceiling: 30, to: data.bars.time[2] });
  expect(tableRows(listed).slice(3)).toEqual(['Left out from|30%', 'From|2020-01-06', 'To|2020-01-08']);
});

test('a spread signals as it returns inside its thresholds, and never uses a stale price', () => {
  const own = dataOf(barsOfCloses([102, 100, 98, 100, 150, 101]));
  const venue = (price: number) =>
    dataOf(
      barsOfCloses(
        Array(5).fill(price),
        own.bars.time.filter((_, i) => i !== 4),
      ),
    );
  const data = { ...own, other: ({ symbol }) => ({ B: venue(100), C: venue(105) })[symbol] };
  const result = run('cross-exchange-spread', data, { venues: 'test, b, c', threshold: 1.5 });
  expectSeries(result.series.spread, [2, 0, -2, 0, NaN, 1]);
  expect([result.series.sell.join(''), result.series.buy.join('')]).toEqual(['010000', '000100']);
  expect(tableRows(result)).toEqual([
    'C|105.000|+5.000%|Dearest: sell',
    'TEST|101.000|+1.000%|',
    'B|100.000|0.000%|Cheapest: buy',
    'TEST over|B|+1.000%|',
  ]);
  const pair = run('cross-exchange-spread', data, { venues: 'test, b, c', threshold: 0.5, scan: false });
  expect(tableRows(pair)).toEqual([
    'TEST|101.000|+1.000%|Dearest: sell',
    'B|100.000|0.000%|Cheapest: buy',
    'TEST over|B|+1.000%|Past threshold',
  ]);
  expect(() => run('cross-exchange-spread', data)).toThrow('second venue');
  expect(() => run('cross-exchange-spread', data, { second: 'D' })).toThrow('D has no 1D bars');
});

/** Quarters from March 2022, each published 20 days after its end. A null is a quarter that is missing. */
function company(figures: Record<string, (number | null)[]>) {
  const bars = barsOfCloses([40, 48, 56, 80], timesOf('2023-03-01 2023-04-01 2023-04-15 2023-04-25'));
  const fundamental = (metric: string) => {
    const quarters = (figures[metric] ?? []).flatMap((value, i) =>
      value === null ? [] : { value, end: Date.UTC(2022, 3 * i + 3, 0) },
    );
    const periodEnd = Float64Array.from(quarters, ({ end }) => end);
    return {
      periodEnd,
      published: periodEnd.map((end) => end + 20 * DAY),
      value: Float64Array.from(quarters, ({ value }) => value),
    };
  };
  return { ...dataOf(bars), fundamental };
}

test('valuation follows publication dates', () => {
  const latest = (value: number) => [null, null, null, null, value];
  const data = company({
    eps: [1, 1, 1, 1, 2],
    net_income: [10, 10, 10, 10, 20],
    revenue: [50, 50, 50, 80, 100],
    gross_profit: latest(40),
    shares: latest(10),
    book_value: latest(200),
    total_assets: latest(500),
    total_debt: latest(100),
    dividend: [0.5, 0.5, 0.5, 0.5, 0.5],
    next_eps: latest(4),
  });
  const result = run('valuation-lines-financials-table', data, { days: 30 });
  expectSeries(result.series.pe, [10, 12, 14, 16]);
  expectSeries(result.series.atAveragePe, [NaN, NaN, 13 * 4, 14 * 5]);
  expectSeries(result.series.peZ, [NaN, NaN, 1, Math.sqrt(1.5)]);
  expect(tableRows(result)).toEqual(
    expect.arrayContaining([
      'Mar 2023|100|+100.0%|+25.0%|40.0%|20|+100.0%|+100.0%|20.0%',
      'TTM|280|–|+21.7%|–|50|–|+25.0%|17.9%',
      'Jun 2023 (F)|–|–|–|–|40|+300.0%|+100.0%|–',
      'P/E (F)|10.00|–|–',
      'P/B|4.00|–|–',
      'ROA|10.0%|Debt/equity|0.50',
      'ROE|25.0%|Payout|40.0%',
      'PEG|–|Yield|2.5%',
    ]),
  );
});

test('the forecast P/E is scored against the trailing one, and the P/B can be limited', () => {
  const bars = barsOfCloses([40, 40, 80], timesOf('2023-02-01 2023-08-01 2024-02-15'));
  const figures = { eps: [1, 1, 1, 1], next_eps: [null, null, null, 2], book_value: [100], shares: [10] };
  const data = { ...company(figures), bars };
  // The last year's P/Es are 10 and 20, so 80 ÷ 5 is 0.2 deviations above their mean.
  expect(tableRows(run('valuation-lines-financials-table', data))).toContain('P/E (F)|16.00|+0.20|–');
  const averagePb = (limits) => run('valuation-lines-financials-table', data, limits).series.averagePb[2];
  expect([{}, { highestPb: 6 }, { lowestPb: 5 }].map(averagePb)).toEqual([6, 5, 6.5]);
});

test('a missing quarter or a loss gives no P/E, and no fundamentals is said plainly', () => {
  const pe = (eps) => run('valuation-lines-financials-table', company({ eps })).series.pe[3];
  expect([pe([1, 1, null, 1, 1]), pe([1, 1, 1, 1, -5])]).toEqual([NaN, NaN]);
  expect(() => pe([])).toThrow('has no fundamentals');
});
