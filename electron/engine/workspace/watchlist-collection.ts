import type { Watchlist } from '@shared/api/workspace';
import { ChartroomError } from '@shared/errors';
import type { Collection, DocumentStore } from '../store/document-store';

export function watchlistCollection(documents: DocumentStore): Collection<Watchlist> {
  return documents.collection('watchlist');
}

/** Finds a watchlist by id, or by name in any case. */
export function requireWatchlist(documents: DocumentStore, idOrName: string): Watchlist {
  const watchlists = watchlistCollection(documents);
  const all = watchlists.all();
  const found =
    watchlists.get(idOrName) ?? all.find(({ name }) => name.toLowerCase() === idOrName.toLowerCase());
  if (found) return found;
  const known = all.length > 0 ? ` There are: ${all.map(({ name }) => name).join(', ')}.` : '';
  throw new ChartroomError('not-found', `There is no watchlist named "${idOrName}".${known}`);
}
