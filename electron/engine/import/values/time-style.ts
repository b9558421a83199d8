import type { DateOrder } from '@shared/api/import';
import { isMissing } from './numbers';
import { StampReader, type TimeStyle } from './stamps';
import { share } from './statistics';

/** Bare numbers that spell a date, by their digits. Of two that fit, the first is taken. */
const SPELLED: [TimeStyle, RegExp, DateOrder[]][] = [
  ['text', /^\d{8}$/, ['dmy']],
  ['yyyymmddhhmm', /^(19|20)(\d{10}|\d{12}|\d{15})$/, ['dmy']],
  ['ddmmyyyy', /^\d{3,4}(19|20)\d\d$/, ['dmy', 'mdy']],
  ['yyyymm', /^(19|20)\d{4}$/, ['dmy']],
  ['yymmdd', /^\d{6}$/, ['ymd']],
  ['ddmmyy', /^\d{5,6}$/, ['dmy', 'mdy']],
];

function reads(
  cells: readonly string[],
  style: TimeStyle,
  orders: readonly DateOrder[],
  least: number,
): boolean {
  return orders.some((order) => {
    const reader = new StampReader(style, order);
    return share(cells, (cell) => reader.readAt(cell, 0, cell.length)) >= least;
  });
}

/** Whether the cell is a date in text, in any order. A bare number is not. */
export function isWrittenDate(cell: string): boolean {
  return /\d/.test(cell) && !/^-?[\d,]*\.?\d*$/.test(cell) && reads([cell], 'text', ['dmy', 'mdy', 'ymd'], 1);
}

/** How a column writes times, or nothing if it does not hold times. `order` is the trader's choice, if any. */
export function detectTimeStyle(column: readonly string[], order?: DateOrder): TimeStyle | undefined {
  const cells = column.filter((cell) => !isMissing(cell));
  const numbers = cells.filter((cell) => /^-?\d+([.,]\d+)?(e\+?\d+)?$/i.test(cell));
  if (numbers.length <= cells.length / 2)
    return share(cells.slice(0, 12), isWrittenDate) >= 0.3 ? 'text' : undefined;

  const whole = numbers.map((cell) => cell.replace(/\.0+$/, ''));
  const values = numbers.map((cell) => Number(cell.replace(',', '.')));
  // Spreadsheets count days from 1900: these are 1913 to 2099.
  if (values.every((value) => value >= 5000 && value < 73_000)) return 'serial';
  for (const [style, digits, orders] of SPELLED) {
    if (order && (style === 'yyyymm' || (style === 'yymmdd' && order !== 'ymd'))) continue;
    // Ten months that are also ten days of 2020 are days.
    if (style === 'yyyymm' && whole.length < 13 && reads(whole, 'yymmdd', ['ymd'], 1)) continue;
    if (share(whole, (cell) => digits.test(cell)) >= 0.9 && reads(whole, style, orders, 0.6)) return style;
  }
  // A spreadsheet that shows 1.73301E+12 has thrown the time away.
  if (numbers.every((cell) => /^\d[.,]\d{0,5}E\+\d+$/.test(cell))) return undefined;
  const farFromZero = values.some((value) => Math.abs(value) >= 1e8) || values.some((value) => value < -1e5);
  return farFromZero || values.every((value) => value % 60 === 0 && value >= 86_400) ? 'epoch' : undefined;
}

/** A column's times, in the date order that reads most of them. Good for telling which way the rows run. */
export function timesIn(cells: readonly string[]): number[] {
  const style = detectTimeStyle(cells) ?? 'text';
  const orders: DateOrder[] = style === 'yymmdd' ? ['ymd'] : ['dmy', 'mdy'];
  const readings = orders.map((order) => {
    const reader = new StampReader(style, order);
    return cells.map((cell) => (reader.read(cell) ? reader.wall : NaN));
  });
  return readings.sort((a, b) => share(b, Number.isFinite) - share(a, Number.isFinite))[0];
}
