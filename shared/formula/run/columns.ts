import type { MarketData } from '../../analysis/market-data';
import type { Bars } from '../../market/bars';
import { doubtTrim, trimDoubts } from '../../ta/lookback';
import { constantSeries, newSeries, shift } from '../../ta/series';
import type { CallOperation, Node, Pointwise, SecurityOperation } from '../compile/graph';
import { Budget } from './budget';
import { applyOperatorToColumns, finiteOrNa, isTrue } from './operators';
import { planOf, type Step } from './plan';
import { alignSecurity, alignTail, missingSeries } from './security';

type Result = Float64Array | readonly Float64Array[];

/** Shorter columns are kept after their last use, since another formula may want them. */
const KEPT_LENGTH = 10_000;
/** What a run on another series is charged, in values, so that requests within requests cannot multiply freely. */
const RUN_OVERHEAD = 1000;

function lastOf(column: Float64Array, count: number): Float64Array {
  return column.length <= count ? column : column.subarray(column.length - count);
}

/**
 * Evaluates nodes a column at a time, each over only as many of the last bars as its users need.
 * Where a gap or a flat stretch makes a declared lookback unsafe, it starts again on the whole history.
 */
export class ColumnRun {
  /** By node id: its value on the last bar, once that is known. It outlives `forgetColumns`. */
  readonly latest: (number | undefined)[] = [];
  private results: (Result | undefined)[] = [];
  /** By node id: how many of its result's last values are right. The rest were warm-up. */
  private valid: number[] = [];
  private others: Map<string, ColumnRun | undefined> | undefined;
  /** Of a run on another series: how its bars last lined up with the caller's, which the next request may reuse. */
  private alignment: { span: number; delayed: boolean; bars: Int32Array } | undefined;
  private held = 0;
  private readonly length: number;

  constructor(
    readonly data: MarketData,
    private readonly budget = new Budget(),
  ) {
    this.length = data.bars.time.length;
  }

  /** Afterwards `read` has the last `count` values of the plan's roots. */
  execute(plan: readonly Step[], count: number): void {
    for (const { node, reach, spent } of plan) {
      const needed = Math.min(this.length, count + reach);
      if (!(this.valid[node.id] >= needed) && !this.compute(node, needed)) {
        // Whoever trimmed the bars before handing them over must know too.
        doubtTrim();
        return this.execute(plan, Infinity);
      }
      for (const input of spent) if (this.valid[input.id] > KEPT_LENGTH) this.release(input);
    }
  }

  read(node: Node, count: number): Float64Array {
    return lastOf(this.results[node.id] as Float64Array, count);
  }

  /** For when the scratch memory that they were in is given back. */
  forgetColumns(): void {
    if (this.held === 0) return;
    this.budget.release(this.held);
    this.held = 0;
    this.results = [];
    this.valid = [];
    this.others?.forEach((run) => run?.forgetColumns());
  }

  private release({ id }: Node): void {
    const values = this.valid[id];
    this.budget.release(values);
    this.held -= values;
    this.results[id] = undefined;
    this.valid[id] = 0;
  }

  /** False if the trimmed result cannot be trusted. */
  private compute(node: Node, needed: number): boolean {
    const span = Math.min(this.length, needed + node.lookback);
    const result = this.apply(node, span);
    if (!result) return false;
    const valid = span === this.length ? span : needed;
    const growth = valid - (this.valid[node.id] ?? 0);
    this.budget.take(growth);
    this.held += growth;
    this.results[node.id] = result;
    this.valid[node.id] = valid;
    if (result instanceof Float64Array) this.latest[node.id] = result[result.length - 1];
    else for (const member of node.members) this.latest[member.id] = memberOf(member, result).at(-1);
    return true;
  }

  private apply(node: Node, span: number): Result | undefined {
    const { operation, inputs } = node;
    switch (operation.kind) {
      case 'constant':
        return constantSeries(span, operation.value);
      case 'column':
        return this.data.bars[operation.field];
      case 'member':
        return memberOf(node, this.results[inputs[0].id] as Float64Array[]);
      case 'call':
        return this.call(node, operation, span);
      case 'security':
        return this.security(operation, span);
      case 'shift':
        return shift(this.read(inputs[0], span), operation.bars);
      case 'operator':
        return applyOperatorToColumns(
          operation.operator,
          this.read(inputs[0], span),
          this.read(inputs[1], span),
        );
    }
    const columns = inputs.map((input) => this.read(input, span));
    if (operation.kind === 'pointwise') return mapColumns(operation.apply, columns);
    return operation.kind === 'select' ? selectColumns(columns) : logicColumns(operation.kind, columns);
  }

