import { expect, test } from 'vitest';
import { LiveTapes } from '@engine/compute/live-tapes';
import { MINUTE } from '@shared/market/timeframe';

test('sorts the volume that each update adds by the move since the last', () => {
  const tapes = new LiveTapes();
  const update = (minute: number, close: number, volume: number, timeframe = '1m') =>
    tapes.record('X', timeframe, { time: minute * MINUTE, close, volume });
  update(0, 10, 50); // Traded before we listened.
  update(0, 11, 53);
  update(0, 11, 57); // Level, so still buying.
  update(0, 10, 65);
  update(0, 99, 999, '1h'); // A coarser feed.
  update(1, 9, 2);
  update(0, 20, 70); // Late.
  update(5, 12, 40); // After a break.
  update(5, 13, 41);
  const { time, buy, sell } = tapes.of([{ symbol: 'X' }]).get('X')!;
  expect([time, buy, sell].map((column) => [...column])).toEqual([
    [0, MINUTE, 5 * MINUTE],
    [7, 0, 1],
    [8, 2, 0],
  ]);
  tapes.forget(['X'], '1h');
  expect(tapes.of([{ symbol: 'X' }, { symbol: 'Y' }]).size).toBe(1);
  tapes.forget(['X'], '1m');
  expect(tapes.of([{ symbol: 'X' }]).size).toBe(0);
});
