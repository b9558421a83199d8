import type { DecimalMark } from '@shared/api/import';
import { ImportError, quote } from '../import-error';
import { columnOf, type Layout } from '../layout/layout';
import type { Row, Table } from '../tables/table';
import { decimalEvidence, parseNumber } from '../values/numbers';

/** Such as 125,970, whose one mark may start the decimals or group thousands. */
const EITHER_WAY = /^\D*[1-9]\d{0,2}[.,]\d{3}$/;

function ambiguous(table: Table, row: Row, cell: string, decimal: DecimalMark): ImportError {
  const value = parseNumber(cell, decimal);
  return new ImportError(
    'ambiguous',
    `${table.place(row.line)}: the number ${quote(cell)} is ambiguous. With the file's decimal ${decimal} it is ${value}, but the numbers around it suggest ${Math.round(value * 1000)}. Correct the cell. Or use --decimal ${decimal} to read it as ${value}.`,
    'decimal',
  );
}

/** Refuses a price that would fit the rest of its bar only if its decimal mark grouped thousands. */
export function checkPriceMarks(
  table: Table,
  row: Row,
  columns: readonly number[],
  decimal: DecimalMark,
): void {
  const cells = columns.slice(0, 4).flatMap((column) => (column < 0 ? [] : row.cell(column)));
  const prices = cells.map((cell) => parseNumber(cell, decimal));
  const stray = cells.find(
    (cell, at) => EITHER_WAY.test(cell) && prices.some((price) => Math.abs(price / prices[at] - 1000) < 500),
  );
  if (stray) throw ambiguous(table, row, stray, decimal);
}

/** Whether both marks are in common use for the file's kind, and no sampled volume proves to have decimals. */
export function hasWholeVolumes(table: Table, layout: Layout): boolean {
  const { decimal, decimalGiven, data } = layout;
  const column = columnOf(layout, 'volume');
  if (decimalGiven || column < 0) return false;
  const volumes = data.map(({ cells }) => cells[column] ?? '');
  // Coins trade in thousandths, so a point is in doubt only among large whole volumes.
  if (
    decimal === 'point' &&
    (table.separator !== ';' || volumes.filter((cell) => /^\d{4,}$/.test(cell)).length * 2 < volumes.length)
  )
    return false;
  return !volumes.some((cell) => decimalEvidence(cell) === decimal && parseNumber(cell, decimal) % 1 > 0);
}

export function checkVolumeMark(table: Table, row: Row, column: number, decimal: DecimalMark): void {
  if (EITHER_WAY.test(row.cell(column))) throw ambiguous(table, row, row.cell(column), decimal);
}
