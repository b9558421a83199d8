import { DrawingPlacer, drawingPrices, findDrawing, nearestPrices } from '../../drawings/geometry';
import { constantSeries, mapSeries } from '../../ta/series';
import { arg, defineFunction, type FormulaFunction } from '../function';

/** Anchors may lie anywhere in the history, and some tools read the bars under them. */
const readsDrawings = {
  returns: 'number',
  columns: ['open', 'high', 'low', 'volume'],
  needs: () => ({ drawings: true }),
  consultsHistory: true,
  lookback: () => 0,
} as const;

const LINE = { line: { kind: 'int', min: 0, max: 100, default: 0 }, extend: arg.bool(false) } as const;

export const DRAWING_FUNCTIONS: readonly FormulaFunction[] = [
  defineFunction({
    ...readsDrawings,
    name: 'drawing',
    summary: 'The price of the drawing with this name at each bar; na where it does not reach.',
    args: { name: arg.text(), ...LINE },
    compute({ name, line, extend }, data, whole) {
      const drawing = findDrawing(data.drawings, name);
      return drawing
        ? drawingPrices(drawing, whole, { line, onward: extend, count: data.bars.time.length })
        : new Float64Array(data.bars.time.length).fill(NaN);
    },
  }),
  defineFunction({
    ...readsDrawings,
    name: 'drawing.price_at',
    summary: 'Its price at any bar, such as bar_index + 10.',
    args: { name: arg.text(), bar: arg.series(), ...LINE },
    compute({ name, bar, line, extend }, _data, whole) {
      const drawing = findDrawing(whole.drawings, name);
      const path = drawing && new DrawingPlacer(whole).paths(drawing).at(line);
      return mapSeries(bar, (x) => (path && Number.isFinite(x) ? path(x - whole.offset, extend) : NaN));
    },
  }),
  defineFunction({
    ...readsDrawings,
    name: 'drawing.point',
    summary: 'One of its anchors, counted from 0; na if it has no such anchor.',
    args: { name: arg.text(), point: arg.length(0, 0) },
    returns: ['price', 'bar', 'time'],
    standsForFirst: true,
    compute({ name, point }, data, whole) {
      const anchor = findDrawing(data.drawings, name)?.points.at(point);
      const { timeline } = new DrawingPlacer(whole);
      const x = anchor ? timeline.indexOf(anchor) : NaN;
      const values = anchor ? [anchor.price, whole.offset + x, timeline.timeAt(x)] : [NaN, NaN, NaN];
      return values.map((value) => constantSeries(data.bars.time.length, value));
    },
  }),
  defineFunction({
    ...readsDrawings,
    name: 'drawing.nearest',
    summary: 'The price of the drawn line nearest to the source; na where no line reaches.',
    args: { source: arg.series('close') },
    compute: ({ source }, _data, whole) => nearestPrices(whole.drawings, whole, source),
  }),
  defineFunction({
    ...readsDrawings,
    name: 'drawing.distance',
    summary: 'How far the nearest drawn line is from the source, in percent of the source; never negative.',
    args: { source: arg.series('close') },
    compute: ({ source }, _data, whole) =>
      nearestPrices(whole.drawings, whole, source).map((price, i) =>
        source[i] === 0 ? NaN : 100 * Math.abs((price - source[i]) / source[i]),
      ),
  }),
];
