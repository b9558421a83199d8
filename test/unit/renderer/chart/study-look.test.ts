import { expect, test } from 'vitest';
import { clearPlace } from '@renderer/chart/studies/clear-place';
import { chartSchema } from '@renderer/chart/chart-state';
import { followLiveBars, keepDuring } from '@renderer/chart/studies/bar-states';
import { fitToView } from '@renderer/chart/studies/extents';
import { laneFormat } from '@renderer/chart/studies/lanes';
import { lookInventory } from '@renderer/chart/studies/look-inventory';
import { applyLook } from '@renderer/chart/studies/study-look';
import { cellAt, layOutTables } from '@renderer/paint/table-layout';
import { TableSpace } from '@renderer/paint/table-space';
import { overlap } from '@renderer/paint/viewport';
import { defaultSymbolInfo } from '@shared/market/symbol';
import { TABLE_POSITIONS } from '@shared/shapes/shape';
import { barsOfCloses } from '../../../support/bars';

const at = { x: 0, y: 0 };
const zone = {
  kind: 'box',
  from: at,
  to: at,
  fill: 'up/10',
  stroke: { color: 'up/40' },
  text: 'Fresh',
  part: 'Demand zone',
};
const label = { kind: 'label', at, text: 'Buy', background: 'up', size: 10 };
const table = (rows, columns = 1, more = {}) => ({
  kind: 'table',
  corner: 'top-right',
  title: 'Facts',
  rows: Array.from({ length: rows }, (_, row) => Array(columns).fill({ text: `row ${row}`.padEnd(10) })),
  ...more,
});
const layOut = (tables, x = 1000, y = 400) =>
  layOutTables(tables, new TableSpace({ x, y }), (text) => 6 * text.length);
const firstColumn = ({ rows }) => rows.map(([{ text }]) => text.trim());

test('a chart saved without a look opens as it was', () => {
  const study = { key: 'a', id: 'a', params: {}, styles: { a: { width: 2 } }, pane: 'price', hidden: false };
  expect(chartSchema.parse({ studies: [study] }).studies).toStrictEqual([study]);
  expect(applyLook([zone, label], undefined)).toStrictEqual([zone, label]);
});

test('a colour changes in its own part alone, and its uses keep their opacities in proportion', () => {
  const style = (strength) => ({
    parts: { 'Demand zone': { colors: { up: { color: 'blue', strength } }, width: 3, dash: 'dotted' } },
  });
  expect(applyLook([zone, label], style(1))).toMatchObject([
    { fill: 'blue/10', stroke: { color: 'blue/40', width: 3, dash: 'dotted' } },
    { background: 'up' },
  ]);
  expect(applyLook([zone], style(2.5))).toMatchObject([{ fill: 'blue/25', stroke: { color: 'blue' } }]);
});

test('shapes are hidden by part or by kind, and text and tables are sized and placed', () => {
  const shapes = [zone, label, table(1)];
  expect(applyLook(shapes, { hidden: ['labels', 'tables'] })).toEqual([{ ...zone, text: undefined }]);
  expect(applyLook(shapes, { parts: { 'Demand zone': { hidden: true } } })).toEqual(shapes.slice(1));
  const look = { textSize: 14, table: { position: 'middle-left', size: 9 }, folded: { Facts: true } };
  expect(applyLook(shapes, look)).toMatchObject([
    { textSize: 14 },
    { size: 14 },
    { corner: 'middle-left', size: 9, folded: true },
  ]);
});

test('the settings list each part with its hues, by the names that the study gives', () => {
  const unstyled = { shapes: [zone, label], barColors: ['orange/40', 'teal'], markers: true };
  const { parts, groups } = lookInventory(unstyled, { colorNames: { orange: 'High volume' } });
  expect(parts.map(({ name, hues }) => [name, ...hues.map((use) => `${use.name} ${use.opacity}`)])).toEqual([
    ['', 'Rising 100', 'Teal 100', 'High volume 40'],
    ['Demand zone', 'Rising 40'],
  ]);
  expect(groups).toEqual(['boxes', 'markers', 'labels']);
});

