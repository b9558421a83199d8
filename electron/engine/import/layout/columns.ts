import type { ColumnMapping, ColumnRole, DateOrder } from '@shared/api/import';
import { tryParseTimeframe } from '@shared/market/timeframe';
import { groupBy } from '@shared/util/group';
import type { NoticeKind } from '../notices';
import { share } from '../values/statistics';
import { timesIn } from '../values/time-style';
import { claimants, distinct, free, holdsNumbers, present, type Column } from './column';
import type { Header } from './header';
import { isDerived, isTicker, meaningOf } from './headings';
import { rolesByPosition } from './positional';
import { mapTime } from './time-columns';
import { VENDORS } from './vendors';
import { settleVolume } from './volumes';

export const PRICE_ROLES = ['open', 'high', 'low', 'close', 'volume'] as const;

/** A lone column of numbers is taken for closes, unless its heading says that it is something else. */
const NOT_A_PRICE = /split|ratio|factor|divid|amount|shares|earnings|revenue|weight|change|return|%|^eps$/i;

/** Such as dgs10 or sp500, which no word is, but not a column that is only numbered. */
const SERIES_CODE = /^(?!(col|column|field|series|var|val|data|unnamed|[vxyf])_?\d+$)[a-z]+\d[a-z\d]*$/i;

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
  const groups = groupBy(free(columns), ({ symbol }) => symbol);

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
