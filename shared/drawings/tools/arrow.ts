import { caption, captionOption, defineLineTool, line, solid } from '../tool-parts';

export const arrow = defineLineTool({
  id: 'arrow',
  name: 'Arrow',
  icon: ['M6.5 17.5L20 4M12 4h8v8', 5, 19],
  anchors: 2,
  defaultStyle: solid('blue'),
  options: captionOption,
  lines: (input) => [line(input, input.points[0], input.points[1], { arrow: true })],
  extras: (input) => caption(input),
});
