// The finer bars inside each bar of a chart.
import type { MarketData } from '../../analysis/market-data';
import { param, type ParamValues } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import { sliceBars, type Bars } from '../../market/bars';
import { formatNumber } from '../../market/format';
import { periodDates, type TimedSeries } from '../../market/periods';
import { openingTime, resample } from '../../market/resample';
import { tradingCalendar } from '../../market/session';
import {
  canResample,
  compareTimeframes,
  DAY,
  isIntraday,
  parseTimeframe,
  timeframeMillis,
  type Timeframe,
} from '../../market/timeframe';
import { lowerBound } from '../../util/search';
import { demoHint } from '../demo-hint';
import type { StudyNeeds } from '../study';

/** How many intrabars each preset aims for in a bar. Coarser bars are usually stored for longer. */
const PRECISIONS = {
  'Most history': 4,
  'More history': 16,
  Balanced: 64,
  'More precise': 256,
  'Most precise': 1e9,
  'About 12': 12,
  'About 24': 24,
  'About 50': 50,
  'About 100': 100,
  'About 250': 250,
  'About 500': 500,
  'About 1000': 1000,
};

type Precision = keyof typeof PRECISIONS;

const STEPS = '1s 5s 15s 30s 1m 2m 3m 5m 10m 15m 30m 1h 2h 4h 1D 1W'.split(' ') as Timeframe[];

/** Loaded beside the finest bars, coarsest first, because they may reach further back. */
const LONGER_SERIES: Timeframe[] = ['1D', '1h', '15m', '5m'];

export const INTRABAR_PARAMS = {
  precision: param.choice('Intrabars per bar', Object.keys(PRECISIONS) as Precision[], 'About 50'),
  intrabar: param.timeframe('Fixed intrabar timeframe'),
};

export type IntrabarParams = ParamValues<typeof INTRABAR_PARAMS>;

export function intrabarNeeds({ intrabar }: IntrabarParams): StudyNeeds {
  const timeframes = intrabar ? [parseTimeframe(intrabar)] : ['finest' as const, ...LONGER_SERIES];
  return { series: timeframes.map((timeframe) => ({ timeframe })) };
}

/** Bar `i` of the chart holds the finer bars from `starts[i]` up to, not including, `ends[i]`. */
export interface Places {
  starts: Int32Array;
  ends: Int32Array;
}

export interface Intrabars extends Places {
  timeframe: Timeframe;
  /** Without highs and lows. */
  bars: Bars;
  /** Whether finer bars are stored from before the chart's first bar. */
  earlier: boolean;
}

const fitsInside = (inner: Timeframe, outer: Timeframe): boolean =>
  compareTimeframes(inner, outer) < 0 && canResample(inner, outer);

/** The length of a trading day: the stated hours or, failing those, the span of the first day of intraday bars. */
function dayLength({ bars: { time }, info, timeframe }: MarketData): number {
  const calendar = tradingCalendar(info);
  if (calendar.hoursKnown || !isIntraday(timeframe) || time.length === 0)
    return calendar.session.close - calendar.session.open;
  const end = lowerBound(time, calendar.dayStart(calendar.dateOf(time[0]) + DAY));
  return time[end - 1] + timeframeMillis(timeframe) - time[0];
}

/** The timeframe, of those that `finest` bars add up to, whose count in a bar is nearest to the preset's by ratio. */
function pickTimeframe(data: MarketData, finest: MarketData, precision: Precision): Timeframe {
  const day = dayLength(finest);
  const trading = (timeframe: Timeframe): number => {
    const length = timeframeMillis(timeframe);
    if (isIntraday(timeframe)) return length;
    return (length / DAY) * day * (timeframe.endsWith('D') || day === DAY ? 1 : 5 / 7);
  };
  const ideal = trading(data.timeframe) / PRECISIONS[precision];
  const miss = (timeframe: Timeframe): number => Math.abs(Math.log(ideal / trading(timeframe)));
  return STEPS.filter(
    (step) => canResample(finest.timeframe, step) && fitsInside(step, data.timeframe),
  ).reduce((best, step) => (miss(step) < miss(best) ? step : best), finest.timeframe);
}

