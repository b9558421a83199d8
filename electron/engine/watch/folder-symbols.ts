import type { RenameFollower } from '../store/rename-follower';
import { afterRename, type StoredAs } from '../market/stored-as';
import type { Services } from '../services';
import type { Collection } from '../store/document-store';

/** The symbols that a watched folder has brought, as its files name them. The id is the folder's. */
interface FolderSymbols {
  id: string;
  names: string[];
  storedAs: StoredAs;
}

export function folderSymbols({ documents }: Services): Collection<FolderSymbols> {
  return documents.collection('folder-symbols');
}

export async function noteSymbols(services: Services, id: string, stored: readonly string[]): Promise<void> {
  const all = folderSymbols(services);
  const { names = [], storedAs = {} } = all.get(id) ?? {};
  const known = new Set(names.map((name) => storedAs[name] ?? name));
  const fresh = stored.filter((symbol) => !known.has(symbol));
  if (fresh.length === 0) return;
  await services.database.transact((transaction) =>
    all.applyIn(transaction, { put: [{ storedAs, ...all.get(id), id, names: [...names, ...fresh] }] }),
  );
}

/** A folder's files go on naming the old symbol, and their bars go to the new one. */
export function foldersFollowRenames(services: Services): RenameFollower {
  const all = folderSymbols(services);
  return {
    follow: (transaction, { from, to }) =>
      all.applyIn(transaction, {
        put: all.all().flatMap((folder) => {
          const storedAs = afterRename(folder.names, folder.storedAs, { from, to });
          return storedAs ? { ...folder, storedAs } : [];
        }),
      }),
  };
}
