import type { Quote } from '@shared/api/compute';
import type { Cutoff } from '@shared/market/cutoff';
import { DAY, defaultTimeframe, isIntraday, type Timeframe } from '@shared/market/timeframe';
import { groupBy } from '@shared/util/group';
import type { Services } from '../services';
import { barsSince, type DataRequest } from './batch-builder';
import { CLOSES } from './compute-service';
import { SPARK_BARS, type DatedQuote } from './tasks/quotes-task';

/** As many bars as two days can hold, which reach the previous day's close. */
const tail: DataRequest['tail'] = (series) => Math.max(SPARK_BARS, barsSince(series, series.last - 2 * DAY));

/** Each symbol's quote from its default bars, or from its latest intraday ones where those reach a later day. */
export async function readQuotes(
  { compute, market }: Pick<Services, 'compute' | 'market'>,
  symbols: string[],
  until: Cutoff | undefined,
): Promise<Quote[]> {
  async function read(some: string[], timeframe?: Timeframe): Promise<DatedQuote[]> {
    const request = { symbols: some, timeframe, until, requirements: CLOSES, tail, input: () => null };
    return (await compute.scan('quotes', request, { inline: true })).outputs.flat();
  }

  function otherIntraday(symbol: string): Timeframe | undefined {
    const series = market.find(symbol)?.series ?? [];
    const [latest] = series.filter(({ timeframe }) => isIntraday(timeframe)).sort((a, b) => b.last - a.last);
    const usual = defaultTimeframe(series.map(({ timeframe }) => timeframe));
    return latest?.timeframe === usual ? undefined : latest?.timeframe;
  }

  const quotes = new Map((await read(symbols)).map((dated) => [dated.quote.symbol, dated]));
  for (const [timeframe, some] of groupBy(symbols, otherIntraday)) {
    if (!timeframe) continue;
    for (const { quote, date } of await read(some, timeframe)) {
      const usual = quotes.get(quote.symbol);
      if (usual && usual.date >= date) continue;
      if (usual && Number.isNaN(quote.previousClose)) quote.previousClose = usual.quote.close;
      quotes.set(quote.symbol, { quote, date });
    }
  }
  return Array.from(quotes.values(), ({ quote }) => quote);
}
