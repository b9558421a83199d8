import { ChartroomError } from '../../errors';
import { percentChange } from '../../market/change';
import { formatPercent } from '../../market/format';
import type { Shape } from '../../shapes/shape';
import { eachRun } from '../../trend/labels/labellers';
import { output, type StudyResult } from '../study';

export const FAMILY = 'Trend research';

/** What these studies have in common: they read their source over the whole history, with hindsight. */
export const HINDSIGHT = { family: FAMILY, repaints: true, columns: [], lookback: (): number => Infinity };

export const LABEL_OUTPUTS = { label: output.hidden('Label: 1 up, -1 down, 0 neither') };

/** A source without its gaps, which the methods do not accept. */
export interface KnownPrices {
  y: Float64Array;
  /** The chart's bar for each of `y`. */
  bars: Int32Array;
  /** Puts one value for each of `y` back on the chart's bars. */
  spread(values: ArrayLike<number>): Float64Array;
}

export function knownPrices(source: Float64Array): KnownPrices {
  const all = new Int32Array(source.length);
  let count = 0;
  for (let bar = 0; bar < source.length; bar++) if (Number.isFinite(source[bar])) all[count++] = bar;
  if (count < 2) throw new ChartroomError('missing-data', 'This study needs at least 2 bars with a value.');
  const bars = all.subarray(0, count);
  return {
    y: count === source.length ? source : Float64Array.from(bars, (bar) => source[bar]),
    bars,
    spread(values) {
      const series = new Float64Array(source.length).fill(NaN);
      for (let index = 0; index < count; index++) series[bars[index]] = values[index];
      return series;
    },
  };
}

/** Tints the price pane behind each run of up or down labels. */
export function shadeLabels(labels: Float64Array): Shape[] {
  const shapes: Shape[] = [];
  eachRun(labels, (label, from, end) => {
    if (label > 0 || label < 0)
      shapes.push({ kind: 'background', from, to: end - 1, color: label > 0 ? 'up/14' : 'down/14' });
  });
  return shapes;
}

/** Positions in the known prices. The box ends at `end` and reaches the price `to`. */
export interface Move {
  start: number;
  end: number;
  to: number;
  note?: string;
}

/** A box for each move, with its size beyond its far edge. Larger moves come last, and so keep their labels. */
function moveShapes({ y, bars }: KnownPrices, moves: readonly Move[]): Shape[] {
  const size = ({ start, to }: Move): number => percentChange(y[start], to);
  return moves
    .toSorted((a, b) => Math.abs(size(a)) - Math.abs(size(b)))
    .flatMap((move): Shape[] => {
      const [from, to] = [
        { x: bars[move.start], y: y[move.start] },
        { x: bars[move.end], y: move.to },
      ];
      const [color, side] = to.y > from.y ? (['up', 'above'] as const) : (['down', 'below'] as const);
      const text = [formatPercent(size(move)), move.note].filter(Boolean).join(' · ');
      return [
        { kind: 'box', from, to, fill: `${color}/14`, stroke: { color: `${color}/45` } },
        { kind: 'label', at: { x: (from.x + to.x) / 2, y: to.y }, text, color, side },
      ];
    });
}

/** The size of each move in percent, on the bars that it spans. */
function moveSizes({ y, spread }: KnownPrices, moves: readonly Move[]): Float64Array {
  const sizes = new Float64Array(y.length).fill(NaN);
  for (const { start, end, to } of moves) sizes.fill(percentChange(y[start], to), start, end + 1);
  return spread(sizes);
}

/** The result of a study whose one output is the size of its moves. */
export function moveResult(prices: KnownPrices, moves: readonly Move[]): StudyResult<'size'> {
  return {
    series: { size: moveSizes(prices, moves) },
    visuals: () => ({ shapes: moveShapes(prices, moves) }),
  };
}
