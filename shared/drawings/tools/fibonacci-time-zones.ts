import { param } from '../../analysis/params';
import { levelsProblem, sortedLevels } from '../levels';
import { defineTool } from '../tool';
import { GUIDE, label, line, solid, upright } from '../tool-parts';

/** A vertical line at each multiple of the bars between the two anchors, counted from the first. */
export const fibonacciTimeZones = defineTool({
  id: 'fibonacci-time-zones',
  name: 'Fibonacci time zones',
  icon: ['M3 3v18M7 3v18M13 3v18M21 3v18'],
  anchors: 2,
  defaultStyle: solid('blue', 1),
  options: { levels: param.text('Levels', '0 muted, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89') },
  problem: levelsProblem,
  shapes(input) {
    const { points, options, style } = input;
    const [a, b] = points;
    const zones = sortedLevels(options.levels).flatMap(({ ratio, color = style.color }) => {
      const x = a.x + ratio * (b.x - a.x);
      return [upright(x, { ...style, color }), label({ x, y: a.y }, `${ratio}`, { color, side: 'right' })];
    });
    return [...zones, line(input, a, b, { stroke: GUIDE })];
  },
});
