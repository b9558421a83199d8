import { param, type ParamValues } from '../../../analysis/params';
import { TICKS } from '../delta';
import { INTRABAR_PARAMS } from '../intrabars';

export const PARAMS = {
  length: param.int('Structure: bars', 60),
  left: param.int('Structure: bars before a pivot', 5),
  right: param.int('Structure: bars after a pivot', 5),
  pivots: param.int('Structure: pivots kept a side', 3, 1, 20),
  pivotLabels: param.bool('Structure: rank labels', true),
  ...INTRABAR_PARAMS,

  breakoutLength: param.int('Breakout: bars', 11),
  breakoutVolume: param.float('Breakout: times average volume', 1.5, 0, 20),
  breakoutRank: param.float('Breakout: volume percentile', 80, 0, 100, 5),
  breakoutShare: param.float('Breakout: share of volume', 0.55, 0, 1, 0.01),

  phases: param.bool('Phase labels', true),
  phaseLength: param.int('Phase: bars', 20),
  phaseShare: param.float('Phase: share of volume', 0.55, 0.5, 1, 0.01),
  strict: param.bool('Phase: strict', true),

  exhaustion: param.bool('Exhaustion labels', true),
  votes: param.int('Exhaustion: oscillators agreeing', 4, 1, 7),
  voteBars: param.int('Exhaustion: bars a vote lasts', 2, 1, 50),
  spikeLength: param.int('Exhaustion: volume bars', 20),
  spikeVolume: param.float('Exhaustion: times average volume', 2, 0, 20),
  spikeScore: param.float('Exhaustion: or z-score', 2, 0, 10),
  rsi: param.int('RSI length (0: off)', 14, 0),
  stochastic: param.int('Stochastic length (0: off)', 14, 0),
  williams: param.int('Williams %R length (0: off)', 14, 0),
  cci: param.int('CCI length (0: off)', 20, 0),
  mfi: param.int('MFI length (0: off)', 14, 0),
  deMarker: param.int('DeMarker length (0: off)', 14, 0),
  stochasticRsi: param.int('Stochastic RSI length (0: off)', 14, 0),

  traps: param.bool('Trap labels', true),
  trapLength: param.int('Trap: bars', 20),
  trapWick: param.float('Trap: wick, share of the bar', 0.4, 0, 1, 0.05),
  trapScore: param.int('Trap: score for a risk', 3, 1, 7),
  trapBars: param.int('Trap: bars to confirm', 3, 1, 100),

  sharpMoves: param.bool('Sharp move labels', true),
  sharpLength: param.int('Sharp: bars', 20),
  sharpRank: param.float('Sharp: volume percentile', 90, 0, 100, 5),
  sharpVolume: param.float('Sharp: times average volume', 2, 0, 20),
  sharpRatio: param.float('Sharp: times the other side', 1.5, 1, 20),
  sharpChurn: param.float('Sharp: range in ATRs, at most', 0.8, 0, 10),
  sharpDelta: param.float('Sharp: net delta, share of volume', 0.05, 0, 1, 0.01),
  sharpRisk: param.int('Sharp: score for a risk', 4, 1, 6),
  sharpConfirm: param.int('Sharp: score to confirm', 4, 1, 6),

  spreads: param.bool('Spread labels', true),
  spreadLength: param.int('Spread: bars', 20),
  spreadVolume: param.float('Spread: times average volume', 1.2, 0, 20),
  spreadTicks: param.int('Spread: ticks at most (0: ¾ ATR)', 0, 0, 100_000),
  spreadBalance: param.float('Spread: distance from an even split', 0.05, 0, 0.5, 0.01),

  flows: param.bool('Money flow labels', false),
  flowLength: param.int('Money flow: bars', 14),
  table: param.bool('Show table', true),

  volume: param.bool('Use buy and sell volume', true),
  ticks: TICKS,
  stochasticSignal: param.int('Stochastic %D length', 3),
  atrLength: param.int('ATR length', 14, 1, 500),
  pivotOffset: param.float('Rank labels: distance in half ATRs', 1, 0, 20, 0.5),
  labelOffset: param.float('Other labels: distance in half ATRs', 0, 0, 20, 0.5),
  fullTable: param.bool('Every row of the table', false),
};

export type Params = ParamValues<typeof PARAMS>;
