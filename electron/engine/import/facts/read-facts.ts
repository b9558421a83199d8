import type { FilePreview, ImportOptions } from '@shared/api/import';
import { ChartroomError } from '@shared/errors';
import { formatNumber, isoBarTime } from '@shared/market/format';
import { formatSplit } from '@shared/market/split-ratio';
import { Notices } from '../notices';
import type { Known } from '../reading/tracks';
import type { SampleRow } from '../tables/table';
import { countFacts, MAX_FACTS, noFacts, type Facts } from './facts';
import { readActions } from './read-actions';
import { readFundamentals } from './read-fundamentals';
import { readSymbolList } from './read-symbol-list';
import type { FactSheet } from './recognise';
import { SheetReader } from './sheet-reader';

const ROWS_PREVIEWED = 5000;
const ROWS_SHOWN = 12;
const ENTRIES_SHOWN = 6;

async function read(reader: SheetReader): Promise<Facts> {
  const { kind, table, data } = reader.sheet;
  // A company that has never split gives a header and nothing else.
  if (data.length === 0 && !table.found)
    throw new ChartroomError('invalid', `${table.name} has a header and no rows of data.`);
  if (kind === 'symbols') return { ...noFacts(), lists: [await readSymbolList(reader)] };
  if (kind === 'fundamentals') return { ...noFacts(), fundamentals: await readFundamentals(reader) };
  return { ...noFacts(), actions: await readActions(reader) };
}

/** Adds a sheet's entries to those read so far. */
export async function readFacts(
  sheet: FactSheet,
  options: ImportOptions,
  { notices, known }: { notices: Notices; known: Known },
  facts = noFacts(),
): Promise<Facts> {
  const { actions, fundamentals, lists } = await read(new SheetReader(sheet, options, notices, known));
  for (const action of actions) facts.actions.push(action);
  for (const fundamental of fundamentals) facts.fundamentals.push(fundamental);
  facts.lists.push(...lists);
  if (countFacts(facts) <= MAX_FACTS) return facts;
  throw new ChartroomError(
    'limit',
    `One import is limited to ${formatNumber(MAX_FACTS, 0)} splits, dividends and fundamentals.`,
  );
}

/** Fills in `preview` as far as the sheet can be read, and throws what stops it. */
export async function previewFacts(
  preview: FilePreview,
  sheet: FactSheet,
  options: ImportOptions,
  { sample, known }: { sample: SampleRow[]; known: Known },
): Promise<FilePreview> {
  const { kind, fields, headerRows } = sheet;
  preview.facts = { kind, fields, entries: [], watchlist: null };
  Object.assign(preview, {
    headerRows,
    columns: [],
    rows: sample.slice(0, headerRows + ROWS_SHOWN).map(({ cells }) => cells),
  });
  const notices = new Notices();
  const reader = new SheetReader(sheet, options, notices, known, ROWS_PREVIEWED);
  const { actions, fundamentals, lists } = await read(reader);
  const listed = lists[0]?.entries ?? [];
  const day = (time: number): string => isoBarTime(time, '1D');
  const amount = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 15 });
  preview.facts.entries = [
    ...actions
      .slice(0, ENTRIES_SHOWN)
      .map(
        ({ symbol, date, kind, value }) =>
          `${symbol} · ${day(date)} · ${kind === 'split' ? `${formatSplit(value)} split` : `dividend of ${amount(value)}`}`,
      ),
    ...fundamentals
      .slice(0, ENTRIES_SHOWN)
      .map(
        ({ symbol, metric, value, published }) =>
          `${symbol} · ${metric} ${amount(value)} from ${day(published)}`,
      ),
    ...listed.slice(0, ENTRIES_SHOWN).map((entry) => Object.values(entry).join(' · ')),
  ];
  preview.facts.watchlist = lists[0]?.watchlist ?? null;
  const symbols = [...new Set([...actions, ...fundamentals, ...listed].map(({ symbol }) => symbol))];
  return {
    ...preview,
    symbols,
    dateOrder: reader.dateOrder ?? null,
    decimal: reader.decimal,
    notices: notices.list(),
  };
}
