// A small market for the contract test: a symbol with any other series or fundamental that a study asks for.
import type { FundamentalSeries, MarketData } from '@shared/analysis/market-data';
import { buildBars, sliceBars, type Bars } from '@shared/market/bars';
import { periodEnd } from '@shared/market/periods';
import { resample } from '@shared/market/resample';
import { defaultSymbolInfo } from '@shared/market/symbol';
import { canResample, DAY, HOUR, MINUTE, type Timeframe } from '@shared/market/timeframe';
import { seededRandom } from '@shared/util/random';
import { lowerBound } from '@shared/util/search';
import { randomBars, weekdays } from '../../../support/bars';

const infoOf = (symbol: string) => ({ ...defaultSymbolInfo(symbol), session: '0930-1600', tickSize: 0.01 });
const seedOf = (name: string) =>
  [...name].reduce((seed, letter) => seed * 31 + letter.charCodeAt(0), 7) % 1e6;

/** The starts of `count` bars of `minutes` each, in trading hours. */
export function intradayTimes(count: number, minutes: number) {
  const perDay = 390 / minutes;
  const days = weekdays(Math.ceil(count / perDay));
  return new Float64Array(count).map(
    (_, i) => days[Math.floor(i / perDay)] + 9.5 * HOUR + (i % perDay) * minutes * MINUTE,
  );
}

/** Three bars for each of `bars`: open to low, low to high, high to close. */
function finerBars(bars: Bars, timeframe: Timeframe): { bars: Bars; timeframe: Timeframe } {
  const [start, step] = timeframe === '1D' ? [9.5 * HOUR, 130] : [0, 10];
  const path = [bars.open, bars.low, bars.high, bars.close];
  const valueOf = (field: string, bar: number, leg: number) => {
    const [open, close] = [path[leg][bar], path[leg + 1][bar]];
    const time = bars.time[bar] + start + leg * step * MINUTE;
    const volume = (bars.volume[bar] * (((bar + leg) % 3) + 1)) / 6;
    return { time, open, close, high: Math.max(open, close), low: Math.min(open, close), volume }[field]!;
  };
  const column = (field: string) =>
    new Float64Array(3 * bars.time.length).map((_, i) => valueOf(field, Math.floor(i / 3), i % 3));
  return { bars: buildBars(column), timeframe: `${step}m` };
}

/** Quarterly figures, published 40 days after the quarter ends, as known at `now`. */
function fundamentalsOf(metric: string, now: number): FundamentalSeries {
  const random = seededRandom(seedOf(metric));
  const periodEnds = new Float64Array(60).map((_, quarter) => Date.UTC(2018, 3 * quarter, 0));
  const published = periodEnds.map((end) => end + 40 * DAY);
  const known = lowerBound(published, now);
  const value = published.map(() => 5 + 3 * random());
  return {
    published: published.slice(0, known),
    periodEnd: periodEnds.slice(0, known),
    value: value.slice(0, known),
  };
}

/** What was known after the first `count` of `all`, which are daily or 30-minute bars. */
export function worldOf(
  all: Bars,
  timeframe: Timeframe,
  count = all.time.length,
  symbol = 'TEST',
): MarketData {
  const info = infoOf(symbol);
  const bars = sliceBars(all, 0, count);
  const now = count > 0 ? periodEnd(bars.time[count - 1], timeframe, info) : -Infinity;
  let finer: ReturnType<typeof finerBars> | undefined;
  const data: MarketData = {
    info,
    timeframe,
    bars,
    offset: 0,
    drawings: [],
    fundamental: (metric) => fundamentalsOf(metric, now),
    other({ symbol: name = symbol, timeframe: wanted = timeframe }) {
      if (name !== symbol) {
        const theirs = randomBars(all.time.length, seedOf(name), all.time);
        return worldOf(theirs, timeframe, count, name).other({ timeframe: wanted });
      }
      if (wanted !== 'finest' && canResample(timeframe, wanted)) {
        return { ...data, timeframe: wanted, bars: resample(bars, timeframe, wanted, info) };
      }
      finer ??= finerBars(bars, timeframe);
      return wanted === 'finest' || wanted === finer.timeframe ? { ...data, ...finer } : undefined;
    },
  };
  return data;
}

/** `data` with nothing but what `requirements` declare. */
export function onlyDeclared(data: MarketData, requirements): MarketData {
  const loaded = ['time', 'close', ...requirements.columns];
  const declared = ({ symbol, timeframe }: { symbol?: string; timeframe?: string }) =>
    requirements.series.some((series) => series.symbol === symbol && series.timeframe === timeframe);
  return {
    ...data,
    bars: buildBars((field) => (loaded.includes(field) ? data.bars[field] : new Float64Array(0))),
    other: (request) => (declared(request) ? data.other(request) : undefined),
    fundamental: (metric) =>
      requirements.fundamentals.includes(metric) ? data.fundamental(metric) : undefined,
  };
}
