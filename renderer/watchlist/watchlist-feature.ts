import { Download, ListPlus, Pencil, Trash2 } from '@lucide/vue';
import { registerChangingCommands, registerCommandGroup, runCommand, type Command } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import { saveCsv } from '../bridge/files';
import { addAndTell, addPickedSymbols, newWatchlist, renameWatchlist } from './watchlist-actions';
import WatchlistPanel from './WatchlistPanel.vue';
import { useWatchlistStore } from './watchlists';

export const watchlistFeature: WindowFeature = {
  setup() {
    const store = useWatchlistStore();
    const navigation = useNavigationStore();
    const layout = useLayoutStore();
    const enabled = (): boolean => store.current !== undefined;
    const commands: Omit<Command, 'group'>[] = [
      { id: 'watchlist.new', title: 'New watchlist…', icon: ListPlus, run: () => newWatchlist() },
      { id: 'watchlist.pick', title: 'Add a symbol to the watchlist…', run: addPickedSymbols },
      {
        id: 'watchlist.add',
        title: 'Add this symbol to the watchlist',
        keys: ['Alt+W'],
        enabled: () => navigation.symbol !== null,
        run() {
          const { symbol } = navigation;
          if (!symbol) return undefined;
          // A toast would cover the matches that are being stepped through.
          const seen = layout.isShown('watchlist') && !layout.maximized && !store.isListed(symbol);
          return (seen ? store.add : addAndTell)(store.current, [symbol]);
        },
      },
      {
        id: 'watchlist.drop',
        title: 'Remove this symbol from the watchlist',
        keys: ['Alt+Shift+W'],
        enabled: () => store.isListed(navigation.symbol),
        run: () => store.current && navigation.symbol && store.drop(store.current, navigation.symbol),
      },
      {
        id: 'watchlist.rename',
        title: 'Rename watchlist…',
        icon: Pencil,
        enabled,
        run: () => store.current && renameWatchlist(store.current),
      },
      {
        id: 'watchlist.export',
        title: 'Export watchlist as CSV',
        icon: Download,
        enabled,
        run: () =>
          store.current &&
          saveCsv(
            store.current.name,
            ['symbol'],
            store.current.symbols.map((symbol) => [symbol]),
          ),
      },
      {
        id: 'watchlist.delete',
        title: 'Delete watchlist',
        danger: true,
        icon: Trash2,
        enabled,
        run: () => store.current && store.remove(store.current),
      },
    ];
    registerCommandGroup('Watchlist', commands);
    registerChangingCommands('Watchlist', () =>
      store.lists.map(({ id, name }) => ({
        id: `watchlist.open.${id}`,
        title: `Watchlist: ${name}`,
        run() {
          store.chosenId = id;
          return runCommand('panel.watchlist');
        },
      })),
    );
  },
  sidePanels: [{ id: 'watchlist', title: 'Watchlist', order: 0, component: WatchlistPanel }],
};
