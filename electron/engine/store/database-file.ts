import { link, mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { exists, withPartialFile } from './files';
import { USUAL_MEMORY_LIMIT } from './memory-limit';
import { explainWriteError, FolderBusyError } from './storage-errors';

const DATABASE_FILE = 'chartroom.duckdb';
const RESERVATION_FILE = 'restoring.pid';
/** A process id can be reused, so a reservation left by a crash also lapses. */
const RESERVATION_MILLIS = 10 * 60_000;

const SETTINGS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  memory_limit: USUAL_MEMORY_LIMIT,
  // An import reads its spool once and writes in bulk, so neither is worth buffering.
  enable_external_file_cache: 'false',
  write_buffer_row_group_count: '1',
};

export function databaseFile(dataDir: string): string {
  return join(dataDir, DATABASE_FILE);
}

export function openInstance(file: string, settings: Record<string, string> = {}): Promise<DuckDBInstance> {
  // The prefix stops DuckDB from guessing another format from a damaged file's first bytes.
  // It would also end up in the name of the folder that large sorts spill to, so that is named here.
  return DuckDBInstance.create(`duckdb:${file}`, { ...SETTINGS, ...settings, temp_directory: `${file}.tmp` });
}

/** Makes the folder and an empty database, whole or not at all: half of one would read as damaged. */
export async function ensureDatabaseFile(dataDir: string): Promise<void> {
  const file = databaseFile(dataDir);
  const hasLog = await exists(`${file}.wal`);
  if (await exists(file)) return;
  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw explainWriteError(error, file);
  });
  // The log of a database that was moved away must not be replayed into a new one.
  if (hasLog) await rename(`${file}.wal`, `${file}.wal.orphaned`);
  await withPartialFile(file, async (partial) => {
    (await openInstance(partial)).closeSync();
    // Unlike a rename, a link never replaces what another process made meanwhile. Not every disk has links.
    await link(partial, file).catch(async () => (await exists(file)) || rename(partial, file));
  });
}

/** Keeps other processes out of the folder while its database is closed to be replaced. */
export async function whileReserved<Result>(dataDir: string, work: () => Promise<Result>): Promise<Result> {
  const file = join(dataDir, RESERVATION_FILE);
  await refuseIfReserved(dataDir);
  await writeFile(file, String(process.pid));
  return work().finally(() => rm(file, { force: true }));
}

async function reservingProcess(file: string): Promise<number | undefined> {
  const pid = Number(await readFile(file, 'utf8'));
  const current = Date.now() - (await stat(file)).mtimeMs < RESERVATION_MILLIS;
  // Signal 0 only asks whether the process lives.
  return current && pid > 0 && pid !== process.pid && process.kill(pid, 0) ? pid : undefined;
}

export async function refuseIfReserved(dataDir: string): Promise<void> {
  const pid = await reservingProcess(join(dataDir, RESERVATION_FILE)).catch(() => undefined);
  if (pid) throw new FolderBusyError(dataDir, pid);
}
