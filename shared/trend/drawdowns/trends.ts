import { param } from '../../analysis/params';
import { asRecord, invalid, MAX_BARS, readOptions } from '../options';
import { checkPrices, type Prices } from '../prices';

export type TrendDirection = 'downtrend' | 'uptrend';

export interface TrendOptions {
  /** `downtrend` if left out. */
  trend?: TrendDirection;
  /** A trend lies within this many bars; 21 if left out. */
  window?: number;
  /** The fewest steps between its ends; 5 if left out. */
  limit?: number;
}

export interface Trend {
  peakIndex: number;
  valleyIndex: number;
  peak: number;
  valley: number;
  /** Steps from one end to the other. */
  timeSpan: number;
  /** Of a downtrend: its fall as a fraction of the peak. */
  drawdown?: number;
  /** Of an uptrend: its rise as a fraction of the valley. */
  drawup?: number;
}

export type LabelName = number | string;

/** A kind of trend that is left out is not searched for. */
export type LabelNames = Partial<Record<TrendDirection | 'notrend', LabelName>>;

export interface TrendLabelOptions {
  /** 252 if left out. */
  window?: number;
  limit?: number;
  /** 1, -1 and 0 if left out. */
  labels?: LabelNames;
}

const MAX_NAME_LENGTH = 200;
const LIMIT = param.int('Limit', 5, 1, MAX_BARS);
const TREND_SPECS = {
  trend: param.choice('Trend', ['downtrend', 'uptrend']),
  window: param.int('Window', 21, 1, MAX_BARS),
  limit: LIMIT,
};
const LABEL_SPECS = { window: param.int('Window', 252, 1, MAX_BARS), limit: LIMIT };

/** For each bar, the first later one whose price times `sign` is strictly greater; the length if none is. */
function nextBeyond(y: Float64Array, sign: number): Int32Array {
  const next = new Int32Array(y.length);
  for (let bar = y.length - 1; bar >= 0; bar--) {
    let later = bar + 1;
    while (later < y.length && sign * y[later] <= sign * y[bar]) later = next[later];
    next[bar] = later;
  }
  return next;
}

/** The first and last bar of each rise (`sign` 1) or fall (-1), in linear time whatever the window. */
function trendSpans(y: Float64Array, sign: number, window: number, limit: number): [number, number][] {
  const further = nextBeyond(y, sign);
  const undone = nextBeyond(y, -sign);
  const spans: [number, number][] = [];
  // An extreme that was too near an earlier start is still the furthest price up to its own bar.
  let extreme = 0;
  for (let start = 0; start < y.length - 1; start++) {
    const end = Math.min(undone[start], start + window);
    if (further[start] !== start + 1 || extreme >= end) continue;
    extreme = Math.max(extreme, start);
    while (further[extreme] < end) extreme = further[extreme];
    if (extreme - start < limit) continue;
    spans.push([start, extreme]);
    start = extreme - 1;
  }
  return spans;
}

function checkSpan(owner: string, window: number, limit: number): void {
  if (window < limit) invalid(owner, `window (${window}) must be at least limit (${limit})`);
}

/** Falls from a peak to a valley, or rises from a valley to a peak, in order of time. */
export function findTrends(prices: Prices, options: TrendOptions = {}): Trend[] {
  const { trend, window, limit } = readOptions('trends', TREND_SPECS, options);
  checkSpan('trends', window, limit);
  const y = checkPrices('trends', prices, 'not-negative');
  const up = trend === 'uptrend';
  return trendSpans(y, up ? 1 : -1, window, limit).map(([start, end]) => {
    const [peakIndex, valleyIndex] = up ? [end, start] : [start, end];
    const [peak, valley] = [y[peakIndex], y[valleyIndex]];
    const size = (peak - valley) / y[start];
    const ends = { peakIndex, valleyIndex, peak, valley, timeSpan: end - start };
    return up ? { ...ends, drawup: size } : { ...ends, drawdown: size };
  });
}

function readNames(given: unknown): LabelNames {
  const names = asRecord('trend-labels', 'labels', given ?? { uptrend: 1, downtrend: -1 });
  readOptions('labels', {}, names, ['uptrend', 'downtrend', 'notrend']);
  for (const [kind, name] of Object.entries(names)) {
    const isText = typeof name === 'string' && name.length <= MAX_NAME_LENGTH;
    if (name !== undefined && !isText && !Number.isFinite(name))
      invalid('labels', `${kind} must be a number, or text of at most ${MAX_NAME_LENGTH} characters`);
  }
  return names;
}

/** A label for every bar. Where an uptrend and a downtrend overlap, the downtrend wins. */
export function trendLabels(prices: Prices, options: TrendLabelOptions = {}): LabelName[] {
  const { window, limit } = readOptions('trend-labels', LABEL_SPECS, options, ['labels']);
  checkSpan('trend-labels', window, limit);
  const { uptrend, downtrend, notrend = 0 } = readNames(options.labels);
  const y = checkPrices('trend-labels', prices, 'any');
  const labels = new Array<LabelName>(y.length).fill(notrend);
  const paint = (sign: number, name: LabelName | undefined): void => {
    if (name === undefined) return;
    for (const [start, end] of trendSpans(y, sign, window, limit)) labels.fill(name, start, end + 1);
  };
  paint(1, uptrend);
  paint(-1, downtrend);
  return labels;
}
