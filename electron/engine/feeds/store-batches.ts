import type { Feed } from '@shared/api/feeds';
import type { MarketChange } from '@shared/api/market';
import type { CorporateAction } from '@shared/market/adjust';
import { buildBars } from '@shared/market/bars';
import { periodEnd, periodStart } from '@shared/market/periods';
import { defaultSymbolInfo, type Exchange } from '@shared/market/symbol';
import { DAY, isIntraday, MINUTE, SECOND, type Timeframe } from '@shared/market/timeframe';
import type { Services } from '../services';
import { stageBars } from '../store/bar-merge';
import type { Collection } from '../store/document-store';
import { isSample, type PartialInfo, type StoredSeries, type StoredSymbol } from '../store/market-store';
import type { Batch } from './provider';

/** Time for the alerts to run after a write. */
const CLOSING_MARGIN = 5 * SECOND;
/** Sources differ by a few days on the date of one split. */
const SAME_SPLIT = 5 * DAY;

export function feedCollection({ documents }: Services): Collection<Feed> {
  return documents.collection('feed');
}

/** Looked up each time, since a rename may come in the middle of an update. */
export function symbolOf(services: Services, { id }: Feed, ticker: string): string {
  return feedCollection(services).get(id)?.storedAs?.[ticker] ?? ticker;
}

function realSymbol({ market }: Services, symbol: string): StoredSymbol | undefined {
  const found = market.find(symbol);
  return found && !isSample(found) ? found : undefined;
}

/** Demo bars do not count, since the first real ones replace them. */
export function storedSeries(services: Services, feed: Feed, ticker: string): StoredSeries | undefined {
  const stored = realSymbol(services, symbolOf(services, feed, ticker));
  return stored?.series.find(({ timeframe }) => timeframe === feed.timeframe);
}

export async function storedClose(
  { database }: Services,
  { id }: StoredSeries,
  time: number,
): Promise<number | undefined> {
  const found = await database.select<{ close: number }>(
    'SELECT close FROM bars WHERE series_id = $1 AND time = $2',
    [id, BigInt(time)],
  );
  return found.at(0)?.close;
}

/** Alerts tell a forming bar by the clock, so one is stored only while they are sure to take it for one. */
function readsAsForming(time: number, timeframe: Timeframe, exchange: Exchange, now: number): boolean {
  if (!isIntraday(timeframe) && exchange.session === null) return false;
  return (
    now >= periodStart(time, timeframe, exchange) - MINUTE &&
    now < periodEnd(time, timeframe, exchange) - CLOSING_MARGIN
  );
}

/** A feed fills in what is unknown, and leaves what the trader has set. */
function infoToStore(offered: PartialInfo, known: StoredSymbol | undefined): PartialInfo {
  if (!known) return offered;
  const ownHours =
    known.session !== null || (known.timezone !== 'UTC' && known.timezone !== offered.timezone);
  return {
    symbol: known.symbol,
    name: known.name ?? offered.name,
    currency: known.currency ?? offered.currency,
    ...(!ownHours && { timezone: offered.timezone, session: offered.session }),
  };
}

function isKnown({ kind, date, value }: CorporateAction, known: readonly CorporateAction[] = []): boolean {
  const sameSplit = (other: CorporateAction): boolean =>
    kind === 'split' && Math.abs(other.date - date) <= SAME_SPLIT && Math.abs(other.value / value - 1) < 0.01;
  return known.some((other) => other.kind === kind && (other.date === date || sameSplit(other)));
}

/** One transaction for bars and splits, so that nothing ever sees one without the other. */
export function storeBatches(
  services: Services,
  feed: Feed,
  fetched: readonly Batch[],
): Promise<MarketChange> {
  const { market, company } = services;
  const { timeframe } = feed;
  return market.commit(async (transaction) => {
    const batches = fetched.map(({ info, actions, ...batch }) => {
      const symbol = symbolOf(services, feed, info.symbol);
      return { ...batch, info: { ...info, symbol }, actions: actions?.map((one) => ({ ...one, symbol })) };
    });
    const known = await company.actions();
    const put = batches.flatMap(({ info: { symbol }, rows, actions = [] }) => {
      const own = realSymbol(services, symbol) && known.get(symbol);
      return rows.length > 0 ? actions.filter((action) => !isKnown(action, own)) : [];
    });
    // Decided here, as the wait for the transaction may have outlasted the bar.
    const writes = batches.flatMap(({ info: offered, rows, forming }) => {
      const stored = realSymbol(services, offered.symbol);
      const info = infoToStore(offered, stored);
      const base = stored ?? defaultSymbolInfo(info.symbol);
      const exchange = { timezone: info.timezone ?? base.timezone, session: info.session ?? base.session };
      const last = rows.at(-1);
      const withheld = forming && last && !readsAsForming(last.time, timeframe, exchange, Date.now());
      const kept = withheld ? rows.slice(0, -1) : rows;
      return kept.length > 0 ? { info, kept } : [];
    });
    if (writes.length === 0) return { series: [], reset: [] };
    const incoming = writes.map(({ info, kept }) => {
      return { info, timeframe, bars: kept.length, first: kept[0].time, last: kept[kept.length - 1].time };
    });
    const columns = writes.map(({ kept }) =>
      buildBars((field) => Float64Array.from(kept, (row) => row[field])),
    );
    const change = await market.mergeIn(
      transaction,
      incoming,
      await stageBars(transaction.connection, columns),
    );
    if (put.length > 0) await company.applyIn(transaction, { actions: { put } });
    return change;
  });
}
