import type { MarketChange, SeriesChange } from '@shared/api/market';
import { ChartroomError } from '@shared/errors';
import type { Bars } from '@shared/market/bars';
import { defaultSymbolInfo, type SeriesSummary, type SymbolInfo } from '@shared/market/symbol';
import type { Timeframe } from '@shared/market/timeframe';
import type { RenameFollower } from './rename-follower';
import { appendBars, overlayBars, stageBars, type BarQuery, type MergeCounts } from './bar-merge';
import {
  deleteHistory,
  deleteSymbols,
  loadCatalogue,
  saveSeries,
  saveSymbols,
  sortSeries,
  type StoredSeries,
  type StoredSymbol,
} from './catalogue-tables';
import type { Database, Transaction } from './database';

export type { StoredSeries, StoredSymbol };

/** A symbol, and whatever else is known about it. */
export type PartialInfo = Pick<SymbolInfo, 'symbol'> & Partial<SymbolInfo>;

/** Bars to merge in, sorted and with no repeated time. `info` fills in what is known about the symbol. */
export interface SeriesWrite {
  info: PartialInfo;
  timeframe: Timeframe;
  bars: Bars;
}

/** The exact count and span of one series among the rows of a `BarQuery`. */
export interface IncomingSeries extends SeriesSummary {
  info: PartialInfo;
}

interface Target {
  incoming: IncomingSeries;
  id: number;
  previous: StoredSeries | undefined;
}

/** Whether a symbol's bars give way to the first real ones. */
export function isSample({ demo, simulated }: Partial<SymbolInfo>): boolean {
  return Boolean(demo || simulated);
}

/** The catalogue of symbols and series, kept in memory, and every write to their bars. */
export class MarketStore {
  readonly renameFollowers: RenameFollower[] = [];
  private sorted: StoredSymbol[] | undefined;
  private sortedNames: string[] | undefined;
  private nextId = 1;
  private readonly listeners: ((change: MarketChange) => void)[] = [];
  private readonly followUps: ((change: MarketChange) => Promise<void>)[] = [];

  private constructor(
    readonly database: Database,
    private readonly catalogue: Map<string, StoredSymbol>,
  ) {
    for (const { series } of catalogue.values()) {
      for (const { id } of series) this.nextId = Math.max(this.nextId, id + 1);
    }
  }

  static async open(database: Database): Promise<MarketStore> {
    return new MarketStore(database, await database.withConnection(loadCatalogue));
  }

  /** In symbol order. An entry never changes: a write puts another in its place. */
  symbols(): StoredSymbol[] {
    this.sorted ??= [...this.catalogue.values()].sort((a, b) => (a.symbol < b.symbol ? -1 : 1));
    return [...this.sorted];
  }

  /** In order. */
  names(): string[] {
    this.sortedNames ??= [...this.catalogue.keys()].sort();
    return [...this.sortedNames];
  }

  find(symbol: string): StoredSymbol | undefined {
    return this.catalogue.get(symbol);
  }

  require(symbol: string): StoredSymbol {
    const found = this.find(symbol);
    if (found) return found;
    throw new ChartroomError('not-found', `There is no symbol ${symbol}. Import it first.`);
  }

  /**
   * Merges in one transaction; the new bars win. Real and demo bars never mix: real ones take the place of a
   * demo or simulated symbol's whole history, and demo ones for a real symbol are left out.
   */
  write(batch: readonly SeriesWrite[]): Promise<MarketChange> {
    const filled = batch.filter(({ bars }) => bars.time.length > 0);
    const incoming = filled.map(({ info, timeframe, bars: { time } }) => {
      return { info, timeframe, bars: time.length, first: time[0], last: time[time.length - 1] };
    });
    const columns = filled.map(({ bars }) => bars);
    return this.commit(async (transaction) =>
      this.mergeIn(transaction, incoming, await stageBars(transaction.connection, columns)),
    );
  }

  /** Changes what is known about symbols, in one transaction. */
  async updateInfo(changes: readonly PartialInfo[]): Promise<void> {
    await this.commit(async (transaction) => {
      const updated = changes.map((change) => withInfo(this.require(change.symbol), change));
      await saveSymbols(transaction.connection, updated);
      return this.publish(transaction, updated, { series: [], reset: updated.map(({ symbol }) => symbol) });
    });
  }

  /** Deletes the symbols and their bars in one transaction. */
  async remove(symbols: readonly string[]): Promise<void> {
    await this.commit(async (transaction) => {
      const found = [...new Set(symbols)].flatMap((symbol) => this.find(symbol) ?? []);
      await deleteSymbols(transaction.connection, found);
      const gone = found.map(({ symbol }) => symbol);
      return this.publish(transaction, [], { series: [], reset: gone }, gone);
    });
  }

  /** Says that something outside this store, such as a split, changed how these symbols' bars read. */
  announceReset(symbols: string[]): void {
    const change = { series: [], reset: symbols };
    for (const listener of this.listeners) listener(change);
    void this.followUp(change);
  }

  /** Called in the same tick as the catalogue changes, so that caches are never behind it. */
  onChange(listener: (change: MarketChange) => void): void {
    this.listeners.push(listener);
  }

  /** Work that a write waits for after its commit, such as running alerts. */
  afterChange(followUp: (change: MarketChange) => Promise<void>): void {
    this.followUps.push(followUp);
  }

  /** Runs `work` in a transaction, then the follow-ups to the change that it made. */
  async commit(work: (transaction: Transaction) => Promise<MarketChange>): Promise<MarketChange> {
    const change = await this.database.transact(work);
    await this.followUp(change);
    return change;
  }

  private async followUp(change: MarketChange): Promise<void> {
    if (isEmpty(change)) return;
    for (const followUp of this.followUps) {
      // The bars are in, so a failure here must not read as a failed write.
      await followUp(change).catch((error: unknown) => console.error('After a change of bars:', error));
    }
  }

