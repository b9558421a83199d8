import { param, type ChoiceParam, type NumberParam } from '../../analysis/params';
import { PRICE_AVERAGE_TYPES } from '../../ta';

const offset = (name: string, value: number): NumberParam =>
  param.float(`${name} levels, from the middle`, value, 0, 50, 1);

const OWN_SOURCES = ['Shared', 'open', 'high', 'low', 'close', 'hl2', 'hlc3'] as const;
export type OwnSource = (typeof OWN_SOURCES)[number];

const ownSource = (name: string): ChoiceParam<OwnSource> => param.choice(`${name} source`, OWN_SOURCES);

export const STACKED_PARAMS = {
  showTsi: param.bool('TSI', true),
  tsiLong: param.int('TSI long length', 25),
  tsiShort: param.int('TSI short length', 13),
  tsiSignal: param.int('TSI signal length', 13),
  tsiAverage: param.int('TSI average length', 50),
  tsiOffset: param.float('TSI levels, from zero', 30, 0, 100, 1),
  showRsi: param.bool('RSI', true),
  rsiLength: param.int('RSI length', 14),
  showFastRsi: param.bool('Fast RSI', true),
  fastRsiLength: param.int('Fast RSI length', 5),
  rsiAverage: param.int('RSI average length', 50),
  rsiOffset: offset('RSI', 20),
  showStochRsi: param.bool('Stochastic RSI', true),
  stochRsiSourceLength: param.int('Stochastic RSI: RSI length', 14),
  stochRsiLength: param.int('Stochastic RSI length', 14),
  stochRsiK: param.int('Stochastic RSI %K smoothing', 3),
  stochRsiD: param.int('Stochastic RSI %D smoothing', 3),
  stochRsiOffset: offset('Stochastic RSI', 30),
  showStoch: param.bool('Stochastic', true),
  stochLength: param.int('Stochastic length', 14),
  stochK: param.int('Stochastic %K smoothing', 3),
  stochD: param.int('Stochastic %D smoothing', 3),
  stochOffset: offset('Stochastic', 30),
  showUo: param.bool('Ultimate Oscillator', true),
  uoFast: param.int('UO fast length', 7),
  uoMiddle: param.int('UO middle length', 14),
  uoSlow: param.int('UO slow length', 28),
  uoAverage: param.int('UO average length', 14),
  uoOffset: offset('UO', 20),
  showAo: param.bool('Awesome Oscillator', true),
  aoFast: param.int('AO fast length', 5),
  aoSlow: param.int('AO slow length', 34),
  aoAverage: param.int('AO average length', 14),
  aoArea: param.bool('AO as a histogram', false),
  aoSource: param.source('hl2', 'AO source'),
  showMacd: param.bool('MACD', true),
  macdFast: param.int('MACD fast length', 12),
  macdSlow: param.int('MACD slow length', 26),
  macdSignal: param.int('MACD signal length', 9),
  macdSignalType: param.choice('MACD signal average', PRICE_AVERAGE_TYPES, 'EMA'),
  scaling: param.choice('Scaling of AO and MACD', ['Z-score', 'Min-max']),
  scalingLength: param.int('Scaling window', 100, 2),
  source: param.source('close', 'Shared source'),
  rsiBackground: param.bool('Shade the pane by RSI', false),
  titles: param.bool('Lane titles', true),
  stochRsiSource: ownSource('Stochastic RSI'),
  stochSource: ownSource('Stochastic'),
  macdSource: ownSource('MACD'),
};
