import { caption, captionOption, defineLineTool, label, line, solid } from '../tool-parts';

export const horizontalLine = defineLineTool({
  id: 'horizontal-line',
  name: 'Horizontal line',
  icon: ['M2 12h8M14 12h8', 12, 12],
  anchors: 1,
  defaultStyle: solid('blue', 1),
  options: captionOption,
  lines(input) {
    const [at] = input.points;
    return [line(input, at, { x: at.x + 1, y: at.y }, { extend: 'both' })];
  },
  extras: (input) => [
    label(input.points[0], '', { color: input.style.color, axis: true }),
    ...caption(input),
  ],
});
