import { resolve } from 'node:path';
import type { Command } from 'commander';
import { UnreadableDatabaseError } from '@engine/store/storage-errors';
import type { RestoreReport } from '@shared/api/backup';
import { engineAction, engineOptions, printFor } from '../engine-action';
import { asWarnings, type Result } from '../output';

function restoreResult(report: RestoreReport): Result {
  return {
    json: () => report,
    text: () => [
      report.scope === 'work' ? 'Restored your work.' : 'Restored your bars and your work.',
      ...(report.replaced ? [`What was there before is kept in ${report.replaced}`] : []),
    ],
    notices: asWarnings(report.warnings),
  };
}

const throughEngine = engineAction(async ({ engine }, path: string) =>
  restoreResult(await engine.call('backup.restore', { path })),
);

export function restoreCommand(program: Command): void {
  program
    .command('restore')
    .description('go back to a backup, keeping a copy of what it replaces')
    .argument('<file>')
    .action(async (file: string, _options: unknown, command: Command) => {
      const path = resolve(file);
      try {
        await throughEngine.call(command, path);
      } catch (error) {
        if (!(error instanceof UnreadableDatabaseError)) throw error;
        const { restoreBackup } = await import('@engine/backup/restore');
        await printFor(
          command,
          restoreResult(await restoreBackup(engineOptions(command, false).dataDir, path)),
        );
      }
    });
}
