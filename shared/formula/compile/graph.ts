import type { SeriesRequest } from '../../analysis/market-data';
import type { BarField } from '../../market/bars';
import { MAX_WINDOW, type FormulaFunction } from '../function';
import { applyOperator, finiteOrNa, isTrue, type Operator } from '../run/operators';

/** A function of one bar's values alone. */
export type Pointwise = (a: number, b: number, c: number, d: number) => number;

export type Constants = Record<string, number | boolean | string>;

export interface CallOperation {
  kind: 'call';
  definition: FormulaFunction;
  constants: Constants;
  /** The argument that each input is passed as. */
  inputNames: readonly string[];
}

export interface SecurityOperation {
  kind: 'security';
  request: SeriesRequest;
  /** Evaluated on the requested bars, so it is not among the node's inputs. */
  expression: Node;
  /** Counts a bar only from the first bar after it, not from the one that closes it. */
  delayed: boolean;
  /** na on the bars that bring no new value. */
  gaps: boolean;
  /** na, not an error, where the series is not stored. */
  optional: boolean;
}

export type Operation =
  | CallOperation
  | SecurityOperation
  | { kind: 'constant'; value: number }
  | { kind: 'column'; field: BarField }
  | { kind: 'operator'; operator: Operator }
  | { kind: 'pointwise'; apply: Pointwise }
  | { kind: 'and' | 'or' | 'not' | 'select' }
  | { kind: 'shift'; bars: number }
  | { kind: 'member'; index: number };

export interface Node {
  /** Inputs have lower ids than the nodes that use them. */
  id: number;
  operation: Operation;
  inputs: readonly Node[];
  /** Earlier values of its inputs that one value needs. */
  lookback: number;
  /** Earlier bars that one value needs, through all its inputs. */
  history: number;
  /** About how many bars pass before its first value. Unlike `history`, it waits for no average to converge. */
  warmUp: number;
  /** Rough work for the last bar alone, to order the operands of `and` and `or`. */
  cost: number;
  depth: number;
  /** The nodes that pick from its results, if it is a call with several. */
  members: Node[];
}

/** What an unbounded lookback is taken to cost. */
const TYPICAL_HISTORY = 5000;
const CALL_COST = 100;

export function constantOf({ operation }: Node): number | undefined {
  return operation.kind === 'constant' ? operation.value : undefined;
}

function ownWarmUp(operation: Operation, lookback: number): number {
  if (operation.kind !== 'call') return lookback;
  const lengths = Object.values(operation.constants).filter((value) => Number.isInteger(value)) as number[];
  return Math.min(
    lookback,
    lengths.filter((length) => length > 0 && length <= MAX_WINDOW).reduce((a, b) => a + b, 0),
  );
}

/** The operations of a program. Equal operations on equal inputs are one node, and constants are folded. */
export class Graph {
  private readonly nodes = new Map<string, Node>();
  private readonly identities = new Map<object, number>();

  get size(): number {
    return this.nodes.size;
  }

  constant(value: number): Node {
    return this.node({ kind: 'constant', value }, value, []);
  }

  column(field: BarField): Node {
    return this.node({ kind: 'column', field }, field, []);
  }

  operator(operator: Operator, left: Node, right: Node): Node {
    const [a, b] = [constantOf(left), constantOf(right)];
    if (a !== undefined && b !== undefined) return this.constant(applyOperator(operator, a, b));
    if (operator === '<' || operator === '<=')
      return this.operator(operator === '<' ? '>' : '>=', right, left);
    const inputs = operator === '*' && left.id > right.id ? [right, left] : [left, right];
    return this.node({ kind: 'operator', operator }, operator, inputs);
  }

  /** `apply` is told apart by identity, so pass the same function for the same job. */
  pointwise(apply: Pointwise, ...inputs: Node[]): Node {
    const values = inputs.map(constantOf) as Parameters<Pointwise>;
    if (values.every((value) => value !== undefined)) return this.constant(finiteOrNa(apply(...values)));
    return this.node({ kind: 'pointwise', apply }, this.identify(apply), inputs);
  }

  /** Chains are flattened and put cheapest first. With one operand, it turns a number into a condition. */
  logic(kind: 'and' | 'or', ...operands: Node[]): Node {
    const flat = new Set(operands.flatMap((node) => (node.operation.kind === kind ? node.inputs : [node])));
    const decisive = kind === 'or';
    const inputs: Node[] = [];
    for (const node of flat) {
      const value = constantOf(node);
      if (value === undefined) inputs.push(node);
      else if (isTrue(value) === decisive) return this.constant(+decisive);
    }
    if (inputs.length === 0) return this.constant(+!decisive);
    inputs.sort((a, b) => a.cost - b.cost || a.id - b.id);
    return this.node({ kind }, '', inputs);
  }

  not(operand: Node): Node {
    const value = constantOf(operand);
    return value === undefined ? this.node({ kind: 'not' }, '', [operand]) : this.constant(+!isTrue(value));
  }

  select(condition: Node, then: Node, otherwise: Node): Node {
    const value = constantOf(condition);
    if (value !== undefined) return isTrue(value) ? then : otherwise;
    return this.node({ kind: 'select' }, '', [condition, then, otherwise]);
  }

  shift(series: Node, bars: number): Node {
    return bars === 0 ? series : this.node({ kind: 'shift', bars }, bars, [series], bars);
  }

  call(definition: FormulaFunction, constants: Constants = {}, series: Record<string, Node> = {}): Node {
    const operation: Operation = { kind: 'call', definition, constants, inputNames: Object.keys(series) };
    const key = `${this.identify(definition)}${JSON.stringify(constants)}`;
    const lookback = Math.ceil(definition.lookback(constants as never));
    const node = this.node(operation, key, Object.values(series), lookback);
    if (definition.consultsHistory) node.history = Infinity;
    return node;
  }

  member(call: Node, index: number): Node {
    const node = this.node({ kind: 'member', index }, index, [call]);
    if (!call.members.includes(node)) call.members.push(node);
    return node;
  }

  security(options: Omit<SecurityOperation, 'kind'>): Node {
    const { request, expression, gaps } = options;
    const key = JSON.stringify({ ...options, expression: expression.id });
    const node = this.node({ kind: 'security', ...options }, key, []);
    // When another timeframe's bar closes depends on earlier days, whose number of bars is not known here.
    if (request.timeframe || gaps) node.history = Infinity;
    node.cost = TYPICAL_HISTORY + expression.cost;
    node.depth = expression.depth + 1;
    return node;
  }

  private identify(thing: object): number {
    if (!this.identities.has(thing)) this.identities.set(thing, this.identities.size);
    return this.identities.get(thing)!;
  }

  private node(operation: Operation, detail: string | number, inputs: readonly Node[], lookback = 0): Node {
    const key = `${operation.kind} ${detail} ${inputs.map(({ id }) => id).join()}`;
    let node = this.nodes.get(key);
    if (node) return node;
    const ownCost = operation.kind === 'call' ? CALL_COST + Math.min(lookback, TYPICAL_HISTORY) : 1;
    node = {
      id: this.nodes.size,
      operation,
      inputs,
      lookback,
      history: lookback + Math.max(0, ...inputs.map(({ history }) => history)),
      warmUp: ownWarmUp(operation, lookback) + Math.max(0, ...inputs.map(({ warmUp }) => warmUp)),
      cost: inputs.reduce((sum, { cost }) => sum + cost, ownCost),
      depth: 1 + Math.max(0, ...inputs.map(({ depth }) => depth)),
      members: [],
    };
    this.nodes.set(key, node);
    return node;
  }
}