  private call({ inputs, lookback }: Node, operation: CallOperation, span: number): Result | undefined {
    const { definition, constants, inputNames } = operation;
    const trimmed = span < this.length;
    const data = trimmed ? trim(this.data, span) : this.data;
    const atRisk = trimmed && lookback > 0;
    // Not a spread: V8 is very slow to add properties to its result.
    const args: Record<string, unknown> = inputs.length > 0 ? Object.assign({}, constants) : constants;
    // Functions skip gaps, and so reach further back than they declare.
    if (atRisk && definition.columns?.includes('volume') && hasGap(data.bars.volume)) return undefined;
    for (let i = 0; i < inputs.length; i++) {
      const column = this.read(inputs[i], span);
      if (atRisk && !isPrice(inputs[i]) && hasGap(column)) return undefined;
      if (!trimmed && lookback > 0) doubtGaps(data, inputs[i], column);
      args[inputNames[i]] = column;
    }
    const doubts = trimDoubts();
    const result = definition.compute(args as never, data, this.data);
    return trimmed && trimDoubts() !== doubts ? undefined : result;
  }

  private security(operation: SecurityOperation, span: number): Float64Array {
    const { request, expression, optional, delayed } = operation;
    const key = `${request.timeframe} ${request.symbol ?? ''}`;
    this.others ??= new Map();
    if (!this.others.has(key)) {
      this.budget.take(RUN_OVERHEAD);
      const other = this.data.other(request);
      this.others.set(key, other && new ColumnRun(other, this.budget));
    }
    const run = this.others.get(key);
    if (!run && optional) return constantSeries(span, NaN);
    if (!run) throw missingSeries(request, this.data);
    if (run.alignment?.span !== span || run.alignment.delayed !== delayed)
      run.alignment = { span, delayed, bars: alignTail(this.data, run.data, span, delayed) };
    return alignSecurity(operation, run.alignment.bars, run.data, span, (count) => {
      run.execute(planOf(expression), count);
      return run.read(expression, count);
    });
  }
}

/** Stored prices are never missing. */
function isPrice({ operation }: Node): boolean {
  return operation.kind === 'column' && operation.field !== 'volume';
}

function hasGap(column: Float64Array): boolean {
  for (let i = 0; i < column.length; i++) if (Number.isNaN(column[i])) return true;
  return false;
}

/** On bars that the caller trimmed, a gap after an input's warm-up may reach back past the first of them. */
export function doubtGaps({ offset }: MarketData, input: Node, column: Float64Array): void {
  if (offset > 0 && !isPrice(input) && hasGap(column.subarray(input.history))) doubtTrim();
}

function memberOf({ operation }: Node, results: readonly Float64Array[]): Float64Array {
  return results[(operation as { index: number }).index];
}

function trim(data: MarketData, count: number): MarketData {
  const { time, open, high, low, close, volume } = data.bars;
  const bars: Bars = {
    time: lastOf(time, count),
    open: lastOf(open, count),
    high: lastOf(high, count),
    low: lastOf(low, count),
    close: lastOf(close, count),
    volume: lastOf(volume, count),
  };
  return {
    info: data.info,
    timeframe: data.timeframe,
    bars,
    offset: data.offset + time.length - count,
    other: (request) => data.other(request),
    fundamental: (metric) => data.fundamental(metric),
    drawings: data.drawings,
    liveVolume: data.liveVolume,
  };
}

function mapColumns(apply: Pointwise, [a, b, c, d]: Float64Array[]): Float64Array {
  const result = newSeries(a.length);
  for (let i = 0; i < a.length; i++) result[i] = finiteOrNa(apply(a[i], b?.[i], c?.[i], d?.[i]));
  return result;
}

function selectColumns([condition, then, otherwise]: Float64Array[]): Float64Array {
  const result = newSeries(condition.length);
  for (let i = 0; i < result.length; i++) result[i] = isTrue(condition[i]) ? then[i] : otherwise[i];
  return result;
}

function logicColumns(kind: 'and' | 'or' | 'not', columns: Float64Array[]): Float64Array {
  const result = constantSeries(columns[0].length, kind === 'or' ? 0 : 1);
  const decisive = kind !== 'and';
  const decided = kind === 'or' ? 1 : 0;
  for (const column of columns) {
    for (let i = 0; i < result.length; i++) if (isTrue(column[i]) === decisive) result[i] = decided;
  }
  return result;
}
