import type { SourceSpan } from '../../errors';
import type { SavedFormula } from '../program';
import type { Expression, Statement } from '../syntax/ast';
import type { Graph } from './graph';
import type { Operand } from './operand';
import type { Scope } from './scope';
import type { Script, Supply } from './script';

/** What the parts of the compiler call back into. `Compiler` implements it. */
export interface Compilation {
  readonly graph: Graph;
  readonly library: readonly SavedFormula[];
  readonly expanding: SavedFormula[];
  script(source: string, supply?: Supply): Script;
  block(statements: readonly Statement[], context: Context): Operand[];
  expression(expression: Expression, context: Context, target?: string): Operand;
  within<Result>(span: SourceSpan | undefined, what: string, compile: () => Result): Result;
}

/** Where an expression stands. */
export interface Context {
  compiler: Compilation;
  script: Script;
  scope: Scope;
}
