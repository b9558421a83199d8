import { param } from '../../analysis/params';
import * as ta from '../../ta';
import { arrowOutputs, COLOR_BARS, leanVisuals } from '../lean';
import { crosses } from '../parts';
import { defineStudy, output } from '../study';
import { ABOUT_A_LEVEL, END_POINT, ssaParams } from './ssa-parts';

export const ssaPriceOscillatorStudy = defineStudy({
  id: 'ssa-price-oscillator',
  name: 'SSA Price Oscillator',
  shortName: 'SSA Osc',
  family: 'Spectral',
  description: "The price's distance from its average, smoothed by singular spectrum analysis.",
  method: `The distance is in standard deviations, and the signals are crosses of zero. ${END_POINT}`,
  placement: 'pane',
  params: {
    length: param.int('Length', 20, 2),
    ...ssaParams(),
    source: param.source(),
    colorBars: COLOR_BARS,
  },
  outputs: {
    oscillator: output.line('Oscillator', 'up', { width: 2 }),
    ...arrowOutputs('Crosses above zero', 'Crosses below zero'),
  },
  colorNames: ABOUT_A_LEVEL,
  levels: [0],
  columns: [],
  lookback: ({ length, window }) => length + window - 1,
  compute(_data, params) {
    const oscillator = ta.ssa(ta.zScore(params.source, params.length), params);
    return {
      series: { oscillator, ...crosses(oscillator, 0) },
      visuals: () => leanVisuals('oscillator', oscillator, params.colorBars),
    };
  },
});