test('tables stay within the pane and off each other, wherever they are put', () => {
  for (const [x, y] of [
    [1000, 400],
    [400, 250],
    [900, 90],
  ]) {
    const tables = [...TABLE_POSITIONS, ...TABLE_POSITIONS].map((corner, i) =>
      table(1 + i, 1 + (i % 4), { corner, folded: false }),
    );
    const rects = layOut(tables, x, y).map(({ rect }) => rect);
    expect(rects.length).toBeGreaterThan(5);
    expect(rects.filter((a) => rects.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    expect(
      rects.filter(({ left, top, right, bottom }) => left < 0 || top < 0 || right > x || bottom > y),
    ).toEqual([]);
  }
});

test('a long table scrolls under its header, and one that would swamp the pane folds', () => {
  // 84 pixels hold five compact rows.
  const [long] = layOut([table(10, 1, { header: ['Name'], scroll: 99 })], 1000, 100);
  expect(firstColumn(long)).toEqual(['Name', 'row 7', 'row 8', 'row 9', '7 more']);
  expect(cellAt(long, long.rect.left + 1, long.rect.top + 16)).toEqual([1, 0]);
  // 340 by 150 pixels are 51% of the pane.
  expect(firstColumn(layOut([table(10, 5)], 400, 250)[0])).toEqual(['+ Facts']);
  expect(layOut([table(10, 5, { folded: false })], 400, 250)[0].rows).toHaveLength(10);
});

test('a table of one row takes the room beside the legend, if it fits there', () => {
  const space = new TableSpace({ x: 1000, y: 100 }, 27);
  space.heading = { left: 700, top: 4, right: 900, bottom: 27 };
  const tops = [
    [200, 19],
    [201, 19],
    [200, 38],
  ].map(([width, height]) => space.find('top-right', width, height).top);
  expect(tops).toEqual([4, 27, 27]);
});

test('tables leave the bottom left to the candles, unless the user put them there', () => {
  // A hundred bars of ten pixels, which climb from the bottom left to the top right.
  const view = { width: 1000, x: (bar) => 10 * bar, index: (x) => x / 10, y: (price) => 500 - 5 * price };
  const rising = Float64Array.from({ length: 100 }, (_, bar) => bar);
  const space = new TableSpace({ x: 1000, y: 500 });
  const facts = table(5, 2, { corner: 'bottom-left' });
  const place = (prices) =>
    clearPlace([facts], space, { high: prices, low: prices }, view, (text) => 6 * text.length);
  expect([place(rising), place(rising.toReversed())]).toEqual(['bottom-center', 'bottom-left']);
  const moved = space.trial('bottom-center');
  expect([facts, { ...facts, placed: true }].map((each) => moved.positionOf(each))).toEqual([
    'bottom-center',
    'bottom-left',
  ]);
});

test('an output is fitted to the bars in view', () => {
  const plot = { start: 0, values: Float64Array.of(1, 2, 10), fit: { to: Float64Array.of(400, 100, 500) } };
  expect([fitToView(plot, 0, 1).scale, fitToView(plot, 0, 2).scale]).toEqual([200, 50]);
});

test('the crosshair reads a lane on its own scale', () => {
  const lanes = [
    { low: 0, high: 100 },
    { low: 100, high: 200, reads: [-1, 1] },
  ];
  expect([50, 175, 250].map(laneFormat(lanes, { format: String, base: 1 }).format)).toEqual(['', '0.5', '']);
});

test('bars that arrive after the chart opened are live, from a feed or in a replay', () => {
  const MINUTE = 60_000;
  const dataOf = (count) => {
    const time = Float64Array.from({ length: count }, (_, bar) => bar * MINUTE);
    const window = { bars: barsOfCloses(time, time), offset: 0, total: count };
    return { symbol: 'A', timeframe: '1m', info: defaultSymbolInfo('A'), window };
  };
  const strip = (live) =>
    keepDuring(
      ['historical', 'elapsed', 'forming'].map((state) => ({
        kind: 'background',
        from: 0,
        to: live.last,
        during: [state],
      })),
      live,
      0,
    ).map(({ during, from, to }) => `${during} ${from}-${to}`);
  const opened = followLiveBars(undefined, dataOf(5), undefined, 4.5 * MINUTE);
  expect(strip(opened)).toEqual(['historical 0-3', 'forming 4-4']);
  const later = followLiveBars(opened, dataOf(8), undefined, 7.5 * MINUTE);
  expect(strip(later)).toEqual(['historical 0-3', 'elapsed 4-6', 'forming 7-7']);
  const replay = followLiveBars(later, dataOf(2), 2 * MINUTE, Infinity);
  expect(strip(followLiveBars(replay, dataOf(4), 4 * MINUTE, Infinity))).toEqual([
    'historical 0-1',
    'elapsed 2-3',
  ]);
  const line = { kind: 'polyline', points: [2, 3, 4, 5].map((x) => ({ x, y: 1 })), during: ['elapsed'] };
  expect(keepDuring([line], later, 0)[0].points.map(({ x }) => x)).toEqual([3, 4, 5]);
});
