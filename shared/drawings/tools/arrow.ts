import { param } from '../../analysis/params';
import { pointAlong } from '../../shapes/line';
import { caption, captionOption, defineLineTool, line, solid } from '../tool-parts';

const STUB = 0.02;

export const arrow = defineLineTool({
  id: 'arrow',
  name: 'Arrow',
  icon: ['M6.5 17.5L20 4M12 4h8v8', 5, 19],
  anchors: 2,
  defaultStyle: solid('blue'),
  options: { bothEnds: param.bool('Arrowheads at both ends', false), ...captionOption },
  lines: (input) => [line(input, input.points[0], input.points[1], { arrow: true })],
  extras(input) {
    const [from, to] = input.points;
    // A stub is enough to aim the second head, and leaves a dashed line's gaps open.
    const tail = line(input, pointAlong(from, to, STUB, input.log), from, { arrow: true });
    return [...(input.options.bothEnds ? [tail] : []), ...caption(input)];
  },
});
