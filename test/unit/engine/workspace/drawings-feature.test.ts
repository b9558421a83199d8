import { expect, test } from 'vitest';
import { TOOLS } from '@shared/drawings/registry';
import { barsOfCloses, csvOf, weekdays } from '../../../support/bars';
import { testEngine } from '../../../support/engine';

const point = (day, price) => ({ time: `2020-01-${String(day).padStart(2, '0')}`, price });

/** ACME and OTHER close at 100 on the ten weekdays from Monday 6 January 2020. */
async function setUp() {
  const rig = await testEngine();
  let files = 0;
  const load = (csv) => rig.engine.call('import.run', { paths: [rig.folder.write(`${files++}.csv`, csv)] });
  const flat = barsOfCloses(Array(10).fill(100));
  await load(csvOf({ ACME: flat, OTHER: flat }));
  return {
    rig,
    addBars: (start, closes) =>
      load(csvOf({ ACME: barsOfCloses(closes, weekdays(closes.length, Date.parse(start))) })),
    draw: (list, symbol = 'ACME', encoding = 'utf8') =>
      rig.engine.call('drawings.import', {
        symbol,
        content: Buffer.from(`\ufeff${JSON.stringify(list)}`, encoding),
        source: 'lines.json',
      }),
    exported: (symbol = 'ACME') => rig.engine.call('drawings.export', { symbol }),
    values: async (formula, more = {}) => [
      ...(await rig.engine.call('formula.evaluate', { symbol: 'ACME', formula, ...more })).values,
    ],
  };
}

test('formulas read a line in bar space, and the distance to the nearest', async () => {
  const { rig, draw, values } = await setUp();
  await draw([
    { tool: 'trend-line', name: 'Support', points: [point(9, 90), point(15, 98)] },
    { tool: 'horizontal-line', name: 'Top', points: [point(6, 105)] },
    { tool: 'horizontal-line', hidden: true, points: [point(6, 100)] },
    { tool: 'horizontal-line', pane: 'rsi', points: [point(6, 100)] },
    { tool: 'rectangle', name: 'Far', points: [point(6, 10), point(7, 20)] },
  ]);
  expect(await values('drawing("Support")')).toEqual([NaN, NaN, NaN, 90, 92, 94, 96, 98, NaN, NaN]);
  expect((await values('drawing("support", extend = true)')).slice(-2)).toEqual([100, 102]);
  expect((await values('drawing.price_at("Support", bar_index + 10, extend = true)'))[0]).toBe(104);
  expect((await values('drawing.price_at("Support", 4.5)'))[0]).toBe(93);
  const [price, bar, time] = await values(
    'p = drawing.point("Support", 1)\nbar_index == 0 ? p.price : bar_index == 1 ? p.bar : p.time',
  );
  expect([price, bar, time]).toEqual([98, 7, Date.UTC(2020, 0, 15)]);
  expect((await values('drawing.point("Support", 2)'))[0]).toBeNaN();
  expect((await values('drawing("Far", 1)'))[0]).toBe(10);
  expect((await values('drawing("none")')).every(Number.isNaN)).toBe(true);
  expect(await values('drawing.nearest()')).toEqual([105, 105, 105, 105, 105, 105, 96, 98, 105, 105]);
  expect((await values('drawing.distance()')).slice(5)).toEqual([5, 4, 2, 5, 5]);
  expect((await rig.engine.call('screener.run', { formula: 'drawing.distance() < 6' })).rows).toMatchObject([
    { symbol: 'ACME' },
  ]);
});

test('a point past the last bar keeps its slope after a restart, older history and a holiday', async () => {
  const { rig, draw, values, addBars, exported } = await setUp();
  await draw([{ tool: 'ray', name: 'R', points: [point(16, 100), point(24, 106)] }]);
  await rig.restart();
  await addBars('2019-12-02', [1, 1, 1]);
  await addBars('2020-01-21', [1, 1, 1, 1, 1]);
  expect((await values('drawing("R")')).slice(-7)).toEqual([100, 101, 102, 103, 104, 105, 106]);
  expect((await exported())[0].points).toEqual([point(16, 100), point(27, 106)]);
});

test('drawings follow a split, the switch that turns it off, and a replay from before it', async () => {
  const { rig, draw, values, addBars, exported } = await setUp();
  await draw([{ tool: 'ray', name: 'R', points: [point(16, 100), point(24, 112)] }]);
  await addBars('2020-01-20', [25, 25]);
  const split = { symbol: 'ACME', kind: 'split', date: Date.parse('2020-01-20'), value: 4 };
  await rig.engine.services.company.apply({ actions: { put: [split] } });
  expect((await values('drawing("R")')).slice(-4)).toEqual([25, 25.5, 26, 26.5]);
  expect((await values('drawing("R")', { until: Date.parse('2020-01-19') })).slice(-2)).toEqual([100, 102]);

  await draw([{ tool: 'horizontal-line', name: 'H', points: [point(6, 25.1)] }]);
  expect((await exported())[1].points).toEqual([point(6, 25.1)]);
  await rig.engine.call('adjustment.set', { mode: 'raw' });
  expect((await exported()).map(({ points }) => points[0].price)).toEqual([100, 100.4]);
});

test('every tool survives export and import, and importing twice adds nothing', async () => {
  const { draw, exported } = await setUp();
  const list = TOOLS.map(({ id, anchors }) => ({
    tool: id,
    name: id,
    points: (id === 'short-position'
      ? [point(7, 100), point(28, 90), point(14, 110)]
      : [point(7, 100), point(28, 110), point(14, 90)]
    ).slice(0, Number(anchors) || 3),
  }));
  await draw(list);
  expect(await exported()).toMatchObject(list);
  await draw(await exported(), 'OTHER', 'utf16le');
  expect(await exported('OTHER')).toEqual(await exported());
  expect(await draw(list)).toMatchObject({ added: [], unchanged: TOOLS.length });
});

test('a bad file or an unknown symbol changes nothing', async () => {
  const { draw, exported } = await setUp();
  const good = { tool: 'horizontal-line', points: [point(6, 1)] };
  await expect(draw([good, { ...good, tool: 'ray' }])).rejects.toThrow(
    'lines.json, drawing 2: Ray takes 2 points',
  );
  await expect(draw([good], 'NONE')).rejects.toThrow('NONE');
  expect(await exported()).toEqual([]);
});
