import type { ColumnRole, DateOrder, DecimalMark, ImportOptions } from '@shared/api/import';
import { isTimeZone } from '@shared/market/time-zone';
import { ImportError, quote } from '../import-error';
import { firstRows, type SampleRow, type Table } from '../tables/table';
import type { TimeStyle } from '../values/stamps';
import { mostCommon } from '../values/statistics';
import { detectTimeStyle } from '../values/time-style';
import { mapColumns, PRICE_ROLES, type Mapped } from './columns';
import { findHeader, type Header } from './header';
import { meaningOf, zoneOfHeading } from './headings';
import { settleDateOrder, settleDecimal } from './settle';

const SAMPLE_ROWS = 130;

/** Which rows and columns of a table are what. */
export interface Shape extends Mapped {
  sample: SampleRow[];
  header: Header;
  /** The sampled rows below the header. */
  data: SampleRow[];
}

/** All that is needed to read a table's rows as bars. */
export interface Layout extends Shape {
  timeStyle: TimeStyle;
  /** How a `clock` column of bare digits is written: 4 for HHMM, 6 for HHMMSS. */
  clockDigits: number;
  dateOrder: DateOrder | undefined;
  decimal: DecimalMark;
  /** Whether the trader chose it. */
  decimalGiven: boolean;
  /** The zone that the file says its times are in. */
  writtenZone: string | undefined;
}

export async function detectShape(table: Table, options: ImportOptions): Promise<Shape> {
  const sample = await firstRows(table, SAMPLE_ROWS);
  const header = findHeader(sample, options.headerRows);
  const data = sample.slice(header.rows);
  const rows = data.map(({ cells }) => cells);
  const usual = mostCommon(rows.map(({ length }) => length))?.value ?? 0;
  const width = header.headings.length || usual;
  if (rows.length === 0) return { sample, header, data, columns: [] };

  const mapped = mapColumns(header, rows, width, options.dateOrder);
  const roles = options.columns;
  if (!roles) return { sample, header, data, ...mapped };
  if (roles.length > width) {
    throw new ImportError(
      'invalid',
      `${table.name} has ${width} columns, but ${roles.length} were named.`,
      'columns',
    );
  }
  return {
    sample,
    header,
    data,
    columns: mapped.columns.map((column, index) => ({ ...column, role: roles[index] ?? 'ignore' })),
  };
}

export function columnOf({ columns }: Shape, role: ColumnRole): number {
  return columns.findIndex((column) => column.role === role);
}

/** Settles how times and numbers are written, reading as far into the table as that takes. */
export async function detectLayout(table: Table, shape: Shape, options: ImportOptions): Promise<Layout> {
  const { header, data, columns } = shape;
  const [time, clock] = [columnOf(shape, 'time'), columnOf(shape, 'clock')];
  if (time < 0) throw noTimes(table, shape);
  if (columnOf(shape, 'close') < 0) throw noColumn(table, shape, 'closing prices');

  const cellsOf = (column: number): string[] => data.map(({ cells }) => cells[column] ?? '');
  const timeStyle = detectTimeStyle(cellsOf(time), options.dateOrder) ?? 'text';
  const needsOrder = timeStyle === 'text' || timeStyle.startsWith('dd');
  const dateOrder =
    timeStyle === 'yymmdd'
      ? 'ymd'
      : (options.dateOrder ??
        (needsOrder ? await settleDateOrder(table, header.rows, time, timeStyle) : undefined));

  const withRole = (roles: readonly ColumnRole[]): number[] =>
    columns.flatMap(({ role }, index) => (roles.includes(role) ? index : []));
  const decimal =
    options.decimal ?? (await settleDecimal(table, header.rows, withRole(PRICE_ROLES), withRole(['ignore'])));

  const zones = [time, clock].map((column) => zoneOfHeading(columns[column]?.heading ?? ''));
  const writtenZone = [...zones, table.declared?.timezone].find((zone) => zone && isTimeZone(zone));
  const clockDigits = clock >= 0 && cellsOf(clock).some(({ length }) => length > 4) ? 6 : 4;
  return {
    ...shape,
    timeStyle,
    clockDigits,
    dateOrder,
    decimal,
    decimalGiven: options.decimal !== undefined,
    writtenZone,
  };
}

function noTimes(table: Table, shape: Shape): ImportError {
  const [{ line, cells }] = shape.data;
  const named = shape.columns.findIndex(
    ({ heading }) =>
      /date|time/i.test(heading) || (heading.length > 1 && meaningOf(heading)?.role === 'time'),
  );
  if (named < 0) return noColumn(table, shape, 'dates');
  const cell = cells[named] ?? '';
  const hint = /E\+/.test(cell) ? ' A spreadsheet has rounded it: export the file again.' : '';
  return new ImportError('invalid', `${table.place(line)}: ${quote(cell)} is not a date.${hint}`, 'columns');
}

function noColumn(table: Table, { header, data, sample }: Shape, what: string): ImportError {
  const headed = header.headings.length > 0;
  const { line, cells } = headed
    ? (sample.find((row) => row.cells.at(-1) === header.headings.at(-1)) ?? sample[0])
    : data[0];
  const seen = cells.slice(0, 12).map(quote).join(', ');
  return new ImportError(
    'invalid',
    `${table.place(line)}: no column of ${what} (${what === 'dates' ? 'Date' : 'Close'}) was found among ${seen}. Name the columns in order with --columns, such as --columns time,open,high,low,close,volume.`,
    'columns',
  );
}
