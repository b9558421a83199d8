import { ChartroomError, type SourceSpan } from '../../errors';
import { CALLABLES, isForm, signatureOf, VARIABLES, type Builtin } from '../builtins';
import { formulaError } from '../errors';
import type { FormulaFunction, NumberArgument } from '../function';
import type { CallExpression, Name } from '../syntax/ast';
import { bindArguments, type GivenArgument } from './arguments';
import type { Context } from './context';
import { memberOf } from './members';
import type { Constants, Node } from './graph';
import type { Operand } from './operand';
import type { UserFunction } from './scope';
import { compileStudyCall, STUDY_PREFIX } from './studies';
import { unknownName } from './unknown-names';
import { numberValue, type SeriesValue, type Value } from './value';

export function compileName(reference: Name, context: Context): Value {
  const { name, span } = reference;
  const own = context.scope.value(name);
  if (own) return own;
  const builtin = VARIABLES.get(name);
  if (builtin) return applyBuiltin(builtin, [], span, context);

  // `m.signal` where m holds a study, and `study.macd.signal` with every default.
  const dot = name.lastIndexOf('.');
  const owner = { ...reference, name: name.slice(0, Math.max(0, dot)) };
  if (context.scope.value(owner.name) || owner.name.startsWith(STUDY_PREFIX)) {
    return memberOf(compileName(owner, context), { ...reference, name: name.slice(dot + 1) });
  }
  if (name.startsWith(STUDY_PREFIX)) return compileStudyCall(reference, [], context);
  throw unknownName(reference, context.scope, false);
}

export function compileCall(
  { callee, args, span }: CallExpression,
  context: Context,
  target?: string,
): Value {
  const own = context.scope.function(callee.name);
  const overloads = CALLABLES.get(callee.name);
  if (!own && !overloads && !callee.name.startsWith(STUDY_PREFIX))
    throw unknownName(callee, context.scope, true);
  const given = args.map(({ name, value }) => ({
    name,
    operand: context.compiler.expression(value, context),
  }));
  if (own) return applyUserFunction(own, given, span, context);
  if (!overloads) return compileStudyCall(callee, given, context);

  // When none fits, the complaint that helps is that of an overload whose arguments at least lined up.
  let complaint: unknown;
  for (const overload of overloads) {
    let linedUp = false;
    try {
      bindArguments(signatureOf(overload), given, span);
      linedUp = true;
      return applyBuiltin(overload, given, span, context, target);
    } catch (error) {
      if (linedUp || !complaint) complaint = error;
    }
  }
  throw complaint;
}

function applyUserFunction(
  { declaration, scope: outer }: UserFunction,
  given: GivenArgument[],
  span: SourceSpan,
  context: Context,
): Value {
  const { compiler } = context;
  const params = declaration.params.map((param) => ({ name: param.name.name, required: !param.default }));
  const args = bindArguments({ name: declaration.name.name, params }, given, span);
  let scope = outer.enter();
  for (const { name, default: fallback } of declaration.params) {
    const operand = args[name.name] ?? compiler.expression(fallback!, { ...context, scope: outer });
    scope = scope.withValue(name, operand.value);
  }
  return compiler.block(declaration.body, { ...context, scope }).at(-1)!.value;
}

function applyBuiltin(
  builtin: Builtin,
  given: GivenArgument[],
  span: SourceSpan,
  context: Context,
  target?: string,
): Value {
  const { compiler, script } = context;
  const args = bindArguments(signatureOf(builtin), given, span);
  if (!isForm(builtin)) return applyFunction(builtin, args, span, context);
  const formula = (source: string): SeriesValue =>
    compiler.within(span, `"${source}"`, () => compiler.script(source).result);
  const list = given.map(({ operand }) => operand);
  return builtin.compile({ graph: compiler.graph, script, span, args, list, target, formula });
}

function applyFunction(
  definition: FormulaFunction,
  args: Record<string, Operand>,
  span: SourceSpan,
  { compiler }: Context,
): Value {
  const { graph } = compiler;
  const constants: Constants = {};
  const series: Record<string, Node> = {};
  for (const [name, spec] of Object.entries(definition.args)) {
    const operand = args[name] as Operand | undefined;
    switch (spec.kind) {
      case 'series':
      case 'condition': {
        const { type, node } = operand?.series() ?? compiler.script(spec.default!).result;
        series[name] = spec.kind === 'condition' && type !== 'boolean' ? graph.logic('and', node) : node;
        break;
      }
      case 'bool':
        constants[name] = operand?.bool() ?? spec.default!;
        break;
      case 'text':
        constants[name] = operand?.text() ?? spec.default!;
        break;
      default:
        constants[name] = operand ? numberWithin(operand, spec) : spec.default!;
    }
  }
  const call = refusingAt(span, () => graph.call(definition, constants, series));
  const { returns } = definition;
  if (typeof returns === 'string') return { type: returns, node: call };
  const items = returns.map((_, i) => numberValue(graph.member(call, i)));
  return { type: definition.standsForFirst ? 'study' : 'tuple', names: returns, items };
}

/** A function may refuse its constants from `lookback`; the trader is shown where. */
function refusingAt(span: SourceSpan, build: () => Node): Node {
  try {
    return build();
  } catch (error) {
    throw error instanceof ChartroomError ? formulaError(span, error.message) : error;
  }
}

function numberWithin(operand: Operand, { kind, min, max }: NumberArgument): number {
  const value = kind === 'int' ? operand.integer() : operand.number();
  const shown = Number.isNaN(value) ? 'na' : value;
  if (!(value >= min && value <= max)) {
    const range =
      max === Infinity ? (min === -Infinity ? '' : ` of ${min} or more`) : ` from ${min} to ${max}`;
    throw operand.fail(`cannot be ${shown}. Use a number${range}.`);
  }
  if (kind === 'int' && !Number.isInteger(value)) {
    throw operand.fail(`must be a whole number, not ${shown}. Round it with math.round.`);
  }
  return value;
}
