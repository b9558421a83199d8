import { expect, test } from 'vitest';
import { barsOfCloses, dataOf, randomBars } from '../../../support/bars';
import { barsOfRows, chartOf, run } from './worked';

test('the Alligator grades a change at 0.5, 2 and 3 percent', () => {
  const closes = [100, 100.4, 100, 100.5, 100, 98, 100, 103];
  expect(run('alligator-signals', dataOf(barsOfCloses(closes))).values('changeTier')).toEqual([
    NaN,
    0,
    0,
    1,
    0,
    -2,
    2,
    3,
  ]);
});

test("the Alligator's table has a column for each timeframe, at the last bar or the one before", () => {
  const closes = [...Array(44).fill(100), 110, ...Array(4).fill(120), 132];
  const data = chartOf({ '1D': barsOfCloses(closes) }, '1D');
  const rows = (params) => {
    const [{ header, rows }] = run('alligator-signals', data, {
      timeframe2: '1W',
      aoBars: 3,
      ...params,
    }).shapes('table');
    return [header, ...[rows[3], rows[7]].map((row) => row.map(({ text }) => text))].map((row) =>
      row.join('|'),
    );
  };
  expect(rows({})).toEqual(['|1D|1W', 'AO|↑↑↑|–', 'Change|+10.00%|+20.00%']);
  expect(rows({ previous: true })[2]).toBe('Change|0.00%|+10.00%');
  expect(() => rows({ timeframe2: '1h' })).toThrow('TEST has no 1h bars');
});

test('a gap says which side was touched and filled, and how much is left', () => {
  const rows = [
    [9, 10, 9, 10],
    [10, 15, 10, 15],
    [15, 16, 14, 15],
    [15, 15, 13, 14],
    [14, 14, 10, 11],
  ];
  const gaps = (count: number, params = {}) =>
    run('fair-value-gap-lifecycle', dataOf(barsOfRows(rows.slice(0, count))), { atrLength: 1, ...params });
  expect(['bullishTouched', 'bullishFilled', 'bearishTouched'].map(gaps(5).fired)).toEqual([[3, 4], [4], []]);
  expect(gaps(4).shapes('box')[0].tooltip).toBe('Large bullish gap, 10.00 to 14.00, 25% filled');
  expect(gaps(4, { classify: false }).fired('large')).toEqual([]);
  expect([gaps(3), gaps(4)].map(({ shapes }) => shapes('box')[0].during)).toEqual([
    ['historical', 'elapsed'],
    undefined,
  ]);
});

test('the signed range turns as it crosses the middle', () => {
  const { values, fired } = run('signed-range-oscillator', dataOf(randomBars(400, 3)));
  const line = values('oscillator');
  const rises = [...line.keys()].filter((i) => line[i] > 50 && line[i - 1] <= 50);
  expect(rises).not.toEqual([]);
  expect(fired('turnsUp')).toEqual(rises);
  expect(rises.map((i) => values('trend')[i])).toEqual(rises.map(() => 1));
});
