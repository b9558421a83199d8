import { param } from '../../analysis/params';
import type { Point } from '../../shapes/shape';
import type { ToolInput } from '../tool';
import { barRange, defineLineTool, GUIDE, line, solid } from '../tool-parts';

/** The least-squares line through the closes, and σ = √(Σ residual² ÷ (n − 1)). */
function fit(input: Pick<ToolInput, 'points' | 'bars'>): { ends: Point[]; sigma: number } | undefined {
  const { first, last } = barRange(input);
  const count = last - first + 1;
  if (count < 2) return undefined;
  const closes = input.bars.close.subarray(first, last + 1);
  const centre = (count - 1) / 2;
  const mean = closes.reduce((sum, close) => sum + close, 0) / count;
  const slope =
    closes.reduce((sum, close, i) => sum + (i - centre) * (close - mean), 0) /
    ((count * (count ** 2 - 1)) / 12);
  const squares = closes.reduce((sum, close, i) => sum + (close - mean - slope * (i - centre)) ** 2, 0);
  const ends = [
    { x: first, y: mean - slope * centre },
    { x: last, y: mean + slope * centre },
  ];
  return { ends, sigma: Math.sqrt(squares / (count - 1)) };
}

export const standardDeviationChannel = defineLineTool({
  id: 'standard-deviation-channel',
  name: 'Standard-deviation channel',
  icon: ['M3 11l18-8M3 21l18-8M3 16l3.5-1.6M10 12.9l4-1.8M17.5 9.6L21 8'],
  anchors: 2,
  defaultStyle: solid('blue', 1, 'blue/10'),
  options: {
    deviations: param.float('Deviations', 2, 0.1, 10),
    extendRight: param.bool('Extend right', false),
  },
  readsBars: true,
  pricePaneOnly: true,
  lines(input) {
    const fitted = fit(input);
    if (!fitted) return [];
    const { style, options } = input;
    const [middle, upper, lower] = [0, 1, -1].map((side) => {
      const [from, to] = fitted.ends.map(({ x, y }) => ({
        x,
        y: y + side * options.deviations * fitted.sigma,
      }));
      return line({ style, log: false }, from, to, { extend: options.extendRight ? 'right' : 'none' });
    });
    return [
      { ...middle, stroke: { ...middle.stroke, dash: 'dashed' } },
      { ...upper, fillTo: style.fill && { from: lower.from, to: lower.to, color: style.fill } },
      lower,
    ];
  },
  extras: (input, lines) =>
    lines.length > 0 ? [] : [line(input, input.points[0], input.points[1], { stroke: GUIDE })],
  handles(input) {
    const ends = fit(input)?.ends;
    return ends && input.points[0].x > input.points[1].x ? ends.reverse() : (ends ?? [...input.points]);
  },
});
