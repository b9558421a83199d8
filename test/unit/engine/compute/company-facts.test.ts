import { expect, test } from 'vitest';
import { sliceBars } from '@shared/market/bars';
import { DAY, HOUR } from '@shared/market/timeframe';
import { barsOfCloses, weekdays } from '../../../support/bars';
import { testEngine } from '../../../support/engine';

const days = weekdays(10);
const split = { symbol: 'A', kind: 'split', date: days[2], value: 4 } as const;
const dividend = { symbol: 'A', kind: 'dividend', date: days[4], value: 5 } as const;
const raw = barsOfCloses([400, 404, 102, 100, 95, 96]);

async function rig(bars = raw, timeframe = '1D', info = {}) {
  const app = await testEngine();
  await app.engine.services.market.write([{ info: { symbol: 'A', ...info }, timeframe, bars }]);
  const read = async (field = 'close', input = {}) => [
    ...(await app.engine.call('bars.read', { symbol: 'A', ...input })).bars[field],
  ];
  return { app, read, ...app.engine.services };
}

test('one stored switch chooses split-adjusted, dividend-adjusted or raw bars', async () => {
  const { app, read, company } = await rig();
  const events = [];
  app.engine.subscribe((event) => events.push(event));
  await read();
  await company.apply({ actions: { put: [split, dividend] } });
  expect(events).toContainEqual({ name: 'market.changed', payload: { series: [], reset: ['A'] } });
  expect(await read()).toEqual([100, 101, 102, 100, 95, 96]);
  expect(await read('volume')).toEqual([400, 400, 100, 100, 100, 100]);
  expect(await read('high', { timeframe: '1W' })).toEqual([102, 96]);

  await app.engine.call('adjustment.set', { mode: 'dividends' });
  await app.restart();
  expect(await read()).toEqual([95, 95.95, 96.9, 95, 95, 96].map((close) => expect.closeTo(close, 9)));
  expect(await read('volume')).toEqual([400, 400, 100, 100, 100, 100]);

  await app.engine.call('adjustment.set', { mode: 'raw' });
  expect(await read()).toEqual([...raw.close]);
});

test('a split takes effect with its first bar, and can be corrected or removed', async () => {
  const { read, company, market } = await rig(sliceBars(raw, 0, 2));
  await company.apply({ actions: { put: [split] } });
  expect(await read()).toEqual([400, 404]);
  await market.write([{ info: { symbol: 'A' }, timeframe: '1D', bars: sliceBars(raw, 2, 3) }]);
  expect(await read()).toEqual([100, 101, 102]);
  await company.apply({ actions: { put: [{ ...split, value: 2 }] } });
  expect(await read()).toEqual([200, 202, 102]);
  await company.apply({ actions: { remove: [split] } });
  expect(await read()).toEqual([400, 404, 102]);
  await expect(company.apply({ actions: { put: [{ ...split, value: 0 }] } })).rejects.toThrow(
    'must be above zero',
  );
});

test('intraday bars split at the start of the exchange’s day', async () => {
  // 20:00 in New York on the eve is already the ex-date in UTC.
  const time = Float64Array.of(days[2] + HOUR, days[2] + 15 * HOUR);
  const { read, company } = await rig(barsOfCloses([400, 101], time), '1h', { timezone: 'America/New_York' });
  await company.apply({ actions: { put: [split] } });
  expect(await read()).toEqual([100, 101]);
});

test('the past is judged on the prices of its day, and returns run across the split', async () => {
  const { app, read, company } = await rig();
  await company.apply({ actions: { put: [split] } });
  expect(await read('close', { until: days[1] + DAY })).toEqual([400, 404]);
  const { rows } = await app.engine.call('screener.run', { formula: 'close > 300', asOf: '2020-01-06' });
  expect(rows).toMatchObject([{ close: 400, returns: [expect.closeTo(-4, 9), NaN, NaN] }]);
  const history = await app.engine.call('screener.history', {
    formula: 'close > 300 or close < close[1] / 2',
  });
  expect([...history.matches]).toEqual([1, 1, 0, 0, 0, 0]);
});

test('a fundamental is known from its publication', async () => {
  const { app, company } = await rig();
  const fact = {
    symbol: 'A',
    metric: 'EPS',
    periodEnd: Date.UTC(2019, 11, 31),
    published: days[2],
    value: 3,
  };
  const restated = { ...fact, published: days[4], value: 2 };
  await company.apply({ fundamentals: { put: [restated, fact] } });
  const eps = async () => [
    ...(await app.engine.call('formula.evaluate', { symbol: 'A', formula: 'fundamental("eps")' })).values,
  ];
  expect(await eps()).toEqual([NaN, NaN, 3, 3, 2, 2]);
  await company.apply({ fundamentals: { remove: [restated] } });
  expect(await eps()).toEqual([NaN, NaN, 3, 3, 3, 3]);
  expect(await company.fundamentalsOf('A')).toEqual([{ ...fact, metric: 'eps' }]);
});
