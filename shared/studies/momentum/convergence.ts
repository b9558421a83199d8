// What MACD and PPO have in common.
import { param, type ParamValues } from '../../analysis/params';
import * as ta from '../../ta';
import { colorByMomentum, crossOutputs, crosses } from '../parts';
import { output, type StudyResult } from '../study';

const params = {
  fast: param.int('Fast length', 12),
  slow: param.int('Slow length', 26),
  signal: param.int('Signal length', 9),
  source: param.source(),
};

export const CONVERGENCE = {
  family: 'Momentum',
  placement: 'pane' as const,
  params,
  levels: [0],
  columns: [],
  lookback: ({ fast, slow, signal }: ParamValues<typeof params>): number =>
    1 + ta.macdLookback(fast, slow, signal),
};

export const SIGNAL_OUTPUTS = {
  signal: output.line('Signal', 'orange'),
  histogram: output.histogram('Histogram', 'up'),
  ...crossOutputs('signal'),
};

/** The gap between the averages, as the output `name`, with its signal line and the histogram between them. */
export function withSignalLine(name: string, gap: Float64Array, length: number): StudyResult {
  const signal = ta.ema(gap, length);
  const histogram = ta.subtract(gap, signal);
  return {
    series: { [name]: gap, signal, histogram, ...crosses(gap, signal) },
    visuals: () => ({ colors: { histogram: colorByMomentum(histogram) } }),
  };
}
