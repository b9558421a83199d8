import {
  caption,
  captionOption,
  defineLineTool,
  extendOptions,
  line,
  screenExtend,
  solid,
} from '../tool-parts';

export const trendLine = defineLineTool({
  id: 'trend-line',
  name: 'Trend line',
  icon: ['M6.5 17.5l11-11', 5, 19, 19, 5],
  anchors: 2,
  defaultStyle: solid('blue'),
  options: { ...extendOptions, ...captionOption },
  lines(input) {
    const [from, to] = input.points;
    return [line(input, from, to, { extend: screenExtend(input.options, from, to) })];
  },
  extras: (input) => caption(input),
});
