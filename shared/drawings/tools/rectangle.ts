import { extendOf } from '../../shapes/line';
import { defineTool } from '../tool';
import { captionOption, cornerHandles, extendOptions, levelPath, solid, strokeOf } from '../tool-parts';

export const rectangle = defineTool({
  id: 'rectangle',
  name: 'Rectangle',
  icon: ['M7 6h12v10M17 18H5V8', 5, 6, 19, 18],
  anchors: 2,
  zone: true,
  defaultStyle: solid('purple', 1, 'purple/15'),
  options: { ...extendOptions, ...captionOption },
  ...cornerHandles,
  shapes({ points: [from, to], style, options }) {
    const extend = extendOf(options.extendLeft, options.extendRight);
    return [{ kind: 'box', from, to, stroke: strokeOf(style), fill: style.fill, extend, text: options.text }];
  },
  paths({ points: [a, b], options }) {
    const first = options.extendLeft ? -Infinity : Math.min(a.x, b.x);
    const last = options.extendRight ? Infinity : Math.max(a.x, b.x);
    return [Math.max(a.y, b.y), Math.min(a.y, b.y)].map((y) => levelPath(y, first, last));
  },
});
