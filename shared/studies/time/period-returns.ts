import type { MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import { parseSpan, splitSpans, type CalendarSpan } from '../../market/calendar-span';
import { percentChange } from '../../market/change';
import { barDate } from '../../market/cutoff';
import { formatNumber, formatPercent, isoBarTime, MISSING } from '../../market/format';
import { alignClosed } from '../../market/periods';
import { isIntraday } from '../../market/timeframe';
import type { Shape } from '../../shapes/shape';
import { buildSeries, doubtTrim, mapSeries } from '../../ta';
import { floorIndex } from '../../util/search';
import { defineStudy, output } from '../study';
import { cornerParam, gradedCell } from '../tables';

const SERIES = { month: '1M', week: '1W', quarter: '3M', halfYear: '6M', ytd: 'YTD', year: '1Y' };
/** Colour is strongest at this percentage times the root of the days: about 30% for a year. */
const STRONG_DAILY_MOVE = 1.5;

/** Each bar's trading date: for a week or month, that of its last day. */
function datesOf(data: MarketData, history: MarketData): Float64Array {
  const { bars, timeframe, info } = data;
  if (isIntraday(timeframe)) return mapSeries(bars.time, (time) => barDate(time, timeframe, info));
  if (timeframe === history.timeframe) return bars.time;
  const days = alignClosed(data, history);
  return buildSeries(days.length, (i) => history.bars.time[days[i]] ?? NaN);
}

export const periodReturnsStudy = defineStudy({
  id: 'period-returns',
  name: 'Period Returns',
  shortName: 'Returns',
  family: 'Time',
  description:
    'A table of the percentage change over calendar periods, such as a week, a month or the year to date.',
  method:
    "The close is compared with the last daily close on or before the period's start, on any chart; YTD starts from last year's final close. A period longer than the history has no value. The list sets the table; for another period as a series, use valueAtPeriodOffset.",
  placement: 'overlay',
  format: 'number',
  params: { periods: param.text('Periods', '1W, 1M, 3M, 6M, YTD, 1Y'), corner: cornerParam('bottom-left') },
  outputs: Object.fromEntries(
    Object.entries(SERIES).map(([name, period]) => [name, output.hidden(`${period} return %`)]),
  ),
  columns: [],
  needs: () => ({ series: [{ timeframe: '1D' }] }),
  lookback: () => 0,
  compute(data, { periods, corner }) {
    const listed = splitSpans(periods);
    const history = data.other({ timeframe: '1D' }) ?? data;
    if (history.offset > 0) doubtTrim();
    const { close } = data.bars;
    const dates = datesOf(data, history);
    const baseBar = (span: CalendarSpan, i: number): number =>
      floorIndex(history.bars.time, span.startOf(dates[i]));
    const change = (span: CalendarSpan, i: number): number => {
      const base = history.bars.close[baseBar(span, i)];
      return percentChange(base, close[i]);
    };
    const table = (last: number): Shape => ({
      kind: 'table',
      corner,
      header: ['Period', 'Since', 'Return'],
      rows: listed.map((span) => {
        const [percent, since] = [change(span, last), history.bars.time[baseBar(span, last)]];
        return [
          { text: span.name },
          { text: Number.isNaN(percent) ? MISSING : isoBarTime(since, '1D'), color: 'muted' },
          {
            ...gradedCell(formatPercent(percent), percent / (STRONG_DAILY_MOVE * Math.sqrt(span.days))),
            tooltip: `From ${formatNumber(history.bars.close[baseBar(span, last)])} to ${formatNumber(close[last])}`,
          },
        ];
      }),
    });
    const series = Object.entries(SERIES).map(([name, period]): [string, Float64Array] => {
      const span = parseSpan(period);
      return [name, buildSeries(close.length, (i) => change(span, i))];
    });
    return {
      series: Object.fromEntries(series),
      visuals: () => ({ shapes: listed.length > 0 && close.length > 0 ? [table(close.length - 1)] : [] }),
    };
  },
});
