import { FIELDS_OF, type FactField, type FactKind } from '@shared/api/facts';
import type { ImportOptions } from '@shared/api/import';
import { ImportError } from '../import-error';
import { isKnownHeading, isTicker, meaningOf } from '../layout/headings';
import type { Shape } from '../layout/layout';
import type { SampleRow, Table } from '../tables/table';
import { isMissing, isNumeric } from '../values/numbers';
import { isWrittenDate } from '../values/time-style';
import { fold, isFactHeading, matchFields } from './headings';

const MAX_TITLE_ROWS = 20;
/** Such as `AAPL_splits (1)` or `dividends-KO`, but not `dividend-yield` or `split-adjusted`. */
const NAMED_FOR_ACTIONS =
  /(^|[ _.-])(split|dividend)s?([ _-]history)?( ?\(\d+\))?$|^(split|dividend)s[ _-]\S+$/i;
const NOT_A_FIGURE =
  /^(cik|id|simfinid|gvkey|index|unnamed|(fiscal|calendar)?(year|quarter|period)|fy|fp|.*date|)$/;

/** Which rows and columns of a table that holds no bars are what. */
export interface FactSheet {
  table: Table;
  kind: FactKind;
  headerRows: number;
  headings: string[];
  fields: FactField[];
  /** The sampled rows below the header. */
  data: SampleRow[];
}

/** The row that names the most columns, above any values; -1 if there is none. */
function findHeadings(sample: readonly SampleRow[]): number {
  let [found, best] = [-1, 0];
  for (const [at, { cells }] of sample.slice(0, MAX_TITLE_ROWS).entries()) {
    if (cells.some((cell) => isNumeric(cell) || isWrittenDate(cell))) {
      if (best >= 2) break;
      continue;
    }
    const score = cells.filter(isFactHeading).length;
    if (score > best && (score > 1 || at < 3)) [found, best] = [at, score];
  }
  return found;
}

/** Tickers and nothing else, one a line or all on one, as watchlists are exported. */
function isBareList(sample: readonly SampleRow[]): boolean {
  const rows = sample.map(({ cells }) => cells.filter((cell) => cell !== '' && !cell.startsWith('#')));
  const cells = rows.flat();
  const oneWay = rows.length === 1 || rows.every(({ length }) => length <= 1);
  return (
    oneWay &&
    cells.length > 1 &&
    cells.every(isTicker) &&
    cells.filter((cell) => cell.length > 3 && isKnownHeading(cell)).length < 2
  );
}

function kindOfName({ title }: Table): FactKind | undefined {
  if (!NAMED_FOR_ACTIONS.test(title)) return undefined;
  return /split/i.test(title) ? 'splits' : 'dividends';
}

/** Which corporate actions a dated table without prices holds, if any. */
function kindOfActions(
  table: Table,
  headings: readonly string[],
  data: readonly SampleRow[],
): FactKind | undefined {
  const fields = matchFields('actions', headings);
  const column = fields.indexOf('split');
  const vague =
    /^(ratio|factor)$/.test(fold(headings[column] ?? '')) &&
    !kindOfName(table) &&
    data.every(({ cells }) => isNumeric(cells[column] ?? ''));
  const splits = (column >= 0 && !vague) || (fields.includes('newShares') && fields.includes('oldShares'));
  const dividends = fields.includes('dividend');
  const type = fields.indexOf('type');
  const typed = data.some(({ cells }) => /split|dividend/i.test(cells[type] ?? ''));
  if ((splits && dividends) || (typed && (splits || fields.includes('value')))) return 'actions';
  if (splits || dividends) return splits ? 'splits' : 'dividends';
  if (!fields.includes('value')) return undefined;
  return kindOfName(table) ?? (headings.some((one) => fold(one).startsWith('exd')) ? 'dividends' : undefined);
}

