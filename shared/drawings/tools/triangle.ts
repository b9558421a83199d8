import { defineTool } from '../tool';
import { solid, strokeOf } from '../tool-parts';

export const triangle = defineTool({
  id: 'triangle',
  name: 'Triangle',
  icon: ['M5 17.2l6-10.4M13 6.8l6 10.4M6 19h12', 4, 19, 12, 5, 20, 19],
  anchors: 3,
  defaultStyle: solid('teal', 1, 'teal/15'),
  options: {},
  shapes: ({ points, style, log }) => [
    { kind: 'polyline', points: [...points], closed: true, stroke: strokeOf(style), fill: style.fill, log },
  ],
});
