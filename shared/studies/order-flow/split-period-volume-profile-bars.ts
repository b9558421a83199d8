import type { MarketData } from '../../analysis/market-data';
import { ChartroomError } from '../../errors';
import { tradingCalendar } from '../../market/session';
import { DAY, isIntraday, MINUTE, timeframeMillis } from '../../market/timeframe';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { demoHint } from '../demo-hint';
import { MOST_MARKS } from '../marks';
import { volumeBars } from '../parts';
import { defineStudy } from '../study';
import { OUTPUTS, PARAMS, type Period } from './split/declaration';
import { periodShapes } from './split/visuals';
import { tickAt } from './tick';

const NUMBERED_PERIODS = 40;
const QUARTER_HOUR = 15 * MINUTE;

function splitPeriods({ bars: { time }, info, timeframe }: MarketData, length: number): Period[] {
  const calendar = tradingCalendar(info);
  const step = timeframeMillis(timeframe);
  const periods: Period[] = [];
  for (let i = 0, day = 0; i < time.length; day++) {
    const date = calendar.dateOf(time[i]);
    const dayEnd = Math.max(time[i] + 1, calendar.dayStart(date + DAY));
    const open = calendar.hoursKnown
      ? calendar.open(date)
      : Math.floor(time[i] / QUARTER_HOUR) * QUARTER_HOUR;
    const close = calendar.close(date);
    while (time[i] < dayEnd) {
      const from = open + Math.floor((time[i] - open) / length) * length;
      const to = Math.min(from + length, time[i] < close ? close : dayEnd);
      const start = i;
      while (time[i] < Math.min(to, from + length / 2)) i++;
      const middle = i;
      while (time[i] < to) i++;
      periods.push({ day, opens: from, start, middle, end: i, complete: time[i - 1] + step >= to });
    }
  }
  return periods;
}

export const splitPeriodVolumeProfileBarsStudy = defineStudy({
  id: 'split-period-volume-profile-bars',
  name: 'Split-Period Volume Profiles',
  shortName: 'Split Profiles',
  family: 'Order flow',
  description:
    'A volume profile and VWAP for each half of a period, coloured by whether the VWAP rose or fell.',
  placement: 'overlay',
  method:
    "Periods restart at each day's open and are cut at its close: with hours of 0930-1600, 780 minutes profiles the whole day, and with 1700-1600, 1860 parts the night from the cash session. VWAP uses hlc3, and a bar's volume is spread evenly over its range. Values build up bar by bar; `updates` holds back only the histograms and volumes of an unfinished period. Both halves share rows of so many ticks, widened if there would be over 100. Volume at each price is written on the latest 40 periods.",
  params: PARAMS,
  outputs: OUTPUTS,
  colorNames: { up: 'VWAP rose', down: 'VWAP fell', blue: 'VWAP held' },
  lookback: () => Infinity,
  compute(data, params) {
    const length = params.minutes * MINUTE;
    if (!isIntraday(data.timeframe) || 2 * timeframeMillis(data.timeframe) > length) {
      throw new ChartroomError(
        'missing-data',
        `Periods of ${params.minutes} minutes need intraday bars of at most ${params.minutes / 2} minutes, not ${data.timeframe} bars.${isIntraday(data.timeframe) ? '' : demoHint(data.info)}`,
      );
    }
    const bars = volumeBars(data);
    const { high, low, close, volume } = bars;
    const typical = ta.hlc3(bars);
    const periods = splitPeriods(data, length);
    const series = blankSeries(OUTPUTS, close.length);
    const { left, right, direction } = series;
    for (const { start, middle, end, complete } of periods) {
      for (let i = start, value = 0, traded = 0, top = NaN, bottom = NaN; i < end; i++) {
        if (i === middle) value = traded = 0;
        if (volume[i] * typical[i]) {
          value += volume[i] * typical[i];
          traded += volume[i];
        }
        series.high[i] = top = high[i] > top || Number.isNaN(top) ? high[i] : top;
        series.low[i] = bottom = low[i] < bottom || Number.isNaN(bottom) ? low[i] : bottom;
        (i < middle ? left : right)[i] = value / traded;
        if (i < middle || middle === start) continue;
        left[i] = left[middle - 1];
        const ticks = Math.round((right[i] - left[i]) / tickAt(data.info, close[i]));
        direction[i] = Math.abs(ticks) <= params.neutral ? 0 : Math.sign(ticks);
      }
      if (complete && direction[end - 1]) series[direction[end - 1] > 0 ? 'bullish' : 'bearish'][end - 1] = 1;
    }
    return {
      series,
      visuals() {
        const shown = periods.slice(-MOST_MARKS).filter(({ day }) => day > periods.at(-1)!.day - params.days);
        if (shown.length === 0) return {};
        const last = close.length - 1;
        const shapes = shown.flatMap((period, n) =>
          periodShapes(data, period, series, {
            ...params,
            rowVolumes: params.rowVolumes && n >= shown.length - NUMBERED_PERIODS,
          }),
        );
        if (params.fade)
          shapes.push({
            kind: 'bar-color',
            from: shown[0].start,
            to: last,
            color: 'muted/18',
            part: 'Faded candles',
          });
        if (params.track)
          shapes.push({
            kind: 'marker',
            at: { x: last, y: close[last] },
            glyph: 'circle',
            color: 'yellow',
            part: 'Last price',
          });
        return { shapes };
      },
    };
  },
});
