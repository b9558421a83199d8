import { param } from '../../analysis/params';
import { defineTool } from '../tool';
import { label, line, solid } from '../tool-parts';

/** A note at the second anchor that points at the first. */
export const callout = defineTool({
  id: 'callout',
  name: 'Callout',
  icon: ['M6 4h13a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8l-7 5 2-5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M8.5 10h8'],
  anchors: 2,
  defaultStyle: solid('blue', 1),
  options: { text: param.text('Text', 'Text'), size: param.int('Size', 13, 8, 72) },
  shapes(input) {
    const { points, style, options } = input;
    const [target, note] = points;
    return [
      line(input, note, target),
      { kind: 'marker', at: target, glyph: 'circle', color: style.color, size: 7 },
      label(note, options.text.trim() || 'Text', {
        background: style.color,
        size: options.size,
        pinned: true,
      }),
    ];
  },
});
