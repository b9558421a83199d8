import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import type { Requirements } from '@shared/analysis/market-data';
import { ChartroomError, fromErrorInfo } from '@shared/errors';
import type { SavedFormula } from '@shared/formula/program';
import { storedTimeframes } from '@shared/market/symbol';
import { formulaCollection } from '../formulas/formula-collection';
import { BatchBuilder, depthOf, tailOf, type DataRequest, type Stores } from './batch-builder';
import { WorkerPool, type RunOptions } from './pool/worker-pool';
import type { SymbolFailure } from './task';
import {
  performTask,
  type TaskInput,
  type TaskKind,
  type TaskMessage,
  type TaskOutput,
  type TaskReply,
} from './tasks';

export const DEFAULT_CACHE_BYTES = Math.min(2 ** 30, Math.floor(totalmem() / 6));
const MAX_WORKERS = 8;
const WARM_WORKERS = 3;
const MAX_BATCH_SYMBOLS = 512;
const MIN_BATCH_SYMBOLS = 16;

export interface ComputeSources extends Stores {
  buildDir: string;
  cacheBytes?: number;
}

export interface TaskOptions extends RunOptions {
  /** Runs on this thread: for work that is quicker than a message, such as copying bars out. */
  inline?: boolean;
}

export interface ScanRequest<Kind extends TaskKind> extends DataRequest {
  symbols: readonly string[];
  /** The task's input for one batch; `symbols` are in the order in which `each` visits them. */
  input(symbols: string[]): TaskInput<Kind>;
}

export interface ScanResult<Output> {
  /** One per batch, in the order of the symbols. */
  outputs: Output[];
  /** Those that the task was given, in order. */
  symbols: string[];
  failures: SymbolFailure[];
  /** Symbols that are not stored, or have no bars that give the timeframe. */
  missing: string[];
}

/** Times and closes only. */
export const CLOSES: Requirements = {
  lookback: 0,
  columns: [],
  series: [],
  fundamentals: [],
  drawings: false,
};

/** Runs tasks over symbols' data, in the workers. Never wait for it inside a database transaction. */
export class ComputeService {
  readonly data: BatchBuilder;
  private readonly pool: WorkerPool;
  private readonly batchBars: number;

  constructor(private readonly sources: ComputeSources) {
    const { buildDir, market, cacheBytes = DEFAULT_CACHE_BYTES } = sources;
    const workers = Math.min(availableParallelism(), MAX_WORKERS);
    this.pool = new WorkerPool(join(buildDir, 'main', 'compute-worker.js'), workers);
    this.data = new BatchBuilder(sources, cacheBytes);
    // Batches in flight cannot be evicted, so together they take at most a quarter of the budget.
    this.batchBars = Math.min(400_000, cacheBytes / 4 / (workers + 1) / 48);
    market.onChange((change) => this.data.invalidate(change));
  }

  savedFormulas(): SavedFormula[] {
    return formulaCollection(this.sources.documents).all();
  }

  /** Runs a task that needs no bars. */
  async run<Kind extends TaskKind>(
    kind: Kind,
    input: TaskInput<Kind>,
    options?: TaskOptions,
  ): Promise<TaskOutput<Kind>> {
    const request = { symbols: [], requirements: CLOSES, input: () => input };
    return (await this.runBatch(kind, [], request, options)).outputs[0];
  }

  /** Runs a task on one symbol, ahead of long work. Whatever goes wrong with the symbol is thrown. */
  async runOn<Kind extends TaskKind>(
    kind: Kind,
    input: TaskInput<Kind>,
    request: DataRequest & { symbol: string },
    options?: TaskOptions,
  ): Promise<TaskOutput<Kind>> {
    const symbols = [request.symbol];
    const scan = { ...request, symbols, input: () => input };
    const { outputs, failures, missing } = await this.runBatch(kind, symbols, scan, {
      interactive: true,
      ...options,
    });
    if (failures.length > 0) throw fromErrorInfo(failures[0].error);
    if (missing.length === 0) return outputs[0];
    const stored = storedTimeframes(this.sources.market.require(request.symbol));
    const have = stored.length > 0 ? `: its ${stored.join(' and ')} bars do not add up to them` : '';
    throw new ChartroomError(
      'missing-data',
      `${request.symbol} has no ${request.timeframe ?? 'stored'} bars${have}.`,
    );
  }

