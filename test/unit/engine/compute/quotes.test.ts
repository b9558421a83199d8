import { expect, test } from 'vitest';
import type { Timeframe } from '@shared/market/timeframe';
import { barsOfCloses } from '../../../support/bars';
import { testEngine } from '../../../support/engine';

const FRIDAY = { '2024-01-05T14:30Z': 99, '2024-01-05T20:55Z': 100, '2024-01-05T22:00Z': 101 };
const MONDAY = { '2024-01-08T14:30Z': 95, '2024-01-08T14:35Z': 96 };

async function rig() {
  const { engine } = await testEngine();
  return {
    write(timeframe: Timeframe, closes: Record<string, number>, session: string | null = '0930-1600') {
      const time = Float64Array.from(Object.keys(closes), (text) => Date.parse(text));
      const bars = { ...barsOfCloses(Object.values(closes)), time };
      const info = { symbol: 'A', timezone: 'America/New_York', session };
      return engine.services.market.write([{ info, timeframe, bars }]);
    },
    async quoted(until?: string) {
      const request = { symbols: ['A'], until: until ? Date.parse(until) : undefined };
      const [{ previousClose, close }] = await engine.call('bars.quotes', request);
      return [previousClose, close];
    },
  };
}

test.each([
  ['0930-1600', 100],
  [null, 101],
])('with hours %s, intraday bars change from the previous day’s close', async (session, previous) => {
  const { write, quoted } = await rig();
  await write('5m', { ...FRIDAY, ...MONDAY }, session);
  expect(await quoted()).toEqual([previous, 96]);
});

test('a day of more bars than the sparkline shows still reaches the day before', async () => {
  const { write, quoted } = await rig();
  const open = Date.parse('2024-01-08T14:30Z');
  const minutes = Array.from({ length: 390 }, (_, i) => [new Date(open + i * 60_000).toISOString(), 90]);
  await write('1m', { ...FRIDAY, ...Object.fromEntries(minutes) });
  expect(await quoted()).toEqual([100, 90]);
});

test('intraday bars give the last price until the daily ones reach their day', async () => {
  const { write, quoted } = await rig();
  await write('1D', { '2024-01-04': 98, '2024-01-05': 100.5 });
  await write('5m', MONDAY);
  expect(await quoted()).toEqual([100.5, 96]);
  await write('1D', { '2024-01-08': 97 });
  expect(await quoted()).toEqual([100.5, 97]);
  expect(await quoted('2024-01-08T14:35Z')).toEqual([100.5, 95]);
});
