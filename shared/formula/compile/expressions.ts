import { newSeries } from '../../ta/series';
import { formulaError } from '../errors';
import { packHex } from '../colors';
import { arg, defineFunction, MAX_WINDOW } from '../function';
import { isComparison } from '../run/operators';
import type { Expression } from '../syntax/ast';
import { compileCall, compileName } from './calls';
import type { Context } from './context';
import { constantOf, type Graph, type Node } from './graph';
import { chooseMessage } from './message';
import { memberOf } from './members';
import type { Operand } from './operand';
import { compileTextOperator } from './text';
import {
  booleanValue,
  describeValue,
  isText,
  numberValue,
  textValue,
  type SeriesValue,
  type Value,
} from './value';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

export function compileExpression(expression: Expression, context: Context, target?: string): Value {
  const { graph } = context.compiler;
  const compile = (part: Expression): Operand => context.compiler.expression(part, context);
  switch (expression.kind) {
    case 'number':
      return numberValue(graph.constant(expression.value));
    case 'text':
      return textValue(expression.value);
    case 'color':
      return { type: 'color', node: graph.constant(packHex(expression.value)) };
    case 'name':
      return compileName(expression, context);
    case 'call':
      return compileCall(expression, context, target);
    case 'tuple':
      return { type: 'tuple', items: expression.items.map((item) => tupleItem(compile(item))) };
    case 'member':
      return memberOf(compile(expression.owner).value, expression.member);
    case 'history':
      return compileHistory(graph, compile(expression.series), compile(expression.barsBack));
    case 'ternary':
      return choose(
        graph,
        compile(expression.condition),
        compile(expression.then),
        compile(expression.otherwise),
      );
    case 'binary':
      return compileBinary(graph, expression, compile(expression.left), compile(expression.right));
    case 'unary': {
      const operand = compile(expression.operand).series();
      if (expression.operator === 'not') return booleanValue(graph.not(operand.node));
      const sign = graph.constant(0);
      return { ...operand, type: 'number', node: graph.operator(expression.operator, sign, operand.node) };
    }
  }
}

function tupleItem(operand: Operand): Value {
  if (operand.value.type === 'tuple')
    throw operand.fail('is a group, which a group cannot hold. List its values.');
  return operand.single;
}

function compileBinary(graph: Graph, expression: Of<'binary'>, left: Operand, right: Operand): Value {
  const { operator } = expression;
  if (operator === 'and' || operator === 'or')
    return booleanValue(graph.logic(operator, left.node(), right.node()));
  if (isText(left.value) && isText(right.value)) return compileTextOperator(graph, operator, left, right);
  const [a, b] = [left.series(), right.series()];
  const node = graph.operator(operator, a.node, b.node);
  if (!isComparison(operator)) {
    const isWhole = (each: SeriesValue): boolean =>
      each.wholeQuotient || Number.isInteger(constantOf(each.node));
    return { type: 'number', node, wholeQuotient: isWhole(a) && isWhole(b) };
  }
  if (a.type === 'na' || b.type === 'na') {
    throw formulaError(expression.span, 'Nothing compares with na. Test for it with na(value).');
  }
  if (a.type === 'boolean' && operator !== '==' && operator !== '!=') {
    const advice =
      expression.left.kind === 'unary'
        ? `Put brackets after the not: not (a ${operator} b).`
        : `For a range, write a ${operator} b and b ${operator} c.`;
    throw left.fail(`is a condition, which ${operator} cannot compare. ${advice}`);
  }
  return booleanValue(node);
}

function choose(graph: Graph, condition: Operand, then: Operand, otherwise: Operand): Value {
  const test = condition.node();
  const [a, b] = [then.single, otherwise.single];
  const kind = a.type === 'na' ? b : a;
  if (a.type !== 'na' && b.type !== 'na' && describeValue(a) !== describeValue(b)) {
    throw otherwise.fail(
      `is ${describeValue(b)}, but the other choice is ${describeValue(a)}. Make them alike.`,
    );
  }
  const chosen = constantOf(test) === undefined ? undefined : condition.bool() ? a : b;
  if (chosen && chosen.type !== 'na') return chosen;
  if (isText(kind)) return chooseMessage(test, then, otherwise);
  if (kind.type === 'color')
    return { type: 'color', node: graph.select(test, then.color(), otherwise.color()) };
  const node = graph.select(test, then.node(), otherwise.node());
  if (kind.type !== 'boolean') return numberValue(node);
  return booleanValue(a.type === b.type ? node : graph.logic('and', node));
}

const valueBarsBack = defineFunction({
  name: '[]',
  summary: 'The value a changing number of bars ago.',
  args: { source: arg.series(), barsBack: arg.series() },
  returns: 'number',
  lookback: () => Infinity,
  compute: ({ source, barsBack }) => {
    const result = newSeries(source.length);
    for (let i = 0; i < result.length; i++) {
      // As in Pine, na counts as 0. A negative offset would look ahead, so it gives na.
      const bars = Math.floor(barsBack[i] || 0);
      result[i] = bars >= 0 && bars <= i ? source[i - bars] : NaN;
    }
    return result;
  },
});

function compileHistory(graph: Graph, series: Operand, barsBack: Operand): Value {
  const { type, node: source } = series.value.type === 'color' ? series.value : series.series();
  const fixed = constantOf(barsBack.node());
  let node: Node;
  if (fixed === undefined) node = graph.call(valueBarsBack, {}, { source, barsBack: barsBack.node() });
  else if (fixed < 0)
    throw barsBack.fail(`would look into the future. For an earlier bar, write [${-fixed}].`);
  else if (fixed > MAX_WINDOW) throw barsBack.fail(`is too far back. Use at most ${MAX_WINDOW} bars.`);
  else node = graph.shift(source, Math.floor(fixed || 0));
  // A condition is false, not na, before the first bar.
  return { type, node: type === 'boolean' ? graph.logic('and', node) : node };
}
