import { param } from '../../analysis/params';
import * as ta from '../../ta';
import { arrowOutputs, COLOR_BARS, leanVisuals } from '../lean';
import { crosses, zone } from '../parts';
import { defineStudy, output } from '../study';
import { ABOUT_A_LEVEL, END_POINT, ssaParams } from './ssa-parts';

const MIDDLE = -50;

export const ssaWilliamsRStudy = defineStudy({
  id: 'ssa-williams-r',
  name: 'SSA Williams %R',
  shortName: 'SSA %R',
  family: 'Spectral',
  description: 'Williams %R, smoothed by singular spectrum analysis.',
  method: `${END_POINT} The fit is held between -100 and 0, and the signals are crosses of -50.`,
  placement: 'pane',
  params: { length: param.int('Length', 14), ...ssaParams(), source: param.source(), colorBars: COLOR_BARS },
  outputs: {
    r: output.line('%R', 'up', { width: 2 }),
    ...arrowOutputs('Crosses above -50', 'Crosses below -50'),
  },
  colorNames: ABOUT_A_LEVEL,
  levels: [-80, MIDDLE, -20],
  columns: ['high', 'low'],
  lookback: ({ length, window }) => length + window - 1,
  compute({ bars: { high, low } }, params) {
    const r = ta.clamp(ta.ssa(ta.wpr({ high, low, close: params.source }, params.length), params), -100, 0);
    return {
      series: { r, ...crosses(r, MIDDLE) },
      visuals() {
        const leans = ta.mapSeries(r, (value) => value - MIDDLE);
        const { colors, shapes = [] } = leanVisuals('r', leans, params.colorBars);
        return { colors, shapes: [{ ...zone(-80, -20, 'purple/8'), part: 'Middle zone' }, ...shapes] };
      },
    };
  },
});
