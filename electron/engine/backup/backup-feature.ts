import { stat } from 'node:fs/promises';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { backupApi } from '@shared/api/backup';
import { ChartroomError } from '@shared/errors';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { backupFolder, listBackups } from '../store/backup-folder';
import { databaseFile } from '../store/database-file';
import { isSameFile } from '../store/files';
import { isDuckDbFile, writeSnapshot } from '../store/snapshot';
import { AutomaticBackups } from './automatic-backups';
import { exportBars, seriesToExport } from './export-bars';

/** A backup replaces an earlier backup, as a nightly job wants, but never any other file. */
async function checkBackupTarget(dataDir: string, path: string): Promise<void> {
  const refuse = (cause: string): never => {
    throw new ChartroomError('invalid', `Cannot back up to ${path}: ${cause}.`);
  };
  const found = await stat(path).catch(() => undefined);
  if (!found) return;
  if (!found.isFile())
    refuse(found.isDirectory() ? 'it is a folder; name a file in it' : 'it is not an ordinary file');
  if (await isSameFile(path, databaseFile(dataDir))) refuse('it is the database in use');
  if (found.size > 0 && !(await isDuckDbFile(path)))
    refuse('that would replace a file which is not a backup');
}

export function backupFeature(services: Services): Feature<typeof backupApi> {
  const { dataDir, database, jobs, market } = services;
  const automatic = new AutomaticBackups(services);

  function runJob(
    label: string,
    id: string | undefined,
    work: (connection: DuckDBConnection, signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    return jobs.run(label, id, ({ signal }) =>
      database.withConnection((connection) => {
        signal.throwIfAborted();
        signal.addEventListener('abort', () => connection.interrupt());
        return work(connection, signal);
      }),
    );
  }

  return {
    start: () => automatic.start(),
    stop: () => automatic.flush(),
    handlers: {
      'backup.list': async () => ({
        folder: backupFolder(dataDir),
        backups: await listBackups(dataDir),
        problem: automatic.problem,
      }),
      'backup.create': async ({ path, jobId }) => {
        await checkBackupTarget(dataDir, path);
        await runJob('Backing up', jobId, (connection, signal) =>
          writeSnapshot(connection, path, 'everything', signal),
        );
        return { path, bytes: (await stat(path)).size };
      },
      'backup.exportBars': async ({ symbols, timeframe, path, jobId }) => {
        const series = seriesToExport(
          [...new Set(symbols)].map((symbol) => market.require(symbol)),
          timeframe,
        );
        await runJob('Exporting', jobId, (connection) => exportBars(connection, series, path));
        return { path, symbols: series.length, bars: series.reduce((total, { bars }) => total + bars, 0) };
      },
    },
  };
}
