import type { DuckDBConnection } from '@duckdb/node-api';
import { BAR_FIELDS, type Bars } from '@shared/market/bars';
import { appendDoubles } from './append-doubles';

/**
 * Gives a query for incoming bars, in the columns of the `bars` table and with no time repeated in a series.
 * `ids[n]` is the `series_id` for the nth incoming series, or null to leave that series out.
 */
export type BarQuery = (ids: readonly (number | null)[]) => string;

/** What a merge did to one series. `from` is the earliest time it touched. */
export interface MergeCounts {
  added: number;
  replaced: number;
  from: number;
}

/** SQL that looks whole numbers up by a zero-based column. Unlike a join, it keeps the rows in order. */
export function lookupSql(values: readonly (number | null)[], column: string): string {
  const items = values.map((value) => (value === null ? 'NULL' : Math.trunc(value)));
  return `('[${items.join(',')}]'::INTEGER[])[${column}::BIGINT + 1]`;
}

/** Copies bars to a temporary table of the connection, and gives the query that reads them back. */
export async function stageBars(connection: DuckDBConnection, batch: readonly Bars[]): Promise<BarQuery> {
  const parts = batch.map((bars, slot) => [slot, ...BAR_FIELDS.map((field) => bars[field])]);
  await appendDoubles(connection, 'staged', ['slot', ...BAR_FIELDS], parts);
  return (ids) =>
    `SELECT ${lookupSql(ids, 'slot')} AS series_id, time::BIGINT AS time, open, high, low, close,
       nullif(volume, 'nan'::DOUBLE) AS volume FROM staged WHERE series_id IS NOT NULL`;
}

/** For bars that no stored bar can share a time with. The history is not read. */
export async function appendBars(connection: DuckDBConnection, query: string): Promise<void> {
  // Threads that keep the order among themselves must take turns in lean memory. Each run of rows stays whole anyway.
  await connection.run('SET SESSION preserve_insertion_order = false');
  await connection.run(`INSERT INTO bars ${query}`);
  await connection.run('RESET SESSION preserve_insertion_order');
}

/** Writes the bars that are new or differ, reading stored bars from the time `since` on. Counts are by series id. */
export async function overlayBars(
  connection: DuckDBConnection,
  query: string,
  since: number,
): Promise<Map<number, MergeCounts>> {
  await connection.run(
    `CREATE OR REPLACE TEMP TABLE differing AS
     SELECT incoming.*, stored.row_id
     FROM (${query}) incoming
     LEFT JOIN (SELECT rowid AS row_id, * FROM bars WHERE time >= $1::BIGINT) stored USING (series_id, time)
     WHERE stored.row_id IS NULL OR incoming.open <> stored.open OR incoming.high <> stored.high
       OR incoming.low <> stored.low OR incoming.close <> stored.close
       OR incoming.volume IS DISTINCT FROM stored.volume`,
    [BigInt(since)],
  );
  const summary = await connection.runAndReadAll(
    `SELECT series_id, (count(*) - count(row_id))::INTEGER, count(row_id)::INTEGER, min(time)::DOUBLE
     FROM differing GROUP BY series_id`,
  );
  const rows = summary.getRows() as [number, number, number, number][];
  if (rows.some(([, , replaced]) => replaced > 0)) {
    await connection.run(
      'DELETE FROM bars WHERE time >= $1::BIGINT AND rowid IN (SELECT row_id FROM differing WHERE row_id IS NOT NULL)',
      [BigInt(since)],
    );
  }
  await appendBars(connection, 'SELECT * EXCLUDE (row_id) FROM differing ORDER BY series_id, time');
  await connection.run('DROP TABLE differing');
  return new Map(rows.map(([id, added, replaced, from]) => [id, { added, replaced, from }]));
}
