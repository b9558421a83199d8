// The part of the alerts that runs in the workers.
import { MAX_ALERTS, type Trigger } from '@shared/alerts/alert';
import {
  advance,
  arm,
  currentReading,
  momentOf,
  preview,
  type Moment,
  type Rules,
} from '@shared/alerts/evaluate';
import { compileCondition, type ConditionProgram } from '@shared/alerts/judge';
import {
  readPosition,
  writePosition,
  type Firing,
  type Position,
  type PositionText,
} from '@shared/alerts/position';
import { dividePrices } from '@shared/alerts/price-levels';
import { ProgramCache } from '@shared/alerts/program-cache';
import type { MarketData } from '@shared/analysis/market-data';
import { MAX_PREVIEW_BARS, type AlertPreview } from '@shared/api/alerts';
import { isCancellation, toErrorInfo } from '@shared/errors';
import type { SavedFormula } from '@shared/formula/program';
import { NO_ADJUSTMENTS, priceDivisor, type Adjustments } from '@shared/market/adjust';
import { barDate, countClosed } from '@shared/market/cutoff';
import { periodEnd } from '@shared/market/periods';
import type { SeriesSummary } from '@shared/market/symbol';
import type { Timeframe } from '@shared/market/timeframe';
import type { Task } from '../compute/task';

/** All that a worker needs to know about an alert. */
export interface Recipe extends Trigger, Rules {
  screenFormula?: string;
  /** Left out, its prices are already those of the bars. */
  pricedOn?: number;
}

/**
 * - `arm`: move past everything that is stored, without judging it.
 * - `advance`: judge what is new.
 * - `refresh`: nothing is new, but what the alert refers to has changed.
 */
export type Mode = 'arm' | 'advance' | 'refresh';

type Source = Pick<SeriesSummary, 'timeframe' | 'last'>;

/** One step is one alert on one symbol. They are columns, in the order of the batch's symbols. */
export interface AlertsInput {
  now: number;
  /** For each symbol: the stored series behind its bars, and where its steps end. */
  sourceTimeframes: Timeframe[];
  sourceLasts: number[];
  ends: number[];
  /** For each step. A recipe is JSON, by which a worker knows those that it has compiled. */
  recipes: string[];
  modes: Mode[];
  positions: (PositionText | undefined)[];
}

export interface AlertsOutput {
  /** Tells the batches apart. */
  firstSymbol: string;
  /** For each step; a hole where its symbol failed. */
  positions: PositionText[];
  /** By step, for those that fired. */
  firings: Map<number, Firing[]>;
}

interface Prepared {
  recipe: Recipe;
  /** By what its typed prices are divided by, which differs between symbols. */
  programs: Map<number, ConditionProgram>;
}

interface Compiled {
  formulasJson: string;
  programs: ProgramCache;
  prepared: Map<string, Prepared>;
}

let kept: Compiled | undefined;

/** What this worker has compiled, for as long as the saved formulas stay the same. */
function compiledWith(formulas: readonly SavedFormula[]): Compiled {
  const formulasJson = JSON.stringify(formulas);
  if (kept?.formulasJson !== formulasJson || kept.prepared.size > MAX_ALERTS) {
    kept = { formulasJson, programs: new ProgramCache(formulas), prepared: new Map() };
  }
  return kept;
}

function momentFor(data: MarketData, { timeframe, last }: Source, now: number): Moment {
  const stored = timeframe === data.timeframe ? data : (data.other({ timeframe }) ?? data);
  return { ...momentOf(data, stored, now), shown: last };
}

/** Where a step starts from. History that is not the one it was following has no bars that are new to it. */
function startOf(mode: Mode, position: Position | undefined, moment: Moment): Position {
  if (!position) return arm(moment);
  const follows = position.timeframe === moment.data.timeframe && position.shown <= moment.shown;
  if (follows && mode === 'advance') return position;
  const armed = { ...arm(moment), fired: position.fired, firings: position.firings };
  // New bars may have landed since a refresh was asked for; they are left for the run that they will cause.
  if (follows && mode === 'refresh')
    return { ...position, glimpse: (position.shown === moment.shown && armed.glimpse) || position.glimpse };
  return armed;
}

/** A glimpse is at the prices of its day. Once a split has divided its bar, the gap would look like a move. */
function followSplits(
  position: Position,
  moment: Moment,
  source: Timeframe,
  adjustments: Adjustments,
): Position {
  const { glimpse } = position;
  if (!glimpse || adjustments.steps.length === 0) return position;
  const [from, to] = [position, moment].map(({ shown }) => barDate(shown, source, moment.data.info));
  let { high, low, close, volume } = glimpse;
  for (const step of adjustments.steps.filter(({ date }) => date > from && date <= to)) {
    [high, low, close] = [high, low, close].map((price) => price / step.price);
    volume &&= volume * step.volume;
  }
  return { ...position, glimpse: { ...glimpse, high, low, close, volume } };
}

