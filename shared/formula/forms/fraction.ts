import Fraction from 'fraction.js';
import type { Graph, Node, Pointwise } from '../compile/graph';
import { messageOf } from '../compile/message';
import { Operand } from '../compile/operand';
import { booleanValue, numberValue, type Value } from '../compile/value';
import type { Form } from '../form';

type Parts = [numerator: Node, denominator: Node];
type Make = (...values: Parameters<Pointwise>) => Fraction | undefined;

const MAX_DECIMALS = 9;

function fractionOf(numerator: number, denominator: number): Fraction | undefined {
  const sound = Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator) && denominator !== 0;
  return sound ? new Fraction(BigInt(numerator), BigInt(denominator)) : undefined;
}

function nearest(value: number, decimals: number): Fraction | undefined {
  if (!(Math.abs(value) < 1e15 && decimals >= 0)) return undefined;
  // From its digits: given a number, the library searches in up to ten million steps.
  return new Fraction(value.toFixed(15)).simplify(10 ** -Math.min(MAX_DECIMALS, Math.trunc(decimals)));
}

/** Builds both parts of a result. One that numbers cannot hold exactly is na. */
function builder(make: Make): (graph: Graph, ...inputs: Node[]) => Parts {
  const [numerator, denominator] = [0, 1].map((part): Pointwise => (...values) => {
    const result = make(...values);
    const parts = result ? [Number(result.s * result.n), Number(result.d)] : [NaN, NaN];
    return parts.every(Number.isSafeInteger) ? parts[part] : NaN;
  });
  return (graph, ...inputs) => [
    graph.pointwise(numerator, ...inputs),
    graph.pointwise(denominator, ...inputs),
  ];
}

const reduced = builder(fractionOf);
const multiplied = builder((numerator, denominator, times) =>
  Number.isSafeInteger(times) ? fractionOf(numerator, denominator)?.mul(BigInt(times)) : undefined,
);
const fromDecimal = builder(nearest);

function fractionValue(parts: Parts): Value {
  return { type: 'tuple', names: ['numerator', 'denominator'], items: parts.map(numberValue) };
}

/** A plain number stands for the fraction nearest to it. */
function partsOf(graph: Graph, operand: Operand): Parts {
  const { value, span, role } = operand;
  if (value.type !== 'tuple') return fromDecimal(graph, operand.node(), graph.constant(MAX_DECIMALS));
  if (value.items.length !== 2) throw operand.fail('must be a fraction. Make one with fraction.make(1, 3).');
  return value.items.map((item) => new Operand(item, span, role).node()) as Parts;
}

function onBoth<Result>(
  join: (a: Fraction, b: Fraction) => Result,
): (...values: number[]) => Result | undefined {
  return (...values) => {
    const [a, b] = [fractionOf(values[0], values[1]), fractionOf(values[2], values[3])];
    return a && b && join(a, b);
  };
}

const ARITHMETIC: Record<string, (a: Fraction, b: Fraction) => Fraction | undefined> = {
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.sub(b),
  multiply: (a, b) => a.mul(b),
  divide: (a, b) => (b.n === 0n ? undefined : a.div(b)),
};

export const FRACTION_FORMS: readonly Form[] = [
  {
    name: 'fraction.make',
    params: 'numerator denominator multiplier?',
    summary:
      'A fraction of whole numbers, times a third if given, in lowest terms, as [numerator, denominator].',
    compile: ({ graph, args: { numerator, denominator, multiplier } }) =>
      fractionValue(
        multiplied(graph, numerator.node(), denominator.node(), multiplier?.node() ?? graph.constant(1)),
      ),
  },
  {
    name: 'fraction.from_decimal',
    params: 'number decimals?',
    summary: 'A simple fraction that matches the number to so many decimals: 9 at most, and if left out.',
    compile: ({ graph, args }) =>
      fractionValue(
        fromDecimal(graph, args.number.node(), args.decimals?.node() ?? graph.constant(MAX_DECIMALS)),
      ),
  },
  ...Object.entries(ARITHMETIC).map(([name, join]): Form => {
    const build = builder(onBoth(join));
    return {
      name: `fraction.${name}`,
      params: 'a b',
      summary: 'Exact arithmetic on fractions or numbers.',
      compile: ({ graph, args }) =>
        fractionValue(build(graph, ...partsOf(graph, args.a), ...partsOf(graph, args.b))),
    };
  }),
  {
    name: 'fraction.negate',
    params: 'a',
    summary: 'The fraction with the other sign.',
    compile: ({ graph, args }) => {
      const [numerator, denominator] = partsOf(graph, args.a);
      return fractionValue(reduced(graph, graph.operator('-', graph.constant(0), numerator), denominator));
    },
  },
  ...Object.entries({ is_smaller: -1, is_equal: 0, is_larger: 1 }).map(([name, order]): Form => {
    const compare = onBoth((a, b) => a.compare(b));
    const test: Pointwise = (...values) => Number(compare(...values) === order);
    return {
      name: `fraction.${name}`,
      params: 'a b',
      summary: 'Compares a with b exactly.',
      compile: ({ graph, args }) =>
        booleanValue(graph.pointwise(test, ...partsOf(graph, args.a), ...partsOf(graph, args.b))),
    };
  }),
  {
    name: 'fraction.to_decimal',
    params: 'a',
    summary: 'The fraction as a number.',
    compile: ({ graph, args }) => numberValue(graph.operator('/', ...partsOf(graph, args.a))),
  },
  {
    name: 'fraction.to_string',
    params: 'a mixed?',
    summary: 'Text for a log: "7/4", or "1 3/4" if mixed.',
    compile: ({ graph, args }) => {
      const [numerator, denominator] = partsOf(graph, args.a);
      const mixed = args.mixed?.bool() ?? false;
      return messageOf(
        [numerator, denominator],
        (read) => fractionOf(read(numerator), read(denominator))?.toFraction(mixed) ?? 'na',
      );
    },
  },
];
