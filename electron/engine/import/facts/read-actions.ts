import type { CorporateAction } from '@shared/market/adjust';
import { formatSplit, parseSplitPair } from '@shared/market/split-ratio';
import { quote } from '../import-error';
import { isMissing, parseNumber } from '../values/numbers';
import { fold } from './headings';
import type { SheetReader } from './sheet-reader';

/** Headings of vendors whose bare numbers are known to be new shares per old share. */
const COUNTS_SHARES = /^(stocksplits|splitcoefficient)$/;

/** New shares per old share; NaN, 0 or 1 where there is no split. */
function readSplit(reader: SheetReader, field: 'split' | 'value'): number {
  const text = reader.text(field);
  if (isMissing(text)) return NaN;
  const pair = parseSplitPair(text);
  const reverse = /reverse|consolidat/i.test(reader.text('type'));
  // A reverse split is written as 10:1 about as often as 1:10.
  if (pair?.ordered) return reverse ? Math.min(pair.value, 1 / pair.value) : pair.value;
  const value = pair?.value ?? parseNumber(text.replace(/x$/i, ''), reader.decimal);
  if (!(value >= 0 && value < Infinity)) {
    throw reader.fault(
      `${quote(text)} is not a split ratio. Write it like 2-for-1, which a spreadsheet leaves alone`,
    );
  }
  const { splitFactor } = reader.options;
  if (value === 0 || splitFactor) return splitFactor === 'price' && value > 0 ? 1 / value : value;
  const { headings, fields } = reader.sheet;
  if (reverse) return Math.min(value, 1 / value);
  if (value >= 1 || (!pair && COUNTS_SHARES.test(fold(headings[fields.indexOf(field)] ?? '')))) return value;
  throw reader.fault(
    `the ratio ${quote(text)} is ambiguous: it may be a ${formatSplit(1 / value)} split or a ${formatSplit(value)} reverse split. Use --split-factor price for the first or --split-factor shares for the second`,
    'ambiguous',
    'splitFactor',
  );
}

/** What a row's `value` is, going by its type and then by the kind of file. */
function kindOfRow(reader: SheetReader): CorporateAction['kind'] | undefined {
  const type = reader.text('type');
  if (/split|consolidat/i.test(type)) return 'split';
  if (/stock|scrip|spin|merger|rights|bonus/i.test(type)) return undefined;
  if (/div|cash|distribution/i.test(type)) return 'dividend';
  const { kind } = reader.sheet;
  return kind === 'actions' ? undefined : kind === 'splits' ? 'split' : 'dividend';
}

function readRow(reader: SheetReader): Pick<CorporateAction, 'kind' | 'value'>[] | undefined {
  const kind = kindOfRow(reader);
  if (!kind && reader.text('type') !== '') return undefined;
  const paired = reader.has('newShares') && reader.has('oldShares');
  const splitFrom = reader.has('split') ? 'split' : kind === 'split' ? 'value' : undefined;
  const cashFrom = reader.has('dividend') ? 'dividend' : kind === 'dividend' ? 'value' : undefined;
  const ratio = paired
    ? reader.number('newShares') / reader.number('oldShares')
    : splitFrom
      ? readSplit(reader, splitFrom)
      : NaN;
  const cash = cashFrom ? reader.number(cashFrom, reader.text(cashFrom).replace(/ ?dividend$/i, '')) : NaN;
  if (cash < 0) throw reader.fault('a dividend cannot be negative');
  if (ratio < 0 || ratio === Infinity) throw reader.fault('the numbers of shares must be above zero');
  if (Number.isNaN(ratio) && Number.isNaN(cash)) reader.note('noValue');
  return [
    ...(ratio > 0 && ratio !== 1 && reader.sheet.kind !== 'dividends'
      ? [{ kind: 'split' as const, value: ratio }]
      : []),
    ...(cash > 0 && reader.sheet.kind !== 'splits' ? [{ kind: 'dividend' as const, value: cash }] : []),
  ];
}

export async function readActions(reader: SheetReader): Promise<CorporateAction[]> {
  const { kind } = reader.sheet;
  const told = reader.has('value') && (kind !== 'actions' || reader.has('type'));
  reader.expect(reader.has('date'), 'ex-dates', 'Date');
  reader.expect(
    told || reader.columnsOf('split', 'dividend', 'newShares').length > 0,
    'splits or dividends',
    kind === 'dividends' ? 'Dividend' : 'Split',
  );
  await reader.settle(['date'], ['split', 'dividend', 'value']);

  const actions = new Map<string, CorporateAction>();
  const seen = new Set<string>();
  await reader.each(() => {
    const found = readRow(reader);
    if (!found) return reader.note('otherAction');
    const symbol = found.length > 0 ? reader.symbol() : undefined;
    if (!symbol) return;
    const date = reader.date('date', symbol);
    if (date === undefined) return;
    for (const { kind, value } of found) {
      const key = `${kind} ${date} ${symbol}`;
      const earlier = actions.get(key);
      if (seen.has(`${value} ${key}`)) reader.note('repeatedFact');
      else if (!earlier) actions.set(key, { symbol, kind, date, value });
      else if (kind === 'split') throw reader.fault(`${symbol} already has a different split on this date`);
      else {
        // A special dividend often shares its date with the regular one.
        earlier.value = Number((earlier.value + value).toPrecision(12));
        reader.note('summedDividend');
      }
      seen.add(`${value} ${key}`);
    }
  });
  return [...actions.values()];
}
