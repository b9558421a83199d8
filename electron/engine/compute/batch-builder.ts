import type { FundamentalSeries, Requirements } from '@shared/analysis/market-data';
import type { Drawing } from '@shared/drawings/drawing';
import type { Cutoff } from '@shared/market/cutoff';
import { normalizeMetric } from '@shared/market/fundamental';
import { normalizeSymbol } from '@shared/market/symbol';
import { timeframeMillis, type Timeframe } from '@shared/market/timeframe';
import type { MarketChange } from '@shared/api/market';
import type { CompanyStore } from '../store/company-store';
import type { Database } from '../store/database';
import type { DocumentStore } from '../store/document-store';
import type { MarketStore, StoredSeries, StoredSymbol } from '../store/market-store';
import { drawingCollection } from '../workspace/drawing-collection';
import { Adjuster } from './adjuster';
import { PLACE, PLACE_SIZE, seriesKey, type Batch } from './batch';
import { ALL_COLUMNS, columnMask } from './cache/block';
import { ColumnCache, type Block } from './cache/column-cache';
import type { Want } from './cache/series-loader';
import { LiveTapes } from './live-tapes';
import { Targets, type DescribedTarget, type Target } from './targets';

export { findTarget, type Target } from './targets';

export interface Stores {
  database: Database;
  market: MarketStore;
  company: CompanyStore;
  documents: DocumentStore;
}

/** What to load for each symbol. */
export interface DataRequest {
  /** Left out, each symbol's default. */
  timeframe?: Timeframe;
  requirements: Requirements;
  /** How many of the latest bars the task gives values for; all if left out. The lookback is added to it. */
  tail?: number | ((series: StoredSeries, symbol: string) => number);
  /** Nothing later is seen. */
  until?: Cutoff;
  /** Lets the task call `dataAt`. */
  pointInTime?: boolean;
}

export interface LoadedBatch {
  batch: Batch;
  /** Those in the batch, in order. */
  symbols: string[];
  /** Those that are not stored, or not at a timeframe that gives the one asked for. */
  missing: string[];
  release(): void;
}

/** After this many loads were overtaken by writes, the next makes the writes wait. */
const MAX_ATTEMPTS = 3;

export function tailOf({ tail = Infinity }: DataRequest, series: StoredSeries, symbol: string): number {
  return typeof tail === 'number' ? tail : tail(series, symbol);
}

/** How many of the latest stored bars a request reads. */
export function depthOf(request: DataRequest, { name, source, timeframe }: Target): number {
  const { until, pointInTime, requirements } = request;
  if (until || pointInTime || timeframe !== source.timeframe) return Infinity;
  // With a bar to spare, a formula sees that it is trimming, and checks that it safely can.
  return tailOf(request, source, name) + requirements.lookback + 1;
}

/** A `tail` that is sure to hold every bar from `time` on. */
export function barsSince({ last, timeframe }: StoredSeries, time: number): number {
  // A month may be a tenth shorter than the average one.
  return Math.max(0, Math.ceil((1.1 * (last - time)) / timeframeMillis(timeframe))) + 2;
}

/** Loads batches. Everything in one batch is from the same state of the database. */
export class BatchBuilder {
  readonly targets: Targets;
  readonly cache: ColumnCache;
  readonly adjuster: Adjuster;
  readonly tapes = new LiveTapes();
  /** Counts changes to the data. */
  revision = 0;
  private readonly lastLoads = new Map<string, Promise<unknown>>();

  constructor(
    private readonly stores: Stores,
    cacheBytes: number,
  ) {
    this.targets = new Targets(stores.market);
    this.cache = new ColumnCache(stores.database, cacheBytes);
    this.adjuster = new Adjuster(stores.company, this.cache, stores.documents);
  }

  invalidate(change: MarketChange): void {
    this.revision++;
    this.targets.invalidate(change);
    this.cache.invalidate(change);
    this.adjuster.invalidate(change);
  }

  /** A chart asks for its bars and each study at once. Loads of one symbol take turns, so one read serves them all. */
  load(symbols: readonly string[], request: DataRequest): Promise<LoadedBatch> {
    if (symbols.length !== 1) return this.loadSettled(symbols, request);
    const [symbol] = symbols;
    const begin = (): Promise<LoadedBatch> => this.loadSettled(symbols, request);
    const loading = this.lastLoads.get(symbol)?.then(begin, begin) ?? begin();
    this.lastLoads.set(symbol, loading);
    return loading.finally(() => this.lastLoads.get(symbol) === loading && this.lastLoads.delete(symbol));
  }

  private async loadSettled(symbols: readonly string[], request: DataRequest): Promise<LoadedBatch> {
    for (let attempt = 0; ; attempt++) {
      const loaded = await (attempt < MAX_ATTEMPTS
        ? this.tryLoad(symbols, request)
        : this.stores.database.transact(() => this.tryLoad(symbols, request)));
      if (loaded) return loaded;
    }
  }

