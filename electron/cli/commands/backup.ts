import { resolve } from 'node:path';
import type { Command } from 'commander';
import { listBackups } from '@engine/store/backup-folder';
import { ChartroomError } from '@shared/errors';
import { formatNumber } from '@shared/market/format';
import { engineAction, engineOptions, printFor } from '../engine-action';
import type { Result } from '../output';
import { listResult } from '../table';

const megabytes = (bytes: number): string => `${formatNumber(bytes / 1e6, 1)} MB`;

/** Read straight from the folder, since it is needed most when the database cannot be opened. */
async function backupList(dataDir: string): Promise<Result> {
  const backups = (await listBackups(dataDir)).map((entry) => {
    return { ...entry, time: `${new Date(entry.time).toISOString().slice(0, 19)}Z` };
  });
  return listResult(backups, 'No backups yet.', {
    time: (entry) => entry.time,
    kind: (entry) => entry.kind,
    size: (entry) => megabytes(entry.bytes),
    path: (entry) => entry.path,
  });
}

const create = engineAction(async ({ engine, jobId }, file: string) => {
  const done = await engine.call('backup.create', { path: resolve(file), jobId });
  return {
    json: () => done,
    text: () => [`Backed up everything to ${done.path} (${megabytes(done.bytes)}).`],
  };
});

export function backupCommand(program: Command): void {
  program
    .command('backup')
    .description('save bars and all your work to one file')
    .argument('[file]')
    .option('--list', 'list the backups that Chartroom has made itself')
    .action(async (file: string | undefined, { list }: { list?: boolean }, command: Command) => {
      if (file && !list) return create.call(command, file);
      if (file || !list) throw new ChartroomError('invalid', 'Give either a file to back up to, or --list.');
      await printFor(command, await backupList(engineOptions(command, false).dataDir));
    });
}
