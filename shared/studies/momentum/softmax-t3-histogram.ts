import { param } from '../../analysis/params';
import * as ta from '../../ta';
import { arrowOutputs, COLOR_BARS } from '../lean';
import { colorByMomentum, crosses } from '../parts';
import { defineStudy, output } from '../study';
import { colorCandles } from '../tints';

export const softmaxT3HistogramStudy = defineStudy({
  id: 'softmax-t3-histogram',
  name: 'Softmax T3 Histogram',
  shortName: 'Softmax T3',
  family: 'Momentum',
  description: 'Where a T3 average stands among its own recent values, from -1 to 1.',
  method:
    'With z the z-score of the T3 over the window, the value is tanh(z / 2). The signals are crosses of zero.',
  placement: 'pane',
  params: {
    length: param.int('T3 length', 5),
    window: param.int('Scaling window', 20, 2),
    factor: param.float('Volume factor', 0.7, 0, 1),
    source: param.source(),
    colorBars: COLOR_BARS,
  },
  outputs: {
    histogram: output.histogram('Histogram', 'up'),
    ...arrowOutputs('Crosses above zero', 'Crosses below zero'),
  },
  colorNames: { up: 'Above zero', down: 'Below zero' },
  levels: [0],
  columns: [],
  lookback: ({ length, window }) => 6 * ta.emaLookback(length) + window,
  compute(_data, { source, length, window, factor, colorBars }) {
    const histogram = ta.softmaxScale(ta.t3(source, length, factor), window);
    return {
      series: { histogram, ...crosses(histogram, 0) },
      visuals: () => ({
        colors: { histogram: colorByMomentum(histogram) },
        shapes: colorCandles(colorBars, histogram),
      }),
    };
  },
});
