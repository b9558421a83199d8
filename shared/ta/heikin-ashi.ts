import { allocateBars, type Bars } from '../market/bars';

/**
 * close = (open + high + low + close) / 4, and open = the midpoint of the previous such candle's body.
 * The first open, and the first after a gap, is a guess whose error halves with each bar.
 */
export function heikinAshi(bars: Bars): Bars {
  const { open, high, low, close } = allocateBars(bars.time.length);
  for (let index = 0; index < close.length; index++) {
    close[index] = (bars.open[index] + bars.high[index] + bars.low[index] + bars.close[index]) / 4;
    const carried = index === 0 ? NaN : (open[index - 1] + close[index - 1]) / 2;
    open[index] = Number.isNaN(carried) ? (bars.open[index] + bars.close[index]) / 2 : carried;
    high[index] = Math.max(bars.high[index], open[index], close[index]);
    low[index] = Math.min(bars.low[index], open[index], close[index]);
  }
  return { ...bars, open, high, low, close };
}
