import { describe, expect, it } from 'vitest';
import { momentOf, preview } from '@shared/alerts/evaluate';
import { drawingSchema } from '@shared/drawings/drawing';
import { compileFormula } from '@shared/formula';
import { barsOfCloses, dataOf, weekdays } from '../../../support/bars';
import { candles, compare, PRICE, programOf, series, value } from './support';

/** The indexes of the bars on which a condition holds. */
function firesOn(condition, rows, { drawings = [], screen = undefined } = {}) {
  const data = { ...dataOf(candles(rows)), drawings };
  const firings = preview(
    programOf(condition, screen),
    { frequency: 'bar', cooldownMinutes: 0 },
    momentOf(data, data, Date.now()),
  );
  return firings.map(({ time }) => data.bars.time.indexOf(time));
}

const drawing = (tool, ...points) =>
  drawingSchema.parse({
    id: 'd',
    symbol: 'TEST',
    tool,
    name: '',
    style: { color: 'blue', width: 1, dash: 'solid' },
    points: points.map(([bar, price]) => ({ time: weekdays(10)[bar], price, dated: true })),
  });
const line = (index = 0) => ({ kind: 'drawing', id: 'd', line: index });

describe('price against a level', () => {
  it('sees a wick through the level, and a gap across it', () => {
    const rows = [98, [98, 101, 97, 99], 99, [103, 104, 102, 103], 103, [96, 97, 95, 96]];
    expect(firesOn(compare('crossing', value(100)), rows)).toEqual([1, 3, 5]);
    expect(firesOn(compare('crossing-up', value(100)), rows)).toEqual([1, 3]);
    expect(firesOn(compare('crossing-down', value(100)), rows)).toEqual([1, 5]);
    expect(firesOn(compare('above', value(100)), rows)).toEqual([1, 3, 4]);
    expect(firesOn(compare('below', value(98)), rows)).toEqual([1, 5]);
    expect(firesOn(compare('crossing', value(100), series('close')), rows)).toEqual([3, 5]);
  });

  it('fires once on reaching a level, where another series must pass it', () => {
    expect(firesOn(compare('crossing-up', value(100)), [99, 100, 100, 101])).toEqual([1]);
    expect(firesOn(compare('crossing-up', value(100), series('close')), [99, 100, 100, 101])).toEqual([3]);
  });

  it('follows a trend line past its last anchor', () => {
    // The line stands at 110, 108, 106, 104, 102 and 100.
    const drawings = [drawing('trend-line', [0, 110], [1, 108])];
    expect(firesOn(compare('crossing', line()), [103, 103, 103, 103, 103, 103], { drawings })).toEqual([4]);
  });

  it('reads a drawing in a formula on the last bars alone, from anchors long before them', () => {
    const drawings = [{ ...drawing('ray', [0, 110], [1, 108]), name: 'Ray' }];
    const data = { ...dataOf(barsOfCloses(Array(10).fill(90))), drawings };
    const tail = (formula) => [...compileFormula(formula).evaluateTail(data, 2)[0]];
    expect(tail('drawing("Ray")')).toEqual([94, 92]);
    expect(tail('drawing.nearest()[1]')).toEqual([96, 94]);
    expect(tail('drawing.price_at("Ray", bar_index + 1)')).toEqual([92, 90]);
    expect(compileFormula('drawing("Ray") + 1').requirements.lookback).toBe(Infinity);
  });

  it('compares with a study output', () => {
    // The two-bar average is 10, 9.5, 10.5 and 11.5 from the second bar on.
    const sma = { kind: 'study', id: 'sma', params: { length: 2 }, output: 'sma' };
    expect(firesOn(compare('crossing-up', sma), [10, 10, 9, 12, 11])).toEqual([3]);
  });
});

describe('channels and moves', () => {
  const channel = (test, upper: object = value(110), lower: object = value(100)) => ({
    kind: 'channel',
    test,
    subject: PRICE,
    upper,
    lower,
  });
  const rows = [95, 105, 110, 112, 108, 90];

  it.each([
    ['entering', [1, 4]],
    ['leaving', [3, 5]],
    ['inside', [1, 2, 4]],
    ['outside', [0, 3, 5]],
  ])('%s, between values or the sides of a rectangle', (test, expected) => {
    expect(firesOn(channel(test), rows)).toEqual(expected);
    const drawings = [drawing('rectangle', [0, 100], [2, 110])];
    expect(firesOn(channel(test, line(1), line(0)), rows, { drawings })).toEqual(expected);
  });

  it('measures a move from the extreme close of its bars', () => {
    const move = (test, amount, percent) => ({
      kind: 'move',
      test,
      subject: PRICE,
      amount,
      percent,
      bars: 2,
    });
    const closes = [100, 104, 110, 111, 113, 101];
    expect(firesOn(move('moving-up', 10, true), closes)).toEqual([2]);
    expect(firesOn(move('moving-down', 12, false), closes)).toEqual([5]);
    expect(firesOn(move('moving', 7, false), closes)).toEqual([2, 3, 5]);
  });
});

describe('touch, break and bounce', () => {
  const reaction = (test, buffer = 0) => ({ kind: 'reaction', test, level: value(100), buffer });

  it('tells a bounce from a break', () => {
    const rows = [105, [104, 104, 99, 103], 104, 100, 97, 96];
    expect(firesOn(reaction('touch'), rows)).toEqual([1, 3]);
    expect(firesOn(reaction('bounce'), rows)).toEqual([1]);
    expect(firesOn(reaction('break'), rows)).toEqual([4]);
  });

  it('widens the line by the ATR', () => {
    // Twenty bars with a range of 2 make the ATR 2, so half an ATR is 1.
    const calm = Array.from({ length: 20 }, () => [103, 104, 102, 103]);
    const rows = [...calm, [102, 103, 101, 102], [101, 102, 99.4, 99.5], 98];
    expect(firesOn(reaction('touch'), rows)).toEqual([21]);
    expect(firesOn(reaction('touch', 0.5), rows)).toEqual([20, 21]);
    expect(firesOn(reaction('break'), rows)).toEqual([21]);
    expect(firesOn(reaction('break', 0.5), rows)).toEqual([22]);
  });
});

describe('formulas and screens', () => {
  it('fires on every true bar, but only on entering or leaving a screen', () => {
    const closes = [1, 6, 7, 2, 8];
    expect(firesOn(series('close > 5'), closes)).toEqual([1, 2, 4]);
    expect(firesOn({ kind: 'screen', test: 'entering', id: 's' }, closes, { screen: 'close > 5' })).toEqual([
      1, 4,
    ]);
    expect(firesOn({ kind: 'screen', test: 'leaving', id: 's' }, closes, { screen: 'close > 5' })).toEqual([
      3,
    ]);
  });

  it("fires on a study's signal", () => {
    const signal = { kind: 'study', id: 'ma-cross', params: { fast: 1, slow: 2 }, output: 'bullish' };
    expect(firesOn({ kind: 'signal', signal }, [10, 10, 9, 12, 13, 11, 14])).toEqual([3, 6]);
  });

  it('refuses a number where true or false is needed', () => {
    expect(() => programOf(series('close + 1'))).toThrow(/true or false/);
    expect(() => programOf({ kind: 'signal', signal: { kind: 'study', id: 'sma', output: 'sma' } })).toThrow(
      /not a signal/,
    );
    expect(() => programOf(compare('above', { kind: 'study', id: 'sma', output: 'constructor' }))).toThrow(
      /no output/,
    );
  });
});
