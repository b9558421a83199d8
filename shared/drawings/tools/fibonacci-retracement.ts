import { param } from '../../analysis/params';
import { extendOf, mixPrices } from '../../shapes/line';
import {
  labelSideOption,
  levelLabels,
  levelLines,
  levelOptions,
  levelsProblem,
  RETRACEMENT_LEVELS,
  sortedLevels,
} from '../levels';
import { defineLineTool, extendOptions, GUIDE, line, solid } from '../tool-parts';

/** Level 0 is at the end of the move and level 1 at its start: price = end + ratio × (start − end). */
export const fibonacciRetracement = defineLineTool({
  id: 'fibonacci-retracement',
  name: 'Fibonacci retracement',
  icon: ['M3 4h14M3 9.5h18M3 14.5h18M7 20h14', 19, 4, 5, 20],
  anchors: 2,
  defaultStyle: solid('muted', 1),
  options: {
    ...levelOptions(RETRACEMENT_LEVELS),
    ...extendOptions,
    reverse: param.bool('Reverse', false),
    logLevels: param.bool('Space levels by percent', false),
    labels: labelSideOption,
  },
  problem: levelsProblem,
  lines(input) {
    const { points, options } = input;
    const [start, end] = options.reverse ? [points[1], points[0]] : points;
    const log = options.logLevels && start.y > 0 && end.y > 0;
    return levelLines(input, sortedLevels(options.levels), (ratio) => {
      const y = mixPrices(end.y, start.y, ratio, log);
      return {
        from: { x: Math.min(start.x, end.x), y },
        to: { x: Math.max(start.x, end.x, Math.min(start.x, end.x) + 1), y },
        extend: extendOf(options.extendLeft, options.extendRight),
      };
    });
  },
  extras: (input, lines) => [
    line(input, input.points[0], input.points[1], { stroke: GUIDE }),
    ...levelLabels(input, sortedLevels(input.options.levels), lines, input.options.labels),
  ],
});
