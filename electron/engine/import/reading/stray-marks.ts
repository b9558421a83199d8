import type { DecimalMark } from '@shared/api/import';
import { ImportError, quote } from '../import-error';
import { columnOf, type Layout } from '../layout/layout';
import type { Row, Table } from '../tables/table';
import { decimalEvidence, parseNumber } from '../values/numbers';
import { detached } from '../values/stamps';
import type { Track } from './track';

/** Such as 125,970, whose one mark may start the decimals or group thousands. */
const EITHER_WAY = /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/;

function otherReading(cell: string, decimal: DecimalMark): number {
  return parseNumber(cell, decimal === 'point' ? 'comma' : 'point');
}

function ambiguous(table: Table, line: number, cell: string, decimal: DecimalMark): ImportError {
  const value = parseNumber(cell, decimal);
  return new ImportError(
    'ambiguous',
    `${table.place(line)}: the number ${quote(cell)} is ambiguous. With the file's decimal ${decimal} it is ${value}, but the numbers around it suggest ${otherReading(cell, decimal)}. Correct the cell. Or use --decimal ${decimal} to read it as ${value}.`,
    'decimal',
  );
}

/** Prices are rarely this far apart, so few rows pay for a closer look. */
export function isFar(a: number, b: number): boolean {
  return a * b > 0 && (Math.abs(a) > Math.abs(b) * 300 || Math.abs(b) > Math.abs(a) * 300);
}

/** Whether the cell would be near the price only if its mark were read the other way. */
function isStray(cell: string, price: number, decimal: DecimalMark): boolean {
  return EITHER_WAY.test(cell) && Math.abs(Math.log2(otherReading(cell, decimal) / price)) < 1;
}

/** Refuses a price that is stray beside the rest of its bar. */
export function checkPriceMarks(
  table: Table,
  row: Row,
  columns: readonly number[],
  decimal: DecimalMark,
): void {
  const cells = columns.slice(0, 4).flatMap((column) => (column < 0 ? [] : row.cell(column)));
  const stray = cells.find((cell) =>
    cells.some((other) => isStray(cell, parseNumber(other, decimal), decimal)),
  );
  if (stray) throw ambiguous(table, row.line, stray, decimal);
}

/** Refuses a close that is stray beside the one before it. The first has none, so it is judged at the first leap. */
export function checkCloseMark(table: Table, layout: Layout, row: Row, column: number, track: Track): void {
  const { decimal, decimalGiven } = layout;
  if (decimalGiven) return;
  const cell = row.cell(column);
  const start = track.doubtfulStart;
  track.doubtfulStart =
    track.count === 0 && EITHER_WAY.test(cell) ? { line: row.line, cell: detached(cell) } : undefined;
  if (isStray(cell, track.close, decimal)) throw ambiguous(table, row.line, cell, decimal);
  if (start && isStray(start.cell, parseNumber(cell, decimal), decimal))
    throw ambiguous(table, start.line, start.cell, decimal);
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
  if (EITHER_WAY.test(row.cell(column))) throw ambiguous(table, row.line, row.cell(column), decimal);
}
