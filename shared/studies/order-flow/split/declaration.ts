import { param, type ParamValues } from '../../../analysis/params';
import { output } from '../../study';

export const PARAMS = {
  minutes: param.int('Period, minutes', 60, 2, 2880),
  days: param.int('Days shown', 5, 1, 100),
  ticks: param.int('Ticks per row (0: automatic)', 0, 0, 10_000),
  neutral: param.int('Neutral within, ticks', 0, 0, 10_000),
  histogram: param.bool('Histograms', true),
  spine: param.bool('High-low spine', true),
  vwaps: param.bool('VWAP marks', true),
  colored: param.bool('Colour spine and marks', false),
  volumes: param.bool('Volume of each half', false),
  fade: param.bool('Fade the candles', true),
  track: param.bool('Mark the last price', true),
  updates: param.choice('Histogram updates', ['Each bar', 'Each quarter', 'Each half', 'Once a period']),
  rowVolumes: param.bool('Volume at each price', false),
};

export const OUTPUTS = {
  left: output.hidden('VWAP of the first half'),
  right: output.hidden('VWAP of the second half'),
  high: output.hidden('Period high'),
  low: output.hidden('Period low'),
  direction: output.hidden('VWAP: 1 rose, -1 fell, 0 held'),
  bullish: output.signal('Period ends with a higher VWAP'),
  bearish: output.signal('Period ends with a lower VWAP'),
};

export type Params = ParamValues<typeof PARAMS>;
export type Series = Record<keyof typeof OUTPUTS, Float64Array>;

/** Bars from `start` up to `middle` are the first half, and from there up to `end` the second. */
export interface Period {
  day: number;
  /** The instant at which it opens. */
  opens: number;
  start: number;
  middle: number;
  end: number;
  complete: boolean;
}
