import type { Command } from '../app/commands';
import { addAndTell, newWatchlist } from '../watchlist/watchlist-actions';
import { useWatchlistStore } from '../watchlist/watchlists';
import { useResultColumns } from './result-columns';
import { useResultsStore } from './results';
import { editColumn, removeColumn } from './screen-actions';
import { useScreensStore } from './screens';
import { SCREEN_TIMEFRAMES } from './timeframes';

type Listed = Omit<Command, 'group'>;

const command = (id: string, title: string, run: () => unknown, enabled?: () => boolean): Listed => ({
  id: `screener.${id}`,
  title,
  run,
  enabled,
});

function scopeCommands(): Listed[] {
  const screens = useScreensStore();
  const columns = useResultColumns();
  const { lists } = useWatchlistStore();
  const matches = (): string[] => columns.rows.map(({ symbol }) => symbol);
  const any = (): boolean => !useResultsStore().outdated && columns.rows.length > 0;
  return [
    command('scope', 'Screen all symbols', () => (screens.draft.watchlist = undefined)),
    command(
      'send',
      'Add the matches to a new watchlist…',
      () => newWatchlist(matches(), screens.draft.name),
      any,
    ),
    ...lists.flatMap((list) => [
      command(
        `scope.${list.id}`,
        `Screen the watchlist: ${list.name}`,
        () => (screens.draft.watchlist = list.id),
      ),
      command(`send.${list.id}`, `Add the matches to: ${list.name}`, () => addAndTell(list, matches()), any),
    ]),
    ...[{ value: undefined, label: 'default' }, ...SCREEN_TIMEFRAMES].map(({ value, label }) =>
      command(
        `timeframe.${label}`,
        `Screen on ${label === '1M' ? 'monthly (1M)' : label} bars`,
        () => (screens.draft.timeframe = value),
      ),
    ),
  ];
}

function columnCommands(): Listed[] {
  const screens = useScreensStore();
  const columns = useResultColumns();
  const sortBy = (column: string, numeric = false): void => {
    const { view } = screens.draft;
    view.sort = { column, descending: view.sort?.column === column ? !view.sort.descending : numeric };
  };
  return [
    ...screens.draft.columns.flatMap((column) => [
      command(`column.edit.${column.name}`, `Edit the column: ${column.name}…`, () => editColumn(column)),
      command(`column.remove.${column.name}`, `Remove the column: ${column.name}`, () =>
        removeColumn(column),
      ),
    ]),
    ...columns.all.flatMap(({ id, title, value, numeric }) => [
      ...(value ? [command(`sort.${id}`, `Sort the matches by: ${title}`, () => sortBy(id, numeric))] : []),
      ...(id === 'symbol'
        ? []
        : [command(`column.toggle.${id}`, `Hide or show the column: ${title}`, () => columns.toggle(id))]),
    ]),
    ...columns.shown.flatMap(({ id, title }, index, shown) =>
      Object.entries({ left: index - 1, right: index + 1 })
        .filter(([, to]) => to >= 0 && to < shown.length)
        .map(([side, to]) =>
          command(`column.${side}.${id}`, `Move the column ${side}: ${title}`, () => columns.move(id, to)),
        ),
    ),
  ];
}

/** Commands that come and go with saved screens, watchlists and columns. */
export function itemCommands(): Listed[] {
  const screens = useScreensStore();
  return [
    ...screens.saved.map((screen) =>
      command(`open.${screen.id}`, `Open the screen: ${screen.name}`, () => screens.openSaved(screen)),
    ),
    ...scopeCommands(),
    ...columnCommands(),
  ];
}
