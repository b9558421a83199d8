import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { BACKUP_KINDS, type BackupEntry, type BackupKind } from '@shared/api/backup';
import { DAY, HOUR } from '@shared/market/timeframe';
import { PARTIAL } from './files';
import { explainWriteError } from './storage-errors';

/** How many of each kind stay: the newest few, and the last of each of so many days that have one. */
const KEPT: Record<BackupKind, { newest: number; days: number }> = {
  automatic: { newest: 12, days: 30 },
  'before-update': { newest: 3, days: 0 },
  'before-restore': { newest: 5, days: 0 },
  damaged: { newest: Infinity, days: 0 },
};

const NAME = new RegExp(
  `^(${BACKUP_KINDS.join('|')})-(\\d{4}-\\d\\d-\\d\\dT\\d\\d)(\\d\\d)(\\d\\d\\.\\d{3}Z)\\.duckdb$`,
);

export function backupFolder(dataDir: string): string {
  return join(dataDir, 'backups');
}

/** Newest first. It needs no database, so it works when that is damaged. */
export async function listBackups(dataDir: string): Promise<BackupEntry[]> {
  const folder = backupFolder(dataDir);
  const entries: BackupEntry[] = [];
  for (const name of await readdir(folder).catch(() => [])) {
    const match = NAME.exec(name);
    const path = join(folder, name);
    const found = match && (await stat(path).catch(() => undefined));
    if (!found) continue;
    const time = Date.parse(match.slice(2).join(':'));
    entries.push({ path, kind: match[1] as BackupKind, time, bytes: found.size });
  }
  return entries.sort((a, b) => b.time - a.time);
}

/** Has `write` make a backup in the folder, then drops those of its kind that are no longer kept. */
export async function addBackup(
  dataDir: string,
  kind: BackupKind,
  write: (path: string) => Promise<void>,
): Promise<string> {
  const folder = backupFolder(dataDir);
  const path = join(folder, `${kind}-${new Date().toISOString().replaceAll(':', '')}.duckdb`);
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw explainWriteError(error, path);
  });
  await write(path);
  const ofKind = (await listBackups(dataDir)).filter((entry) => entry.kind === kind);
  // The new one stays even if the clock has been set back.
  const stale = expired(ofKind, kind).filter((entry) => entry.path !== path);
  await Promise.allSettled(stale.flatMap((entry) => [rm(entry.path), rm(`${entry.path}.wal`)]));
  return path;
}

function expired(newestFirst: BackupEntry[], kind: BackupKind): BackupEntry[] {
  const days = new Set<number>();
  return newestFirst.filter(({ time }, rank) => {
    const day = Math.floor(time / DAY);
    const lastOfDay = !days.has(day) && days.add(day).size <= KEPT[kind].days;
    return rank >= KEPT[kind].newest && !lastOfDay;
  });
}

/** Deletes the half-written files that a crash left. */
export async function clearPartialFiles(dataDir: string): Promise<void> {
  for (const folder of [dataDir, backupFolder(dataDir)]) {
    for (const name of await readdir(folder).catch(() => [])) {
      if (!new RegExp(`\\.duckdb\\.[\\da-f]{8}\\${PARTIAL}(\\.wal)?$`).test(name)) continue;
      const path = join(folder, name);
      const found = await stat(path).catch(() => undefined);
      // A young one may belong to a process that is waiting for the folder.
      if (found && Date.now() - found.mtimeMs > HOUR) await rm(path).catch(() => undefined);
    }
  }
}
