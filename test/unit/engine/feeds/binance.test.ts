import { expect, test, vi } from 'vitest';
import { reply } from '../../../support/feed-mocks';
import { feedRig } from './rig';

const NOON = Date.parse('2025-03-03T12:00Z');
const HOUR = 3_600_000;
/** Hourly bars, numbered from the one that opens at noon. */
const hours = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => ({
    time: NOON + (from + i) * HOUR,
    close: 5000 + from + i,
  }));
const FEED = { provider: 'binance', timeframe: '1h', tickers: ['BTCUSDT'] };

test('backfills in pages, extends both ways, and then asks only for the end', async () => {
  const { mock, save, update, column } = await feedRig('2025-03-03T12:30Z');
  mock.binance.set('BTCUSDT', hours(-3000, 0));
  await save({ ...FEED, tickers: ['NOPE', 'BTCUSDT'], since: NOON - 2100 * HOUR });
  expect(mock.requests).toEqual([]);
  const { added, tickers } = await update();
  expect(added).toBe(2101);
  expect(tickers.map(({ problem }) => problem)).toEqual([expect.stringContaining('no symbol NOPE'), null]);

  vi.setSystemTime(NOON + 1500.5 * HOUR);
  mock.binance.set('BTCUSDT', hours(-3000, 1500));
  await save(FEED);
  await update();
  expect(await column('BTCUSDT')).toEqual(hours(-3000, 1500).map(({ close }) => close));
  expect((await column('BTCUSDT', 'high'))[0]).toBe(2002);
  mock.requests.length = 0;
  expect(await update()).toMatchObject({ added: 0, replaced: 0 });
  expect(mock.requests).toHaveLength(1);
});

test('a bad reply stores nothing, and being offline is a state', async () => {
  const { mock, save, update, engine } = await feedRig('2025-03-03T12:30Z');
  await save(FEED);
  mock.faults.push(reply(200, [[NOON, '1', '2', '', '1', '1']]));
  expect((await update()).tickers[0].problem).toContain('cannot be read');
  mock.goOffline();
  expect(await update()).toMatchObject({ state: 'offline', message: 'Binance cannot be reached.' });
  expect(await engine.call('market.symbols', {})).toEqual([]);
});

test('refuses a feed that the provider cannot serve', async () => {
  const { save } = await feedRig('2025-03-03T12:30Z');
  await expect(save({ ...FEED, tickers: ['BTC/USDT'] })).rejects.toThrow('not a ticker');
  await expect(save({ ...FEED, timeframe: '7m' })).rejects.toThrow('no 7m bars');
  await expect(save({ ...FEED, provider: 'yahoo', schedule: 'live' })).rejects.toThrow('no live updates');
});

test('live: throttles, fires bar-close alerts on final prices only, and fills a gap on reconnecting', async () => {
  const { mock, engine, save, status, column } = await feedRig('2025-03-03T12:30Z', true);
  mock.binance.set('BTCUSDT', hours(-2, 0));
  await save({ ...FEED, schedule: 'live' });
  await expect.poll(status).toMatchObject({ state: 'live', tickers: [{ bars: 3 }] });
  const condition = { kind: 'formula', formula: 'close > 6000' } as const;
  await engine.call('alerts.save', {
    alerts: [{ scope: { kind: 'symbol', symbol: 'BTCUSDT' }, condition, frequency: 'bar-close' }],
  });
  let writes = 0;
  engine.subscribe(({ name }) => name === 'market.changed' && writes++);
  const tick = (hour: number, close: number, closed: boolean) =>
    mock.tick('BTCUSDT', '1h', { time: NOON + hour * HOUR, close }, closed);

  for (let close = 6001; close <= 6200; close++) tick(0, close, false);
  await expect.poll(() => column('BTCUSDT')).toEqual([4998, 4999, 6200]);
  expect(writes).toBeLessThan(5);

  // A tick that is late for its bar would read as the close.
  vi.setSystemTime(NOON + HOUR + 1000);
  tick(0, 6300, false);
  await new Promise((resolve) => setTimeout(resolve, 1200));
  expect(await column('BTCUSDT')).toEqual([4998, 4999, 6200]);
  tick(0, 5000, true);
  tick(1, 6400, false);
  await expect.poll(() => column('BTCUSDT')).toEqual([4998, 4999, 5000, 6400]);

  vi.setSystemTime(NOON + 3.5 * HOUR);
  mock.binance.set('BTCUSDT', [
    ...hours(-2, 1),
    { time: NOON + 2 * HOUR, close: 7000 },
    { time: NOON + 3 * HOUR, close: 8000 },
  ]);
  mock.dropSockets();
  await expect.poll(() => column('BTCUSDT')).toEqual([4998, 4999, 5000, 5001, 7000, 8000]);
  await expect.poll(status).toMatchObject({ state: 'live' });
  expect((await engine.call('alerts.log', {})).entries).toMatchObject([{ time: NOON + 2 * HOUR }]);

  // The stream skips a bar's close without dropping.
  vi.setSystemTime(NOON + 4.5 * HOUR);
  mock.binance.set('BTCUSDT', hours(3, 4));
  tick(4, 5004, false);
  await expect.poll(async () => (await column('BTCUSDT')).slice(-2)).toEqual([5003, 5004]);
});