function take(
  { programs, prepared }: Compiled,
  json: string,
  mode: Mode,
  from: Position | undefined,
  moment: Moment,
  adjustments = NO_ADJUSTMENTS,
): ReturnType<typeof advance> {
  let step = prepared.get(json);
  if (!step) prepared.set(json, (step = { recipe: JSON.parse(json) as Recipe, programs: new Map() }));
  const { recipe } = step;
  const start = startOf(mode, from, moment);
  try {
    const divisor = priceDivisor(adjustments, recipe.pricedOn ?? Infinity);
    let program = step.programs.get(divisor);
    if (!program) {
      const condition = dividePrices(recipe.condition, divisor);
      program = compileCondition(condition, { programs, screenFormula: recipe.screenFormula });
      step.programs.set(divisor, program);
    }
    if (start === from) return advance(program, recipe, moment, start);
    return {
      position: { ...start, reading: currentReading(program, moment.data), problem: null },
      firings: [],
    };
  } catch (error) {
    if (isCancellation(error)) throw error;
    return { position: withProblem(start, start === from ? moment.shown : start.shown, error), firings: [] };
  }
}

/** It keeps its place, so the bars that it could not judge are judged once it is mended. */
export function withProblem(position: Position, shown: number, error: unknown): Position {
  return { ...position, shown, reading: null, problem: toErrorInfo(error).message };
}

export const alertsTask: Task<AlertsInput, AlertsOutput> = (input, context) => {
  const { now, ends, recipes, modes, positions } = input;
  const compiled = compiledWith(context.formulas);
  const output: AlertsOutput = { firstSymbol: context.symbols.symbol(0), positions: [], firings: new Map() };
  context.each((data, index) => {
    const source = input.sourceTimeframes[index];
    const moment = momentFor(data, { timeframe: source, last: input.sourceLasts[index] }, now);
    const adjustments = context.symbols.adjustments(index);
    for (let i = ends[index - 1] ?? 0; i < ends[index]; i++) {
      context.progress(i / recipes.length);
      const text = positions[i];
      const from = text ? readPosition(text) : undefined;
      const { position, firings } = take(
        compiled,
        recipes[i],
        modes[i],
        from && modes[i] === 'advance' ? followSplits(from, moment, source, adjustments) : from,
        moment,
        adjustments,
      );
      output.positions[i] = writePosition(position);
      if (firings.length > 0) output.firings.set(i, firings);
    }
  });
  return output;
};

export const alertPreviewTask: Task<{ now: number; recipe: Recipe; source: Source }, AlertPreview> = (
  { now, recipe, source },
  context,
) => {
  const data = context.symbols.data(0);
  const program = compileCondition(recipe.condition, {
    programs: compiledWith(context.formulas).programs,
    screenFormula: recipe.screenFormula,
  });
  const bars = Math.min(data.bars.time.length, MAX_PREVIEW_BARS);
  const firings = preview(program, recipe, momentFor(data, source, now), data.bars.time.length - bars);
  return { timeframe: data.timeframe, times: Float64Array.from(firings, ({ time }) => time), bars };
};

export interface RehearsalStep {
  recipe: string;
  /** Its last firing in this replay. */
  fired: Position['fired'];
}

/** Judges the bars that close after `from` and by `to`. `steps` has one list for each symbol. */
export const alertRehearsalTask: Task<
  { from: number; to: number; steps: RehearsalStep[][] },
  { symbol: string; step: number; firing: Firing; closedAt: number }[]
> = ({ from, to, steps }, context) => {
  const compiled = compiledWith(context.formulas);
  const found: Awaited<ReturnType<typeof alertRehearsalTask>> = [];
  context.each((seen, index) => {
    const [first, end] = [countClosed(seen, from), countClosed(seen, to)];
    if (first >= end) return;
    const data = context.symbols.slice(index, seen, 0, end);
    const { time } = data.bars;
    const moment: Moment = { data, shown: time[end - 1], lastBar: 'closed', now: to };
    steps[index].forEach(({ recipe, fired }, step) => {
      const start = { ...arm(moment), through: time[first] - 1, fired, firings: fired ? 1 : 0 };
      for (const firing of take(compiled, recipe, 'advance', start, moment).firings) {
        found.push({
          symbol: data.info.symbol,
          step,
          firing,
          closedAt: periodEnd(firing.time, data.timeframe, data.info),
        });
      }
    });
  });
  return found;
};
