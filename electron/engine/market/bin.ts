import { randomUUID } from 'node:crypto';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ChartroomError } from '@shared/errors';
import type { CorporateAction } from '@shared/market/adjust';
import type { Fundamental } from '@shared/market/fundamental';
import type { Services } from '../services';
import { lookupSql } from '../store/bar-merge';
import { deleteSymbols } from '../store/catalogue-tables';
import type { StoredSymbol } from '../store/market-store';
import { sqlText } from '../store/sql';

interface Deletion {
  symbols: StoredSymbol[];
  actions: CorporateAction[];
  fundamentals: Fundamental[];
  /** A Parquet file of the bars, whose `slot` counts the symbols' series in order. */
  path: string;
}

/**
 * Deletes symbols' market data so that it can be put back until the engine stops. Drawings, alerts and watchlists
 * are the user's own work: they stay, and wait for the symbol to return.
 */
export class Bin {
  private readonly deletions = new Map<string, Deletion>();
  private readonly folder: string;

  constructor(private readonly services: Services) {
    this.folder = join(services.dataDir, 'deleted');
  }

  empty(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }

  /** Gives the id that undoes it. */
  async delete(names: readonly string[]): Promise<string> {
    const { market, company } = this.services;
    const id = randomUUID();
    const path = join(this.folder, `${id}.parquet`);
    await mkdir(this.folder, { recursive: true });
    await market.commit(async (transaction) => {
      const gone = [...new Set(names)];
      const symbols = gone.map((name) => market.require(name));
      const ids = symbols.flatMap(({ series }) => series.map((one) => one.id));
      await transaction.connection.run(
        `COPY (SELECT slot, time, open, high, low, close, volume FROM bars
           JOIN (SELECT unnest([${ids.join()}]::INTEGER[]) AS series_id, unnest(range(${ids.length})) AS slot) USING (series_id))
         TO ${sqlText(path)} (FORMAT parquet)`,
      );
      const allActions = await company.actions();
      const actions = gone.flatMap((name) => allActions.get(name) ?? []);
      const fundamentals = await company.fundamentalsOf(gone);

      await deleteSymbols(transaction.connection, symbols);
      const change = market.publish(transaction, [], { series: [], reset: gone }, gone);
      await company.applyIn(transaction, {
        actions: { remove: actions },
        fundamentals: { remove: fundamentals },
      });
      transaction.afterCommit(() => this.deletions.set(id, { symbols, actions, fundamentals, path }));
      return change;
    });
    return id;
  }

  async restore(id: string): Promise<void> {
    const { market, company } = this.services;
    const deletion = this.deletions.get(id);
    if (!deletion) throw new ChartroomError('not-found', 'That deletion can no longer be undone.');
    const { symbols, actions, fundamentals, path } = deletion;
    await market.commit(async (transaction) => {
      const back = symbols.find(({ symbol }) => market.find(symbol));
      if (back)
        throw new ChartroomError(
          'invalid',
          `There is a symbol ${back.symbol} again. Delete or rename it first.`,
        );
      const incoming = symbols.flatMap(({ series, ...info }) => series.map((one) => ({ ...one, info })));
      const change = await market.mergeIn(
        transaction,
        incoming,
        (ids) => `SELECT ${lookupSql(ids, 'slot')} AS series_id, time, open, high, low, close, volume
          FROM read_parquet(${sqlText(path)}, hive_partitioning = false) ORDER BY series_id, time`,
      );
      await company.applyIn(transaction, { actions: { put: actions }, fundamentals: { put: fundamentals } });
      return change;
    });
    this.deletions.delete(id);
    await rm(path, { force: true });
  }
}
