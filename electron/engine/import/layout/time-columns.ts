import type { DateOrder } from '@shared/api/import';
import { isClock, type TimeStyle } from '../values/stamps';
import { share } from '../values/statistics';
import { detectTimeStyle, isWrittenDate } from '../values/time-style';
import { claimants, distinct, present, type Column } from './column';

/** Gives one column the role of the time, and perhaps another that of the time of day. */
export function mapTime(columns: readonly Column[], order: DateOrder | undefined): void {
  const styleOf = (column: Column): TimeStyle | undefined => detectTimeStyle(column.cells, order);
  const named = claimants(columns, 'time');
  const dated = named.filter(styleOf);
  const edges = [columns[0], columns[1], columns[columns.length - 1]].filter(
    (column) => column && !column.meaning,
  );
  let time =
    dated[0] ??
    columns.find((column) => present(column).slice(0, 3).some(isWrittenDate) && styleOf(column)) ??
    edges.find((column) => styleOf(column) && (column === columns[0] || styleOf(column) !== 'serial'));
  if (!time) return;

  const date = time;
  const neighbours = [columns[columns.indexOf(date) + 1], columns[columns.indexOf(date) - 1]].filter(
    (column) => column && !column.meaning,
  );
  const timed =
    styleOf(date) === 'epoch' || date.cells.some((cell) => /:/.test(cell) && !/[ T]0?0:00(:00)?$/.test(cell));
  const isDigitClock = (column: Column): boolean =>
    named.includes(column)
      ? /time|hour|zeit|hora|heure|ora|czas|время/i.test(column.heading) &&
        share(column.cells, (cell) => /^(\d{1,6}|0[.,]\d+)$/.test(cell)) > 0.9
      : columns.length >= 6 && isUnnamedClock(column, date);
  const clock = timed
    ? undefined
    : [...named, ...neighbours].find(
        (column) => column !== date && (share(present(column), isClock) > 0.5 || isDigitClock(column)),
      );
  if (clock) clock.role = 'clock';
  else {
    // Beside a date that repeats, or a clock with no zone, a fuller time or an instant says more.
    const zoneless =
      timed && styleOf(date) === 'text' && date.cells.every((cell) => !/(Z|[+-]\d\d:?\d\d)$/.test(cell));
    const says = (column: Column): boolean =>
      distinct(column) > distinct(date) * 1.5 ||
      (zoneless && /^(unix|epoch|timestamp)/i.test(column.heading) && styleOf(column) === 'epoch');
    time = dated.find(says) ?? date;
  }
  time.role = 'time';
}

/** Digits such as 0930 or 093000 that stay the same all through, or tell apart the rows of one date. */
function isUnnamedClock(column: Column, date: Column): boolean {
  if (!column.cells.every((cell) => /^([01]?\d|2[0-3])?[0-5]?\d(00)?$/.test(cell))) return false;
  const dates = distinct(date);
  return (
    column.cells.every((cell) => /^0+$/.test(cell)) ||
    (dates <= date.cells.length / 2 && distinct(column) > 1)
  );
}
