import { MISSING } from '@shared/market/format';
import { clamp } from '@shared/util/clamp';
import { printable, type Result } from './output';

export type Cell = string | number | boolean | null;

/** A named column whose cells are made on demand, so that a million bars never become a million objects. */
export type Column = [name: string, cell: (row: number) => Cell];

const SIGNIFICANT_DIGITS = 8;
const MAX_DECIMALS = 12;

/** The fewest places that show the value, to eight significant digits. */
function decimalsOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent] = value.toExponential(SIGNIFICANT_DIGITS - 1).split('e');
  const places = digits.split('.')[1].replace(/0+$/, '').length - Number(exponent);
  return clamp(places, 0, MAX_DECIMALS);
}

/** Numbers are set right, on one decimal point; text is set left. */
function layOut([name, cell]: Column, count: number): { header: string; show(row: number): string } {
  let numeric = false;
  let decimals = 0;
  let smallest = Infinity;
  for (let row = 0; row < count; row++) {
    const value = cell(row);
    numeric ||= typeof value === 'number';
    if (typeof value !== 'number' || !Number.isFinite(value) || value === 0) continue;
    decimals = Math.max(decimals, decimalsOf(value));
    smallest = Math.min(smallest, Math.abs(value));
  }
  // Six places are plenty, unless the values are tiny.
  if (decimals > 6) decimals = Math.min(decimals, Math.max(6, 3 - Math.floor(Math.log10(smallest))));
  const text = (row: number): string => {
    const value = cell(row);
    if (typeof value === 'number') return Number.isFinite(value) ? value.toFixed(decimals) : MISSING;
    return value === null ? MISSING : printable(String(value));
  };
  let width = name.length;
  for (let row = 0; row < count; row++) width = Math.max(width, text(row).length);
  const pad = (shown: string): string => (numeric ? shown.padStart(width) : shown.padEnd(width));
  return { header: pad(printable(name)), show: (row) => pad(text(row)) };
}

export function* tableLines(columns: readonly Column[], count: number): Iterable<string> {
  const layouts = columns.map((column) => layOut(column, count));
  const line = (cells: string[]): string => cells.join('  ').trimEnd();
  yield line(layouts.map(({ header }) => header));
  for (let row = 0; row < count; row++) yield line(layouts.map(({ show }) => show(row)));
}

export function* tableRecords(columns: readonly Column[], count: number): Iterable<Record<string, Cell>> {
  for (let row = 0; row < count; row++) {
    yield Object.fromEntries(columns.map(([name, cell]) => [name, cell(row)]));
  }
}

/** The same columns as a list of JSON objects or as a table. */
export function tableResult(columns: readonly Column[], count: number): Result {
  return { json: () => tableRecords(columns, count), text: () => tableLines(columns, count) };
}

/** A table of a list of objects, given each column's name and how to read it. */
export function listLines<Item>(
  items: readonly Item[],
  cells: Record<string, (item: Item) => Cell>,
): Iterable<string> {
  const columns = Object.entries(cells).map(([name, cell]): Column => [name, (row) => cell(items[row])]);
  return tableLines(columns, items.length);
}

/** A list that is printed whole as JSON, and as a table of `cells` otherwise. `empty` stands for a table of nothing. */
export function listResult<Item>(
  items: readonly Item[],
  empty: string,
  cells: Record<string, (item: Item) => Cell>,
): Result {
  return { json: () => items, text: () => (items.length === 0 ? [empty] : listLines(items, cells)) };
}
