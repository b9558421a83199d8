import type { MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import { capitalize, formatNumber } from '../../market/format';
import { alignClosed, periodEnd, periodStart } from '../../market/periods';
import { compareTimeframes, isIntraday, parseTimeframe } from '../../market/timeframe';
import { tradingCalendar } from '../../market/session';
import type { BoxShape, Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { lowerBound } from '../../util/search';
import { blankSeries } from '../columns';
import { defineStudy, output } from '../study';
import { Zone } from './zones';

interface Gap {
  /** The part that is still unfilled. */
  zone: Zone;
  side: number;
  top: number;
  bottom: number;
  large: boolean;
  /** The bars on which it is first known, can first be traded into, and was filled. */
  known: number;
  active: number;
  filled: number;
}

function gapSource(data: MarketData, wanted: string): MarketData {
  const timeframe = wanted ? parseTimeframe(wanted) : data.timeframe;
  if (timeframe === data.timeframe) return data;
  const source = compareTimeframes(timeframe, data.timeframe) > 0 ? data.other({ timeframe }) : undefined;
  if (source) return source;
  throw new ChartroomError(
    'missing-data',
    `Gaps of ${timeframe} bars cannot be shown on ${data.timeframe} bars of ${data.info.symbol}. Choose a longer timeframe for the gaps, or none.`,
  );
}

function findGaps(
  data: MarketData,
  source: MarketData,
  atrLength: number,
  least: number,
  large: number,
): Gap[] {
  const { time, high, low } = source.bars;
  const times = data.bars.time;
  const atr = ta.atr(source.bars, atrLength);
  const closed = source === data ? undefined : alignClosed(data, source);
  const overnight = isIntraday(data.timeframe) && !isIntraday(source.timeframe);
  const gaps: Gap[] = [];
  for (let i = 2; i < time.length; i++) {
    const side = low[i] > high[i - 2] ? 1 : high[i] < low[i - 2] ? -1 : 0;
    if (side === 0) continue;
    const [bottom, top] = side > 0 ? [high[i - 2], low[i]] : [high[i], low[i - 2]];
    if (least > 0 && !(top - bottom >= least * atr[i])) continue;
    let [start, known, active] = [i - 1, i, i + 1];
    if (closed) {
      known = lowerBound(closed, i);
      // What became of a gap from before these bars cannot be told.
      if (known === times.length || closed[0] > i) continue;
      start = lowerBound(times, overnight ? tradingCalendar(data.info).dayStart(time[i - 1]) : time[i - 1]);
      const isLate =
        periodStart(times[known], data.timeframe, data.info) >=
        periodEnd(time[i], source.timeframe, data.info);
      active = isLate ? known : known + 1;
    }
    const zone = new Zone(side, start, bottom, top);
    gaps.push({ zone, side, top, bottom, large: top - bottom >= large * atr[i], known, active, filled: -1 });
  }
  return gaps;
}

function gapShapes({ zone, side, top, bottom, large, known, filled }: Gap, last: number): Shape[] {
  const hue = side > 0 ? 'up' : 'down';
  const name = `${large ? 'Large ' : ''}${side > 0 ? 'bullish' : 'bearish'} gap`;
  const left = filled < 0 ? (100 * (zone.top - zone.bottom)) / (top - bottom) : 0;
  const box = (high: number, low: number, part: string): BoxShape & Shape => ({
    kind: 'box',
    from: { x: zone.start, y: high },
    to: { x: filled < 0 ? last + 3 : filled, y: low },
    part,
    tooltip: `${capitalize(name)}, ${formatNumber(bottom)} to ${formatNumber(top)}, ${formatNumber(100 - left, 0)}% filled`,
    // Its third bar may yet close the gap.
    ...(known === last && { during: ['historical', 'elapsed'] }),
  });
  if (filled >= 0) return [{ ...box(top, bottom, 'Filled gaps'), fill: 'muted/15' }];
  const outline = large && { stroke: { color: `${hue}/70` as const } };
  return [
    { ...box(top, bottom, 'Part already traded'), fill: `${hue}/7` },
    { ...box(zone.top, zone.bottom, large ? 'Large gaps' : 'Open gaps'), fill: `${hue}/18`, ...outline },
  ];
}

const OUTPUTS = {
  bullishTop: output.hidden('Nearest bullish gap: top'),
  bullishBottom: output.hidden('Nearest bullish gap: bottom'),
  bearishTop: output.hidden('Nearest bearish gap: top'),
  bearishBottom: output.hidden('Nearest bearish gap: bottom'),
  bullish: output.signal('New bullish gap'),
  bearish: output.signal('New bearish gap'),
  large: output.signal('New large gap'),
  touched: output.signal('Gap touched'),
  partlyFilled: output.signal('Gap partly filled'),
  filled: output.signal('Gap filled'),
  bullishTouched: output.signal('Bullish gap touched'),
  bearishTouched: output.signal('Bearish gap touched'),
  bullishFilled: output.signal('Bullish gap filled'),
  bearishFilled: output.signal('Bearish gap filled'),
};

type Series = Record<keyof typeof OUTPUTS, Float64Array>;

/** The newest of one side's `open` gaps is the nearest, so the first one out of reach ends the search. */
function tradeInto(open: Gap[], { bars }: MarketData, bar: number, series: Series): void {
  for (let n = open.length - 1; n >= 0; n--) {
    const gap = open[n];
    if (bar < gap.active) continue;
    const { zone } = gap;
    const reach = gap.side > 0 ? bars.low[bar] : bars.high[bar];
    if (!(gap.side * reach <= gap.side * zone.near(bar))) return;
    series.touched[bar] = (gap.side > 0 ? series.bullishTouched : series.bearishTouched)[bar] = 1;
    if (zone.advance(bars, bar, 'touch') === 'broken') {
      series.filled[bar] = (gap.side > 0 ? series.bullishFilled : series.bearishFilled)[bar] = 1;
      gap.filled = bar;
      open.splice(n, 1);
    } else if (reach !== zone.near(bar)) {
      series.partlyFilled[bar] = 1;
      zone[gap.side > 0 ? 'top' : 'bottom'] = reach;
    }
  }
}

export const fairValueGapLifecycleStudy = defineStudy({
  id: 'fair-value-gap-lifecycle',
  name: 'Fair Value Gaps',
  shortName: 'FVG',
  family: 'Structure',
  description:
    'Gaps between the first and third of three bars, shrinking as the price trades back into them.',
  placement: 'overlay',
  method:
    "A gap of a higher timeframe counts once its third bar has closed, and is sized against that timeframe's ATR. A wick that reaches the far edge fills it. The part already traded is paler, and large gaps are outlined. For several timeframes at once, add the study for each.",
  params: {
    timeframe: param.timeframe('Timeframe'),
    atrLength: param.int('ATR length', 14),
    minSize: param.float('Smallest gap, in ATRs', 0, 0, 10, 0.05),
    largeSize: param.float('Large from, in ATRs', 1, 0.05, 20, 0.05),
    shown: param.int('Open gaps shown', 10, 1, 500),
    shownFilled: param.int('Filled gaps shown', 5, 0, 500),
    classify: param.bool('Tell large gaps apart', true),
  },
  outputs: OUTPUTS,
  columns: ['high', 'low'],
  needs: ({ timeframe }) => ({ series: timeframe ? [{ timeframe: parseTimeframe(timeframe) }] : [] }),
  lookback: () => Infinity,
  compute(data, { timeframe, atrLength, minSize, largeSize, shown, shownFilled, classify }) {
    const count = data.bars.close.length;
    const gaps = findGaps(data, gapSource(data, timeframe), atrLength, minSize, classify ? largeSize : NaN);
    const series = blankSeries(OUTPUTS, count);
    for (const side of [1, -1]) {
      const own = gaps.filter((gap) => gap.side === side);
      const name = side > 0 ? 'bullish' : 'bearish';
      const [formed, top, bottom] = [series[name], series[`${name}Top`], series[`${name}Bottom`]];
      const open: Gap[] = [];
      for (let i = 0, next = 0; i < count; i++) {
        for (; next < own.length && own[next].known === i; next++) {
          open.push(own[next]);
          formed[i] = 1;
          if (own[next].large) series.large[i] = 1;
        }
        tradeInto(open, data, i, series);
        if (open.length === 0) continue;
        top[i] = open[open.length - 1].zone.top;
        bottom[i] = open[open.length - 1].zone.bottom;
      }
    }
    return {
      series,
      visuals() {
        const done = gaps.filter(({ filled }) => filled >= 0).sort((a, b) => b.filled - a.filled);
        const open = gaps.filter(({ filled }) => filled < 0).slice(-shown);
        return {
          shapes: [...done.slice(0, shownFilled), ...open].flatMap((gap) => gapShapes(gap, count - 1)),
        };
      },
    };
  },
});