  /** Those in force on a symbol today, under the workspace's switch. */
  adjustments(symbol: string): Promise<TaskOutput<'adjustments'>> {
    return this.runOn('adjustments', null, { symbol, requirements: CLOSES, tail: 1 }, { inline: true });
  }

  /** Runs a task over many symbols, a batch at a time on every worker, loading ahead of them. */
  async scan<Kind extends TaskKind>(
    kind: Kind,
    request: ScanRequest<Kind>,
    options: TaskOptions = {},
  ): Promise<ScanResult<TaskOutput<Kind>>> {
    const batches = this.split(request);
    const results: ScanResult<TaskOutput<Kind>>[] = [];
    const failed = new AbortController();
    const abort = (): void => failed.abort(options.signal?.reason);
    options.signal?.throwIfAborted();
    options.signal?.addEventListener('abort', abort);
    let next = 0;
    let done = 0;

    const feed = async (): Promise<void> => {
      for (const batch of batches) {
        const index = next++;
        if (!options.inline) this.pool.prepare(Math.min(next, this.pool.size));
        let reported = 0;
        const progress = (fraction: number): void => {
          done += (fraction - reported) * batch.length;
          reported = fraction;
          options.progress?.(done / request.symbols.length);
        };
        results[index] = await this.runBatch(kind, batch, request, {
          ...options,
          signal: failed.signal,
          progress,
        });
        progress(1);
      }
    };
    const feeders = Array.from({ length: this.pool.size + 1 }, () =>
      feed().catch((error) => failed.abort(error)),
    );
    await Promise.all(feeders);
    options.signal?.removeEventListener('abort', abort);
    failed.signal.throwIfAborted();
    return {
      outputs: results.flatMap(({ outputs }) => outputs),
      symbols: ([] as string[]).concat(...results.map(({ symbols }) => symbols)),
      failures: results.flatMap(({ failures }) => failures),
      missing: results.flatMap(({ missing }) => missing),
    };
  }

  /** Starts workers ahead of the first chart. */
  warmUp(): void {
    this.pool.prepare(WARM_WORKERS);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  /** One batch at a time, so that workers start at once and each target is still in the processor's cache to load. */
  private *split(request: DataRequest & { symbols: readonly string[] }): Generator<string[]> {
    const share = Math.ceil(request.symbols.length / this.pool.size / 2);
    const most = Math.min(MAX_BATCH_SYMBOLS, Math.max(MIN_BATCH_SYMBOLS, share));
    // Other timeframes of the symbol are read whole, from any of its series.
    const reads = request.requirements.series.some((other) => !other.symbol);
    let batch: string[] = [];
    let bars = 0;
    for (const symbol of request.symbols) {
      const target = this.data.targets.find(symbol, request.timeframe);
      const own = target ? Math.min(target.source.bars, depthOf(request, target)) : 0;
      const cost =
        target && reads ? own + Math.max(...target.symbol.series.map((series) => series.bars)) : own;
      bars += cost;
      if (batch.length === most || (bars > this.batchBars && batch.length > 0)) {
        yield batch;
        batch = [];
        bars = cost;
      }
      batch.push(symbol);
    }
    if (batch.length > 0) yield batch;
  }

  private async runBatch<Kind extends TaskKind>(
    kind: Kind,
    names: readonly string[],
    request: ScanRequest<Kind>,
    options: TaskOptions = {},
  ): Promise<ScanResult<TaskOutput<Kind>>> {
    options.signal?.throwIfAborted();
    const { batch, symbols, missing, release } = await this.data.load(names, request);
    let reply: TaskReply;
    try {
      if (names.length > 0 && symbols.length === 0) return { outputs: [], symbols, failures: [], missing };
      const message: TaskMessage = {
        kind,
        input: request.input(symbols),
        formulas: this.savedFormulas(),
        batch,
      };
      reply = (await (options.inline
        ? performTask(message, () => {})
        : this.pool.run(message, options))) as TaskReply;
    } finally {
      release();
    }
    const { output, failures, needWholeHistory } = reply as TaskReply<TaskOutput<Kind>>;
    if (needWholeHistory.length === 0) return { outputs: [output], symbols, failures, missing };
    const tail: DataRequest['tail'] = (series, symbol) =>
      needWholeHistory.includes(symbol) ? Infinity : tailOf(request, series, symbol);
    return this.runBatch(kind, names, { ...request, tail }, options);
  }
}
