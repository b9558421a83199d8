import { expect, test, vi } from 'vitest';
import { feedRig } from './rig';

const seconds = (iso: string) => Date.parse(iso) / 1000;
const open = (day: string) => seconds(`2020-${day}T13:30Z`);
const days = (closes: Record<string, number | null>) =>
  Object.entries(closes).map(([day, close]) => ({ time: open(day), close }));
const hoursOn = (day: string, hours = 6.5) => ({
  currentTradingPeriod: { regular: { start: open(day), end: open(day) + hours * 3600 } },
});
const FEED = { provider: 'yahoo', tickers: ['AAPL'] };
// Apple split four for one on 2020-08-31.
const SPLIT = { date: open('08-31'), numerator: 4, denominator: 1 };
const AFTER_SPLIT = {
  daily: days({ '08-26': 126.5225, '08-27': 125.01, '08-28': 124.8075, '08-31': 129.04 }),
  events: { splits: [SPLIT], dividends: [{ date: open('08-27'), amount: 0.205 }] },
};
const AS_TRADED = [506.09, 500.04, 499.23, 129.04];

test('stores prices as traded, so that a split is applied once', async () => {
  const { mock, engine, save, update, column } = await feedRig('2020-09-01T05:00Z');
  mock.yahoo.set('AAPL', AFTER_SPLIT);
  await save({ ...FEED, tickers: ['AAPL', 'NOPE'] });
  expect((await update()).tickers[1].problem).toContain('no symbol NOPE');
  expect(await column('AAPL')).toEqual(AS_TRADED);
  expect(await column('AAPL', 'volume')).toEqual([250, 250, 250, 1000]);
  expect(await column('AAPL', 'close', 'splits')).toEqual([126.5225, 125.01, 124.8075, 129.04]);
  expect((await engine.services.company.actions()).get('AAPL')).toMatchObject([
    { value: 0.82 },
    { value: 4 },
  ]);
  expect(await update()).toMatchObject({ added: 0, replaced: 0 });
});

test('a later split leaves no jump, even if it was entered with another date', async () => {
  const { mock, engine, save, update, column } = await feedRig('2020-08-29T05:00Z');
  mock.yahoo.set('AAPL', {
    daily: days({ '08-03': 435.75, '08-26': 506.09, '08-27': 500.04, '08-28': 499.23 }),
  });
  await save(FEED);
  await update();
  vi.setSystemTime('2020-09-01T05:00Z');
  mock.yahoo.set('AAPL', { ...AFTER_SPLIT, daily: [...days({ '08-03': 108.9375 }), ...AFTER_SPLIT.daily] });
  expect(await update()).toMatchObject({ added: 1 });
  const adjusted = [108.9375, 126.5225, 125.01, 124.8075, 129.04];
  expect(await column('AAPL', 'close', 'splits')).toEqual(adjusted);

  const split = { symbol: 'AAPL', kind: 'split', value: 4, date: Date.parse('2020-08-31') } as const;
  await engine.services.company.apply({
    actions: { remove: [split], put: [{ ...split, date: Date.parse('2020-08-29') }] },
  });
  await update();
  expect(await column('AAPL', 'close', 'splits')).toEqual(adjusted);
});

test('history from an adjusted file is replaced, and not adjusted twice', async () => {
  const { mock, engine, save, update, column } = await feedRig('2020-09-01T05:00Z');
  const daily = [...days({ '08-03': 108.9375 }), ...AFTER_SPLIT.daily];
  const close = Float64Array.from(daily, (row) => row.close!);
  const time = Float64Array.from(daily, (row) => (row.time - 13.5 * 3600) * 1000);
  const bars = { time, open: close, high: close, low: close, close, volume: close };
  await engine.services.market.write([{ info: { symbol: 'AAPL', name: 'Mine' }, timeframe: '1D', bars }]);
  mock.yahoo.set('AAPL', { ...AFTER_SPLIT, daily, meta: { longName: 'Apple Inc.' } });
  await save({ ...FEED, since: Date.parse('2020-08-20') });
  await update();
  expect(await column('AAPL')).toEqual([435.75, ...AS_TRADED]);
  expect(engine.services.market.find('AAPL')).toMatchObject({ name: 'Mine', timezone: 'America/New_York' });
});

