import type { Option } from '@renderer/ui/options';
import type { ParamValue, ParamValues } from '@shared/analysis/params';
import { studyCallName } from '@shared/formula/compile/studies';
import type { StudyInfo } from '@shared/studies/study';
import { PRICE_PANE, type ChartState, type StudyInstance } from '../chart-state';
import { moveStudy, type StudyLookup } from './study-edits';

/** A study's output, offered as the source of another. `value` is the formula that gives it. */
export interface OutputSource extends Option<string> {
  pane: string;
}

const MAX_TITLE_PARAMS = 4;

/** Editing a saved formula can take away an input that a chart still has a value for. */
export function declaredParams({ params }: StudyInstance, info: StudyInfo | undefined): ParamValues {
  return Object.fromEntries(
    Object.entries(params).filter(([name]) => !info || Object.hasOwn(info.params, name)),
  );
}

/** The values that tell one copy of a study from another, such as `20 2`. */
export function paramSummary(study: StudyInstance, info: StudyInfo | undefined): string {
  const words = Object.entries(info?.params ?? {}).flatMap(([name, spec]): ParamValue[] => {
    const value = study.params[name] ?? spec.default;
    if (spec.kind === 'bool' || spec.kind === 'time' || value === '') return [];
    if (value === 0 && spec.default === 0) return [];
    if (spec.kind === 'source')
      return value === spec.default ? [] : [String(value).replace(/^study\.(\w+).*/s, 'of $1')];
    return typeof value === 'number' || spec.kind === 'symbol' || value !== spec.default ? [value] : [];
  });
  return words.slice(0, MAX_TITLE_PARAMS).join(' ');
}

export function studyTitle(study: StudyInstance, info: StudyInfo | undefined): string {
  return `${info?.shortName ?? study.id} ${paramSummary(study, info)}`.trim();
}

export function outputSources(study: StudyInstance, info: StudyInfo | undefined): OutputSource[] {
  if (!info) return [];
  const given = Object.entries(declaredParams(study, info)).map(
    ([name, value]) => `${name}=${info.params[name].kind === 'source' ? value : JSON.stringify(value)}`,
  );
  const call = `${studyCallName(study.id)}(${given.join(', ')})`;
  const group = studyTitle(study, info);
  return Object.entries(info.outputs).flatMap(([name, { kind, label }]) =>
    kind === 'series' ? { value: `${call}.${name}`, label: `${group}: ${label}`, pane: study.pane } : [],
  );
}

/** The other studies' outputs, but for those that are themselves computed from `study`. */
export function sourcesFor(chart: ChartState, study: StudyInstance, lookup: StudyLookup): OutputSource[] {
  const own = outputSources(study, lookup(study.id));
  return chart.studies
    .filter(({ key }) => key !== study.key)
    .flatMap((other) => outputSources(other, lookup(other.id)))
    .filter(({ value }) => !own.some((mine) => value !== mine.value && value.includes(mine.value)));
}

/** Studies that read this one follow its new parameters, and an overlay joins the pane of what it reads. */
export function setParams(
  chart: ChartState,
  study: StudyInstance,
  params: ParamValues,
  lookup: StudyLookup,
): void {
  const info = lookup(study.id);
  const before = outputSources(study, info);
  const offered = sourcesFor(chart, study, lookup);
  const paneRead = (values: ParamValues): string | undefined =>
    offered.find(({ value }) => Object.values(values).includes(value))?.pane;
  const [paneBefore, paneAfter] = [paneRead(study.params), paneRead(params)];
  study.params = params;
  if (info?.placement === 'overlay' && paneAfter !== paneBefore)
    moveStudy(chart, study.key, paneAfter ?? PRICE_PANE);

  const after = outputSources(study, info);
  for (const other of chart.studies) {
    if (other.key === study.key) continue;
    for (const [name, value] of Object.entries(other.params)) {
      const updated = after[before.findIndex((source) => source.value === value)]?.value;
      if (updated && updated !== value) setParams(chart, other, { ...other.params, [name]: updated }, lookup);
    }
  }
}
