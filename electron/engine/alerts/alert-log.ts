import type { Delivery, LogEntry } from '@shared/alerts/alert';
import type { LogPage } from '@shared/api/alerts';
import type { Database, Transaction } from '../store/database';
import { jsonItems, jsonRows } from '../store/sql';

const COLUMNS = {
  id: 'BIGINT',
  alert: 'VARCHAR',
  name: 'VARCHAR',
  symbol: 'VARCHAR',
  timeframe: 'VARCHAR',
  time: 'BIGINT',
  firedAt: 'BIGINT',
  close: 'DOUBLE',
  message: 'VARCHAR',
  late: 'BOOLEAN',
  read: 'BOOLEAN',
};

const MATCHES = `($1 = '' OR contains(lower(symbol || ' ' || name || ' ' || message), lower($1)))`;

type Row = Omit<LogEntry, 'webhook'> & (Delivery | { state: null; attempts: null; problem: null });

/** The record of every firing. Entries outlive their alerts. */
export class AlertLog {
  private lastId = 0;

  constructor(private readonly database: Database) {}

  async load(): Promise<void> {
    const [{ id }] = await this.database.select<{ id: number }>(
      'SELECT coalesce(max(id), 0)::DOUBLE AS id FROM alert_log',
    );
    this.lastId = id;
  }

  nextId(): number {
    return ++this.lastId;
  }

  async addIn({ connection }: Transaction, entries: readonly LogEntry[]): Promise<void> {
    if (entries.length === 0) return;
    await connection.run(`INSERT INTO alert_log ${jsonRows('$1', COLUMNS)}`, [JSON.stringify(entries)]);
  }

  page({ search, offset, limit }: { search: string; offset: number; limit: number }): Promise<LogPage> {
    return this.database.withConnection(async (connection) => {
      const found = await connection.runAndReadAll(
        `SELECT id::DOUBLE AS id, alert_id AS alert, name, symbol, timeframe, bar_time::DOUBLE AS time,
           fired_at::DOUBLE AS "firedAt", close, message, late, is_read AS read, state, attempts, problem
         FROM (SELECT * FROM alert_log WHERE ${MATCHES}
               ORDER BY fired_at DESC, bar_time DESC, id DESC LIMIT ${limit} OFFSET ${offset})
         LEFT JOIN webhook_outbox ON entry_id = id
         ORDER BY fired_at DESC, bar_time DESC, id DESC`,
        [search.trim()],
      );
      const counts = await connection.runAndReadAll(
        `SELECT count(*) FILTER (${MATCHES})::DOUBLE, count(*) FILTER (NOT is_read)::DOUBLE FROM alert_log`,
        [search.trim()],
      );
      const [total, unread] = counts.getRows()[0] as number[];
      const entries = (found.getRowObjects() as unknown as Row[]).map(
        ({ state, attempts, problem, ...entry }) => ({
          ...entry,
          webhook: state && { state, attempts, problem },
        }),
      );
      return { entries, total, unread };
    });
  }

  async clear(search: string): Promise<void> {
    await this.database.transact(async ({ connection }) => {
      await connection.run(
        `DELETE FROM alert_log
         WHERE ${MATCHES} AND id NOT IN (SELECT entry_id FROM webhook_outbox WHERE state = 'pending')`,
        [search.trim()],
      );
      // A later firing may take a freed id, and must not inherit its delivery.
      await connection.run('DELETE FROM webhook_outbox WHERE entry_id NOT IN (SELECT id FROM alert_log)');
    });
  }

  async markRead(ids?: readonly number[]): Promise<void> {
    const chosen = ids ? `AND id IN (${jsonItems('$1', 'BIGINT')})` : '';
    await this.database.transact(({ connection }) =>
      connection.run(
        `UPDATE alert_log SET is_read = true WHERE NOT is_read ${chosen}`,
        ids && [JSON.stringify(ids)],
      ),
    );
  }
}
