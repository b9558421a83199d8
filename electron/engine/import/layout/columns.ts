import type { ColumnMapping, ColumnRole, DateOrder } from '@shared/api/import';
import { tryParseTimeframe } from '@shared/market/timeframe';
import type { NoticeKind } from '../notices';
import { isMissing, isNumeric } from '../values/numbers';
import { isClock, type TimeStyle } from '../values/stamps';
import { share } from '../values/statistics';
import { detectTimeStyle, isWrittenDate, timesIn } from '../values/time-style';
import type { Header } from './header';
import { isDerived, isTicker, meaningOf, type Meaning } from './headings';
import { rolesByPosition } from './positional';
import { VENDORS } from './vendors';
import { settleVolume } from './volumes';

export const PRICE_ROLES = ['open', 'high', 'low', 'close', 'volume'] as const;

/** A lone column of numbers is taken for closes, unless its heading says that it is something else. */
const NOT_A_PRICE = /split|ratio|factor|divid|amount|shares|earnings|revenue|weight|change|return|%|^eps$/i;

/** Such as dgs10 or sp500, which no word is, but not a column that is only numbered. */
const SERIES_CODE = /^(?!(col|column|field|series|var|val|data|unnamed|[vxyf])_?\d+$)[a-z]+\d[a-z\d]*$/i;

interface Column extends ColumnMapping {
  meaning: Meaning | undefined;
  cells: string[];
}

export interface Mapped {
  columns: ColumnMapping[];
  notice?: NoticeKind;
  volumeNotice?: NoticeKind;
}

/** Gives each column its role, by its heading where there is one and by its content always. */
export function mapColumns(
  header: Header,
  data: readonly string[][],
  width: number,
  order?: DateOrder,
): Mapped {
  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = header.headings[index] ?? '';
    const cells = data.map((row) => row[index] ?? '');
    return {
      heading,
      role: 'ignore',
      meaning: meaningOf(heading),
      cells,
      symbol: header.symbols?.[index] || undefined,
    };
  });
  const headed = columns.some(({ heading }) => heading !== '');
  const vendor = headed ? undefined : VENDORS.find(({ headerless }) => headerless?.fits(data[0]));
  let notice: NoticeKind | undefined;
  let volumeNotice: NoticeKind | undefined;
  if (vendor) {
    columns.forEach((column, index) => (column.role = vendor.headerless?.columns[index] ?? 'ignore'));
  } else {
    mapTime(columns, order);
    notice = mapNamedPrices(columns);
    if (!columns.some(({ role }) => role === 'close')) notice = mapUnnamedPrices(columns, headed);
    mapLabels(columns, headed);
    const closes = columns.filter(({ role }) => role === 'close');
    for (const close of notice === 'closesOnly' ? [] : closes)
      volumeNotice = settleVolume(columns.filter(({ symbol }) => symbol === close.symbol)) ?? volumeNotice;
  }
  const isPrice = (role: ColumnRole): boolean => PRICE_ROLES.some((price) => price === role);
  return {
    notice,
    volumeNotice,
    columns: columns.map(({ heading, role, symbol }) => ({
      heading,
      role,
      ...(symbol && isPrice(role) && { symbol }),
    })),
  };
}

function free(columns: readonly Column[]): Column[] {
  return columns.filter(({ role }) => role === 'ignore');
}

/** The free columns whose headings claim the role, best first. */
function claimants(columns: readonly Column[], role: ColumnRole): Column[] {
  return free(columns)
    .filter(({ meaning }) => meaning?.role === role)
    .sort((a, b) => (a.meaning?.rank ?? 0) - (b.meaning?.rank ?? 0));
}

function present({ cells }: Column): string[] {
  return cells.filter((cell) => !isMissing(cell));
}

function holdsNumbers(column: Column): boolean {
  return share(present(column).slice(0, 20), isNumeric) > 0.5;
}

function distinct({ cells }: Column): number {
  return new Set(cells).size;
}

