import type { Quote } from '@shared/api/compute';
import type { MarketData } from '@shared/analysis/market-data';
import { tradingCalendar, tradingDate } from '@shared/market/session';
import { isIntraday } from '@shared/market/timeframe';
import type { TaskContext } from '../task';

export const SPARK_BARS = 60;

export interface DatedQuote {
  quote: Quote;
  /** The trading date of its bar. */
  date: number;
}

/** Of intraday bars, the last one within trading hours before the day `date`. */
function closeBefore({ info, bars: { time, close } }: MarketData, date: number): number {
  const calendar = tradingCalendar(info);
  const dayStart = calendar.dayStart(date);
  const index = time.findLastIndex((start) => {
    if (start >= dayStart) return false;
    const day = calendar.dateOf(start);
    return start >= calendar.open(day) && start < calendar.close(day);
  });
  return close[index] ?? NaN;
}

export function quotesTask(_input: null, context: TaskContext): DatedQuote[] {
  const quotes: DatedQuote[] = [];
  context.each((data) => {
    const { info, timeframe, bars } = data;
    const time = bars.time.at(-1);
    if (time === undefined) return;
    const intraday = isIntraday(timeframe);
    const date = intraday ? tradingDate(time, info) : time;
    const quote = {
      symbol: info.symbol,
      timeframe,
      time,
      close: bars.close.at(-1)!,
      previousClose: intraday ? closeBefore(data, date) : (bars.close.at(-2) ?? NaN),
      spark: bars.close.slice(-SPARK_BARS),
    };
    quotes.push({ quote, date });
  });
  return quotes;
}
