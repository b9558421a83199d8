import { param, type ParamValues } from '../../../analysis/params';
import { output } from '../../study';
import { TICKS } from '../delta';
import { INTRABAR_PARAMS } from '../intrabars';

const BALANCES = ['On bar', 'Average', 'Momentum', 'Relative', 'Percent'] as const;
const MEASURES = [...BALANCES, 'Combined', 'Marker bias'] as const;
const COLUMN_COLORS = ['Side', ...MEASURES, 'Winning side'] as const;

/** The output that each choice of measure stands for. */
export const MEASURE_OUTPUTS = {
  'On bar': 'delta',
  Average: 'average',
  Momentum: 'momentum',
  Relative: 'relative',
  Percent: 'percent',
  Combined: 'combined',
  'Marker bias': 'bias',
} as const;

/** Each has an output for either way, such as `bumpUp`. */
export const MARKERS = [
  { name: 'agree', shownBy: 'agreements', text: '' },
  { name: 'bump', shownBy: 'bumps', text: 'Bump' },
  { name: 'confirmed', shownBy: 'confirmations', text: 'Div' },
  { name: 'shift', shownBy: 'shifts', text: 'Shift' },
  { name: 'bias', shownBy: 'biasShifts', text: 'Bias' },
] as const;

export const PARAMS = {
  mode: param.choice('Show', ['Line', 'Columns']),
  line: param.choice('Line', MEASURES, 'Average'),
  averageLength: param.int('Average length', 20, 1, 2500),
  momentumLength: param.int('Momentum RSI length', 14),
  relativeLength: param.int('Relative ALMA length', 14),
  percentLength: param.int('Percent ALMA length', 14),
  biasLength: param.int('Marker bias length', 14),
  ...INTRABAR_PARAMS,
  lineColor: param.choice('Line colour by', MEASURES, 'Percent'),
  fill: param.choice('Fill by', ['None', ...MEASURES, 'Divergence levels'], 'Momentum'),
  buyColor: param.choice('Buy columns by', COLUMN_COLORS),
  sellColor: param.choice('Sell columns by', COLUMN_COLORS),
  averages: param.bool('Averages on the columns', true),
  background: param.choice('Background by', ['None', ...MEASURES], 'Marker bias'),
  candles: param.choice('Candles by', ['None', ...MEASURES], 'Relative'),
  paleCandles: param.bool('Pale candles on falling volume', false),
  divergenceOf: param.choice('Divergences of', BALANCES),
  divergences: param.bool('Show divergences', true),
  levels: param.bool('Show divergence levels', true),
  shiftOf: param.choice('Shifts of', [...BALANCES, 'Combined'], 'Average'),
  agreements: param.bool('Mark agreement', true),
  bumps: param.bool('Mark double bumps', false),
  confirmations: param.bool('Mark confirmed divergences', false),
  shifts: param.bool('Mark balance shifts', false),
  biasShifts: param.bool('Mark bias shifts', false),
  mismatch: param.float('Flag volume mismatch over % (0: off)', 0, 0, 100, 1),
  table: param.bool('Show coverage', true),
  ticks: TICKS,
  brightness: param.int('Background brightness', 4, 1, 20),
  candleDivergences: param.bool('Colour divergent candles', true),
  hollowCandles: param.bool('Hollow candles on falling volume', false),
};

export const OUTPUTS = {
  line: output.line('Balance', 'up', { width: 2 }),
  buy: output.hidden('Buy volume'),
  sell: output.hidden('Sell volume'),
  buyAverage: output.hidden('Average buy volume'),
  sellAverage: output.hidden('Average sell volume'),
  delta: output.hidden('On-bar balance'),
  average: output.hidden('Average balance'),
  momentum: output.hidden('Momentum balance'),
  relative: output.hidden('Relative balance'),
  percent: output.hidden('Percent balance'),
  combined: output.hidden('Combined balances, -5 to 5'),
  bias: output.hidden('Marker bias'),
  levelHigh: output.hidden('Upper divergence level'),
  levelLow: output.hidden('Lower divergence level'),
  divergence: output.signal('Balance and candle disagree'),
  agreeUp: output.signal('All five balances positive'),
  agreeDown: output.signal('All five balances negative'),
  bumpUp: output.signal('Double bump up'),
  bumpDown: output.signal('Double bump down'),
  confirmedUp: output.signal('Divergence confirmed up'),
  confirmedDown: output.signal('Divergence confirmed down'),
  shiftUp: output.signal('Balance turns positive'),
  shiftDown: output.signal('Balance turns negative'),
  biasUp: output.signal('Marker bias turns positive'),
  biasDown: output.signal('Marker bias turns negative'),
  mismatch: output.signal("Intrabars miss the bar's volume"),
  markerUp: output.signal('Any marker shown, up'),
  markerDown: output.signal('Any marker shown, down'),
  live: output.signal('Split by live updates'),
};

export type Params = ParamValues<typeof PARAMS>;
export type Series = Record<keyof typeof OUTPUTS, Float64Array>;
