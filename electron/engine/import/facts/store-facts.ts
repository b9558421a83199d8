import { randomUUID } from 'node:crypto';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { FactsReport } from '@shared/api/facts';
import type { CorporateAction } from '@shared/market/adjust';
import { isoBarTime } from '@shared/market/format';
import { formatSplit, isAlreadyAdjusted } from '@shared/market/split-ratio';
import type { Watchlist } from '@shared/api/workspace';
import { DAY } from '@shared/market/timeframe';
import type { Notices } from '../notices';
import type { Services } from '../../services';
import { loadCatalogue, saveSymbols, type StoredSymbol } from '../../store/catalogue-tables';
import type { Transaction } from '../../store/database';
import { jsonRows } from '../../store/sql';
import { watchlistCollection } from '../../workspace/watchlist-collection';
import type { Facts, SymbolList } from './facts';

type Catalogue = ReadonlyMap<string, StoredSymbol>;

export interface StoredFacts {
  report: FactsReport;
  symbols: string[];
}

/** Stores what an import read besides bars, in its transaction and after its bars. */
export async function storeFacts(
  services: Services,
  transaction: Transaction,
  facts: Facts,
  notices: Notices,
): Promise<StoredFacts> {
  // Unlike the store's own catalogue, this one has the bars of the same import.
  const catalogue = await loadCatalogue(transaction.connection);
  const needless = await alreadyAdjusted(
    transaction.connection,
    facts.actions.filter(({ kind }) => kind === 'split'),
  );
  for (const { symbol, date, value } of needless)
    notices.add('adjustedSplit', `${symbol} ${formatSplit(value)} on ${isoBarTime(date, '1D')}`);
  const actions = facts.actions.filter((action) => !needless.has(action));
  const { fundamentals } = facts;
  noteDividendsBeforeSplits(actions, await services.company.actions(), notices);
  await services.company.applyIn(transaction, {
    actions: { put: actions },
    fundamentals: { put: fundamentals },
  });
  const symbols = new Set([...actions, ...fundamentals].map(({ symbol }) => symbol));
  for (const symbol of symbols) if (!catalogue.has(symbol)) notices.add('factsWithoutBars', symbol);

  const lists = facts.lists.map((list) => ({
    ...list,
    entries: list.entries.map((entry) => ({ ...entry, symbol: storedName(entry.symbol, catalogue) })),
  }));
  const described = await describe(services, transaction, lists, catalogue, notices);
  const watchlists = await fillWatchlists(services, transaction, lists);
  const splits = actions.filter(({ kind }) => kind === 'split').length;
  return {
    symbols: [...symbols, ...lists.flatMap(({ entries }) => entries.map(({ symbol }) => symbol))],
    report: {
      splits,
      dividends: actions.length - splits,
      fundamentals: fundamentals.length,
      described,
      watchlists,
    },
  };
}

/** Most vendors' prices are adjusted already, and then recording the split would divide them again. */
async function alreadyAdjusted(
  connection: DuckDBConnection,
  splits: CorporateAction[],
): Promise<Set<CorporateAction>> {
  if (splits.length === 0) return new Set();
  const found = await connection.runAndReadAll(
    `SELECT position, arg_max(close, time) FILTER (time < date), arg_min(open, time) FILTER (time >= date)
     FROM (${jsonRows('$1', { position: 'INTEGER', symbol: 'VARCHAR', date: 'BIGINT' })})
     JOIN series USING (symbol) JOIN bars ON series_id = series.id
     WHERE abs(time - date) <= ${10 * DAY} GROUP BY position`,
    [JSON.stringify(splits.map(({ symbol, date }, position) => ({ position, symbol, date })))],
  );
  const rows = found.getRows() as [number, number | null, number | null][];
  return new Set(
    rows.flatMap(([at, before, after]) =>
      before && after && isAlreadyAdjusted(splits[at].value, before, after) ? splits[at] : [],
    ),
  );
}

function noteDividendsBeforeSplits(
  actions: CorporateAction[],
  stored: Map<string, CorporateAction[]>,
  notices: Notices,
): void {
  const lastSplit = new Map<string, number>();
  for (const { symbol, kind, date } of [...[...stored.values()].flat(), ...actions]) {
    if (kind === 'split') lastSplit.set(symbol, Math.max(date, lastSplit.get(symbol) ?? date));
  }
  const early = actions.filter(
    ({ symbol, kind, date }) => kind === 'dividend' && date < (lastSplit.get(symbol) ?? -Infinity),
  );
  for (const symbol of new Set(early.map((action) => action.symbol)))
    notices.add('dividendBeforeSplit', symbol);
}

/** Lists write `NYSE:BRK.B` or `BRK-B` for what is stored as `BRK.B`. */
function storedName(symbol: string, catalogue: Catalogue): string {
  const bare = symbol.replace(/^[^:]+:/, '');
  return (
    [symbol, bare, ...['.', '-'].map((mark) => bare.replace(/[./-](?=[A-Z]$)/, mark))].find((name) =>
      catalogue.has(name),
    ) ?? symbol
  );
}

async function describe(
  { market }: Services,
  transaction: Transaction,
  lists: SymbolList[],
  catalogue: Catalogue,
  notices: Notices,
): Promise<number> {
  const described = new Map<string, StoredSymbol>();
  for (const entry of lists.flatMap(({ entries }) => entries)) {
    if (Object.keys(entry).length === 1) continue;
    const stored = described.get(entry.symbol) ?? catalogue.get(entry.symbol);
    if (stored) described.set(entry.symbol, { ...stored, ...entry });
    else notices.add('listedWithoutBars', entry.symbol);
  }
  await saveSymbols(transaction.connection, [...described.values()]);
  market.publish(transaction, [...described.values()], { series: [], reset: [...described.keys()] });
  return described.size;
}

/** A watchlist of the same name gains the symbols and loses none. */
async function fillWatchlists(
  { documents }: Services,
  transaction: Transaction,
  lists: SymbolList[],
): Promise<string[]> {
  const collection = watchlistCollection(documents);
  const filled = new Map<string, Watchlist>();
  for (const { watchlist: name, entries } of lists) {
    if (name === undefined) continue;
    const key = name.toLowerCase();
    const list = filled.get(key) ??
      collection.all().find((one) => one.name.toLowerCase() === key) ?? {
        id: randomUUID(),
        name,
        symbols: [],
      };
    filled.set(key, {
      ...list,
      symbols: [...new Set([...list.symbols, ...entries.map(({ symbol }) => symbol)])],
    });
  }
  await collection.applyIn(transaction, { put: [...filled.values()] });
  return [...filled.values()].map(({ name }) => name);
}
