import { paramProblem, type ParamSpec, type ParamValue } from '../../analysis/params';
import type { ChartroomError, SourceSpan } from '../../errors';
import { BAR_FIELDS } from '../../market/bars';
import { findStudy, STUDIES } from '../../studies/registry';
import type { Study, StudyPiece } from '../../studies/study';
import { didYouMean, formulaError } from '../errors';
import type { FormulaFunction } from '../function';
import type { SavedFormula } from '../program';
import type { Name } from '../syntax/ast';
import { bindArguments, type GivenArgument, type Signature } from './arguments';
import type { Compilation, Context } from './context';
import type { Constants, Node } from './graph';
import type { Operand } from './operand';
import type { Script, Supply } from './script';
import type { Value } from './value';

export const STUDY_PREFIX = 'study.';

/** How a formula writes a study's id. */
export function studyCallName(id: string): string {
  return STUDY_PREFIX + id.replaceAll('-', '_');
}

export function studySignature(id: string, params: Iterable<[string, ParamSpec]>): Signature {
  return {
    name: studyCallName(id),
    params: Array.from(params, ([name, spec]) => ({
      name,
      required: false,
      default: spec.kind === 'source' ? spec.default : JSON.stringify(spec.default),
    })),
  };
}

const studyFunctions = new WeakMap<Study | StudyPiece, FormulaFunction>();

/** A study, or a piece of one, as a function with one result for each output. */
function functionOf(study: Study, piece?: StudyPiece): FormulaFunction {
  const owner = piece ?? study;
  if (!studyFunctions.has(owner)) {
    const outputs = piece?.outputs ?? Object.keys(study.outputs);
    studyFunctions.set(owner, {
      name: study.name,
      summary: study.description,
      args: {},
      returns: outputs,
      repaints: study.repaints,
      columns: study.columns ?? BAR_FIELDS,
      needs: (params) => study.needs?.(params as Constants) ?? {},
      lookback: (params) => owner.lookback(params as Constants),
      compute: (params, data) => {
        const series = piece?.compute(data, params as never) ?? study.compute(data, params as never).series;
        return outputs.map((name) => series[name]);
      },
    });
  }
  return studyFunctions.get(owner)!;
}

export function sourceNode(
  compiler: Compilation,
  source: string,
  { label }: ParamSpec,
  owner: string,
  span?: SourceSpan,
): Node {
  return compiler.within(
    span,
    `the ${label.toLowerCase()} of ${owner}`,
    () => compiler.script(source).result.node,
  );
}

/** The call that computes a built-in study. Its inputs are its sources. */
export function studyNode(
  compiler: Compilation,
  study: Study,
  supply: Supply,
  span?: SourceSpan,
  piece?: StudyPiece,
): Node {
  const constants: Constants = {};
  const series: Record<string, Node> = {};
  Object.entries(study.params).forEach(([name, spec], position) => {
    const value = supply(name, spec, position) ?? spec.default;
    constants[name] = typeof value === 'object' ? spec.default : value;
    if (typeof value === 'object') series[name] = value;
    else if (spec.kind === 'source')
      series[name] = sourceNode(compiler, value as string, spec, study.name, span);
  });
  return compiler.graph.call(functionOf(study, piece), constants, series);
}

export function expandSaved(
  compiler: Compilation,
  saved: SavedFormula,
  supply: Supply,
  span?: SourceSpan,
): Script {
  const { expanding } = compiler;
  const start = expanding.findIndex(({ id }) => id === saved.id);
  if (start >= 0) {
    const circle = [...expanding.slice(start), saved].map(({ name }) => name).join(' → ');
    throw formulaError(span!, `A formula cannot use itself (${circle}). Remove one of these calls.`);
  }
  expanding.push(saved);
  const script = compiler.within(span, `the formula "${saved.name}"`, () =>
    compiler.script(saved.source, supply),
  );
  expanding.pop();
  return script;
}

function paramValue(operand: Operand, spec: ParamSpec): ParamValue | Node {
  if (spec.kind === 'source') return operand.value.type === 'text' ? operand.text() : operand.node();
  const isOwn = operand.value.type === 'field' && operand.value.own === spec.kind;
  let value: ParamValue;
  if (spec.kind === 'int') value = operand.integer();
  else if (spec.kind === 'float' || spec.kind === 'time') value = operand.number();
  else if (spec.kind === 'bool') value = operand.bool();
  else value = isOwn ? '' : operand.text();
  const problem = paramProblem(spec, value);
  if (problem) throw operand.fail(`${problem}.`);
  return value;
}

export function compileStudyCall({ name, span }: Name, given: GivenArgument[], { compiler }: Context): Value {
  const { graph, library } = compiler;
  // The user's own comes first, so a study added later under the same id changes no formula.
  const saved = library.find(({ id }) => studyCallName(id) === name);
  const study = !saved && findStudy(name.slice(STUDY_PREFIX.length).replaceAll('_', '-'));
  if (study) {
    const args = bindArguments(studySignature(study.id, Object.entries(study.params)), given, span);
    const supplied: Supply = (param, spec) => args[param] && paramValue(args[param], spec);
    const calls = new Map(
      [undefined, ...(study.pieces ?? [])].map((piece) => [
        piece,
        studyNode(compiler, study, supplied, span, piece),
      ]),
    );
    const items = Object.entries(study.outputs).map(([output, { kind }], i): Value => {
      const piece = study.pieces?.find(({ outputs }) => outputs.includes(output));
      const node = graph.member(calls.get(piece)!, piece?.outputs.indexOf(output) ?? i);
      return { type: kind === 'signal' ? 'boolean' : 'number', node };
    });
    return { type: 'study', names: Object.keys(study.outputs), items };
  }

  if (!saved) {
    const names = [...library, ...STUDIES].map(({ id }) => studyCallName(id));
    const advice = didYouMean(name, names) ?? 'Pick one from the list that "study." opens in the editor.';
    throw formulaError(span, `There is no study or saved formula named ${name}. ${advice}`);
  }
  // Its inputs are known only as its text is compiled, so the caller's own faults wait until that is done.
  let fault: ChartroomError | undefined;
  const supply: Supply = (param, spec, position) => {
    const argument = given.find((each, i) => (each.name ? each.name.name === param : i === position));
    try {
      return argument && paramValue(argument.operand.as(`The ${param} of ${name}`), spec);
    } catch (error) {
      fault ??= error as ChartroomError;
      return undefined;
    }
  };
  const { inputs, plots } = expandSaved(compiler, saved, supply, span);
  bindArguments(studySignature(saved.id, inputs), given, span);
  if (fault) throw fault;
  return {
    type: 'study',
    names: [...plots.keys()],
    items: Array.from(plots.values(), ({ series }) => series),
  };
}
