import * as ta from '../../ta';
import { defineStudy, output } from '../study';
import { CONVERGENCE, SIGNAL_OUTPUTS, withSignalLine } from './convergence';

export const macdStudy = defineStudy({
  ...CONVERGENCE,
  id: 'macd',
  name: 'Moving Average Convergence Divergence',
  shortName: 'MACD',
  description: 'The gap between a fast and a slow EMA, with its own average as a signal line.',
  outputs: { macd: output.line('MACD', 'blue'), ...SIGNAL_OUTPUTS },
  compute: (_data, { source, fast, slow, signal }) =>
    withSignalLine('macd', ta.subtract(ta.ema(source, fast), ta.ema(source, slow)), signal),
});
