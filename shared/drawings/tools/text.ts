import { param } from '../../analysis/params';
import { defineTool } from '../tool';
import { label, solid } from '../tool-parts';

export const text = defineTool({
  id: 'text',
  name: 'Text',
  icon: ['M5 7.5V5h14v2.5M12 5v14M9 19h6'],
  anchors: 1,
  defaultStyle: solid('text', 1, 'blue/0'),
  options: { text: param.text('Text', 'Text'), size: param.int('Size', 14, 8, 72) },
  textOnly: true,
  shapes: ({ points: [at], style: { color, fill }, options }) => [
    label(at, options.text.trim() || 'Text', {
      color,
      background: fill,
      size: options.size,
      side: 'right',
      pinned: true,
    }),
  ],
});
