import { defineTool } from '../tool';
import { captionOption, cornerHandles, solid, strokeOf } from '../tool-parts';

/** The ellipse inscribed in the box between the anchors. */
export const ellipse = defineTool({
  id: 'ellipse',
  name: 'Ellipse',
  icon: ['M2.5 12a9.5 6.5 0 1 0 19 0a9.5 6.5 0 1 0-19 0'],
  anchors: 2,
  defaultStyle: solid('orange', 1, 'orange/15'),
  options: captionOption,
  ...cornerHandles,
  shapes: ({ points: [from, to], style, options }) => [
    { kind: 'box', ellipse: true, from, to, stroke: strokeOf(style), fill: style.fill, text: options.text },
  ],
});