test('dates bars in the exchange’s zone and skips nulls', async () => {
  const { mock, save, update, column } = await feedRig('2025-01-10T12:00Z');
  // Sydney opens at 23:00 UTC on the day before.
  const daily = [40, null, 42].map((close, i) => ({ time: seconds(`2025-01-0${5 + i}T23:00Z`), close }));
  mock.yahoo.set('BHP.AX', { daily, meta: { exchangeTimezoneName: 'Australia/Sydney' } });
  await save({ ...FEED, tickers: ['bhp.ax'] });
  await update();
  expect(await column('BHP.AX', 'time')).toEqual([Date.parse('2025-01-06'), Date.parse('2025-01-08')]);
});

test('today’s bar is stored only while it reads as forming, or once it is final', async () => {
  const { mock, engine, save, update, column } = await feedRig('2020-08-28T15:00Z');
  const quoted = (close: number) => [
    ...days({ '08-27': 10, '08-28': 11 }),
    { time: seconds('2020-08-28T14:59:07Z'), close },
  ];
  mock.yahoo.set('AAPL', { daily: quoted(12), meta: hoursOn('08-28') });
  mock.yahoo.set('HALF', { daily: quoted(12), meta: hoursOn('08-28', 3.5) });
  await save({ ...FEED, tickers: ['AAPL', 'HALF'] });
  await update();
  expect([await column('AAPL'), await column('HALF')]).toEqual([[10, 12], [10]]);
  expect(engine.services.market.symbols().map(({ session }) => session)).toEqual(['0930-1600', null]);
  mock.yahoo.set('AAPL', { daily: quoted(13), meta: hoursOn('08-28') });
  vi.setSystemTime('2020-08-28T20:05Z');
  await update();
  expect(await column('AAPL')).toEqual([10, 12]);
  vi.setSystemTime('2020-08-28T20:31Z');
  await update();
  expect(await column('AAPL')).toEqual([10, 13]);
});

test.each([
  ['off the grid', { time: open('08-31') + 97, close: 99 }],
  ['on the grid', { time: open('08-31') + 120, close: 99, flat: true, volume: 0 }],
])('intraday keeps within the limits and drops a quote row %s', async (_, quote) => {
  const { mock, save, update, column } = await feedRig('2020-09-01T05:00Z');
  const intraday = [
    ...days({ '07-01': 90, '08-05': 110, '08-28': 125, '08-31': 129 }),
    { time: open('08-31') + 60, close: 130 },
    quote,
  ];
  mock.yahoo.set('AAPL', { ...AFTER_SPLIT, intraday });
  await save({ ...FEED, timeframe: '1m' });
  expect((await update()).tickers[0].problem).toBeNull();
  expect(await column('AAPL')).toEqual([440, 500, 129, 130]);
});

test('after a rename, asks for the same ticker and stores it under the new name', async () => {
  const { mock, engine, save, update, column } = await feedRig('2020-08-29T05:00Z');
  mock.yahoo.set('AAPL', { daily: days({ '08-26': 506.09, '08-27': 500.04, '08-28': 499.23 }) });
  await save(FEED);
  await update();
  await engine.call('market.rename', { from: 'AAPL', to: 'APPLE' });
  await save({ ...FEED, schedule: 60 });
  vi.setSystemTime('2020-09-01T05:00Z');
  mock.yahoo.set('AAPL', AFTER_SPLIT);
  expect(await update()).toMatchObject({ added: 1, tickers: [{ ticker: 'AAPL', symbol: 'APPLE', bars: 4 }] });
  expect(await column('APPLE', 'close', 'splits')).toEqual([126.5225, 125.01, 124.8075, 129.04]);
  expect(engine.services.market.find('AAPL')).toBeUndefined();
});
