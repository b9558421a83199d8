import type { MarketData } from '@shared/analysis/market-data';
import { allocateBars, type Bars } from '@shared/market/bars';
import { isoBarTime } from '@shared/market/format';
import { defaultSymbolInfo } from '@shared/market/symbol';
import { DAY, type Timeframe } from '@shared/market/timeframe';
import { gaussian, seededRandom } from '@shared/util/random';

/** `count` weekdays from Monday 2020-01-06, or from `start`. */
export function weekdays(count: number, start = Date.UTC(2020, 0, 6)) {
  const times = new Float64Array(count);
  for (let i = 0, time = start; i < count; time += DAY) {
    if (new Date(time).getUTCDay() % 6 !== 0) times[i++] = time;
  }
  return times;
}

/** Flat bars (open = high = low = close) with a volume of 100. */
export function barsOfCloses(closes: ArrayLike<number>, time = weekdays(closes.length)): Bars {
  const column = () => Float64Array.from(closes);
  const volume = new Float64Array(closes.length).fill(100);
  return { time, open: column(), high: column(), low: column(), close: column(), volume };
}

/** A seeded random walk from 100, in cents. */
export function randomBars(count: number, seed = 1, time = weekdays(count)): Bars {
  const random = seededRandom(seed);
  const cents = (price: number) => Math.round(price * 100) / 100;
  const bars = { ...allocateBars(count), time };
  for (let i = 0, level = 0; i < count; i++) {
    bars.open[i] = cents(100 * Math.exp(level + 0.004 * gaussian(random)));
    level = 0.9995 * level + 0.015 * gaussian(random);
    bars.close[i] = cents(100 * Math.exp(level));
    bars.high[i] = cents(Math.max(bars.open[i], bars.close[i]) * (1 + 0.01 * random()));
    bars.low[i] = cents(Math.min(bars.open[i], bars.close[i]) * (1 - 0.01 * random()));
    bars.volume[i] = Math.round(1e6 * Math.exp(0.4 * gaussian(random)));
  }
  return bars;
}

export function dataOf(
  bars: Bars,
  timeframe: Timeframe = '1D',
  info = defaultSymbolInfo('TEST'),
): MarketData {
  return {
    info,
    timeframe,
    bars,
    offset: 0,
    other: () => undefined,
    fundamental: () => undefined,
    drawings: [],
  };
}

/** A CSV with a symbol column. */
export function csvOf(series: Record<string, Bars>, timeframe: Timeframe = '1D') {
  const lines = ['symbol,date,open,high,low,close,volume'];
  for (const [symbol, { time, open, high, low, close, volume }] of Object.entries(series)) {
    time.forEach((at, i) => {
      lines.push([symbol, isoBarTime(at, timeframe), open[i], high[i], low[i], close[i], volume[i]].join());
    });
  }
  return `${lines.join('\n')}\n`;
}
