import type { Database } from '../store/database';
import { jsonItems, jsonRows } from '../store/sql';

/** A file as it was when it was last read, and how that went. */
export interface LedgerEntry {
  path: string;
  size: number;
  modified: number;
  failed: boolean;
  remark: string | null;
}

const COLUMNS = { path: 'VARCHAR', size: 'DOUBLE', modified: 'DOUBLE', failed: 'BOOLEAN', remark: 'VARCHAR' };

/** What has been read from one folder. It is written after the bars, so a kill can only cause a second reading. */
export class Ledger {
  readonly entries = new Map<string, LedgerEntry>();
  private loaded = false;

  constructor(
    private readonly database: Database,
    private readonly folder: string,
  ) {}

  async load(): Promise<void> {
    if (this.loaded) return;
    const stored = await this.database.select<LedgerEntry>(
      'SELECT * EXCLUDE (folder) FROM watched_files WHERE folder = $1',
      [this.folder],
    );
    if (this.loaded) return;
    for (const entry of stored) this.entries.set(entry.path, entry);
    this.loaded = true;
  }

  async apply(put: readonly LedgerEntry[], remove: readonly string[] = []): Promise<void> {
    const paths = [...remove, ...put.map(({ path }) => path)];
    if (paths.length === 0) return;
    await this.database.transact(async ({ connection }) => {
      await connection.run(
        `DELETE FROM watched_files WHERE folder = $1 AND path IN (${jsonItems('$2', 'VARCHAR')})`,
        [this.folder, JSON.stringify(paths)],
      );
      await connection.run(
        `INSERT INTO watched_files BY NAME SELECT $1 AS folder, * FROM (${jsonRows('$2', COLUMNS)})`,
        [this.folder, JSON.stringify(put)],
      );
    });
    for (const path of remove) this.entries.delete(path);
    for (const entry of put) this.entries.set(entry.path, entry);
  }
}
