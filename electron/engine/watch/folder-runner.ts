import { stat } from 'node:fs/promises';
import { basename, relative } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import type { FolderStatus, FolderUpdate, WatchedFolder } from '@shared/api/feeds';
import { isCancellation, toErrorInfo } from '@shared/errors';
import { SECOND } from '@shared/market/timeframe';
import { clamp } from '@shared/util/clamp';
import type { Job } from '../jobs';
import type { Services } from '../services';
import { WorkQueue } from '../work-queue';
import { importChanged, isWaiting } from './import-changed';
import { Ledger } from './ledger';
import { isPassedOver, listFiles, type ListedFile } from './list-files';

/** Files are read once the folder has been still this long, or after `LONGEST_WAIT` if it never is. */
const STILL = SECOND / 2;
const LONGEST_WAIT = 5 * SECOND;
/** Network drives send no events, and the system may run out of watches. */
const LOOK_EVERY = 30 * SECOND;
const LOOK_FOR_MISSING_EVERY = 2 * SECOND;

/** Which files are read besides those that changed. */
type Again = 'none' | 'remarked' | 'everything';
type Counts = Pick<FolderUpdate, 'read' | 'added' | 'replaced'>;

const NOTHING: Counts = { read: 0, added: 0, replaced: 0 };

/** Keeps one folder imported. Events only say when to look: the ledger decides what is read. */
export class FolderRunner {
  private readonly updates = new WorkQueue();
  private readonly ledger: Ledger;
  private state: FolderStatus['state'] = 'watching';
  private message: string | null = null;
  private updatedAt: number | null = null;
  private started = false;
  private watching: { watcher: FSWatcher; identity: string } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private firstEvent: number | undefined;

  constructor(
    private readonly services: Services,
    readonly folder: WatchedFolder,
    private readonly changed: () => void,
  ) {
    this.ledger = new Ledger(services.database, folder.id);
  }

  start(): void {
    this.started = !this.folder.paused;
    // The folder's options may have been changed to suit the files that were refused.
    if (this.started) void this.look('remarked');
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    await this.updates.stop();
    await this.unwatch();
  }

  async status(): Promise<FolderStatus> {
    await this.ledger.load();
    const { folder, message, updatedAt } = this;
    const entries = [...this.ledger.entries.values()];
    const remarks = entries
      .flatMap(({ path, failed, remark }) =>
        remark ? { name: relative(folder.path, path), failed, message: remark } : [],
      )
      .sort((a, b) => Number(b.failed) - Number(a.failed));
    const state = folder.paused && this.state !== 'importing' ? 'paused' : this.state;
    return { folder, state, message, files: entries.length, updatedAt, remarks };
  }

  /** What goes wrong with the folder or its files is in the status. */
  update(again: Again, job?: Job): Promise<Counts> {
    return this.updates.run(async (signal) => {
      try {
        const counts = await this.read(again, signal, job);
        this.show('watching');
        return counts;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (signal.aborted || isCancellation(error)) {
          this.show('watching');
          throw error;
        }
        if (code === 'ENOENT' || code === 'ENOTDIR') {
          await this.unwatch();
          this.show('missing', 'The folder is not there. Watching resumes when it is back.');
        } else {
          this.show(
            'failed',
            code === 'EACCES' ? 'There is no permission to read the folder.' : toErrorInfo(error).message,
          );
        }
        return NOTHING;
      }
    }, job?.signal);
  }

  private show(state: FolderStatus['state'], message: string | null = null): void {
    if (state !== this.state || message !== this.message) this.changed();
    this.state = state;
    this.message = message;
  }

  private async look(again: Again = 'none'): Promise<void> {
    this.firstEvent = undefined;
    await this.update(again).catch(() => undefined);
    if (this.firstEvent === undefined)
      this.lookIn(this.state === 'missing' ? LOOK_FOR_MISSING_EVERY : LOOK_EVERY);
  }

  private lookIn(millis: number): void {
    clearTimeout(this.timer);
    if (this.updates.stopped) return;
    this.timer = setTimeout(() => (this.updates.busy ? this.lookIn(STILL) : void this.look()), millis);
  }

  private stirred(): void {
    this.firstEvent ??= Date.now();
    this.lookIn(clamp(this.firstEvent + LONGEST_WAIT - Date.now(), 0, STILL));
  }

  private async read(again: Again, signal: AbortSignal, asked?: Job): Promise<Counts> {
    const { services, folder, ledger } = this;
    await ledger.load();
    const listed = await listFiles(folder.path, services.dataDir);
    if (this.started) await this.keepWatching();
    const present = new Set(listed.map(({ path }) => path));
    // An empty folder may be a drive that is not mounted, whose files will be back unchanged.
    const gone = [...ledger.entries.values()].filter(
      ({ path, remark }) => !present.has(path) && (present.size > 0 || remark),
    );
    await ledger.apply(
      [],
      gone.map(({ path }) => path),
    );
    if (gone.length > 0) this.changed();

    const files = listed.filter((file) => this.isDue(file, again));
    if (files.length === 0) return NOTHING;
    this.show('importing');
    const run = (job: Job): ReturnType<typeof importChanged> =>
      importChanged(
        services,
        { folder, ledger, files },
        { ...job, signal: AbortSignal.any([signal, job.signal]) },
      );
    // A file or two that grow all day should not flash a progress bar each time.
    const counts = await (asked || files.length < 20
      ? run(asked ?? { signal, progress: () => undefined })
      : services.jobs.run(`Importing ${basename(folder.path)}`, undefined, run));
    this.updatedAt = Date.now();
    return { read: files.length, ...counts };
  }

  private isDue({ path, size, modified }: ListedFile, again: Again): boolean {
    const entry = this.ledger.entries.get(path);
    if (again === 'everything' || entry?.size !== size || entry.modified !== modified) return true;
    // A file that was only read with a notice could undo a later file's corrections.
    return again === 'remarked' && (entry.failed || (this.folder.wholeFiles && isWaiting(entry)));
  }

  /** A folder that was deleted and made again is another folder to the system. */
  private async keepWatching(): Promise<void> {
    const { path } = this.folder;
    const { ino, birthtimeMs } = await stat(path);
    const identity = `${ino} ${birthtimeMs}`;
    if (this.watching?.identity === identity) return;
    await this.unwatch();
    const watcher = watch(path, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (other) => relative(path, other) !== '' && isPassedOver(other, this.services.dataDir),
    });
    // `ready` too, for what changed while the watches were being set. After an error the regular look remains.
    watcher
      .on('all', () => this.stirred())
      .on('ready', () => this.stirred())
      .on('error', () => undefined);
    this.watching = { watcher, identity };
  }

  private async unwatch(): Promise<void> {
    const watcher = this.watching?.watcher;
    this.watching = undefined;
    await watcher?.close();
  }
}
