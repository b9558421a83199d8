import { param } from '../../analysis/params';
import * as ta from '../../ta';
import { slopeSigns } from '../lean';
import { crossOutputs, crosses, fillBetween, zone } from '../parts';
import { defineStudy, output } from '../study';

export const signedRangeOscillatorStudy = defineStudy({
  id: 'signed-range-oscillator',
  name: 'Signed Range Oscillator',
  shortName: 'Signed Range',
  family: 'Momentum',
  description: "Each bar's range as a share of its close, counted up or down with the close, from 0 to 100.",
  method:
    'An unchanged close counts as zero. The average is placed between its own lowest and highest values over ' +
    'the scaling window, and at 50 if those are equal.',
  placement: 'pane',
  params: {
    length: param.int('Length', 20),
    window: param.int('Scaling window', 100, 2),
    signal: param.int('Signal length', 20),
    type: param.choice('Average', ta.PRICE_AVERAGE_TYPES, 'WMA'),
    upper: param.float('Upper level', 80, 50, 100, 1),
    lower: param.float('Lower level', 20, 0, 50, 1),
  },
  outputs: {
    oscillator: output.line('Oscillator', 'blue'),
    signal: output.line('Signal', 'orange'),
    ...crossOutputs('signal'),
    overbought: output.signal('Crosses above the upper level'),
    oversold: output.signal('Crosses below the lower level'),
    trend: output.hidden('Side of the middle: 1 above, -1 below'),
    turnsUp: output.signal('Crosses above the middle'),
    turnsDown: output.signal('Crosses below the middle'),
  },
  levels: [50],
  columns: ['high', 'low'],
  lookback: ({ type, length, window, signal }) =>
    1 + ta.AVERAGES[type].lookback(length) + window + ta.AVERAGES[type].lookback(signal),
  compute({ bars: { high, low, close, volume } }, params) {
    const { compute: average } = ta.AVERAGES[params.type] as ta.Average;
    const share = ta.divide(ta.subtract(high, low), ta.mapSeries(close, Math.abs));
    const smoothed = average(ta.multiply(share, slopeSigns(close)), params.length, volume);
    const oscillator = ta.rescale(smoothed, params.window);
    const signal = average(oscillator, params.signal, volume);
    return {
      series: {
        oscillator,
        signal,
        ...crosses(oscillator, signal),
        overbought: ta.crossOver(oscillator, params.upper),
        oversold: ta.crossUnder(oscillator, params.lower),
        trend: ta.mapSeries(oscillator, (value) => Math.sign(value - 50)),
        turnsUp: ta.crossOver(oscillator, 50),
        turnsDown: ta.crossUnder(oscillator, 50),
      },
      visuals: () => ({
        shapes: [
          { ...zone(params.upper, 100, 'down/8'), part: 'Upper zone' },
          { ...zone(0, params.lower, 'up/8'), part: 'Lower zone' },
          { ...fillBetween(oscillator, signal, 'up/15', 'down/15'), part: 'Fill to the signal' },
        ],
      }),
    };
  },
});
