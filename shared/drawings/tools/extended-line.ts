import { caption, captionOption, defineLineTool, line, solid } from '../tool-parts';

export const extendedLine = defineLineTool({
  id: 'extended-line',
  name: 'Extended line',
  icon: ['M2 22l4.5-4.5M9.5 14.5l5-5M17.5 6.5L22 2', 8, 16, 16, 8],
  anchors: 2,
  defaultStyle: solid('blue'),
  options: captionOption,
  lines: (input) => [line(input, input.points[0], input.points[1], { extend: 'both' })],
  extras: (input) => caption(input),
});
