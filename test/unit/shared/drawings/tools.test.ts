import { describe, expect, test } from 'vitest';
import { drawingSchema } from '@shared/drawings/drawing';
import { DrawingPlacer, drawingProblem } from '@shared/drawings/geometry';
import { requireTool, TOOLS } from '@shared/drawings/registry';
import { barsOfCloses, dataOf } from '../../../support/bars';

const xy = (...numbers) => numbers.flatMap((x, i) => (i % 2 === 0 ? { x, y: numbers[i + 1] } : []));
const near = (...values) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 5)));

/** The tool on weekday bars from Monday 2020-01-06, with anchors given as x, y pairs. */
function place(
  id,
  coordinates,
  { options = {}, log = false, closes = [10, 12, 11, 15, 14], info = {} } = {},
) {
  const data = dataOf(barsOfCloses(closes));
  const placer = new DrawingPlacer({ ...data, info: { ...data.info, ...info } });
  const points = xy(...coordinates).map((point) => placer.timeline.anchorAt(point));
  const style = requireTool(id).defaultStyle;
  const drawing = drawingSchema.parse({
    id,
    symbol: 'TEST',
    tool: id,
    name: '',
    points,
    style,
    options,
    log,
  });
  const { tool, input } = placer.place(drawing, (price) => price.toFixed(2));
  const shapes = tool.shapes(input);
  const paths = placer.paths(drawing);
  return {
    drawing,
    shapes,
    paths,
    /** Every line's price at one bar. */
    at: (x) => paths.map((path) => path(x)),
    /** The main line's price at several bars. */
    along: (...xs) => xs.map((x) => paths[0](x)),
    of: (kind) => shapes.filter((shape) => shape.kind === kind),
    texts: shapes.flatMap((shape) => (shape.kind === 'label' && shape.text ? shape.text : [])),
    handles: tool.handles?.(input),
    drag: (handle, x, y) => tool.moveHandle(input, handle, { x, y }),
  };
}

