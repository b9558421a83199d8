import { HORIZONS, type ScreenColumn, type ScreenRow } from '@shared/api/screener';
import { compileFormula } from '@shared/formula';
import { isoBarTime } from '@shared/market/format';
import type { CsvValue } from '@shared/util/csv';
import { useMarketStore } from '../app/market';
import { saveCsv } from '../bridge/files';
import { useFormulaLibrary } from '../formula/library';
import { openDialog } from '../ui/dialogs';
import { openContextMenu, type MenuPlace } from '../ui/menu';
import { prompt } from '../ui/questions';
import { showUndo } from '../ui/toasts';
import { addToWatchlistMenu } from '../watchlist/watchlist-actions';
import ColumnDialog from './ColumnDialog.vue';
import { blankDraft, formulaColumnId, renameInView } from './draft';
import { useResultColumns } from './result-columns';
import { useResultsStore } from './results';
import { useScreensStore } from './screens';

function askName(title: string, ownId?: string): Promise<string | undefined> {
  const { saved, draft } = useScreensStore();
  const taken = (name: string): boolean =>
    saved.some((screen) => screen.id !== ownId && screen.name.toLowerCase() === name.toLowerCase());
  return prompt({
    title,
    label: 'Name',
    value: taken(draft.name) ? `${draft.name} copy` : draft.name,
    action: ownId ? 'Rename' : 'Save',
    problem: (name) => (taken(name) ? 'A screen already has that name.' : undefined),
  });
}

export async function saveScreenAs(): Promise<void> {
  const name = await askName('Save screen');
  if (name) await useScreensStore().saveAs(name);
}

export async function renameScreen(): Promise<void> {
  const { draft } = useScreensStore();
  draft.name = (await askName('Rename screen', draft.id)) ?? draft.name;
}

/** Without a column, adds one. */
export async function editColumn(column?: ScreenColumn): Promise<void> {
  const { draft } = useScreensStore();
  const taken = draft.columns.filter((other) => other !== column).map(({ name }) => name);
  const edited = await openDialog<ScreenColumn>(ColumnDialog, { column, taken });
  if (!edited) return;
  if (column) draft.view = renameInView(draft.view, column.name, edited.name);
  draft.columns = column
    ? draft.columns.map((other) => (other === column ? edited : other))
    : [...draft.columns, edited];
}

export function removeColumn(column: ScreenColumn): void {
  const { draft } = useScreensStore();
  const before = draft.columns;
  draft.columns = before.filter((other) => other !== column);
  showUndo(`Removed the column ${column.name}.`, () => (draft.columns = before));
}

/** A condition becomes a new screen, and a number a column of the open one. */
export function screenWith(name: string, formula: string): void {
  const screens = useScreensStore();
  if (compileFormula(formula, useFormulaLibrary().formulas).types[0] === 'boolean') {
    screens.open({ ...blankDraft(), name, mode: 'formula', formula });
    return;
  }
  const { columns } = screens.draft;
  if (columns.some((column) => column.formula === formula && !column.rank)) return;
  let free = name;
  for (let copy = 2; columns.some((column) => column.name === free); copy++) free = `${name} ${copy}`;
  screens.draft.columns = [...columns, { name: free, formula, rank: false }];
}

export function openMatchMenu({ symbol }: ScreenRow, place: MenuPlace): void {
  openContextMenu(place, [addToWatchlistMenu(`Add ${symbol} to a watchlist`, [symbol])]);
}

/** In a file the cells have no percent sign, and a spreadsheet takes a leading plus for a formula. */
const CSV_HEADINGS = new Map([
  ['change', 'Change %'],
  ...HORIZONS.map((bars) => [`return-${bars}`, `Return % after ${bars} bars`] as const),
]);

/** The table as shown, with numbers in full. */
export function exportResults(): void {
  const { rows, shown } = useResultColumns();
  const market = useMarketStore();
  const columns = shown.filter(({ id, value }) => value && id !== 'symbol');
  const types = new Map(
    useResultsStore().result?.columns.map(({ name, type }) => [formulaColumnId(name), type]),
  );
  const marked = rows.some(({ symbol }) => market.find(symbol)?.simulated);
  const header = ['Symbol', 'Time', ...columns.map(({ id, title }) => CSV_HEADINGS.get(id) ?? title)];
  const lines = rows.map((row): CsvValue[] => [
    row.symbol,
    isoBarTime(row.time, row.timeframe),
    ...columns.map(({ id, value, text, numeric }) => {
      if (text && !numeric) return Number.isNaN(value?.(row)) ? undefined : text(row);
      return types.get(id) === 'boolean' ? [false, true][Number(value?.(row))] : value?.(row);
    }),
    ...(marked ? [market.find(row.symbol)?.simulated] : []),
  ]);
  const name = [useScreensStore().draft.name, useResultsStore().asOf?.slice(0, 10)].join(' ').trim();
  saveCsv(name, marked ? [...header, 'Simulated'] : header, lines);
}
