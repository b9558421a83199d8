import { z } from 'zod';
import { symbolSchema } from '../market/symbol';
import { method } from './method';

const id = z.string().min(1).max(64);
const name = z.string().trim().min(1, 'Give it a name.').max(200);

const watchlistSchema = z.object({ id, name, symbols: z.array(symbolSchema).max(100_000) });
export type Watchlist = z.output<typeof watchlistSchema>;

export const workspaceApi = {
  /** Window state by key: layout, theme, the open charts. Each part of the window owns its keys. */
  'settings.all': method(z.object({})).returns<Record<string, unknown>>(),
  'settings.put': method(z.object({ key: id, value: z.json() })).returns<void>(),
  'watchlists.list': method(z.object({})).returns<Watchlist[]>(),
  'watchlists.save': method(watchlistSchema).returns<void>(),
  'watchlists.delete': method(z.object({ id })).returns<void>(),
};

export interface WorkspaceEvents {
  /** Saved work of this kind was added, edited or deleted. */
  'documents.changed': { kind: string };
}