function detectKind(
  table: Table,
  headings: readonly string[],
  data: readonly SampleRow[],
): FactKind | undefined {
  const has = (kind: FactKind, ...wanted: FactField[]): boolean =>
    wanted.every((field) => matchFields(kind, headings).includes(field));
  const named = headings.filter((heading) => fold(heading).length > 1);
  // Price files often carry dividend and split columns too.
  if (named.some((heading) => /^(adj(usted)?)?(close|closingprice|closeprice)$/.test(fold(heading))))
    return undefined;
  if (has('fundamentals', 'period', 'published')) return 'fundamentals';
  if (
    has('fundamentals', 'metric', 'value') &&
    (has('fundamentals', 'period') ||
      has('fundamentals', 'published') ||
      named.some((one) => fold(one) === 'metric'))
  ) {
    return 'fundamentals';
  }
  const roles = named
    .filter((heading) => isKnownHeading(heading) && !isFactHeading(heading))
    .map((heading) => meaningOf(heading)?.role);
  const priced = roles.some((role) => role === 'close' || role === 'open');

  if (has('actions', 'date') && !priced) {
    const kind = kindOfActions(table, headings, data);
    if (kind) return kind;
  }
  const dated = has('actions', 'date') || roles.includes('time');
  const undatedPrices = priced && !has('symbols', 'name') && !has('symbols', 'sector');
  // A sheet of notes beside prices may also start with the word Symbol.
  const column = matchFields('symbols', headings).indexOf('symbol');
  const tickers = data.filter(
    ({ cells }) =>
      isTicker((table.found ? cells[column] : cells[column]?.toUpperCase()) ?? '') ||
      /^\d+$/.test(cells[column]),
  );
  const repeats =
    data.length > 1 && new Set(tickers.map(({ cells }) => cells[column])).size <= data.length / 2;
  return tickers.length > 0 && !repeats && !dated && !undatedPrices ? 'symbols' : undefined;
}

/** What the headings leave open: columns with no header, and the metrics of a wide table. */
function completeFields(
  kind: FactKind,
  headings: string[],
  fields: FactField[],
  data: readonly SampleRow[],
): FactField[] {
  if (headings.length === 0) {
    const width = data[0]?.cells.length ?? 0;
    const isActions = kind !== 'symbols' && kind !== 'fundamentals';
    const order: FactField[] = isActions ? [...(width > 2 ? ['symbol' as const] : []), 'date', 'value'] : [];
    return Array.from({ length: width }, (_, column) =>
      kind === 'symbols' && (column === 0 || data.length === 1) ? 'symbol' : (order[column] ?? 'ignore'),
    );
  }
  if (kind !== 'fundamentals' || fields.includes('metric')) return fields;
  return fields.map((field, column) => {
    const cells = data.map((row) => row.cells[column] ?? '').filter((cell) => !isMissing(cell));
    const numeric = cells.length === 0 || cells.some((cell) => isNumeric(cell.replace(/%$/, '')));
    return field === 'ignore' && numeric && !NOT_A_FIGURE.test(fold(headings[column])) ? 'figure' : field;
  });
}

/** Nothing if the table holds bars, or is nothing that can be told. */
export function recogniseFacts(table: Table, shape: Shape, options: ImportOptions): FactSheet | undefined {
  if (options.kind === 'bars' || (!options.kind && options.columns) || shape.sample.length === 0)
    return undefined;
  const roles = new Set(
    shape.columns.filter(({ heading }) => !shape.notice || heading === '').map(({ role }) => role),
  );
  if (!options.kind && roles.has('time') && roles.has('high') && roles.has('low')) return undefined;

  const { sample } = shape;
  const bare = isBareList(sample) && !/^(symbol|ticker)s?$/i.test(sample[0].cells[0]);
  const headerRows =
    options.headerRows ??
    (bare ? 0 : findHeadings(sample) + 1 || (shape.data.length > 0 ? shape.header.rows : 0));
  const headings = sample[headerRows - 1]?.cells ?? [];
  const data = sample.slice(headerRows);
  const unheaded = bare ? 'symbols' : data[0]?.cells.length <= 3 ? kindOfName(table) : undefined;
  const kind = options.kind ?? (headerRows === 0 ? unheaded : detectKind(table, headings, data));
  if (!kind) return undefined;

  const stray = options.fields?.find((field) => field !== 'ignore' && !FIELDS_OF[kind].includes(field));
  if (stray)
    throw new ImportError(
      'invalid',
      `${table.name}: a file of ${kind} has no ${stray} column. It may have: ${FIELDS_OF[kind].join(', ')}.`,
      'fields',
    );
  const found = completeFields(kind, headings, matchFields(kind, headings), data);
  const fields = options.fields ? found.map((_, column) => options.fields?.[column] ?? 'ignore') : found;
  return { table, kind, headerRows, headings, fields, data };
}
