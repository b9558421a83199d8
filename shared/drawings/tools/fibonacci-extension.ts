import { param } from '../../analysis/params';
import { extendOf, movePoint } from '../../shapes/line';
import {
  labelSideOption,
  levelLabels,
  levelLines,
  levelOptions,
  levelsProblem,
  sortedLevels,
} from '../levels';
import { defineLineTool, extendOptions, GUIDE, solid } from '../tool-parts';

/** The move from A to B, repeated from the pullback C: price = C + ratio × (B − A). */
export const fibonacciExtension = defineLineTool({
  id: 'fibonacci-extension',
  name: 'Fibonacci extension',
  icon: ['M11 3h11M11 7.5h11M15 17h7M3.7 18l2.6-6M8.5 11.5l3 4M13 12h9', 3, 20, 7, 10, 13, 17],
  anchors: 3,
  defaultStyle: solid('muted', 1),
  options: {
    ...levelOptions('0 muted, 0.382 orange, 0.618 teal, 1 muted, 1.272 green, 1.618 blue, 2.618 purple'),
    ...extendOptions,
    logLevels: param.bool('Space levels by percent', false),
    labels: { ...labelSideOption, default: 'right' as typeof labelSideOption.default },
  },
  problem: levelsProblem,
  lines(input) {
    const { points, options } = input;
    const [a, b, c] = points;
    const log = options.logLevels && points.every(({ y }) => y > 0);
    return levelLines(input, sortedLevels(options.levels), (ratio) => {
      const { y } = movePoint(c, a, b, log, ratio);
      return {
        from: { x: c.x, y },
        to: { x: c.x + Math.max(1, Math.abs(b.x - a.x)), y },
        extend: extendOf(options.extendLeft, options.extendRight),
      };
    });
  },
  extras: (input, lines) => [
    { kind: 'polyline', points: [...input.points], stroke: GUIDE, log: input.log },
    ...levelLabels(input, sortedLevels(input.options.levels), lines, input.options.labels),
  ],
});
