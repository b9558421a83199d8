import { param, type ParamValues } from '../../analysis/params';
import { priceSpace } from '../../shapes/line';
import type { Point, Shape } from '../../shapes/shape';
import {
  labelSideOption,
  levelLabels,
  levelLines,
  levelOptions,
  levelsProblem,
  parseLevels,
  RETRACEMENT_LEVELS,
  sortedLevels,
} from '../levels';
import { defineLineTool, GUIDE, label, line, solid, strokeOf } from '../tool-parts';

const SIDES = ['AB', 'AC', 'BC'] as const;
type Side = (typeof SIDES)[number];

const options = {
  dimensions: param.choice('Dimensions', ['auto', '1-D', '2-D', '3-D']),
  source: param.choice('Slope source', ['auto', ...SIDES]),
  orientation: param.choice('Orientation', ['auto', 'inverted']),
  projection: param.choice('Projection', ['auto', 'ascending', 'neutral', 'descending']),
  ...levelOptions(RETRACEMENT_LEVELS),
  extendRight: param.bool('Extend right', false),
  labels: { ...labelSideOption, default: 'right' as typeof labelSideOption.default },
  triangle: param.bool('Triangle', true),
  pointLabels: param.bool('Point labels', true),
  setup: param.bool('Setup lines', false),
  info: param.choice('Mode shown at', ['none', 'top-right', 'bottom-right', 'bottom-left']),
};

type Options = ParamValues<typeof options>;

/** The weights of AB, AC and BC, by dimensions and source. In 3-D the newest side always weighs most. */
const WEIGHTS: Record<'1-D' | '2-D' | '3-D', Record<Side, number[]>> = {
  '1-D': { AB: [1, 0, 0], AC: [0, 1, 0], BC: [0, 0, 1] },
  '2-D': { AB: [2, 0, 1], AC: [0, 2, 1], BC: [0, 1, 2] },
  '3-D': { AB: [2, 1, 3], AC: [1, 2, 3], BC: [1, 1, 4] },
};

const modeOf = ({ dimensions, source }: Options): { dimensions: keyof typeof WEIGHTS; source: Side } => ({
  dimensions: dimensions === 'auto' ? '3-D' : dimensions,
  source: source === 'auto' ? 'BC' : source,
});

const byTime = (points: readonly Point[]): Point[] => [...points].sort((p, q) => p.x - q.x);

/** The weighted mean of the sides' slopes. Inverting reverses every side but the source; upright sides drop out. */
function tilt([a, b, c]: Point[], settings: Options): number {
  const { dimensions, source } = modeOf(settings);
  const slopes = [
    [a, b],
    [a, c],
    [b, c],
  ].map(([p, q]) => (q.y - p.y) / (q.x - p.x));
  let sum = 0;
  let total = 0;
  WEIGHTS[dimensions][source].forEach((weight, side) => {
    if (!Number.isFinite(slopes[side])) return;
    sum += weight * slopes[side] * (settings.orientation === 'inverted' && SIDES[side] !== source ? -1 : 1);
    total += weight;
  });
  const slope = total === 0 ? 0 : sum / total;
  return { auto: slope, ascending: Math.abs(slope), neutral: 0, descending: -Math.abs(slope) }[
    settings.projection
  ];
}

/** Tilted parallel levels. 0 and 1 are the two that just hold the triangle, 0 being the nearer to C. */
export const fibonacci3d = defineLineTool({
  id: 'fibonacci-3d',
  name: 'Fibonacci 3-D',
  icon: ['M2 9l20-6M2 15l20-6M2 21l20-6M4 20.4L10 6.6l7 9.9'],
  anchors: 3,
  defaultStyle: solid('muted', 1),
  options,
  problem(prices, settings) {
    const outside = parseLevels(settings.levels).some(({ ratio }) => ratio < 0 || ratio > 1);
    return levelsProblem(prices, settings) ?? (outside ? 'Its levels lie between 0 and 1.' : undefined);
  },
  lines(input) {
    const space = priceSpace(input.log);
    const corners = byTime(input.points).map(({ x, y }) => ({ x, y: space.to(y) }));
    const slope = tilt(corners, input.options);
    const start = corners[0].x;
    const width = 2 * Math.max(1, corners[2].x - start);
    const heights = corners.map(({ x, y }) => y - slope * (x - start));
    const low = Math.min(...heights);
    const high = Math.max(...heights);
    const [zero, one] = heights[2] - low <= high - heights[2] ? [low, high] : [high, low];
    return levelLines(input, sortedLevels(input.options.levels), (ratio) => {
      const height = zero + ratio * (one - zero);
      return {
        from: { x: start, y: space.from(height) },
        to: { x: start + width, y: space.from(height + slope * width) },
        extend: input.options.extendRight ? 'right' : 'none',
      };
    });
  },
  extras(input, lines) {
    const { options: settings, style, log } = input;
    const points = byTime(input.points);
    const { dimensions, source } = modeOf(settings);
    const shapes: Shape[] = levelLabels(input, sortedLevels(settings.levels), lines, settings.labels);
    if (settings.triangle)
      shapes.push({ kind: 'polyline', points, closed: true, stroke: strokeOf(style), log });
    SIDES.forEach((side, i) => {
      if (!settings.setup || WEIGHTS[dimensions][source][i] === 0) return;
      const [from, to] = [...side].map((letter) => points['ABC'.indexOf(letter)]);
      shapes.push(line(input, from, to, { stroke: GUIDE, extend: 'right' }));
    });
    if (settings.pointLabels) {
      const top = Math.max(...points.map(({ y }) => y));
      shapes.push(
        ...points.map((at, i) => label(at, 'ABC'[i], { side: at.y === top ? 'above' : 'below', size: 12 })),
      );
    }
    if (settings.info !== 'none') {
      const slope = settings.orientation === 'inverted' && dimensions !== '1-D' ? `${source}*` : source;
      shapes.push({ kind: 'table', corner: settings.info, rows: [[{ text: dimensions }, { text: slope }]] });
    }
    return shapes;
  },
});
