import type { workspaceApi } from '@shared/api/workspace';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { watchlistCollection } from './watchlist-collection';

export function workspaceFeature({ documents }: Services): Feature<typeof workspaceApi> {
  const settings = documents.collection<{ id: string; value: unknown }>('setting');
  const watchlists = watchlistCollection(documents);
  return {
    handlers: {
      'settings.all': () => Object.fromEntries(settings.all().map(({ id, value }) => [id, value])),
      'settings.put': ({ key, value }) => settings.put({ id: key, value }),
      'watchlists.list': () => watchlists.all(),
      'watchlists.save': (list) => watchlists.put({ ...list, symbols: [...new Set(list.symbols)] }),
      'watchlists.delete': ({ id }) => watchlists.remove(id),
    },
  };
}