const GEOMETRY = {
  'trend-line'() {
    expect(place('trend-line', [2, 100, 6, 110]).along(1, 2, 3, 6, 7)).toEqual([NaN, 100, 102.5, 110, NaN]);
    const backwards = place('trend-line', [6, 110, 2, 100], { options: { extendRight: true } });
    expect(backwards.along(1, 10)).toEqual([NaN, 120]);
    expect(place('trend-line', [2, 100, 6, 110]).paths[0](10, true)).toBe(120);
    expect(place('trend-line', [0, 10, 4, 160], { log: true }).along(1, 2, 3)).toEqual(near(20, 40, 80));
    expect(place('trend-line', [0, -10, 4, 10], { log: true }).along(2)).toEqual([0]);
    expect(place('trend-line', [2, 100, 2, 110]).along(2)).toEqual([NaN]);
  },
  ray() {
    expect(place('ray', [2, 100, 6, 110]).along(1, 10)).toEqual([NaN, 120]);
    expect(place('ray', [6, 110, 2, 100]).along(0, 7)).toEqual([95, NaN]);
  },
  'extended-line'() {
    expect(place('extended-line', [2, 100, 6, 110]).along(-2, 10)).toEqual([90, 120]);
  },
  arrow() {
    expect(place('arrow', [1, 5, 3, 9]).shapes).toMatchObject([
      { from: { x: 1, y: 5 }, to: { x: 3, y: 9 }, arrow: true },
    ]);
    expect(place('arrow', [1, 5, 3, 9], { options: { bothEnds: true } }).shapes[1]).toMatchObject({
      to: { x: 1, y: 5 },
      arrow: true,
    });
  },
  'horizontal-line'() {
    const line = place('horizontal-line', [2, 50.1]);
    expect(line.along(-900, 900)).toEqual([50.1, 50.1]);
    expect(line.of('label')).toMatchObject([{ at: { y: 50.1 }, axis: true }]);
  },
  'horizontal-ray'() {
    expect(place('horizontal-ray', [2, 50]).along(1, 2, 900)).toEqual([NaN, 50, 50]);
  },
  'vertical-line'() {
    expect(place('vertical-line', [3, 50]).shapes).toMatchObject([
      { from: { x: 3 }, to: { x: 3 }, extend: 'both' },
    ]);
  },
  'equidistant-channel'() {
    // The base is 105 at bar 5, so the parallel through 113 is 8 above it.
    const channel = place('equidistant-channel', [0, 100, 10, 110, 5, 113]);
    expect(channel.at(2)).toEqual([102, 110, 106]);
    expect(channel.handles).toEqual(xy(0, 100, 10, 110, 0, 108, 10, 118));
    expect(channel.drag(1, 20, 90)).toEqual(xy(0, 100, 20, 90, 20, 98));
    expect(place('equidistant-channel', [0, 10, 2, 40, 0, 40], { log: true }).at(1)).toEqual(
      near(20, 80, 40),
    );
  },
  'standard-deviation-channel'() {
    // 10 12 11 15 14 fit 10.2 + 1.1x. The residuals' squares sum to 5.1, so 2σ = 2√(5.1 / 4) = 2.258318.
    const channel = place('standard-deviation-channel', [4, 0, 0, 0]);
    expect(channel.at(3)).toEqual(near(13.5, 15.758318, 11.241682));
    expect(channel.handles.map(({ y }) => y)).toEqual(near(14.6, 10.2));
    expect(place('standard-deviation-channel', [7, 0, 9, 0]).paths).toEqual([]);
  },
  pitchfork() {
    // The median aims at (5, 110): a slope of 2, or 1 from Schiff's (0, 105), or 5/3 from (2, 105).
    const fork = (kind) => place('pitchfork', [0, 100, 4, 110, 6, 110], { options: { kind } }).at(8);
    expect(fork('andrews')).toEqual([116, 118, 114]);
    expect(fork('schiff')).toEqual([113, 114, 112]);
    expect(fork('modified-schiff')).toEqual(near(115, 116.666667, 113.333333));
  },
  'fibonacci-retracement'() {
    const fib = (options) => place('fibonacci-retracement', [0, 100, 10, 200], { options });
    expect(fib({}).at(5)).toEqual(near(200, 176.4, 161.8, 150, 138.2, 121.4, 100));
    expect(fib({}).texts[4]).toBe('0.618 (138.20)');
    expect(fib({ levels: '1.618, -0.25 red', reverse: true }).at(5)).toEqual(near(75, 261.8));
    expect(fib({ levels: '0.5', logLevels: true }).at(5)).toEqual(near(141.421356));
    expect(drawingProblem(fib({ levels: '0, half' }).drawing)).toContain('"half" is not a level');
  },
  'fibonacci-extension'() {
    const fib = place('fibonacci-extension', [0, 100, 10, 150, 14, 130]);
    expect(fib.at(20)).toEqual(near(130, 149.1, 160.9, 180, 193.6, 210.9, 260.9));
    expect(fib.along(13, 24, 25)).toEqual([NaN, 130, NaN]);
  },
  'fibonacci-time-zones'() {
    const uprights = place('fibonacci-time-zones', [2, 10, 5, 10])
      .of('line')
      .filter(({ extend }) => extend);
    expect(uprights.map(({ from }) => from.x)).toEqual([2, 5, 8, 11, 17, 26, 41, 65, 104, 167, 269]);
  },
  'fibonacci-3d'() {
    // Given out of order: A (0, 100), B (10, 120), C (20, 110). AB = 2, AC = 0.5 and BC = −1.
    const fib = (options) =>
      place('fibonacci-3d', [20, 110, 0, 100, 10, 120], { options: { levels: '0, 1', ...options } });
    for (const [options, slope, zero, one] of [
      [{ dimensions: '1-D', source: 'AB' }, 2, 90, 120],
      [{ dimensions: '1-D', source: 'AB', orientation: 'inverted' }, 2, 90, 120],
      [{ dimensions: '1-D', source: 'AC' }, 0.5, 105, 120],
      [{ dimensions: '1-D', source: 'BC' }, -1, 120, 90],
      [{ dimensions: '2-D', source: 'AB' }, 1, 100, 120],
      [{ dimensions: '2-D', source: 'AB', orientation: 'inverted' }, 5 / 3, 280 / 3, 120],
      [{ dimensions: '2-D', source: 'AC' }, 0, 100, 120],
      [{ dimensions: '2-D', source: 'BC' }, -0.5, 120, 95],
      [{ dimensions: '3-D', source: 'AB' }, 0.25, 102.5, 120],
      [{ dimensions: '3-D', source: 'AC' }, 0, 100, 120],
      [{}, -0.25, 120, 97.5],
      [{ projection: 'ascending' }, 0.25, 102.5, 120],
      [{ projection: 'neutral' }, 0, 100, 120],
      [{ dimensions: '1-D', source: 'AB', projection: 'descending' }, -2, 130, 80],
    ]) {
      const { at } = fib(options);
      expect([at(11)[0] - at(10)[0], ...at(10)], JSON.stringify(options)).toEqual(near(slope, zero, one));
    }
    expect(fib({ info: 'top-right', orientation: 'inverted' }).of('table')[0].rows).toEqual([
      [{ text: '3-D' }, { text: 'BC*' }],
    ]);
    expect(drawingProblem(fib({ levels: '0, 1.618' }).drawing)).toBe('Its levels lie between 0 and 1.');
  },
  'gann-fan'() {
    const fan = place('gann-fan', [0, 100, 4, 112]);
    expect(fan.at(8)).toEqual(near(124, 103, 106, 108, 112, 148, 172, 196, 292));
    expect(fan.texts).toEqual(['1/1', '8/1', '4/1', '3/1', '2/1', '1/2', '1/3', '1/4', '1/8']);
  },
  rectangle() {
    const box = place('rectangle', [6, 10, 2, 20]);
    expect([box.at(1), box.at(4)]).toEqual([
      [NaN, NaN],
      [20, 10],
    ]);
    expect(box.handles).toEqual(xy(6, 10, 2, 20, 6, 20, 2, 10));
    expect([box.drag(2, 7, 25), box.drag(3, 1, 5)]).toEqual([xy(7, 10, 2, 25), xy(6, 5, 1, 20)]);
  },
  ellipse() {
    expect(place('ellipse', [1, 10, 5, 20]).shapes).toMatchObject([
      { kind: 'box', ellipse: true, from: { x: 1, y: 10 }, to: { x: 5, y: 20 } },
    ]);
  },
  triangle() {
    expect(place('triangle', [0, 1, 2, 5, 4, 1]).shapes).toMatchObject([
      { closed: true, points: xy(0, 1, 2, 5, 4, 1) },
    ]);
  },
  polyline() {
    const zigzag = place('polyline', [0, 10, 2, 20, 6, 12]);
    expect(zigzag.along(1, 3, 7)).toEqual([15, 18, NaN]);
    expect(zigzag.paths[0](7, true)).toBe(10);
  },
  freehand() {
    const stroke = place('freehand', [0.25, 10, 1.5, 11, 2.75, 9]);
    expect(stroke.shapes).toMatchObject([{ points: xy(0.25, 10, 1.5, 11, 2.75, 9) }]);
    expect(stroke.handles).toEqual(xy(0.25, 10, 2.75, 9));
  },
  text() {
    const note = place('text', [1, 10], { options: { text: '<b>Gap</b>', size: 20 } });
    expect(note.shapes).toMatchObject([{ at: { x: 1, y: 10 }, text: '<b>Gap</b>', size: 20, pinned: true }]);
  },
  callout() {
    const note = place('callout', [1, 10, 3, 14], { options: { text: 'Low' } });
    expect(note.shapes).toMatchObject([
      { to: { x: 1, y: 10 } },
      { at: { x: 1, y: 10 } },
      { at: { x: 3, y: 14 }, text: 'Low' },
    ]);
  },
  'price-label'() {
    expect(place('price-label', [1, 12.345678]).texts).toEqual(['12.35']);
  },
  measure() {
    // Tuesday to the next Tuesday.
    expect(place('measure', [1, 80, 6, 100]).texts).toEqual(['+20.00 (+25.00%)\n5 bars, 7d']);
    expect(place('measure', [2, 100, 1, 80]).texts).toEqual(['-20.00 (-20.00%)\n-1 bars, -1d']);
  },
  'long-position'() {
    // 1% of 10,000 over a risk of 3 is 33 whole shares.
    const trade = place('long-position', [0, 50, 10, 56, 10, 47]);
    expect(trade.texts).toEqual([
      'Target 56.00 (12.00%) · 198.00',
      'Stop 47.00 (6.00%) · 99.00',
      'Entry 50.00 · Size 33 · Reward/risk 2.00',
    ]);
    expect(trade.at(5)).toEqual([50, 56, 47]);
    expect(trade.drag(2, 0, 51)).toEqual(xy(0, 50, 10, 56, 10, 47));
    expect(place('long-position', [0, 10.3, 5, 11, 5, 10.2]).texts[2]).toContain('Size 1,000 ');
    expect(place('long-position', [0, 60000, 5, 70000, 5, 57000]).texts[2]).toContain('Size 0.0333 ');
  },
  'short-position'() {
    // 2% of 100,000 over 10 points at 50 each is 4 contracts.
    const trade = place('short-position', [0, 5000, 10, 4975, 10, 5010], {
      options: { account: 100_000, risk: 2 },
      info: { pointValue: 50 },
    });
    expect(trade.texts).toEqual([
      'Target 4975.00 (0.50%) · 5,000.00',
      'Stop 5010.00 (0.20%) · 2,000.00',
      'Entry 5000.00 · Size 4 · Reward/risk 2.50',
    ]);
    expect(drawingProblem(place('short-position', [0, 50, 10, 56, 10, 47]).drawing)).toContain(
      'a target below it',
    );
  },
  'anchored-vwap'() {
    const vwap = place('anchored-vwap', [1, 0], { options: { bands: 2 } });
    expect(vwap.along(0, 1, 2, 3, 4, 5)).toEqual(near(NaN, 12, 11.5, 38 / 3, 13, NaN));
    expect(vwap.at(2)).toEqual(near(11.5, 12.5, 10.5));
    expect(place('anchored-vwap', [9, 0]).texts).toEqual(['No volume here']);
  },
  'volume-profile'() {
    // Rows of 1 from 10 hold 100, 100, 200, 0 and 100. Seventy percent takes the lowest three.
    const profile = place('volume-profile', [0, 0, 4, 0], {
      options: { rows: 5 },
      closes: [10, 12.2, 12.4, 15, 11.5, 99],
    });
    expect(profile.at(2)).toEqual([12.5, 13, 10]);
    expect(profile.of('profile')[0].rows.map(({ parts }) => parts[0].value + parts[1].value)).toEqual([
      100, 100, 200, 0, 100,
    ]);
  },
};

describe.each(TOOLS)('$id', (tool) => {
  test('has the geometry worked out by hand', () => GEOMETRY[tool.id]());

  test('takes shape with every anchor in one place, on the bars or off them', () => {
    const count = typeof tool.anchors === 'number' ? tool.anchors : 2;
    for (const x of [-20, 2, 50]) {
      const { shapes, texts } = place(tool.id, Array(count).fill([x, 10]).flat(), { log: true });
      expect(shapes.length).toBeGreaterThan(0);
      expect(texts.join()).not.toMatch(/NaN|Infinity/);
    }
  });
});
