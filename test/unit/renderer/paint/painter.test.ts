import { expect, test, vi } from 'vitest';
import { hitShapes } from '@renderer/paint/hit-test';
import { ShapePainter } from '@renderer/paint/painter';
import { shiftProjection } from '@renderer/paint/projection';
import { Viewport } from '@renderer/paint/viewport';
import { NAMED_COLORS } from '@shared/shapes/color';

const measure = (text) => text.length * 6;
vi.mock('@renderer/paint/text-measure', () => ({ textMeasure: () => (text) => text.length * 6 }));

/** 1000 by 400 pixels: bars 0 to 100, and prices 0 to 100, or 1 to 10,000 on the log scale. */
const across = { width: 1000, height: 400, from: 0, to: 100, x: (index) => index * 10, index: (x) => x / 10 };
const LINEAR = { ...across, y: (value) => 400 - 4 * value, value: (y) => (400 - y) / 4 };
const LOG = {
  ...across,
  y: (value) => (value > 0 ? 400 - 100 * Math.log10(value) : NaN),
  value: (y) => 10 ** (4 - y / 100),
};

const stroke = { color: 'blue' };
const line = (x1, y1, x2, y2, more = {}) => ({
  kind: 'line',
  from: { x: x1, y: y1 },
  to: { x: x2, y: y2 },
  stroke,
  ...more,
});
const label = (x, text, more = {}) => ({ kind: 'label', at: { x, y: 50 }, text, ...more });
const hit = (shape, x, y, projection = LINEAR) =>
  hitShapes([shape], { x, y }, new Viewport(projection), measure);

/** Every canvas call, with the fill colour in force. Named colours are their own names. */
function paint(shapes, { ratio = 1, projection = LINEAR } = {}) {
  const calls = [];
  const ctx = new Proxy(
    {},
    {
      get:
        (state, name) =>
        (...args) =>
          calls.push({ name, args, fill: state.fillStyle }),
    },
  );
  const palette = Object.fromEntries(NAMED_COLORS.map((name) => [name, name]));
  const painter = new ShapePainter({ ctx, ratio, projection, palette, font: 'Inter', background: '#000000' });
  painter.paint(shapes);
  painter.finish();
  const named = (...names) => calls.filter(({ name }) => names.includes(name));
  return {
    named,
    path: named('moveTo', 'lineTo').map(({ args }) => args.map((value) => Number(value.toFixed(2)))),
    texts: named('fillText').map(({ args }) => args[0]),
  };
}

test('a level line covers whole device pixels', () => {
  const rectangles = (width, ratio) =>
    paint([line(10, 50.1, 20, 50.1, { stroke: { ...stroke, width } })], { ratio }).named('fillRect');
  expect(rectangles(1, 1)).toMatchObject([{ args: [100, 200, 100, 1], fill: 'blue' }]);
  expect(rectangles(3, 1)).toMatchObject([{ args: [100, 199, 100, 3] }]);
  expect(rectangles(1, 2)).toMatchObject([{ args: [100, 199, 100, 1] }]);

  const dashed = line(10, 50.1, 20, 50.1, { stroke: { ...stroke, dash: 'dashed' } });
  expect(paint([dashed]).path).toEqual([
    [100, 200.5],
    [200, 200.5],
  ]);
  expect(paint([dashed], { ratio: 2 }).path).toEqual([
    [100, 199.5],
    [200, 199.5],
  ]);
});

test('extended lines are cut just past the pane, and shifted shapes follow their offset', () => {
  expect(paint([line(50, 50, 60, 75, { extend: 'right' })]).path).toEqual([
    [500, 200],
    [716, -16],
  ]);
  expect(paint([line(50, 0, 50, 1, { extend: 'both' })], { projection: LOG }).path).toEqual([
    [500.5, 416],
    [500.5, -16],
  ]);
  expect(paint([line(0, 0, 10, 10)], { projection: shiftProjection(LINEAR, 30) }).path).toEqual([
    [300, 400],
    [400, 360],
  ]);
});

test('nothing is drawn for shapes off the pane', () => {
  const box = { kind: 'box', from: { x: 10, y: 200 }, to: { x: 20, y: 300 }, fill: 'up' };
  const marker = { kind: 'marker', at: { x: 500, y: 50 }, glyph: 'circle', color: 'up' };
  const shapes = [
    line(-50, 50, -10, 50),
    line(110, 50, 120, 50, { extend: 'right' }),
    box,
    marker,
    label(130, 'far'),
  ];
  expect(paint(shapes).named('stroke', 'fill', 'fillRect', 'fillText')).toEqual([]);
});

