import { ListPlus } from '@lucide/vue';
import type { Watchlist } from '@shared/api/workspace';
import { formatCount } from '@shared/market/format';
import SymbolSearchDialog from '../app/SymbolSearchDialog.vue';
import { openDialog } from '../ui/dialogs';
import type { MenuItem } from '../ui/menu';
import { prompt } from '../ui/questions';
import { showToast } from '../ui/toasts';
import { useWatchlistStore } from './watchlists';

function askName(title: string, value: string, own?: Watchlist): Promise<string | undefined> {
  const taken = (name: string): boolean =>
    useWatchlistStore().lists.some(
      (list) => list.id !== own?.id && list.name.toLowerCase() === name.toLowerCase(),
    );
  return prompt({
    title,
    label: 'Name',
    value,
    action: own ? 'Rename' : 'Create',
    problem: (name) => (taken(name) ? 'A watchlist already has that name.' : undefined),
  });
}

export async function newWatchlist(symbols: string[] = [], suggestedName = ''): Promise<void> {
  const name = await askName('New watchlist', suggestedName);
  if (name) await useWatchlistStore().create(name, symbols);
}

export async function renameWatchlist(list: Watchlist): Promise<void> {
  const name = await askName('Rename watchlist', list.name, list);
  if (name) await useWatchlistStore().save({ ...list, name });
}

export async function addPickedSymbols(): Promise<void> {
  const store = useWatchlistStore();
  const list = { has: store.isListed, add: (symbol: string) => store.add(store.current, [symbol]) };
  await openDialog(SymbolSearchDialog, { title: `Add to ${store.current?.name ?? 'a watchlist'}`, list });
}

/** Adds them and says so, since the list may be out of sight. */
export async function addAndTell(list: Watchlist | undefined, symbols: string[]): Promise<void> {
  const store = useWatchlistStore();
  const listed = new Set(list?.symbols);
  const added = symbols.filter((symbol) => !listed.has(symbol));
  const named = (some: string[]): string =>
    some.length === 1 ? some[0] : formatCount(some.length, 'symbol');
  if (added.length === 0) return showToast({ message: `${list?.name} already has ${named(symbols)}.` });
  await store.add(list, added);
  showToast({ kind: 'success', message: `Added ${named(added)} to ${(list ?? store.current)?.name}.` });
}

/** A submenu of every watchlist as a destination for `symbols`. */
export function addToWatchlistMenu(
  label: string,
  symbols: string[],
  { suggestedName, except }: { suggestedName?: string; except?: Watchlist } = {},
): MenuItem {
  const store = useWatchlistStore();
  const destinations = store.lists
    .filter(({ id }) => id !== except?.id)
    .map((list) => ({
      label: list.name,
      run: () => addAndTell(list, symbols),
    }));
  return {
    label,
    icon: ListPlus,
    disabled: symbols.length === 0,
    items: [
      ...destinations,
      ...(destinations.length > 0 ? (['separator'] as const) : []),
      { label: 'New watchlist…', run: () => newWatchlist(symbols, suggestedName) },
    ],
  };
}
