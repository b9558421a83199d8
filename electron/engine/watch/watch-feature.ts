import { realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, resolve, sep } from 'node:path';
import type { foldersApi, FolderUpdate, WatchedFolder } from '@shared/api/feeds';
import { ChartroomError } from '@shared/errors';
import { batched } from '../batched';
import type { Feature } from '../feature';
import { Runners } from '../runners';
import type { Services } from '../services';
import { FolderRunner } from './folder-runner';
import { foldersFollowRenames, folderSymbols } from './folder-symbols';

/** Takes a path as people type or paste it: with `~`, or in quotes. */
function fullPath(typed: string): string {
  const path = typed.replace(/^"(.*)"$/, '$1').replace(/^~(?=$|[\\/])/, () => homedir());
  if (isAbsolute(path)) return resolve(path);
  throw new ChartroomError('invalid', `Give the folder’s full path: "${typed}" could be anywhere.`);
}

export function watchFeature(services: Services): Feature<typeof foldersApi> {
  const changed = batched(() => services.events.emit('folders.changed', null), 300);
  const saved = services.documents.collection<WatchedFolder>('folder');
  const runners = new Runners(
    saved,
    services.resident,
    (folder) => new FolderRunner(services, folder, changed),
    changed,
  );
  services.market.renameFollowers.push(foldersFollowRenames(services));
  /** Paths that were sound when they were saved. Such a folder can be edited or put back while it is away. */
  const accepted = new Set(saved.all().map(({ path }) => path));

  async function check({ id, path }: WatchedFolder): Promise<void> {
    if (saved.all().some((other) => other.id !== id && other.path === path)) {
      throw new ChartroomError('invalid', `${path} is already watched.`);
    }
    if (accepted.has(path)) return;
    const stats = await stat(path).catch(() => undefined);
    if (!stats?.isDirectory()) throw new ChartroomError('not-found', `There is no folder at ${path}.`);
    if (((await realpath(path)) + sep).startsWith((await realpath(services.dataDir)) + sep)) {
      throw new ChartroomError('invalid', 'Chartroom’s own data folder cannot be watched.');
    }
    accepted.add(path);
  }

  /** A removed folder's ledger and symbols are kept until the next start, for undo. */
  async function forgetRemoved(): Promise<void> {
    await services.database.transact(({ connection }) =>
      connection.run(
        `DELETE FROM watched_files WHERE folder NOT IN (SELECT id FROM documents WHERE kind = 'folder')`,
      ),
    );
    const symbols = folderSymbols(services);
    const remove = symbols.all().flatMap(({ id }) => (saved.get(id) ? [] : id));
    if (remove.length > 0) await symbols.apply({ remove });
  }

  return {
    async start() {
      // Tidying must not keep the app from opening, as it would on a full disk.
      if (services.resident) await forgetRemoved().catch(() => undefined);
      runners.start();
    },
    stop: () => runners.stop(),
    handlers: {
      'folders.list': () => Promise.all(runners.all().map((runner) => runner.status())),
      'folders.save': async (given) => {
        const folder = { ...given, path: fullPath(given.path) };
        await check(folder);
        await runners.save(folder);
      },
      'folders.delete': ({ id }) => runners.remove(id),
      'folders.update': ({ id, everything, jobId }) =>
        services.jobs.run('Importing watched folders', jobId, async (job) => {
          const updates: FolderUpdate[] = [];
          for (const runner of runners.chosen(id)) {
            const counts = await runner.update(everything ? 'everything' : 'remarked', job);
            updates.push({ ...counts, ...(await runner.status()) });
          }
          return updates;
        }),
    },
  };
}
