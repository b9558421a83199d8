import { toErrorInfo } from '@shared/errors';
import { DAY, MINUTE } from '@shared/market/timeframe';
import type { Services } from '../services';
import { addBackup, clearPartialFiles, listBackups } from '../store/backup-folder';
import { writeSnapshot } from '../store/snapshot';

const DELAY_MILLIS = 5 * MINUTE;

/** Backs up the user's own work five minutes after it changes, or on closing if that comes first. */
export class AutomaticBackups {
  /** Why the latest one failed, if it did. */
  problem: string | null = null;
  private due: NodeJS.Timeout | undefined;
  private running = Promise.resolve();

  constructor(private readonly services: Services) {}

  async start(): Promise<void> {
    const { dataDir, documents, market, company, resident } = this.services;
    documents.onChange(() => this.schedule());
    company.onChange(() => this.schedule());
    // Edits to a symbol's details are announced as a reset.
    market.onChange(({ reset }) => reset.length > 0 && this.schedule());
    if (!resident) return;
    await clearPartialFiles(dataDir);
    // A run that was killed never made the backup that it owed.
    const latest = (await listBackups(dataDir)).find(({ kind }) => kind === 'automatic');
    if (Date.now() - (latest?.time ?? 0) > DAY && market.symbols().length > 0) this.schedule();
  }

  /** Makes the backup that is due, if one is. It never rejects. */
  flush(): Promise<void> {
    if (this.due) this.running = this.running.then(() => this.write());
    clearTimeout(this.due);
    this.due = undefined;
    return this.running;
  }

  private schedule(): void {
    this.due ??= setTimeout(() => this.flush(), DELAY_MILLIS).unref();
  }

  private async write(): Promise<void> {
    const { dataDir, database } = this.services;
    try {
      await addBackup(dataDir, 'automatic', (path) =>
        database.withConnection((connection) => writeSnapshot(connection, path, 'work')),
      );
      this.problem = null;
    } catch (error) {
      this.problem = toErrorInfo(error).message;
      console.error(`warning: The automatic backup failed. ${this.problem}`);
    }
  }
}
