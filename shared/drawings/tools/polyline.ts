import { param } from '../../analysis/params';
import { linePriceAt } from '../../shapes/line';
import { defineTool } from '../tool';
import { solid, strokeOf } from '../tool-parts';

export const polyline = defineTool({
  id: 'polyline',
  name: 'Polyline',
  icon: ['M3 19l5.2-10.2M10.2 8.6l3.6 5.8M16 14.3L21 5', 9, 7, 15, 16],
  anchors: 'many',
  defaultStyle: solid('teal', 2, 'teal/15'),
  options: { closed: param.bool('Closed', false) },
  shapes({ points, style, log, options: { closed } }) {
    const fill = closed ? style.fill : undefined;
    return [{ kind: 'polyline', points: [...points], closed, stroke: strokeOf(style), fill, log }];
  },
  // Where it doubles back, the segment drawn first counts.
  paths: ({ points, log }) => [
    (x, onward) => {
      for (let i = 1; i < points.length; i++) {
        const price = linePriceAt({ from: points[i - 1], to: points[i], log }, x);
        if (!Number.isNaN(price)) return price;
      }
      const [from, to] = points.slice(-2);
      return onward && x > to.x ? linePriceAt({ from, to, log, extend: 'right' }, x) : NaN;
    },
  ],
});