test('a line is straight on its own scale, and passes through the same prices on the other', () => {
  expect(paint([line(0, 1, 100, 100, { log: true })], { projection: LOG }).path).toEqual([
    [0, 400],
    [1000, 200],
  ]);
  expect(paint([line(0, 1, 100, 100, { log: true })]).path).toContainEqual([500, 360]);
  expect(paint([line(0, 10, 100, 190)], { projection: LOG }).path).toContainEqual([500, 200]);
  expect(hit(line(0, 10, 100, 190), 500, 200, LOG).distance).toBe(0);
});

test('labels give way to later and to pinned ones', () => {
  expect(paint([label(10, 'first'), label(11, 'second'), label(50, 'apart')]).texts).toEqual([
    'apart',
    'second',
  ]);
  expect(paint([label(10, 'pinned', { pinned: true }), label(11, 'later')]).texts).toEqual(['pinned']);
});

test('a band changes colour where its series cross, and leaves a hole at NaN', () => {
  const upper = Float64Array.of(60, 40, NaN, 60, 60);
  const { named, path } = paint([
    { kind: 'band', x: 10, upper, lower: new Float64Array(5).fill(50), fill: 'up', invertedFill: 'down' },
  ]);
  expect(named('fill').map(({ fill }) => fill)).toEqual(['up', 'down', 'up']);
  expect(path.slice(0, 3)).toEqual([
    [100, 160],
    [105, 200],
    [100, 200],
  ]);
});

test('profiles, heat grids and backgrounds fill their cells', () => {
  const rects = (shape) =>
    paint([shape])
      .named('fillRect')
      .map(({ args }) => args);
  const rows = [10, 5].map((value, i) => ({
    low: 10 * i,
    high: 10 * i + 10,
    parts: [{ value, color: 'up' }],
  }));
  expect(rects({ kind: 'profile', x: 50, width: -20, rows })).toEqual([
    [300, 361, 200, 39],
    [400, 321, 100, 39],
  ]);
  expect(
    rects({ kind: 'heat-grid', from: { x: 0, y: 100 }, to: { x: 20, y: 50 }, cells: [[null, 'up']] }),
  ).toEqual([[100, 0, 100, 200]]);
  expect(rects({ kind: 'background', from: 5, to: 6, color: 'up' })).toEqual([[45, 0, 20, 400]]);
});

test('tables in one corner stand side by side, and count the rows that do not fit', () => {
  const table = (count) => ({
    kind: 'table',
    corner: 'top-right',
    rows: Array(count).fill([{ text: 'cell' }]),
  });
  const frames = paint([table(1), table(1)]).named('strokeRect');
  expect(frames.map(({ args }) => args)).toEqual([
    [954.5, 8.5, 38, 19],
    [908.5, 8.5, 38, 19],
  ]);
  expect(paint([table(30)]).texts.at(-1)).toBe('15 more');
});

test('hit-testing tells a stroke from a fill', () => {
  expect(hit(line(10, 50, 20, 50), 150, 204).distance).toBe(3.5);
  expect(hit(line(10, 50, 20, 50), 230, 240).distance).toBe(49.5);
  expect(hit(line(10, 50, 20, 50, { extend: 'right' }), 900, 200).distance).toBe(0);
  const box = { kind: 'box', from: { x: 10, y: 25 }, to: { x: 30, y: 75 }, fill: 'up' };
  expect(hit(box, 110, 120)).toEqual({ distance: 9.5, inside: true });
  expect(hit({ ...box, ellipse: true }, 110, 120).inside).toBe(false);
  const channel = line(10, 50, 20, 50, {
    extend: 'right',
    fillTo: { from: { x: 10, y: 60 }, to: { x: 20, y: 60 }, color: 'up' },
  });
  expect([hit(channel, 800, 180).inside, hit(channel, 50, 180).inside]).toEqual([true, false]);
  expect([
    hit(label(50, 'ten chars.'), 528, 200).distance,
    hit(label(50, 'ten chars.'), 535, 200).distance,
  ]).toEqual([0, Infinity]);
});

test('a background can keep to an edge', () => {
  const strip = { kind: 'background', from: 10, to: 19, color: 'up', edge: 'bottom' };
  expect(paint([strip]).named('fillRect')[0].args).toEqual([95, 395, 100, 5]);
});

test("a dial's arrows turn anticlockwise from the right", () => {
  const dial = [{ angle: 90, length: 1, color: 'blue' }];
  const { path, named } = paint([
    { kind: 'table', corner: 'top-right', rows: [[{ text: 'Eleven wide' }]], dial },
  ]);
  const [x, y, radius] = named('arc')[0].args;
  expect(path.at(-1)).toEqual([x, y - radius]);
});
