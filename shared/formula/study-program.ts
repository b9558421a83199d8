import { resolveParams, type ParamValue } from '../analysis/params';
import { ChartroomError } from '../errors';
import { findStudy, STUDIES } from '../studies/registry';
import { studyInfo, type Study, type StudyInfo } from '../studies/study';
import { Compiler } from './compile/compiler';
import type { CallOperation, Node } from './compile/graph';
import type { Script } from './compile/script';
import { expandSaved, sourceNode, studyNode } from './compile/studies';
import { didYouMean } from './errors';
import type { SavedFormula, StudyProgram } from './program';
import { doubtGaps } from './run/columns';
import { evaluator } from './run/program';
import { survey } from './run/requirements';
import { visualNodes, visualsOf } from './run/visuals';

export const SAVED_FAMILY = 'My formulas';

type GivenParams = Readonly<Record<string, unknown>>;

/** A built-in study or a saved formula, ready to run. Parameters that are left out take their defaults. */
export function compileStudy(
  id: string,
  params: GivenParams = {},
  library: readonly SavedFormula[] = [],
): StudyProgram {
  const saved = library.find((formula) => formula.id === id);
  if (saved) return savedProgram(saved, params, library);
  const study = findStudy(id);
  if (study) return builtInProgram(study, params, library);
  const advice = didYouMean(
    id,
    [...library, ...STUDIES].map((each) => each.id),
  );
  throw new ChartroomError('not-found', `There is no study or saved formula "${id}". ${advice ?? ''}`.trim());
}

/** The built-in studies, then the saved formulas that compile. */
export function listStudies(library: readonly SavedFormula[] = []): StudyInfo[] {
  const saved = library.flatMap((formula) => {
    try {
      return savedProgram(formula, {}, library).info;
    } catch (error) {
      if (error instanceof ChartroomError) return [];
      throw error;
    }
  });
  return [...STUDIES.map(studyInfo), ...saved];
}

function builtInProgram(study: Study, given: GivenParams, library: readonly SavedFormula[]): StudyProgram {
  const params = resolveParams(study.name, study.params, given);
  const call = studyNode(new Compiler(library), study, (name) => params[name]);
  const { inputNames } = call.operation as CallOperation;
  const evaluateSources = evaluator(call.inputs);
  const { requirements, repainting } = survey([call]);
  const lookback = requirements.lookback + (study.visualsLookback?.(params) ?? 0);
  return {
    requirements: { ...requirements, lookback },
    repainting,
    info: studyInfo(study),
    run: (data) => {
      const sources = evaluateSources(data).map((column, i) => {
        doubtGaps(data, call.inputs[i], column);
        return [inputNames[i], column];
      });
      return study.compute(data, { ...params, ...Object.fromEntries(sources) });
    },
  };
}

function scriptWith(saved: SavedFormula, given: GivenParams, library: readonly SavedFormula[]): Script {
  const plain = expandSaved(new Compiler(library), saved, () => undefined);
  if (Object.keys(given).length === 0) return plain;
  const compiler = new Compiler(library);
  const params: Record<string, ParamValue | Node> = resolveParams(
    saved.name,
    Object.fromEntries(plain.inputs),
    given,
  );
  // Sources are compiled first, since one may be the output of another copy of this same formula.
  for (const [name, spec] of plain.inputs) {
    if (spec.kind !== 'source' || params[name] === spec.default) continue;
    params[name] = sourceNode(compiler, params[name] as string, spec, saved.name);
  }
  return expandSaved(compiler, saved, (name) => params[name]);
}

function savedProgram(
  saved: SavedFormula,
  given: GivenParams,
  library: readonly SavedFormula[],
): StudyProgram {
  const script = scriptWith(saved, given, library);
  const names = [...script.plots.keys()];
  const outputs = Array.from(script.plots.values(), ({ series }) => series.node);
  const painted = visualNodes(script);
  const [evaluateOutputs, evaluatePainted] = [evaluator(outputs), evaluator(painted)];
  const { requirements, repainting } = survey([...outputs, ...painted]);
  return {
    requirements,
    repainting,
    info: savedInfo(saved, script, repainting.length > 0),
    run: (data) => ({
      series: Object.fromEntries(evaluateOutputs(data).map((column, i) => [names[i], column])),
      visuals: () => {
        const columns = evaluatePainted(data);
        return visualsOf(script, (node: Node) => columns[painted.indexOf(node)]);
      },
    }),
  };
}

function savedInfo({ id, name, source }: SavedFormula, script: Script, repaints: boolean): StudyInfo {
  const { header, inputs, plots, levels } = script;
  const onlySignals = [...plots.values()].every(({ spec }) => spec.kind === 'signal');
  return {
    id,
    name,
    shortName: header.shortName || name,
    family: SAVED_FAMILY,
    description: /^\s*\/\/(?!\s*@)\s*(.{1,200})/.exec(source)?.[1] ?? 'A saved formula.',
    placement: header.placement ?? (onlySignals ? 'overlay' : 'pane'),
    params: Object.fromEntries(inputs),
    outputs: Object.fromEntries(Array.from(plots, ([output, { spec }]) => [output, spec])),
    levels: levels.length > 0 ? levels : undefined,
    format: header.format,
    repaints,
  };
}
