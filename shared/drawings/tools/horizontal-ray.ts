import { caption, captionOption, defineLineTool, label, line, solid } from '../tool-parts';

export const horizontalRay = defineLineTool({
  id: 'horizontal-ray',
  name: 'Horizontal ray',
  icon: ['M7 12h15', 5, 12],
  anchors: 1,
  defaultStyle: solid('blue', 1),
  options: captionOption,
  lines(input) {
    const [at] = input.points;
    return [line(input, at, { x: at.x + 1, y: at.y }, { extend: 'right' })];
  },
  extras: (input) => [
    label(input.points[0], '', { color: input.style.color, axis: true }),
    ...caption(input),
  ],
});
