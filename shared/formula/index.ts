import { Compiler } from './compile/compiler';
import type { FormulaProgram, LogProgram, SavedFormula } from './program';
import { logProgram } from './run/logs';
import { formulaProgram } from './run/program';

export type { FormulaProgram, LastBar, SavedFormula, StudyProgram, ValueType } from './program';
export { compileStudy, listStudies } from './study-program';

/** Compiles formulas together. A fault is a `ChartroomError` whose span lies in the first formula at fault. */
export function compileFormulas(
  sources: readonly string[],
  library: readonly SavedFormula[] = [],
): FormulaProgram {
  const compiler = new Compiler(library);
  return formulaProgram(sources.map((source) => compiler.script(source).result));
}

export function compileFormula(source: string, library: readonly SavedFormula[] = []): FormulaProgram {
  return compileFormulas([source], library);
}

export function compileLog(source: string, library: readonly SavedFormula[] = []): LogProgram {
  return logProgram(new Compiler(library).script(source));
}
