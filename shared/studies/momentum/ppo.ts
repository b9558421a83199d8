import * as ta from '../../ta';
import { defineStudy, output } from '../study';
import { CONVERGENCE, SIGNAL_OUTPUTS, withSignalLine } from './convergence';

export const ppoStudy = defineStudy({
  ...CONVERGENCE,
  id: 'ppo',
  name: 'Percentage Price Oscillator',
  shortName: 'PPO',
  description: 'MACD in percent of the slow average, so that symbols can be compared.',
  outputs: { ppo: output.line('PPO', 'blue'), ...SIGNAL_OUTPUTS },
  compute: (_data, { source, fast, slow, signal }) =>
    withSignalLine('ppo', ta.percentAbove(ta.ema(source, fast), ta.ema(source, slow)), signal),
});
