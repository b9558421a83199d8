import { expect, test } from 'vitest';
import { sliceBars, type Bars } from '@shared/market/bars';
import { isoBarTime } from '@shared/market/format';
import { HOUR } from '@shared/market/timeframe';
import { barsOfCloses, randomBars, weekdays } from '../../../support/bars';
import { testEngine } from '../../../support/engine';

async function rig(series: Record<string, Bars>, timeframe = '1D') {
  const app = await testEngine();
  const { engine } = app;
  await engine.services.market.write(
    Object.entries(series).map(([symbol, bars]) => ({ info: { symbol }, timeframe, bars })),
  );
  return {
    app,
    engine,
    run: (formula: string, rest = {}) => engine.call('screener.run', { formula, ...rest }),
  };
}

const ramp = (start: number, step: number, count = 30) =>
  barsOfCloses(Array.from({ length: count }, (_, i) => start + step * i));
const randomUniverse = (symbols: number, bars: number) =>
  Object.fromEntries(Array.from({ length: symbols }, (_, i) => [`S${10 + i}`, randomBars(bars, i + 1)]));

test('rows carry columns, sparklines and ranks across the whole universe', async () => {
  const closes = { A: [10, 11], B: [20, 20], C: [25, 20], D: [40, 50], E: [9, 5] };
  const { run } = await rig(
    Object.fromEntries(Object.entries(closes).map(([symbol, own]) => [symbol, barsOfCloses(own)])),
  );
  const columns = [
    { name: 'up', formula: 'close > close[1]' },
    { name: 'rank', formula: 'close', rank: true },
  ];
  const result = await run('close >= 20', { columns, spark: 5 });
  expect(result.rows.map(({ symbol, values }) => [symbol, ...values])).toEqual([
    ['B', 0, 62.5],
    ['C', 0, 62.5],
    ['D', 1, 100],
  ]);
  expect(result.rows[2]).toMatchObject({
    close: 50,
    change: 25,
    volume: 100,
    spark: Float64Array.of(40, 50),
  });
  expect(result).toMatchObject({
    screened: 5,
    notices: [],
    columns: [{ type: 'boolean' }, { type: 'number' }],
  });
});

test('a screen’s values equal the chart’s', async () => {
  const { engine, run } = await rig(randomUniverse(3, 3000));
  const formulas = [
    'ta.rsi(close, 14)',
    'ta.ema(ta.atr(14), 50)',
    'ta.obv / 1e6',
    'bar_index',
    'ta.stdev(close, 20)[3]',
    'study.macd(fast = 8).histogram',
    'request.security("S10", "W", ta.ema(close, 10))',
  ];
  for (const timeframe of ['1D', '1W']) {
    for (const formula of formulas) {
      engine.services.market.announceReset(['S12']);
      const { rows } = await run('true', { timeframe, columns: [{ name: 'x', formula }] });
      const { values } = await engine.call('formula.evaluate', { symbol: 'S12', timeframe, formula });
      expect(rows[2].values[0], formula).toBeCloseTo(values.at(-1)!, 9);
    }
  }
});

test('one newer symbol is named, and the day on which the rest end is given once', async () => {
  const rest = Object.fromEntries(Array.from({ length: 9 }, (_, i) => [`S${i}`, ramp(10, 1, 15)]));
  const { run } = await rig({ ...rest, AHEAD: ramp(10, 1), GONE: ramp(10, 1, 5) });
  // The 15th and the 30th weekday from 2020-01-06.
  expect(await run('true')).toMatchObject({
    commonEnds: ['2020-01-24'],
    notices: [
      { message: '10 symbols have stale data: most end on 2020-01-24, while AHEAD reaches 2020-02-14.' },
    ],
  });
  expect((await run('true', { symbols: ['AHEAD', 'S0', 'S1'] })).commonEnds).toEqual([]);
});

test('symbols that cannot be judged are counted and explained', async () => {
  const young = sliceBars(ramp(10, 1), 27);
  const silent = { ...ramp(10, 1), volume: new Float64Array(30).fill(NaN) };
  const { engine, run } = await rig({
    FINE: ramp(10, 1),
    OLD: ramp(10, 1, 15),
    SILENT: silent,
    YOUNG: young,
  });
  await engine.services.market.write([
    { info: { symbol: 'WEEKLY' }, timeframe: '1W', bars: barsOfCloses([1]) },
  ]);
  await engine.call('watchlists.save', {
    id: 'w',
    name: 'Mine',
    symbols: ['YOUNG', 'OLD', 'FINE', 'SILENT', 'WEEKLY', 'GONE'],
  });
  const { rows, notices } = await run('close > ta.sma(close, 10) and volume > 0', {
    watchlist: 'mine',
    timeframe: '1D',
  });
  expect(rows.map(({ symbol, stale }) => [symbol, stale])).toEqual([
    ['FINE', false],
    ['OLD', true],
  ]);
  expect(notices.map(({ kind, symbols }) => `${kind} ${symbols}`)).toEqual([
    'short-history YOUNG',
    'missing-values SILENT',
    'stale OLD',
    'no-bars GONE',
    'no-bars WEEKLY',
  ]);
  expect(notices[0].message).toBe('1 symbol has too little history for this formula.');

  const history = await engine.call('screener.history', { formula: 'close > ta.sma(close, 10)' });
  expect(history.notices.map(({ kind, symbols }) => `${kind} ${symbols}`)).toEqual([
    'short-history YOUNG',
    'no-bars WEEKLY',
  ]);

  const needsOther = 'request.security("NONE", "D", close)';
  const symbols = ['FINE', 'SILENT'];
  expect(await run(`${needsOther} > 0`, { symbols })).toMatchObject({
    rows: [],
    notices: [{ kind: 'failed', symbols }],
  });
  const withColumn = await run('true', { symbols, columns: [{ name: 'Other', formula: needsOther }] });
  expect(withColumn.rows.map(({ values }) => values)).toEqual([[NaN], [NaN]]);
  expect(withColumn.notices[0].message).toMatch(/^2 symbols have failed.*Column "Other".*NONE/);
});