/** The timeframe of the intrabars, and the stored bars to build them from. */
function finerSeries(
  data: MarketData,
  params: IntrabarParams,
): { timeframe: Timeframe; source: MarketData } | undefined {
  if (params.intrabar) {
    const timeframe = parseTimeframe(params.intrabar);
    const source = fitsInside(timeframe, data.timeframe) ? data.other({ timeframe }) : undefined;
    return source && { timeframe, source };
  }
  const finest = data.other({ timeframe: 'finest' });
  if (!finest || !fitsInside(finest.timeframe, data.timeframe)) return undefined;
  const timeframe = pickTimeframe(data, finest, params.precision);
  const longer = LONGER_SERIES.find(
    (each) => canResample(finest.timeframe, each) && canResample(each, timeframe),
  );
  return { timeframe, source: (longer && data.other({ timeframe: longer })) ?? finest };
}

/** For a bar: the instants, or for daily intrabars the dates, from which and before which its intrabars start. */
function spansOf(
  { bars: { time }, timeframe, info }: TimedSeries,
  inner: Timeframe,
): (bar: number) => { from: number; to: number } {
  const [length, step, calendar] = [
    timeframeMillis(timeframe),
    timeframeMillis(inner),
    tradingCalendar(info),
  ];
  if (isIntraday(timeframe))
    return (bar) => ({ from: time[bar], to: Math.min(time[bar] + length, time[bar + 1] ?? Infinity) });
  return (bar) => {
    const dates = periodDates(time[bar], timeframe);
    if (step >= DAY) return dates;
    return { from: calendar.open(dates.from) - step + 1, to: calendar.close(dates.to - DAY) };
  };
}

/** Where the bars of `inner` that start at `times` fall. Daily and longer bars hold trading hours only. */
export function placesIn(outer: TimedSeries, times: Float64Array, inner: Timeframe): Places {
  const { time } = outer.bars;
  const [starts, ends] = [new Int32Array(time.length), new Int32Array(time.length)];
  const spanOf = spansOf(outer, inner);
  for (let i = Math.max(0, lowerBound(time, times[0] - DAY) - 1), j = 0; i < time.length; i++) {
    const { from, to } = spanOf(i);
    while (j < times.length && times[j] < from) j++;
    starts[i] = j;
    while (j < times.length && times[j] < to) j++;
    ends[i] = j;
  }
  return { starts, ends };
}

const NO_PRICES = new Float64Array(0);

/** Nothing when no bar has any, unless trimming took away the bars that have. */
export function findIntrabars(data: MarketData, params: IntrabarParams): Intrabars | undefined {
  const finer = finerSeries(data, params);
  if (!finer) return undefined;
  const { timeframe, source } = finer;
  const { time } = source.bars;
  const count = data.bars.time.length;
  const before = count > 0 ? lowerBound(time, spansOf(data, timeframe)(0).from) : 0;
  // A level intrabar goes by the close before it, so the one before the first is built too.
  const needed = sliceBars({ ...source.bars, high: NO_PRICES, low: NO_PRICES }, Math.max(0, before - 1));
  const rebuilt = timeframe !== source.timeframe && isIntraday(timeframe);
  const opening = rebuilt ? openingTime(time, tradingCalendar(data.info)) : undefined;
  const bars = resample(needed, source.timeframe, timeframe, data.info, opening);
  const { starts, ends } = placesIn(data, bars.time, timeframe);
  const earlier = before > 0;
  const found = count === 0 || (data.offset > 0 && earlier) || ends.some((end, i) => end > starts[i]);
  return found ? { timeframe, bars, starts, ends, earlier } : undefined;
}

export function noIntrabars({ info, timeframe }: MarketData, { intrabar }: IntrabarParams): ChartroomError {
  const wanted = intrabar ? `${parseTimeframe(intrabar)} bars` : 'finer bars';
  return new ChartroomError(
    'missing-data',
    `${info.symbol} has no ${wanted} inside its ${timeframe} bars. Import them, or use a longer timeframe.${demoHint(info)}`,
  );
}

/** Table rows that say which intrabars are used and how much of the chart they reach. */
export function coverageRows(
  { timeframe, starts, ends }: Intrabars,
  params: IntrabarParams,
): [string, string][] {
  const covered = ends.filter((end, i) => end > starts[i]).length;
  const total = ends.reduce((sum, end, i) => sum + end - starts[i], 0);
  const share = formatNumber((100 * covered) / ends.length, 0);
  return [
    [
      `Intrabars (${params.intrabar ? 'fixed' : params.precision.toLowerCase()})`,
      `${timeframe} × ${formatNumber(total / covered, 1)}`,
    ],
    ['Bars covered', `${formatNumber(covered, 0)} of ${formatNumber(ends.length, 0)} (${share}%)`],
  ];
}
