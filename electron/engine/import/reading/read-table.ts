import type { ImportOptions } from '@shared/api/import';
import { formatCount } from '@shared/market/format';
import { MAX_SYMBOL_LENGTH, type SeriesSummary } from '@shared/market/symbol';
import { DAY, HOUR, isIntraday } from '@shared/market/timeframe';
import { ImportError, quote } from '../import-error';
import { columnOf, type Layout } from '../layout/layout';
import { scanData } from '../layout/settle';
import { isMainSeries, symbolOfTitle } from '../layout/vendors';
import type { Notices } from '../notices';
import type { Table } from '../tables/table';
import { barTime, choosePlacement, mayOpenNextDay, zoneOfOffsets, type Placement } from './placement';
import { RowReader, type BarSink } from './row-reader';
import { gapsOf, inferTimeframe } from './timeframes';
import type { Track } from './track';
import { toSymbol, Tracks, type Known } from './tracks';

/** A good file has at most one unreadable row in this many. With more, its layout is in doubt. */
const ROWS_PER_FAULT = 50;
const MAX_POOLED_GAPS = 2000;

/** The bars of one symbol in one table. `bars`, `first` and `last` count rows, which may repeat a time. */
export interface Part extends SeriesSummary {
  slot: number;
  symbol: string;
  /** The table's name. */
  source: string;
  /** The exchange's zone, if the import sets it. */
  timezone: string | undefined;
  placement: Placement;
  /** Whether its bars could get other times if the symbol had another zone. */
  dependsOnZone: boolean;
  /** Whether no two rows can share a bar time. */
  distinct: boolean;
  /** Whether its rows come together and oldest first. */
  inOrder: boolean;
}

export interface ReadContext {
  known: Known;
  notices: Notices;
  sink: BarSink;
  /** The number for the table's first track. */
  firstSlot: number;
  rowLimit?: number;
}

/** Sends a table's bars to the sink, and says what they turned out to be. Slots with no part are to be dropped. */
export async function readTable(
  table: Table,
  layout: Layout,
  options: ImportOptions,
  context: ReadContext,
): Promise<{ parts: Part[]; slots: number }> {
  const { known, notices, sink, firstSlot, rowLimit = Infinity } = context;
  const tracks = new Tracks(firstSlot, options, layout.writtenZone, known);
  const named =
    table.declared?.symbol ?? layout.header.symbol ?? symbolOfTitle(table.title).slice(0, MAX_SYMBOL_LENGTH);
  const reader = new RowReader(table, layout, options.symbol ?? toSymbol(named) ?? '', {
    tracks,
    notices,
    sink,
  });
  await scanData(table, layout.header.rows, (row) => {
    reader.read(row);
    // Past this, what is left of the file cannot make up for the faults.
    return reader.rows >= rowLimit || (reader.faults > 10_000 && reader.faults * 2 > reader.rows);
  });
  if (reader.faults * ROWS_PER_FAULT > reader.rows) {
    const count = reader.faults > 1 ? ` In all, ${formatCount(reader.faults, 'row')} cannot be read.` : '';
    throw new ImportError('invalid', `${reader.firstFault}.${count}`);
  }
  for (const kind of [layout.notice, layout.volumeNotice]) if (kind) notices.add(kind, table.name);
  const priceColumns = (['open', 'high', 'low'] as const).filter(
    (role) => columnOf(layout, role) >= 0,
  ).length;
  if (priceColumns === 1 || priceColumns === 2) notices.add('partialColumns', table.name);

  const kept = withoutSideSeries(chosenTracks(table, tracks.all, options, context), table, notices);
  const pools = new Map<boolean, number[]>();
  const peers = (datesOnly: boolean): number[] => {
    if (!pools.has(datesOnly)) pools.set(datesOnly, pooledGaps(kept, datesOnly));
    return pools.get(datesOnly) ?? [];
  };
  const parts = kept.map((track) => describe(track, table, layout, options, context, peers));
  checkYearOrder(table, layout, options, parts);
  return { parts, slots: tracks.all.length };
}

/** With a symbol given, a table of one symbol is renamed, and a table of several gives only that one. */
function chosenTracks(
  table: Table,
  tracks: Track[],
  { symbol }: ImportOptions,
  { notices, rowLimit }: ReadContext,
): Track[] {
  const symbols = new Set(tracks.map((track) => track.symbol));
  if (symbol === undefined || symbols.size <= 1) return tracks;
  if (!symbols.has(symbol) && rowLimit === undefined) {
    const some = [...symbols].slice(0, 3).join(', ');
    throw new ImportError(
      'invalid',
      `${table.name} holds ${formatCount(symbols.size, 'symbol')}, such as ${some}, and ${symbol} is not one of them. Leave out --symbol to import them all.`,
      'symbol',
    );
  }
  const others = tracks.filter((track) => track.symbol !== symbol);
  notices.add(
    'otherSymbol',
    table.name,
    others.reduce((sum, { count }) => sum + count, 0),
  );
  return tracks.filter((track) => track.symbol === symbol);
}

