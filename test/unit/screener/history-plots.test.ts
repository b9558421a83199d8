import { expect, it } from 'vitest';
import { historyPoints } from '@renderer/screener/history-plots';
import { DAY } from '@shared/market/timeframe';

it('leaves a long stretch without bars empty, but not a weekend', () => {
  const time = Float64Array.from([0, 1, 4, 5, 400, 401], (day) => day * DAY);
  const ones = time.map(() => 1);
  const points = historyPoints(
    { time, matches: ones } as never,
    { bars: 5, matches: ones, universe: ones } as never,
  );
  expect(points.map(({ matches }) => matches)).toEqual([1, 1, 1, 1, NaN, 1, 1]);
});
