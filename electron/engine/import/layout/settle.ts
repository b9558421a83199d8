import type { DateOrder, DecimalMark } from '@shared/api/import';
import { ImportError, quote } from '../import-error';
import type { RowVisitor, Table } from '../tables/table';
import { parseDate, unorderedParts } from '../values/dates';
import { decimalEvidence } from '../values/numbers';
import { datePart, type TimeStyle } from '../values/stamps';

/** Enough proofs that a few flawed cells cannot outvote them. */
const ENOUGH = 24;

interface Sighting {
  line: number;
  cell: string;
}

/** Visits the rows below the header. */
export function scanData(table: Table, headerRows: number, visit: RowVisitor): Promise<void> {
  let seen = 0;
  return table.scan((row) => ++seen > headerRows && visit(row));
}

/** Reads on until dates with a day above 12 show the order. Nothing if the dates do not need one. */
export async function settleDateOrder(
  table: Table,
  headerRows: number,
  column: number,
  style: TimeStyle,
): Promise<DateOrder | undefined> {
  const proofs = { dmy: 0, mdy: 0 };
  let open: Sighting | undefined;
  let plain = 0;
  let previous = '';
  await scanData(table, headerRows, (row) => {
    const cell = datePart(row.cell(column), style);
    const parts = unorderedParts(cell.replace(/^[a-z]+\.?,? /i, ''));
    if (!parts) return ++plain >= ENOUGH && !open && proofs.dmy + proofs.mdy === 0;
    if (cell === previous) return false;
    previous = cell;
    const [dayFirst, monthFirst] = [parseDate(cell, 'dmy'), parseDate(cell, 'mdy')];
    if (Number.isNaN(dayFirst) !== Number.isNaN(monthFirst)) proofs[Number.isNaN(dayFirst) ? 'mdy' : 'dmy']++;
    else if (!Number.isNaN(dayFirst) && dayFirst !== monthFirst) open ??= { line: row.line, cell };
    return proofs.dmy + proofs.mdy >= ENOUGH;
  });
  if (proofs.dmy !== proofs.mdy) return proofs.dmy > proofs.mdy ? 'dmy' : 'mdy';
  if (!open) return previous === '' ? undefined : 'dmy';
  if (open.cell.includes('.')) return 'dmy';
  throw ambiguousDate(table, open);
}

function ambiguousDate(table: Table, { line, cell }: Sighting): ImportError {
  return new ImportError(
    'ambiguous',
    `${table.place(line)}: the date ${quote(cell)} is ambiguous, and nothing in the file says whether the day or the month comes first. Use --date-order dmy or --date-order mdy.`,
    'dateOrder',
  );
}

/** Reads on until numbers show the decimal mark. Columns that are not imported count only if these say nothing. */
export async function settleDecimal(
  table: Table,
  headerRows: number,
  numeric: readonly number[],
  unused: readonly number[],
): Promise<DecimalMark> {
  const own = { point: 0, comma: 0 };
  const others = { point: 0, comma: 0 };
  let open: Sighting | undefined;
  let rows = 0;
  await scanData(table, headerRows, (row) => {
    for (const column of numeric) {
      const evidence = decimalEvidence(row.cell(column));
      if (evidence === 'either') open ??= { line: row.line, cell: row.cell(column) };
      else if (evidence) own[evidence]++;
    }
    for (const column of rows++ < 200 && own.point + own.comma === 0 ? unused : []) {
      const evidence = decimalEvidence(row.cell(column));
      if (evidence && evidence !== 'either') others[evidence]++;
    }
    return own.point + own.comma >= ENOUGH;
  });
  for (const { point, comma } of [own, others]) if (point !== comma) return point > comma ? 'point' : 'comma';
  // Semicolons are the mark of places where a point groups thousands.
  if (!open || (!open.cell.includes(',') && table.separator !== ';')) return 'point';
  throw new ImportError(
    'ambiguous',
    `${table.place(open.line)}: the number ${quote(open.cell)} is ambiguous, and nothing in the file says whether that mark groups thousands or starts the decimals. Use --decimal point or --decimal comma.`,
    'decimal',
  );
}