/** An exchange may list a company's bonds and warrants under the symbol of its shares. */
function withoutSideSeries(tracks: Track[], table: Table, notices: Notices): Track[] {
  const isMain = ({ labels }: Track): boolean => labels.series !== undefined && isMainSeries(labels.series);
  const listed = new Set(tracks.filter(isMain).map(({ symbol }) => symbol));
  return tracks.filter((track) => {
    if (isMain(track) || !listed.has(track.symbol)) return true;
    notices.add('sideSeries', `${track.symbol} ${track.labels.series} in ${table.name}`, track.count);
    return false;
  });
}

function pooledGaps(tracks: readonly Track[], datesOnly: boolean): number[] {
  const gaps: number[] = [];
  for (const track of tracks) {
    if (track.datesOnly === datesOnly && gaps.length < MAX_POOLED_GAPS) gaps.push(...gapsOf(track));
  }
  return gaps;
}

function describe(
  track: Track,
  table: Table,
  { writtenZone }: Layout,
  options: ImportOptions,
  { known, notices }: ReadContext,
  peers: (datesOnly: boolean) => number[],
): Part {
  const symbol = options.symbol ?? track.symbol;
  const stored = known.get(symbol);
  const stated = options.timeframe ?? track.labels.timeframe;
  const { timeframe, guessed } = stated
    ? { timeframe: stated, guessed: false }
    : inferTimeframe(track, stored?.series ?? [], peers);
  if (track.datesOnly && isIntraday(timeframe)) {
    throw new ImportError(
      'invalid',
      `${table.name} has dates with no time of day, so its bars cannot be ${timeframe}.`,
      'timeframe',
    );
  }
  const { guessed: dateGuessed, ...placement } = choosePlacement(track, timeframe);
  if (guessed) notices.add('guessedTimeframe', `${symbol} as ${timeframe}`);
  if (dateGuessed) notices.add('guessedDate', symbol);
  else if (timeframe === '1D' && stored && mayOpenNextDay(track)) notices.add('eveningDate', symbol);
  if (/<\/[A-Z]+>|&[A-Z]+;|\*\*/.test(symbol)) notices.add('markup', symbol);
  const guessedEncoding = !options.encoding && !options.symbol && table.encoding?.startsWith('utf') === false;
  if (guessedEncoding && /[^ -~]/.test(symbol)) notices.add('codePage', `${symbol} in ${table.encoding}`);
  if (!placement.dated && track.zoneless && !writtenZone && track.zones.exchange) {
    const joinsStored = stored?.series.some((series) => series.timeframe === timeframe);
    if (!options.timezone) notices.add('storedZone', `${symbol} in ${track.zones.exchange}`);
    else if (stored && joinsStored && stored.timezone !== options.timezone)
      notices.add('changedZone', `${symbol}, stored in ${stored.timezone}`);
  }

  return {
    slot: track.slot,
    symbol,
    source: table.name,
    timeframe,
    timezone:
      options.timezone ??
      (stored ? undefined : (table.declared?.timezone ?? zoneOfOffsets(track) ?? writtenZone)),
    placement,
    dependsOnZone: !options.timezone && !writtenZone && dependsOnZone(track, placement),
    bars: track.count,
    first: barTime(placement, track.first[0], track.first[1]),
    last: barTime(placement, track.last[0], track.last[1]),
    distinct: hasDistinctTimes(track, placement),
    inOrder: track.falls === 0 && track.runs <= 1,
  };
}

function dependsOnZone(
  { zoneless, offsetWritten, datesOnly, atUtcMidnight }: Track,
  { dated }: Placement,
): boolean {
  return dated ? !(zoneless || offsetWritten || datesOnly || atUtcMidnight) : zoneless;
}

/** Rows in time order, far enough apart that no change of the clocks can put two on one date. */
function hasDistinctTimes(track: Track, { dated }: Placement): boolean {
  const onMidnights = track.atLocalMidnight || track.atUtcMidnight;
  const leastStep = !dated ? 1 : onMidnights ? DAY - 2 * HOUR : DAY + 2 * HOUR;
  return (track.rises === 0 || track.falls === 0) && track.smallestStep >= leastStep;
}

/** Days such as 24/01/15 read with the year at the wrong end come out a year apart. */
function checkYearOrder(table: Table, layout: Layout, options: ImportOptions, parts: readonly Part[]): void {
  const [{ line, cells }] = layout.data;
  const cell = cells[columnOf(layout, 'time')] ?? '';
  if (options.dateOrder || !/^(\d\d[-/.]?){2}\d\d(?!\d)/.test(cell) || layout.timeStyle === 'yyyymm') return;
  const yearly = parts.some(
    ({ timeframe, bars, first, last }) =>
      timeframe === '12M' || (bars > 2 && (last - first) / bars > 100 * DAY),
  );
  if (!yearly) return;
  throw new ImportError(
    'ambiguous',
    `${table.place(line)}: the date ${quote(cell)} is ambiguous, as its year could be at either end. Use --date-order ymd, dmy or mdy.`,
    'dateOrder',
  );
}