function mapTime(columns: readonly Column[], order: DateOrder | undefined): void {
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

function mapNamedPrices(columns: readonly Column[]): NoticeKind | undefined {
  // Headings such as AAPL.Close name a symbol if they come as a set or stand for several.
  const closes = claimants(columns, 'close').filter(({ meaning }) => !meaning?.adjusted);
  const tickers = new Set(closes.map(({ meaning }) => meaning?.qualifier ?? ''));
  const isListed = (text: string): boolean =>
    isTicker(text) && !/^(BID|ASK|MID|USD|EUR|GBP|PREV|CH|PX)$/.test(text);
  if ([...tickers].every(isListed)) {
    for (const column of columns) {
      if (tickers.has(column.meaning?.qualifier ?? '')) column.symbol ??= column.meaning?.qualifier;
    }
  }
  const groups = new Map<string | undefined, Column[]>();
  for (const column of free(columns))
    groups.set(column.symbol, [...(groups.get(column.symbol) ?? []), column]);

  let notice: NoticeKind | undefined;
  for (const group of groups.values()) {
    const usable = (role: ColumnRole): Column[] =>
      claimants(group, role).filter(
        ({ meaning, symbol }) => meaning && (symbol !== undefined || !isDerived(meaning)),
      );
    const hasValues = (column: Column): boolean => present(column).some((cell) => /[1-9]/.test(cell));
    const [close] = usable('close');
    if (!close) continue;
    if (close.meaning?.adjusted) notice = 'adjustedClose';
    for (const role of PRICE_ROLES) {
      const candidates = usable(role);
      const alike = candidates.filter(
        ({ meaning }) => Boolean(meaning?.adjusted) === Boolean(close.meaning?.adjusted),
      );
      const chosen =
        role === 'volume' ? (alike.find(hasValues) ?? candidates[0]) : (alike[0] ?? candidates[0]);
      if (chosen) chosen.role = role;
    }
  }
  return notice;
}

function mapUnnamedPrices(columns: readonly Column[], headed: boolean): NoticeKind | undefined {
  const at = columns.findIndex(({ role }) => role === 'time');
  const after = free(columns.slice(at + 1)).filter(holdsNumbers);
  const numeric = after.length > 0 ? after : free(columns).filter(holdsNumbers).reverse();
  // With an open or a volume named and no close, the close is missing and no other column may stand in.
  const named = numeric.filter(({ meaning }) => PRICE_ROLES.some((role) => role === meaning?.role));
  const isSeriesCode = (heading: string): boolean =>
    isTicker(heading.toUpperCase()) &&
    !meaningOf(heading) &&
    (SERIES_CODE.test(heading) || /^observation.date$/i.test(columns[at]?.heading ?? ''));
  const tickers =
    numeric.length > 0 && numeric.every(({ heading }) => isTicker(heading) || isSeriesCode(heading));
  if (at < 0 || (named.length > 0 && numeric.length < 4)) return undefined;

  if (numeric.length === 1 && NOT_A_PRICE.test(numeric[0].heading)) return undefined;

  const roles = rolesByPosition(
    numeric.map(({ cells }) => cells),
    timesIn(columns[at].cells),
  );
  const agrees =
    roles &&
    numeric.every((column, index) => !named.includes(column) || column.meaning?.role === roles[index]);
  if (roles && agrees && !numeric.slice(0, 4).some(({ heading }) => /adj|prev/i.test(heading))) {
    numeric.forEach((column, index) => (column.role = roles[index]));
    if (numeric.length > 1) return headed ? 'byPosition' : undefined;
    if (tickers) numeric[0].symbol ??= numeric[0].heading;
    else if (headed) return 'byPosition';
  } else if (tickers && named.length === 0) {
    for (const column of numeric) Object.assign(column, { role: 'close', symbol: column.heading });
    return 'closesOnly';
  }
  return undefined;
}

function mapLabels(columns: readonly Column[], headed: boolean): void {
  const take = (role: ColumnRole, column: Column | undefined): void => {
    if (column) column.role = role;
  };
  const isTimeframe = (cell: string): boolean => cell !== '' && tryParseTimeframe(cell) !== undefined;
  take(
    'timeframe',
    claimants(columns, 'timeframe').find(({ cells }) => share(cells, isTimeframe) > 0.9),
  );
  take('series', claimants(columns, 'series')[0]);
  if (columns.some(({ symbol, role }) => symbol && role === 'close')) return;

  // These headings also stand over company names, exchanges and statuses, which are not symbols.
  const isLoose = ({ heading }: Column): boolean =>
    /^(name|market|security|asset|stock|code|s)$/i.test(heading);
  const holdsTickers = (column: Column): boolean => share(present(column), isTicker) > 0.8;
  const time = columns.find(({ role }) => role === 'time');
  const timesRepeat =
    time !== undefined && distinct(time) < time.cells.length && !columns.some(({ role }) => role === 'clock');
  const named = claimants(columns, 'symbol').find(
    (column) =>
      present(column).length > 0 &&
      (!isLoose(column) || holdsTickers(column) || (timesRepeat && distinct(column) > 1)),
  );
  const unnamed = (): Column | undefined =>
    free(columns).find(
      (column) =>
        (!headed || column.heading === 'T' || (timesRepeat && distinct(column) > 1)) &&
        holdsTickers(column) &&
        !holdsNumbers(column) &&
        (column === columns[0] || !column.cells.every((cell) => /^[DWM]$/.test(cell))),
    );
  take('symbol', named ?? unnamed());
}
