import { param } from '../../analysis/params';
import * as ta from '../../ta';
import { arrowOutputs, COLOR_BARS, leanVisuals, slopeSigns } from '../lean';
import { crosses } from '../parts';
import { defineStudy, output } from '../study';
import { END_POINT, ssaParams } from './ssa-parts';

const MAX_STRETCH = 3;

export const ssaFractalAdaptiveAverageStudy = defineStudy({
  id: 'ssa-fractal-adaptive-average',
  name: 'SSA Fractal Adaptive Average',
  shortName: 'SSA FDA',
  family: 'Spectral',
  description: 'An average that shortens in a trend and lengthens in a range, smoothed by SSA.',
  method:
    "With Sevcik's fractal dimension D, the simple average is length / (2 × (2 − D)) bars long: the length itself " +
    `at 1.5, and at most three times that. The signals are turns of the line. ${END_POINT}`,
  placement: 'overlay',
  params: {
    length: param.int('Length', 20, 2, 500),
    fractalLength: param.int('Fractal length', 30, 3, 500),
    ...ssaParams(),
    source: param.source(),
    colorBars: COLOR_BARS,
  },
  outputs: {
    average: output.line('Average', 'up', { width: 2 }),
    dimension: output.hidden('Fractal dimension'),
    ...arrowOutputs('Turns up', 'Turns down'),
  },
  columns: [],
  lookback: ({ length, fractalLength, window }) => Math.max(MAX_STRETCH * length, fractalLength) + window,
  compute(_data, params) {
    const { source, length } = params;
    const dimension = ta.fractalDimension(source, params.fractalLength);
    const lengths = ta.mapSeries(dimension, (d) =>
      Math.round(length / Math.max(1 / MAX_STRETCH, 2 * (2 - d))),
    );
    // Waiting for the longest window leaves no holes among the first values.
    lengths.fill(NaN, 0, ta.firstValid(source) + MAX_STRETCH * length - 1);
    const average = ta.ssa(ta.adaptiveSma(source, lengths), params);
    const slopes = slopeSigns(average);
    return {
      series: { average, dimension, ...crosses(slopes, 0) },
      visuals: () => leanVisuals('average', slopes, params.colorBars),
    };
  },
});
