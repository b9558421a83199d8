import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { BackupScope } from '@shared/api/backup';
import { writeWhole } from './files';
import { sqlName, sqlText } from './sql';
import { tableNames } from './tables';

/** Tables that imports fill. Every other table, present or future, counts as the user's own work. */
export const MARKET_TABLES = ['symbols', 'series', 'bars', 'fundamentals', 'watched_files'];

/** These go with the work too: symbols' details are partly typed in, and the spans tell which bars came later. */
const CATALOGUE_TABLES = ['symbols', 'series'];

/** Present only in a backup of work alone. */
export const WORK_MARK = 'backup_of_work';

const SMALLEST_BLOCK_BYTES = 16384;

/** Attaches another database file for the length of `work`, which is given its name. */
export async function withAttached<Result>(
  connection: DuckDBConnection,
  path: string,
  options: string[],
  work: (database: string) => Promise<Result>,
): Promise<Result> {
  const database = `file_${randomUUID().slice(0, 8)}`;
  await connection.run(`ATTACH ${sqlText(path)} AS ${database} (${['TYPE duckdb', ...options].join(', ')})`);
  try {
    return await work(database);
  } finally {
    await connection.run(`DETACH ${database}`).catch(() => undefined);
  }
}

/** Copies the tables, as they were at one moment, to a new DuckDB file. Saves and imports carry on meanwhile. */
export async function writeSnapshot(
  connection: DuckDBConnection,
  path: string,
  scope: BackupScope,
  signal?: AbortSignal,
): Promise<void> {
  const wanted = (table: string): boolean =>
    scope === 'everything' || CATALOGUE_TABLES.includes(table) || !MARKET_TABLES.includes(table);
  const options = scope === 'work' ? [`BLOCK_SIZE ${SMALLEST_BLOCK_BYTES}`] : [];

  async function copyTo(copy: string): Promise<void> {
    await connection.run('BEGIN');
    try {
      for (const table of (await tableNames(connection)).filter(wanted).map(sqlName)) {
        await connection.run(`CREATE TABLE ${copy}.${table} AS FROM main.${table}`);
        signal?.throwIfAborted();
      }
      if (scope === 'work') await connection.run(`CREATE TABLE ${copy}.${WORK_MARK} (mark BOOLEAN)`);
      await connection.run('COMMIT');
    } catch (error) {
      await connection.run('ROLLBACK').catch(() => undefined);
      throw error;
    }
    // Detaching would do this too, but would keep a failure to itself.
    await connection.run(`CHECKPOINT ${copy}`);
  }

  await writeWhole(path, (partial) => withAttached(connection, partial, options, copyTo));
  await rm(`${path}.wal`, { force: true });
}

/** Never call it on the open database: closing a file drops this process's lock on it. */
export async function isDuckDbFile(path: string): Promise<boolean> {
  const handle = await open(path, 'r');
  try {
    const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, 8);
    return buffer.toString('latin1') === 'DUCK';
  } finally {
    await handle.close();
  }
}
