import type { ScreenColumn } from '@shared/api/screener';
import { isoBarTime } from '@shared/market/format';
import type { CsvValue } from '@shared/util/csv';
import { useMarketStore } from '../app/market';
import { saveCsv } from '../bridge/files';
import { openDialog } from '../ui/dialogs';
import { prompt } from '../ui/questions';
import { showUndo } from '../ui/toasts';
import ColumnDialog from './ColumnDialog.vue';
import { formulaColumnId } from './draft';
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
    value: draft.name,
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

/** The table as shown, with numbers in full. */
export function exportResults(): void {
  const { rows, shown } = useResultColumns();
  const market = useMarketStore();
  const columns = shown.filter(({ id, value }) => value && id !== 'symbol');
  const types = new Map(
    useResultsStore().result?.columns.map(({ name, type }) => [formulaColumnId(name), type]),
  );
  const marked = rows.some(({ symbol }) => market.find(symbol)?.simulated);
  const header = [
    'Symbol',
    'Time',
    ...columns.map(({ id, title }) => (id === 'change' ? 'Change %' : title)),
  ];
  const lines = rows.map((row): CsvValue[] => [
    row.symbol,
    isoBarTime(row.time, row.timeframe),
    ...columns.map(({ id, value, text, numeric }) => {
      if (text && !numeric) return Number.isNaN(value?.(row)) ? undefined : text(row);
      return types.get(id) === 'boolean' ? [false, true][Number(value?.(row))] : value?.(row);
    }),
    ...(marked ? [market.find(row.symbol)?.simulated] : []),
  ]);
  saveCsv(useScreensStore().draft.name, marked ? [...header, 'Simulated'] : header, lines);
}
