// Hands the alerts' steps to the workers, with no more history than they need.
import type { Alert, Trigger } from '@shared/alerts/alert';
import { drawingIdsOf } from '@shared/alerts/condition';
import {
  readPosition,
  writePosition,
  type Firing,
  type Position,
  type PositionText,
} from '@shared/alerts/position';
import type { Requirements } from '@shared/analysis/market-data';
import { fromErrorInfo, isCancellation } from '@shared/errors';
import { BAR_FIELDS } from '@shared/market/bars';
import { DAY, type Timeframe } from '@shared/market/timeframe';
import { groupBy } from '@shared/util/group';
import { barsSince, findTarget, type Target } from '../compute/batch-builder';
import type { Services } from '../services';
import { drawingCollection } from '../workspace/drawing-collection';
import type { AlertLibrary } from './alert-library';
import { withProblem, type AlertsInput, type Mode } from './alert-tasks';

/** Anchors past the last bar are placed by the pattern of the latest weeks. */
const DRAWING_MARGIN = 35 * DAY;
const NO_FIRINGS: readonly Firing[] = [];
const NO_NEEDS: Requirements = {
  lookback: 0,
  columns: BAR_FIELDS,
  series: [],
  fundamentals: [],
  drawings: false,
};

/** One alert on one symbol. */
export interface Job {
  alert: Alert;
  target: Target;
  mode: Mode;
  position: PositionText | undefined;
  /** The last bar that it is done with, when it is to judge those after. */
  through?: number;
}

export interface Done {
  job: Job;
  position: PositionText;
  firings: readonly Firing[];
}

/** Jobs that one scan can serve. */
interface Group {
  timeframe: Timeframe;
  requirements: Requirements;
  jobs: Job[];
}

/** Resampled bars come with their source, which tells whether the last of them is complete. */
export function withSource(requirements: Requirements, { source, timeframe }: Target): Requirements {
  if (source.timeframe === timeframe) return requirements;
  return { ...requirements, series: [...requirements.series, { timeframe: source.timeframe }] };
}

export function bySymbol(jobs: readonly Job[]): Map<string, Job[]> {
  return groupBy(jobs, ({ target }) => target.symbol.symbol);
}

export class Dispatcher {
  constructor(
    private readonly services: Services,
    private readonly library: AlertLibrary,
  ) {}

  /** A job that fails comes back with a problem in its position. The others are not held up by it. */
  async run(jobs: readonly Job[], now: number): Promise<Done[]> {
    const done: Done[][] = [];
    for (const group of this.group(jobs)) done.push(await this.isolating(group, now));
    return done.flat();
  }

  group(jobs: readonly Job[]): Group[] {
    const groups = new Map<string, Group>();
    for (const job of jobs) {
      const { timeframe } = job.target;
      const { series, fundamentals, drawings } = withSource(this.needsOf(job.alert), job.target);
      const key =
        series.length + fundamentals.length === 0
          ? timeframe
          : JSON.stringify([timeframe, series, fundamentals]);
      let group = groups.get(key);
      if (!group)
        groups.set(
          key,
          (group = { timeframe, requirements: { ...NO_NEEDS, series, fundamentals }, jobs: [] }),
        );
      group.requirements.drawings ||= drawings;
      group.jobs.push(job);
    }
    return [...groups.values()];
  }

  /** A condition that does not compile still goes to a worker, which records why. */
  private needsOf(alert: Trigger): Requirements {
    try {
      return this.library.requirementsOf(alert);
    } catch {
      return NO_NEEDS;
    }
  }

  /** When a whole worker fails, halving the alerts finds the one that brought it down. */
  private async isolating(group: Group, now: number): Promise<Done[]> {
    try {
      return await this.scan(group, now);
    } catch (error) {
      if (isCancellation(error)) throw error;
      const alerts = [...new Set(group.jobs.map(({ alert }) => alert))];
      if (alerts.length === 1) return group.jobs.map((job) => failed(job, error));
      const half = new Set(alerts.slice(alerts.length >> 1));
      const part = (within: boolean): Promise<Done[]> =>
        this.isolating({ ...group, jobs: group.jobs.filter(({ alert }) => half.has(alert) === within) }, now);
      return (await part(false)).concat(await part(true));
    }
  }

  private async scan({ timeframe, requirements, jobs }: Group, now: number): Promise<Done[]> {
    const jobsOf = bySymbol(jobs);
    const jobsOn = (symbol: string): Job[] => jobsOf.get(symbol) ?? [];
    const sent = new Map<string, Job[]>();
    const { outputs, failures } = await this.services.compute.scan('alerts', {
      symbols: [...jobsOf.keys()],
      timeframe,
      requirements,
      tail: (series, symbol) =>
        jobsOn(symbol).reduce(
          (most, job) =>
            Math.max(
              most,
              barsSince(series, this.earliest(job, series.last)) + this.needsOf(job.alert).lookback,
            ),
          0,
        ),
      input: (symbols) => {
        sent.set(symbols[0], symbols.flatMap(jobsOn));
        return this.inputFor(symbols.map(jobsOn), now);
      },
    });
    const errors = new Map(failures.map(({ symbol, error }) => [symbol, fromErrorInfo(error)]));
    return outputs.flatMap(({ firstSymbol, positions, firings }) =>
      (sent.get(firstSymbol) ?? []).map((job, i) =>
        positions[i]
          ? { job, position: positions[i], firings: firings.get(i) ?? NO_FIRINGS }
          : failed(job, errors.get(job.target.symbol.symbol)),
      ),
    );
  }

  /** The time of the earliest bar that a job reads, not counting its lookback. */
  private earliest({ alert, through = Infinity }: Job, last: number): number {
    let time = Math.min(last, through);
    if (!this.needsOf(alert).drawings) return time;
    time -= DRAWING_MARGIN;
    for (const id of drawingIdsOf(alert.condition)) {
      for (const anchor of drawingCollection(this.services.documents).get(id)?.points ?? []) {
        time = Math.min(time, anchor.time - 2 * DAY, anchor.ahead?.from ?? time);
      }
    }
    return time;
  }

  private inputFor(batch: Job[][], now: number): AlertsInput {
    const input: AlertsInput = {
      now,
      sourceTimeframes: [],
      sourceLasts: [],
      ends: [],
      recipes: [],
      modes: [],
      positions: [],
    };
    for (const jobs of batch) {
      // Read again, because more bars may have landed since the jobs were planned.
      const { target } = jobs[0];
      const { source } =
        findTarget(this.services.market.find(target.symbol.symbol), target.timeframe) ?? target;
      for (const { alert, mode, position } of jobs) {
        input.recipes.push(this.library.recipeJson(alert, now));
        input.modes.push(mode);
        input.positions.push(position);
      }
      input.sourceTimeframes.push(source.timeframe);
      input.sourceLasts.push(source.last);
      input.ends.push(input.modes.length);
    }
    return input;
  }
}

function failed(job: Job, error: unknown): Done {
  const { timeframe, source } = job.target;
  const before = job.position ? readPosition(job.position) : undefined;
  const armed: Position = {
    timeframe,
    through: source.last,
    shown: source.last,
    forming: false,
    glimpse: null,
    fired: before?.fired ?? null,
    firings: before?.firings ?? 0,
    reading: null,
    problem: null,
  };
  const position = job.mode === 'arm' ? armed : (before ?? armed);
  return { job, position: writePosition(withProblem(position, source.last, error)), firings: [] };
}
