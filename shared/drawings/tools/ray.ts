import { caption, captionOption, defineLineTool, line, solid } from '../tool-parts';

export const ray = defineLineTool({
  id: 'ray',
  name: 'Ray',
  icon: ['M6.5 17.5l4-4M13.5 10.5L22 2', 5, 19, 12, 12],
  anchors: 2,
  defaultStyle: solid('blue'),
  options: captionOption,
  lines: (input) => [line(input, input.points[0], input.points[1], { extend: 'right' })],
  extras: (input) => caption(input),
});