test('bad requests name their cause', async () => {
  const { run } = await rig({ A: ramp(10, 1) });
  await expect(run('close')).rejects.toThrow('true or false');
  await expect(run('true', { columns: [{ name: 'Mine', formula: 'clse' }] })).rejects.toThrow(
    /^Column "Mine": /,
  );
  await expect(run('true', { watchlist: 'none' })).rejects.toThrow('no watchlist named');
  await expect(run('true', { asOf: '2020-01-08T10:00' })).rejects.toThrow('names no time zone');
  for (const asOf of ['2020-02-30', '01/02/2020', '2020-01-08T25:00Z', '']) {
    await expect(run('true', { asOf })).rejects.toThrow('is not a date');
  }
});

test('as of a date: the matches then, and what followed beside the universe', async () => {
  const { run } = await rig({ DOWN: ramp(102, -1), LATE: sliceBars(ramp(1, 1), 10), UP: ramp(96, 2) });
  const { rows, outcomes, notices } = await run('close > close[1]', { asOf: '2020-01-08' });
  const about = (value: number) => expect.closeTo(value, 9);
  expect(rows).toMatchObject([{ symbol: 'UP', close: 100, returns: [about(10), about(40), NaN] }]);
  expect(outcomes![0]).toEqual({
    bars: 5,
    matches: { count: 1, mean: about(10), median: about(10), winRate: 100 },
    universe: { count: 2, mean: about(2.5), median: about(2.5), winRate: 50 },
  });
  expect(notices).toEqual([
    { kind: 'no-bars', symbols: ['LATE'], message: '1 symbol has no bars by 2020-01-08.' },
  ]);
  // On Wednesday the week's high was not yet Friday's.
  const weekly = await run('true', {
    asOf: '2020-01-08',
    timeframe: '1W',
    columns: [{ name: 'high', formula: 'high' }],
  });
  expect(weekly.rows[1]).toMatchObject({ values: [100], returns: [about(54), NaN, NaN] });
});

test('as of an instant, only bars that had closed are seen', async () => {
  const time = Float64Array.from([10, 11, 12], (hour) => weekdays(1)[0] + hour * HOUR);
  const { run } = await rig({ A: barsOfCloses([1, 2, 3], time) }, '1h');
  const closeAt = async (asOf: string) => (await run('true', { asOf, timeframe: '1D' })).rows[0].close;
  expect(await closeAt('2020-01-06T11:59:59Z')).toBe(1);
  expect(await closeAt('2020-01-06T07:00:00-05:00')).toBe(2);
  expect(await closeAt('2020-01-06')).toBe(3);
});

test('each date of a history is the screen as of that date', async () => {
  const { engine, run } = await rig({
    ...randomUniverse(20, 300),
    LATE: sliceBars(randomBars(300, 99), 150),
  });
  const formula = 'ta.rsi(close, 5) < 50 and close < request.security(syminfo.tickerid, "W", high)';
  const history = await engine.call('screener.history', { formula, bars: 200 });
  expect(history.time).toEqual(weekdays(300).slice(100));
  for (const i of [0, 49, 52, 104, 139]) {
    const { rows, screened, outcomes } = await run(formula, { asOf: isoBarTime(history.time[i], '1D') });
    expect([history.matches[i], history.universe[i]]).toEqual([rows.length, screened]);
    history.horizons.forEach(({ matches, universe }, horizon) => {
      expect(matches[i]).toBeCloseTo(outcomes![horizon].matches.mean, 9);
      expect(universe[i]).toBeCloseTo(outcomes![horizon].universe.mean, 9);
    });
  }
});

test('a history’s overall edge compares matches with the universe on the same dates', async () => {
  const { engine } = await rig({
    A: barsOfCloses([100, 50, 1, 1, 1, 120, 500]),
    B: barsOfCloses([10, 10, 1, 1, 1, 9, 1]),
  });
  const { horizons } = await engine.call('screener.history', { formula: 'close == 100' });
  expect(horizons[0].overall).toEqual({
    count: 1,
    matches: expect.closeTo(20, 9),
    universe: expect.closeTo(5, 9),
    winRate: 100,
  });
});

test('a history refuses hindsight', async () => {
  const { engine } = await rig({ A: ramp(10, 1) });
  const formula = 'study.trend_labels() > 0';
  await expect(engine.call('screener.history', { formula })).rejects.toThrow('hindsight');
});

test('a screen can be cancelled, and the next one runs', async () => {
  const { engine, run } = await rig(randomUniverse(40, 50));
  const cancelled = run('true', { jobId: 'mine' }).catch((error) => error.code);
  await expect.poll(() => engine.services.jobs.list().length, { interval: 0 }).toBe(1);
  await engine.call('jobs.cancel', { id: 'mine' });
  expect(await cancelled).toBe('cancelled');
  expect((await run('true')).rows).toHaveLength(40);
});

test('saved screens outlive a restart', async () => {
  const { app } = await rig({});
  const screen = {
    id: 's',
    name: 'Dips',
    formula: 'close <',
    columns: [],
    timeframe: '1W',
    view: { sort: ['close'] },
  };
  await app.engine.call('screens.save', screen);
  await app.restart();
  expect(await app.engine.call('screens.list', {})).toEqual([screen]);
  await app.engine.call('screens.delete', { id: 's' });
  expect(await app.engine.call('screens.list', {})).toEqual([]);
});
