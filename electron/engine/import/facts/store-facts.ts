import { randomUUID } from 'node:crypto';
import type { FactsReport } from '@shared/api/facts';
import type { CorporateAction } from '@shared/market/adjust';
import { isoBarTime } from '@shared/market/format';
import { formatSplit } from '@shared/market/split-ratio';
import type { Watchlist } from '@shared/api/workspace';
import type { Notices } from '../notices';
import type { Services } from '../../services';
import { loadCatalogue, saveSymbols, type StoredSymbol } from '../../store/catalogue-tables';
import type { Transaction } from '../../store/database';
import { watchlistCollection } from '../../workspace/watchlist-collection';
import type { Facts, SymbolList } from './facts';
import { misfitSplits } from './misfit-splits';
import { storedName } from './stored-name';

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
  const lists = facts.lists.map((list) => ({
    ...list,
    entries: list.entries.map((entry) => ({ ...entry, symbol: storedName(entry.symbol, catalogue) })),
  }));
  const described = await describe(services, transaction, lists, catalogue, notices);
  // A list's zone and hours decide where an ex-date starts.
  for (const stored of described) catalogue.set(stored.symbol, stored);

  const misfits = await misfitSplits(
    transaction.connection,
    facts.actions.filter(({ kind }) => kind === 'split'),
    catalogue,
  );
  for (const [{ symbol, date, value }, misfit] of misfits)
    notices.add(misfit, `${symbol} ${formatSplit(value)} on ${isoBarTime(date, '1D')}`);
  const actions = facts.actions.filter((action) => !misfits.has(action));
  const { fundamentals } = facts;
  noteDividendsBeforeSplits(actions, await services.company.actions(), notices);
  await services.company.applyIn(transaction, {
    actions: { put: actions },
    fundamentals: { put: fundamentals },
  });
  const symbols = new Set([...actions, ...fundamentals].map(({ symbol }) => symbol));
  for (const symbol of symbols) if (!catalogue.has(symbol)) notices.add('factsWithoutBars', symbol);

  const watchlists = await fillWatchlists(services, transaction, lists);
  const splits = actions.filter(({ kind }) => kind === 'split').length;
  return {
    symbols: [...symbols, ...lists.flatMap(({ entries }) => entries.map(({ symbol }) => symbol))],
    report: {
      splits,
      dividends: actions.length - splits,
      fundamentals: fundamentals.length,
      described: described.length,
      watchlists,
    },
  };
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

async function describe(
  { market }: Services,
  transaction: Transaction,
  lists: SymbolList[],
  catalogue: Catalogue,
  notices: Notices,
): Promise<StoredSymbol[]> {
  const described = new Map<string, StoredSymbol>();
  for (const entry of lists.flatMap(({ entries }) => entries)) {
    if (Object.keys(entry).length === 1) continue;
    const stored = described.get(entry.symbol) ?? catalogue.get(entry.symbol);
    if (stored) described.set(entry.symbol, { ...stored, ...entry });
    else notices.add('listedWithoutBars', entry.symbol);
  }
  await saveSymbols(transaction.connection, [...described.values()]);
  market.publish(transaction, [...described.values()], { series: [], reset: [...described.keys()] });
  return [...described.values()];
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