test('live: a study can split the forming bar update by update, but not as of the past', async () => {
  const { mock, engine, save, status, column } = await feedRig('2025-03-03T12:30Z', true);
  mock.binance.set('BTCUSDT', hours(-2, 0));
  await save({ ...FEED, schedule: 'live' });
  await expect.poll(status).toMatchObject({ state: 'live', tickers: [{ bars: 3 }] });
  for (const [close, volume] of [
    [5000, 20],
    [4990, 27],
    [4995, 30],
  ])
    mock.tick('BTCUSDT', '1h', { time: NOON, close }, false, volume);
  await expect.poll(async () => (await column('BTCUSDT', 'volume'))[2]).toBe(30);
  const request = { symbol: 'BTCUSDT', id: 'volume-delta-balances', params: { ticks: true } };
  const { buy, sell } = (await engine.call('studies.compute', request)).series;
  // The 20 from before the first update go with the bar, which rose.
  expect([buy[2], sell[2]]).toEqual([23, 7]);
  await expect(engine.call('studies.compute', { ...request, until: NOON })).rejects.toThrow('no finer bars');
});

test('live: updates are split under the name that the symbol was given', async () => {
  const { mock, engine, save, status, column } = await feedRig('2025-03-03T12:30Z', true);
  mock.binance.set('BTCUSDT', hours(-2, 0));
  await save({ ...FEED, schedule: 'live' });
  await expect.poll(status).toMatchObject({ state: 'live', tickers: [{ bars: 3 }] });
  await engine.call('market.rename', { from: 'BTCUSDT', to: 'BTC' });
  mock.tick('BTCUSDT', '1h', { time: NOON, close: 5000 }, false, 20);
  mock.tick('BTCUSDT', '1h', { time: NOON, close: 4990 }, false, 27);
  await expect.poll(async () => (await column('BTC', 'volume'))[2]).toBe(27);
  const request = { symbol: 'BTC', id: 'volume-delta-balances', params: { ticks: true } };
  const { buy, sell } = (await engine.call('studies.compute', request)).series;
  expect([buy[2], sell[2]]).toEqual([20, 7]);
});

test('a schedule runs at once and when due, but not while paused', async () => {
  const { mock, save, status } = await feedRig('2025-03-03T12:30Z', true);
  mock.binance.set('BTCUSDT', hours(-2, 0));
  await save({ ...FEED, schedule: 60, paused: true });
  expect((await status()).state).toBe('paused');
  await save({ ...FEED, schedule: 60 });
  await expect.poll(status).toMatchObject({ state: 'idle', tickers: [{ bars: 3 }] });
  expect(mock.requests).toHaveLength(2);
  mock.binance.set('BTCUSDT', hours(-2, 1));
  vi.setSystemTime(NOON + 1.6 * HOUR);
  await expect.poll(status).toMatchObject({ tickers: [{ bars: 4 }] });
});
