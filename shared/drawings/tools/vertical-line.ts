import { defineTool } from '../tool';
import { caption, captionOption, solid, upright } from '../tool-parts';

export const verticalLine = defineTool({
  id: 'vertical-line',
  name: 'Vertical line',
  icon: ['M12 2v8M12 14v8', 12, 12],
  anchors: 1,
  defaultStyle: solid('blue', 1),
  options: captionOption,
  shapes: (input) => [upright(input.points[0].x, input.style), ...caption(input, 'right')],
});
