import type { MarketData, SeriesRequest } from '../analysis/market-data';
import { ChartroomError } from '../errors';
import { alignClosed } from '../market/periods';
import { DAY } from '../market/timeframe';
import type { Strategy } from './strategy';

/** In order of preference: a daily rate also serves intraday bars. */
export function rateSeries(symbol: string): SeriesRequest[] {
  return [{ symbol }, { symbol, timeframe: '1D' }];
}

/** The last rate is good for this long, which suits even a monthly figure. */
const RATE_LIFE = 35 * DAY;

/** The time after which the rate symbol's last close is out of date. */
export function rateExpiry(data: MarketData, symbol: string): number {
  const ends = rateSeries(symbol).map((request) => data.other(request)?.bars.time.at(-1) ?? -Infinity);
  return Math.max(...ends) + RATE_LIFE;
}

/** Account currency per unit of the symbol's, as known at each close; NaN before the first rate. */
export function conversionRates(
  data: MarketData,
  { symbol, invert }: NonNullable<Strategy['rate']>,
): Float64Array {
  const rates = new Float64Array(data.bars.time.length).fill(NaN);
  const sources = rateSeries(symbol).flatMap((request) => data.other(request) ?? []);
  if (sources.length === 0) {
    throw new ChartroomError(
      'missing-data',
      `The rate symbol ${symbol} has no ${data.timeframe} or daily bars. Import them first.`,
    );
  }
  // A preferred series takes over from its first bar.
  for (const source of sources.reverse()) {
    let rate = NaN;
    alignClosed(data, source).forEach((at, i) => {
      const close = source.bars.close[at];
      if (close > 0) rate = invert ? 1 / close : close;
      if (rate > 0) rates[i] = rate;
    });
  }
  return rates;
}
