import type { MarketData } from '../../analysis/market-data';
import { withScratchSeries } from '../../ta/series';
import type { Node } from '../compile/graph';
import { ColumnRun } from './columns';
import { applyOperator, finiteOrNa, isComparison, isTrue } from './operators';
import { planOf } from './plan';

/**
 * Values on the last bar alone. Operators work on single numbers and skip what cannot change the answer;
 * only functions and history go to columns, over the tail they need.
 */
export class LastBarRun {
  private readonly columns: ColumnRun;
  private readonly last: number;
  private scratching = false;
  private doubts: (boolean | undefined)[] | undefined;

  constructor(private readonly data: MarketData) {
    this.columns = new ColumnRun(data);
    this.last = data.bars.time.length - 1;
  }

  value(root: Node): number {
    return this.last < 0 ? NaN : this.inScratch(() => this.valueOf(root));
  }

  lacksData(root: Node): boolean {
    return this.last < 0 || this.inScratch(() => this.restsOnNa(root));
  }

  /** Columns last until the outermost call ends, or until a formula fails, which may be for lack of memory. */
  inScratch<Result>(work: () => Result): Result {
    const nested = this.scratching;
    let keep = false;
    this.scratching = true;
    try {
      const result = nested ? work() : withScratchSeries(work);
      keep = nested;
      return result;
    } finally {
      this.scratching = nested;
      if (!keep) this.columns.forgetColumns();
    }
  }

  private valueOf(node: Node): number {
    return (this.columns.latest[node.id] ??= this.compute(node));
  }

  private compute(node: Node): number {
    const { operation, inputs } = node;
    switch (operation.kind) {
      case 'constant':
        return operation.value;
      case 'column':
        return this.data.bars[operation.field][this.last];
      case 'operator':
        return applyOperator(operation.operator, this.valueOf(inputs[0]), this.valueOf(inputs[1]));
      case 'pointwise': {
        const [a, b, c, d] = inputs.map((input) => this.valueOf(input));
        return finiteOrNa(operation.apply(a, b, c, d));
      }
      case 'and':
        for (const input of inputs) if (!isTrue(this.valueOf(input))) return 0;
        return 1;
      case 'or':
        for (const input of inputs) if (isTrue(this.valueOf(input))) return 1;
        return 0;
      case 'not':
        return +!isTrue(this.valueOf(inputs[0]));
      case 'select':
        return this.valueOf(this.chosen(node));
      default:
        this.columns.execute(planOf(node), 1);
        return this.columns.latest[node.id]!;
    }
  }

  private chosen({ inputs }: Node): Node {
    return isTrue(this.valueOf(inputs[0])) ? inputs[1] : inputs[2];
  }

  private restsOnNa(node: Node): boolean {
    return ((this.doubts ??= [])[node.id] ??= this.findNa(node));
  }

  private findNa(node: Node): boolean {
    const { operation, inputs } = node;
    const isNa = (input: Node): boolean => Number.isNaN(this.valueOf(input));
    switch (operation.kind) {
      case 'and':
      case 'or': {
        // One sure operand settles it. A symbol too young for an `and` is counted all the same.
        const young = operation.kind === 'and' && this.last < node.warmUp;
        let found = false;
        for (const input of inputs) {
          if (this.restsOnNa(input)) found = true;
          else if (!young && isTrue(this.valueOf(input)) === (operation.kind === 'or')) return false;
        }
        return found;
      }
      case 'not':
        return this.restsOnNa(inputs[0]);
      case 'select':
        return this.restsOnNa(inputs[0]) || this.restsOnNa(this.chosen(node));
      case 'operator':
        return isComparison(operation.operator) ? inputs.some((input) => this.restsOnNa(input)) : isNa(node);
      case 'call':
        return isNa(node) || (operation.definition.returns === 'boolean' && inputs.some(isNa));
      case 'shift':
        return isNa(node) || (this.last < node.warmUp && isCondition(inputs[0]));
      default:
        return isNa(node);
    }
  }
}

function isCondition({ operation }: Node): boolean {
  if (operation.kind === 'operator') return isComparison(operation.operator);
  if (operation.kind === 'call') return operation.definition.returns === 'boolean';
  return operation.kind === 'and' || operation.kind === 'or' || operation.kind === 'not';
}
