import { param } from '../../analysis/params';
import { movePoint, pointAlong } from '../../shapes/line';
import type { Point } from '../../shapes/shape';
import type { ToolInput } from '../tool';
import { defineLineTool, extendOptions, line, screenExtend, solid } from '../tool-parts';

/** The ends of the parallel through the third anchor, straight above or below those of the base. */
function parallel({ points: [a, b, c], log }: Pick<ToolInput, 'points' | 'log'>): Point[] {
  const foot = a.x === b.x ? a : pointAlong(a, b, (c.x - a.x) / (b.x - a.x), log);
  return [a, b].map((end) => movePoint(end, foot, c, log));
}

export const equidistantChannel = defineLineTool({
  id: 'equidistant-channel',
  name: 'Equidistant channel',
  icon: ['M5.7 12l10.6-7M5 22l7.3-4.9M15.7 14.9L22 10.7', 4, 13, 18, 4, 14, 16],
  anchors: 3,
  zone: true,
  defaultStyle: solid('blue', 2, 'blue/12'),
  options: { ...extendOptions, middle: param.bool('Middle line', true) },
  lines(input) {
    const { points, options, style, log } = input;
    const [a, b] = points;
    const [c, d] = parallel(input);
    const extend = screenExtend(options, a, b);
    const fillTo = style.fill && { from: c, to: d, color: style.fill };
    const lines = [line(input, a, b, { extend, fillTo }), line(input, c, d, { extend })];
    if (!options.middle) return lines;
    const stroke = { color: style.color, width: 1, dash: 'dashed' } as const;
    return [
      ...lines,
      line(input, pointAlong(a, c, 0.5, log), pointAlong(b, d, 0.5, log), { extend, stroke }),
    ];
  },
  handles: (input) => [input.points[0], input.points[1], ...parallel(input)],
  moveHandle(input, handle, to) {
    const [a, b] = input.points;
    if (handle >= 2) return [a, b, to];
    const third = movePoint(to, a, parallel(input)[0], input.log);
    return handle === 0 ? [to, b, third] : [a, to, third];
  },
});