  private async tryLoad(names: readonly string[], request: DataRequest): Promise<LoadedBatch | undefined> {
    const { revision } = this;
    const isCurrent = (): boolean => revision === this.revision;
    const { requirements, until } = request;
    const targets: DescribedTarget[] = [];
    const missing: string[] = [];
    for (const name of names) {
      const target = this.targets.find(name, request.timeframe);
      if (target) targets.push(target);
      else missing.push(name);
    }
    const count = targets.length;
    const others = this.addOthers(targets, requirements);
    const entries = targets.map(({ symbol }) => symbol);
    const fundamentals = await this.fundamentalsOf(entries, requirements);
    const adjustments = await this.adjuster.resolve(entries, isCurrent);
    if (!adjustments || !isCurrent()) return undefined;

    const unfinished = Boolean(until || request.pointInTime);
    const columns = columnMask(requirements.columns);
    const wants = targets.map((target, index): Want => ({
      symbol: target.symbol,
      source: target.source,
      timeframe: unfinished ? target.source.timeframe : target.timeframe,
      adjustments: unfinished || adjustments.size === 0 ? undefined : adjustments.get(target.name),
      columns: index < count ? columns : ALL_COLUMNS,
      depth: index < count ? depthOf(request, target) : Infinity,
    }));
    const lease = await this.cache.lease(wants);
    if (!lease) return undefined;
    if (!isCurrent()) return void lease.release();
    const live = !unfinished && requirements.series.some(({ timeframe }) => timeframe === 'finest');
    const batch: Batch = {
      count,
      ...locate(lease.blocks, targets),
      infos: `[${targets.map(({ info }) => info).join()}]`,
      others,
      unfinished,
      until,
      adjustments,
      fundamentals,
      drawings: this.drawingsOf(requirements.drawings ? entries : []),
      liveVolumes: this.tapes.of(live ? entries : []),
    };
    return {
      batch,
      symbols: targets.slice(0, count).map(({ name }) => name),
      missing,
      release: lease.release,
    };
  }

  /** Appends the other series that `targets` read, each once. */
  private addOthers(targets: DescribedTarget[], { series }: Requirements): Batch['others'] {
    const others = new Map<string, number>();
    for (const base of series.length > 0 ? [...targets] : []) {
      for (const { symbol, timeframe = base.timeframe } of series) {
        const name = symbol ? normalizeSymbol(symbol) : base.name;
        const key = seriesKey(name, timeframe);
        const target = others.has(key) ? undefined : this.targets.find(name, timeframe);
        if (!target) continue;
        others.set(key, targets.push(target) - 1);
        // A request made of the finest bars names their timeframe.
        others.set(seriesKey(name, target.timeframe), targets.length - 1);
      }
    }
    return others;
  }

  private async fundamentalsOf(
    entries: StoredSymbol[],
    requirements: Requirements,
  ): Promise<Batch['fundamentals']> {
    const metrics: Batch['fundamentals'] = new Map();
    for (const metric of requirements.fundamentals) {
      const all = await this.stores.company.metric(metric);
      const own = new Map<string, FundamentalSeries>();
      for (const { symbol } of entries) if (all.has(symbol)) own.set(symbol, all.get(symbol)!);
      metrics.set(normalizeMetric(metric), own);
    }
    return metrics;
  }

  private drawingsOf(entries: StoredSymbol[]): Map<string, Drawing[]> {
    const drawings = drawingCollection(this.stores.documents);
    const all = entries.map(({ symbol }) => [symbol, drawings.ofSymbol(symbol)] as const);
    return new Map(all.filter(([, own]) => own.length > 0));
  }
}

function locate(blocks: Block[], targets: Target[]): Pick<Batch, 'pages' | 'places' | 'timeframes'> {
  const pages: SharedArrayBuffer[] = [];
  const timeframes: Timeframe[] = [];
  const places = new Float64Array(blocks.length * PLACE_SIZE);
  blocks.forEach((block, i) => {
    const at = i * PLACE_SIZE;
    const { timeframe, source } = targets[i];
    places[at + PLACE.page] = enlist(pages, block.page.buffer);
    places[at + PLACE.start] = block.start;
    places[at + PLACE.capacity] = block.capacity;
    places[at + PLACE.columns] = block.columns;
    places[at + PLACE.length] = block.length;
    places[at + PLACE.offset] = block.offset;
    places[at + PLACE.timeframe] = enlist(timeframes, timeframe);
    places[at + PLACE.sourceTimeframe] = enlist(timeframes, source.timeframe);
    places[at + PLACE.sourceLast] = source.last;
  });
  return { pages, places, timeframes };
}

/** The item's position in the list, to which it is added if need be. */
function enlist<Item>(list: Item[], item: Item): number {
  const position = list.indexOf(item);
  return position < 0 ? list.push(item) - 1 : position;
}
