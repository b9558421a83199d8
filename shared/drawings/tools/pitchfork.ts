import { param } from '../../analysis/params';
import { mixPrices, movePoint, pointAlong } from '../../shapes/line';
import { defineLineTool, GUIDE, line, solid } from '../tool-parts';

/**
 * The median runs from the first anchor through the middle of the other two, which the tines start from.
 * Schiff moves its start halfway to the second anchor in price; modified Schiff in time as well.
 */
export const pitchfork = defineLineTool({
  id: 'pitchfork',
  name: 'Pitchfork',
  icon: ['M5.5 18.5L20 4M8.5 8.5L15 2M15.5 15.5L22 9M8.5 11.5l4 4', 4, 20, 7, 10, 14, 17],
  anchors: 3,
  defaultStyle: solid('blue', 1, 'blue/10'),
  options: { kind: param.choice('Kind', ['andrews', 'schiff', 'modified-schiff']) },
  lines(input) {
    const { points, options, style, log } = input;
    const [a, b, c] = points;
    const start = {
      x: options.kind === 'modified-schiff' ? (a.x + b.x) / 2 : a.x,
      y: options.kind === 'andrews' ? a.y : mixPrices(a.y, b.y, 0.5, log),
    };
    const middle = pointAlong(b, c, 0.5, log);
    const [toB, toC] = [b, c].map((point) => movePoint(point, start, middle, log));
    const fillTo = style.fill && { from: c, to: toC, color: style.fill };
    return [
      line(input, start, middle, { extend: 'right' }),
      line(input, b, toB, { extend: 'right', fillTo }),
      line(input, c, toC, { extend: 'right' }),
    ];
  },
  extras(input) {
    const [a, b, c] = input.points;
    const handle = input.options.kind === 'andrews' ? [] : [line(input, a, b, { stroke: GUIDE })];
    return [line(input, b, c), ...handle];
  },
});
