import { ChartroomError } from '@shared/errors';
import { renameInWork } from '@shared/formula/rename-in-work';
import { formulaCollection } from '../formulas/formula-collection';
import type { Services } from '../services';
import { saveSeries, saveSymbols } from '../store/catalogue-tables';
import type { Transaction } from '../store/database';
import { drawingCollection } from '../workspace/drawing-collection';

/** Kinds of document that may name a symbol anywhere in them. */
const WORK = ['alert', 'formula', 'screen', 'setting', 'watchlist'];

/** Moves a symbol and all that refers to it to another name, in one transaction. */
export function renameSymbol(services: Services, from: string, to: string): Promise<void> {
  const { database, market } = services;
  const rename = (): Promise<void> =>
    database.transact((transaction) => renameIn(services, transaction, from, to));
  return market.renameFollowers.reduce((work, { inTurn }) => (inTurn ? () => inTurn(work) : work), rename)();
}

async function renameIn(
  { market, company, documents, events }: Services,
  transaction: Transaction,
  from: string,
  to: string,
): Promise<void> {
  const stored = market.require(from);
  if (from === to) return;
  if (market.find(to))
    throw new ChartroomError('invalid', `There is already a symbol ${to}. Delete or rename it first.`);
  const { connection } = transaction;
  const renamed = { ...stored, symbol: to };
  await connection.run('DELETE FROM symbols WHERE symbol = $1', [from]);
  await saveSymbols(connection, [renamed]);
  await saveSeries(
    connection,
    stored.series.map((series) => ({ ...series, symbol: to })),
  );
  // First, so that a window's charts have moved before they find the old name gone.
  transaction.afterCommit(() => events.emit('market.renamed', { from, to }));
  market.publish(transaction, [renamed], { series: [], reset: [from, to] }, [from]);

  const moved = <Item>(items: Item[]): Item[] => items.map((item) => ({ ...item, symbol: to }));
  const actions = (await company.actions()).get(from) ?? [];
  const fundamentals = await company.fundamentalsOf(from);
  await company.applyIn(transaction, {
    actions: { remove: actions, put: moved(actions) },
    fundamentals: { remove: fundamentals, put: moved(fundamentals) },
  });
  const renaming = { from, to, library: formulaCollection(documents).all() };
  for (const follower of market.renameFollowers) await follower.follow(transaction, renaming);

  const drawings = drawingCollection(documents);
  await drawings.applyIn(transaction, { put: moved(drawings.ofSymbol(from)) });
  for (const kind of WORK) {
    const work = documents.collection(kind);
    const put = structuredClone(work.all()).filter((item) => renameInWork(item, renaming));
    await work.applyIn(transaction, { put });
  }
}
