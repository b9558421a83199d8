import { ChartroomError, type SourceSpan } from '../../errors';
import { formulaError, withoutPosition } from '../errors';
import { MAX_DEPTH, MAX_EXPANSION, MAX_OPERATIONS } from '../limits';
import type { SavedFormula } from '../program';
import type { Expression, Statement } from '../syntax/ast';
import { parse } from '../syntax/parser';
import type { Compilation, Context } from './context';
import { compileExpression } from './expressions';
import { Graph } from './graph';
import { Operand } from './operand';
import { Scope } from './scope';
import { Script, type Supply } from './script';
import { booleanValue, describeValue, isText, VOID, type Value } from './value';

const START: SourceSpan = { line: 1, column: 1, from: 0, to: 0 };

const DECLARED_TYPES: Record<string, (value: Value) => boolean> = {
  int: ({ type }) => type === 'number' || type === 'na',
  float: ({ type }) => type === 'number' || type === 'na',
  bool: ({ type }) => type === 'boolean',
  color: ({ type }) => type === 'color' || type === 'na',
  string: (value) => isText(value) || value.type === 'na',
};

/** Writes formulas, the functions they declare and the saved formulas they use out into one graph. */
export class Compiler implements Compilation {
  readonly graph = new Graph();
  /** The saved formulas being written out, outermost first. */
  readonly expanding: SavedFormula[] = [];
  private readonly parsed = new Map<string, Statement[]>();
  private depth = 0;
  private visited = 0;

  constructor(readonly library: readonly SavedFormula[]) {}

  /** Compiles a formula that must have a value. */
  script(source: string, supply?: Supply): Script {
    if (!this.parsed.has(source)) this.parsed.set(source, parse(source));
    const statements = this.parsed.get(source)!;
    const script = new Script(source, supply);
    const values = this.block(statements, { compiler: this, script, scope: new Scope() });

    const hasValue = (operand: Operand): boolean => /^(number|boolean|na)$/.test(operand.single.type);
    const expressions = values.filter(({ value }, i) =>
      value.type === 'plot' ? !value.level : value.type !== 'void' && statements[i].kind === 'expression',
    );
    // Two conditions on two lines read like "both", and would silently screen on the second alone.
    const unused = expressions.slice(0, -1).find(({ value }) => value.type !== 'plot');
    if (unused)
      throw unused.fail('value is not used. Join it to the next line with and, name it, or plot it.');
    const last = expressions.at(-1) ?? values.findLast(hasValue);
    const tint = script.decorations.at(-1)?.color;
    if (tint && expressions.length === 0) {
      // A script that only colours bars is true where it does.
      script.finish(booleanValue(this.graph.operator('==', tint, tint)), false);
      return script;
    }
    if (!last && script.logs.length > 0) {
      script.finish(booleanValue(this.graph.logic('or', ...script.logs.map(({ when }) => when))), false);
      return script;
    }
    if (!last) {
      const problem = statements.length === 0 ? 'The formula is empty.' : 'The formula has no value.';
      const advice = 'End it with an expression or a plot, such as close > ta.sma(close, 50).';
      throw formulaError(values.at(-1)?.span ?? START, `${problem} ${advice}`);
    }
    script.finish(last.value.type === 'plot' ? last.value.series : last.as('The result').series());
    return script;
  }

  /** The value of each statement. */
  block(statements: readonly Statement[], { script, scope }: Context): Operand[] {
    return statements.map((statement) => {
      if (statement.kind === 'function') {
        scope = scope.withFunction(statement);
        return new Operand(VOID, statement.name.span);
      }
      const target = statement.kind === 'assign' ? statement.name.name : undefined;
      const operand = this.expression(statement.value, { compiler: this, script, scope }, target);
      if (statement.kind === 'assign') {
        const { declaredType } = statement;
        if (declaredType && !DECLARED_TYPES[declaredType](operand.single)) {
          throw operand.fail(
            `is ${describeValue(operand.single)}, not ${declaredType}. Change or drop the type.`,
          );
        }
        scope = scope.withValue(statement.name, operand.value);
      } else if (statement.kind === 'unpack') {
        const items = 'items' in operand.value ? operand.value.items : [operand.value];
        if (!('items' in operand.value) || items.length !== statement.names.length) {
          const count = items.length === 1 ? 'one value' : `${items.length} values`;
          throw operand.fail(`has ${count}, not ${statement.names.length}. Write one name for each.`);
        }
        statement.names.forEach((name, i) => (scope = scope.withValue(name, items[i])));
      }
      return operand;
    });
  }

  expression(expression: Expression, context: Context, target?: string): Operand {
    const { span } = expression;
    if (++this.depth > MAX_DEPTH) throw tooLarge(span, `is more than ${MAX_DEPTH} operations deep`);
    if (++this.visited > MAX_EXPANSION)
      throw tooLarge(span, 'is too large once its functions are written out');
    const value = compileExpression(expression, context, target);
    this.depth--;
    if (this.graph.size > MAX_OPERATIONS) throw tooLarge(span, `has more than ${MAX_OPERATIONS} operations`);
    if ('node' in value && value.node.depth > MAX_DEPTH) {
      throw tooLarge(span, `is more than ${MAX_DEPTH} operations deep`);
    }
    return new Operand(value, span);
  }

  /** Runs `compile` on other text, reporting its faults at `span` of this one, as being in `what`. */
  within<Result>(span: SourceSpan | undefined, what: string, compile: () => Result): Result {
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof ChartroomError)) throw error;
      const where = error.span ? `${what}, line ${error.span.line}, column ${error.span.column}` : what;
      const message = `In ${where}: ${withoutPosition(error.message)}`;
      throw span ? formulaError(span, message) : new ChartroomError(error.code, message);
    }
  }
}

function tooLarge(span: SourceSpan, problem: string): ChartroomError {
  return formulaError(span, `The formula ${problem}. Simplify it.`);
}
