import { dialog } from 'electron';
import { restoreBackup } from '@engine/backup/restore';
import type { Engine } from '@engine/engine';
import type { EngineOptions } from '@engine/host';
import { listBackups } from '@engine/store/backup-folder';
import { UnreadableDatabaseError } from '@engine/store/storage-errors';
import { ChartroomError } from '@shared/errors';
import { reachFolder } from '../server/reach-folder';

/** How long to wait for a command that has the folder, with no window yet to say so. */
const PATIENCE_MILLIS = 30_000;

async function openOwnEngine(options: EngineOptions): Promise<Engine> {
  const { engine, remote } = await reachFolder(options, { patienceMillis: PATIENCE_MILLIS });
  if (engine) return engine;
  await remote.close();
  throw new ChartroomError(
    'storage',
    `"chartroom serve" has ${options.dataDir} open. Stop it, or use ${remote.url}`,
  );
}

/** Opens the engine, offering the latest backup if the database is damaged. Nothing if the user declines. */
export async function openFolder(options: EngineOptions): Promise<Engine | undefined> {
  try {
    return await openOwnEngine(options);
  } catch (error) {
    if (!(error instanceof UnreadableDatabaseError) || error.reason !== 'damaged') throw error;
    const latest = (await listBackups(options.dataDir)).find(({ kind }) => kind !== 'damaged');
    if (!latest) throw error;
    const bars = latest.kind === 'automatic' ? ' It holds your own work; bars must be imported again.' : '';
    const { response } = await dialog.showMessageBox({
      type: 'error',
      message: "Chartroom's database is damaged.",
      detail: `The latest backup is from ${new Date(latest.time).toLocaleString()}.${bars} The damaged file is kept either way.`,
      buttons: ['Restore the Backup', 'Quit'],
      cancelId: 1,
    });
    if (response !== 0) return undefined;
    await restoreBackup(options.dataDir, latest.path);
    return openOwnEngine(options);
  }
}
