import { defineTool } from '../tool';
import { solid, strokeOf } from '../tool-parts';

export const freehand = defineTool({
  id: 'freehand',
  name: 'Freehand',
  icon: ['M3 15c3-8 7-11 8-9s-5 10-2 12 6-8 8-7-1 6 1 7 3-1 3-1'],
  anchors: 'freehand',
  defaultStyle: solid('orange'),
  options: {},
  shapes: ({ points, style, log }) => [
    { kind: 'polyline', points: [...points], stroke: strokeOf(style), log },
  ],
  handles: ({ points }) => [points[0], points[points.length - 1]],
  moveHandle: ({ points }, handle, to) => points.with(handle === 0 ? 0 : -1, to),
});
