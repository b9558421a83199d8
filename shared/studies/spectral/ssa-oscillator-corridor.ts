import { param } from '../../analysis/params';
import * as ta from '../../ta';
import { arrowOutputs, COLOR_BARS, leanVisuals } from '../lean';
import { crosses, fillBetween } from '../parts';
import { defineStudy, output } from '../study';
import { ABOUT_A_LEVEL, END_POINT, ssaParams } from './ssa-parts';

export const ssaOscillatorCorridorStudy = defineStudy({
  id: 'ssa-oscillator-corridor',
  name: 'SSA Oscillator Corridor',
  shortName: 'SSA Corridor',
  family: 'Spectral',
  description: 'A smoothed price oscillator inside a corridor of recent highs and lows.',
  method:
    'The source, the highest high and the lowest low are all measured in standard deviations from the average ' +
    `of the source. The trend is up while the whole corridor is above zero, and down while it is below. ${END_POINT}`,
  placement: 'pane',
  params: {
    length: param.int('Length', 50, 2),
    corridor: param.int('Corridor length', 10),
    ...ssaParams(),
    source: param.source(),
    colorBars: COLOR_BARS,
  },
  outputs: {
    oscillator: output.line('Oscillator', 'up', { width: 2 }),
    upper: output.line('Upper', 'blue/60'),
    lower: output.line('Lower', 'blue/60'),
    trend: output.hidden('Trend: 1 up, -1 down, 0 neither'),
    ...arrowOutputs('Crosses above zero', 'Crosses below zero'),
    uptrend: output.signal('Corridor rises above zero'),
    downtrend: output.signal('Corridor falls below zero'),
  },
  colorNames: ABOUT_A_LEVEL,
  levels: [0],
  columns: ['high', 'low'],
  lookback: ({ length, window, corridor }) => Math.max(length + window - 1, corridor),
  compute({ bars }, params) {
    const { source, length, corridor } = params;
    const [mean, deviation] = [ta.sma(source, length), ta.stdev(source, length)];
    const oscillator = ta.ssa(ta.standardise(source, mean, deviation), params);
    const upper = ta.standardise(ta.highest(bars.high, corridor), mean, deviation);
    const lower = ta.standardise(ta.lowest(bars.low, corridor), mean, deviation);
    const trend = ta.combine(
      upper,
      lower,
      (top, bottom) => Math.trunc((Math.sign(top) + Math.sign(bottom)) / 2) + 0,
    );
    const [uptrend, downtrend] = [ta.crossOver(lower, 0), ta.crossUnder(upper, 0)];
    return {
      series: { oscillator, upper, lower, trend, ...crosses(oscillator, 0), uptrend, downtrend },
      visuals() {
        const { colors, shapes = [] } = leanVisuals('oscillator', oscillator, params.colorBars);
        return { colors, shapes: [{ ...fillBetween(upper, lower, 'blue/8'), part: 'Corridor' }, ...shapes] };
      },
    };
  },
});
