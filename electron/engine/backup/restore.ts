import { constants, copyFile, mkdir, rm, stat } from 'node:fs/promises';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { BackupKind, BackupScope, RestoreReport } from '@shared/api/backup';
import { ChartroomError } from '@shared/errors';
import { addBackup } from '../store/backup-folder';
import { databaseFile, openInstance, whileReserved } from '../store/database-file';
import { commitFile, exists, isSameFile, withPartialFile, writeWhole } from '../store/files';
import { FORMAT_VERSION, migrate, readFormat } from '../store/migrate';
import { isDuckDbFile, MARKET_TABLES, withAttached, WORK_MARK } from '../store/snapshot';
import {
  explainStorageError,
  FolderBusyError,
  isDiskFull,
  UnreadableDatabaseError,
} from '../store/storage-errors';
import { tableNames } from '../store/tables';
import { carryOver, copyRows, startWithoutMarket } from './carry-over';

const MARKET_LOST =
  'This backup holds your work but no bars, and those in the old database could not be read. Import them again.';

/** Runs `swap` while the database is closed. */
export type WhileClosed = (swap: () => Promise<RestoreReport>) => Promise<RestoreReport>;

function refusal(path: string, cause: string): ChartroomError {
  return new ChartroomError('invalid', `Cannot restore ${path}: ${cause}. Nothing was changed.`);
}

/**
 * Builds a new database from the backup beside the current one, and only then keeps a copy of the current
 * one and swaps the two. The current one may be damaged or missing.
 */
export async function restoreBackup(
  dataDir: string,
  path: string,
  whileClosed: WhileClosed = (swap) => swap(),
): Promise<RestoreReport> {
  const file = databaseFile(dataDir);
  const found = await stat(path).catch(() => undefined);
  if (!found) throw refusal(path, 'there is no such file');
  if (await isSameFile(path, file)) throw refusal(path, 'it is the database in use');
  if (!found.isFile() || !(await isDuckDbFile(path))) throw refusal(path, 'it is not a Chartroom backup');
  await mkdir(dataDir, { recursive: true });

  return withPartialFile(file, async (staged) => {
    const scope = await withStaged(staged, (connection) => loadBackup(connection, path));
    const swap = async (): Promise<RestoreReport> => {
      const present = await exists(file);
      const state = present
        ? await withStaged(staged, (connection) => meetCurrent(connection, file, scope))
        : undefined;
      if (scope === 'work' && state !== 'sound') await withStaged(staged, startWithoutMarket);
      const replaced = present
        ? await keepCopy(dataDir, state === 'damaged' ? 'damaged' : 'before-restore')
        : null;
      await rm(`${file}.wal`, { force: true });
      await commitFile(staged, file);
      return {
        scope,
        replaced,
        warnings: scope === 'work' && present && state !== 'sound' ? [MARKET_LOST] : [],
      };
    };
    return whileReserved(dataDir, () => whileClosed(swap));
  });
}

async function withStaged<Result>(
  staged: string,
  work: (connection: DuckDBConnection) => Promise<Result>,
): Promise<Result> {
  const instance = await openInstance(staged);
  const connection = await instance.connect();
  try {
    const result = await work(connection);
    // Only the file itself is moved, so nothing may stay in its log.
    await connection.run('CHECKPOINT');
    return result;
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/** Only rows are taken, into tables that we make: so every block is read and every constraint checked. */
async function loadBackup(connection: DuckDBConnection, path: string): Promise<BackupScope> {
  try {
    return await withAttached(connection, path, ['READ_ONLY'], async (backup) => {
      const version = await readFormat(connection, backup);
      if (!version) throw refusal(path, 'it is not a Chartroom backup');
      if (version > FORMAT_VERSION) throw refusal(path, 'it was made by a newer version of Chartroom');
      const held = await tableNames(connection, backup);
      const scope = held.includes(WORK_MARK) ? 'work' : 'everything';
      await migrate(connection, 0, version);
      for (const table of await tableNames(connection)) {
        if (table === 'format') continue;
        if (held.includes(table)) await copyRows(connection, backup, table);
        else if (scope === 'everything' || !MARKET_TABLES.includes(table))
          throw refusal(path, 'it is incomplete');
      }
      await migrate(connection, version);
      // Fails on a document that is not JSON, which would keep the engine from starting.
      await connection.run(`SELECT count(body::JSON ->> 'id') FROM documents`);
      return scope;
    });
  } catch (error) {
    if (error instanceof ChartroomError || isDiskFull(error)) throw error;
    const explained = explainStorageError(error, path);
    if (explained instanceof FolderBusyError) throw refusal(path, 'another program has it open');
    const newer = explained instanceof UnreadableDatabaseError && explained.reason === 'newer';
    throw refusal(path, newer ? 'it was made by a newer version of Chartroom' : 'it is damaged');
  }
}

/** Finds what state the current database is in, and takes its market data if the backup has none. */
async function meetCurrent(
  connection: DuckDBConnection,
  file: string,
  scope: BackupScope,
): Promise<'sound' | 'damaged' | 'other-format'> {
  try {
    return await withAttached(connection, file, ['READ_ONLY'], async (current) => {
      const version = await readFormat(connection, current);
      if (version === undefined) return 'damaged';
      if (version !== FORMAT_VERSION) return 'other-format';
      if (scope === 'work') await carryOver(connection, current);
      return 'sound';
    });
  } catch (error) {
    const explained = explainStorageError(error, file);
    if (!(explained instanceof UnreadableDatabaseError)) throw explained;
    return explained.reason === 'newer' ? 'other-format' : 'damaged';
  }
}

/** Byte for byte, with its log if it has one, since it may be unreadable. */
function keepCopy(dataDir: string, kind: BackupKind): Promise<string> {
  const file = databaseFile(dataDir);
  return addBackup(dataDir, kind, async (path) => {
    for (const suffix of (await exists(`${file}.wal`)) ? ['.wal', ''] : ['']) {
      await writeWhole(path + suffix, (partial) =>
        copyFile(file + suffix, partial, constants.COPYFILE_FICLONE),
      );
    }
  });
}