  /** `write` for bars that SQL can read, as part of a `commit`. */
  async mergeIn(
    transaction: Transaction,
    incoming: readonly IncomingSeries[],
    query: BarQuery,
  ): Promise<MarketChange> {
    const { connection } = transaction;
    const { drafts, targets, displaced } = this.plan(incoming);
    await deleteHistory(connection, displaced);
    const counts = await mergeBars(transaction, targets, query);

    const series: SeriesChange[] = [];
    const saved: (StoredSeries & { symbol: string })[] = [];
    for (const target of targets) {
      const done = target && counts.get(target.id);
      if (!done) continue;
      const { id, previous } = target;
      const { info, timeframe, first, last } = target.incoming;
      const next: StoredSeries = {
        id,
        timeframe,
        bars: (previous?.bars ?? 0) + done.added,
        first: Math.min(first, previous?.first ?? first),
        last: Math.max(last, previous?.last ?? last),
      };
      const draft = drafts.get(info.symbol) as StoredSymbol;
      draft.series = sortSeries([...draft.series.filter((other) => other.id !== id), next]);
      saved.push({ ...next, symbol: info.symbol });
      series.push({ symbol: info.symbol, timeframe, previousLast: previous?.last ?? null, ...done });
    }
    const described = [...drafts.values()].filter((draft) => !hasInfo(this.find(draft.symbol), draft));
    await saveSymbols(connection, described);
    await saveSeries(connection, saved);
    const reset = described.map(({ symbol }) => symbol).filter((symbol) => this.catalogue.has(symbol));
    return this.publish(transaction, [...drafts.values()], { series, reset });
  }

  /** Decides which stored series each incoming one goes to, and what each symbol's info will be. */
  private plan(incoming: readonly IncomingSeries[]): {
    drafts: Map<string, StoredSymbol>;
    targets: (Target | undefined)[];
    displaced: StoredSymbol[];
  } {
    const drafts = new Map<string, StoredSymbol>();
    const displaced: StoredSymbol[] = [];
    const seen = new Set<string>();
    const targets = incoming.map((one): Target | undefined => {
      const { info, timeframe } = one;
      const name = `${info.symbol} ${timeframe}`;
      if (seen.has(name)) throw new ChartroomError('internal', `${name} is in one write twice.`);
      seen.add(name);

      let base = drafts.get(info.symbol) ?? this.find(info.symbol);
      if (base && !isSample(base) && isSample(info)) return undefined;
      const fresh: StoredSymbol = { ...defaultSymbolInfo(info.symbol), series: [] };
      if (base && isSample(base) && !isSample(info)) {
        displaced.push(base);
        base = base.simulated ? fresh : { ...fresh, name: base.name, sector: base.sector };
      }
      const draft = withInfo(base ?? fresh, info);
      drafts.set(info.symbol, draft);
      const previous = draft.series.find((series) => series.timeframe === timeframe);
      return { incoming: one, id: previous?.id ?? this.nextId++, previous };
    });
    return { drafts, targets, displaced };
  }

  /** Once the transaction commits, puts `entries` in the catalogue, takes `gone` out and tells the listeners. */
  publish(
    { afterCommit }: Transaction,
    entries: StoredSymbol[],
    change: MarketChange,
    gone: readonly string[] = [],
  ): MarketChange {
    if (isEmpty(change)) return change;
    afterCommit(() => {
      // A new bar leaves the names as they are.
      if (gone.length > 0 || entries.some(({ symbol }) => !this.catalogue.has(symbol)))
        this.sortedNames = undefined;
      for (const symbol of gone) this.catalogue.delete(symbol);
      for (const entry of entries) this.catalogue.set(entry.symbol, entry);
      this.sorted = undefined;
      for (const listener of this.listeners) listener(change);
    });
    return change;
  }
}

/** Series that lie wholly outside what is stored are appended; only the rest are compared with it. */
async function mergeBars(
  { connection }: Transaction,
  targets: readonly (Target | undefined)[],
  query: BarQuery,
): Promise<Map<number, MergeCounts>> {
  const present = targets.filter((target) => target !== undefined);
  const overlapping = present.filter(overlaps);
  const apart = present.filter((target) => !overlaps(target));
  const rowsOf = (overlap: boolean): string =>
    query(targets.map((target) => (target && overlaps(target) === overlap ? target.id : null)));

  const since = overlapping.reduce((earliest, { incoming }) => Math.min(earliest, incoming.first), Infinity);
  const counts =
    overlapping.length > 0
      ? await overlayBars(connection, rowsOf(true), since)
      : new Map<number, MergeCounts>();
  if (apart.length > 0) await appendBars(connection, rowsOf(false));
  for (const { id, incoming } of apart) {
    counts.set(id, { added: incoming.bars, replaced: 0, from: incoming.first });
  }
  return counts;
}

function overlaps({ incoming, previous }: Target): boolean {
  return previous !== undefined && incoming.first <= previous.last && incoming.last >= previous.first;
}

function withInfo(stored: StoredSymbol, info: PartialInfo): StoredSymbol {
  const known = Object.entries(info).filter(([, value]) => value !== undefined);
  return { ...stored, ...Object.fromEntries(known), series: stored.series };
}

const INFO_FIELDS = Object.keys(defaultSymbolInfo('')) as (keyof SymbolInfo)[];

function hasInfo(stored: SymbolInfo | undefined, info: SymbolInfo): boolean {
  return stored !== undefined && INFO_FIELDS.every((field) => stored[field] === info[field]);
}

function isEmpty({ series, reset }: MarketChange): boolean {
  return series.length === 0 && reset.length === 0;
}
