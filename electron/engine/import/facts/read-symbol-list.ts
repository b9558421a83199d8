import { symbolDetailsSchema } from '@shared/api/market';
import { quote } from '../import-error';
import { toSymbol } from '../reading/tracks';
import { isMissing } from '../values/numbers';
import type { PartialInfo } from '../../store/market-store';
import type { SymbolList } from './facts';
import type { SheetReader } from './sheet-reader';

const TEXTS = ['name', 'sector', 'timezone', 'session', 'currency'] as const;
const NUMBERS = ['tickSize', 'pointValue'] as const;

/** A blank cell leaves what is known as it is. */
function readDetails(reader: SheetReader): Omit<PartialInfo, 'symbol'> {
  const filled = (field: (typeof TEXTS | typeof NUMBERS)[number]): boolean => !isMissing(reader.text(field));
  const { data, error } = symbolDetailsSchema.safeParse(
    Object.fromEntries([
      ...TEXTS.filter(filled).map((field) => [
        field,
        reader
          .label(reader.text(field))
          .replace(/(^|\p{Cc})\[[\d;]+m/gu, '')
          .replace(/[\s\p{Cc}]+/gu, ' '),
      ]),
      ...NUMBERS.filter(filled).map((field) => [field, reader.number(field)]),
    ]),
  );
  if (error) throw reader.fault(error.issues[0].message.replace(/\.$/, ''));
  return data;
}

/** A list with nothing but symbols can only be meant as a watchlist, which takes the file's name. */
export async function readSymbolList(reader: SheetReader): Promise<SymbolList> {
  reader.expect(reader.has('symbol'), 'symbols', 'Symbol');
  await reader.settle([], [...NUMBERS]);
  const columns = reader.columnsOf('symbol');
  const entries = new Map<string, PartialInfo>();
  await reader.each(() => {
    for (const written of columns.map((column) => reader.text(column))) {
      // TradingView marks the sections of a watchlist with ###.
      if (written.startsWith('#') || (written === '' && columns.length > 1)) continue;
      const symbol = toSymbol(reader.label(written));
      if (!symbol)
        throw reader.fault(written === '' ? 'the symbol is missing' : `${quote(written)} is not a symbol`);
      if (entries.has(symbol)) reader.note('repeatedFact');
      entries.set(symbol, { symbol: reader.options.storedAs?.[symbol] ?? symbol, ...readDetails(reader) });
    }
  });
  const bare = reader.columnsOf(...TEXTS, ...NUMBERS).length === 0;
  const fallback = bare ? reader.sheet.table.title.slice(0, 200) || 'Imported' : undefined;
  return { entries: [...entries.values()], watchlist: reader.options.watchlist ?? fallback };
}
