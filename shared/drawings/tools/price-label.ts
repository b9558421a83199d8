import { param } from '../../analysis/params';
import { defineTool } from '../tool';
import { label, solid } from '../tool-parts';

export const priceLabel = defineTool({
  id: 'price-label',
  name: 'Price label',
  icon: ['M4 4h16v10h-5l-3 3-3-3H4zM8 9h8', 12, 20],
  anchors: 1,
  defaultStyle: solid('blue', 1),
  options: { side: param.choice('Side', ['above', 'below']), size: param.int('Size', 12, 8, 72) },
  textOnly: true,
  shapes: ({ points: [at], style, options: { side, size }, formatPrice }) => [
    label(at, formatPrice(at.y), { background: style.color, side, size, pointer: true, pinned: true }),
  ],
});
