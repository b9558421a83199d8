import { shallowReactive } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';

const MAX_STEPS = 200;

/** The drawings that one action touched. One that is only in `before` was deleted, only in `after` added. */
export interface Step {
  before: readonly Drawing[];
  after: readonly Drawing[];
  /** Consecutive steps on the same drawings with the same key are undone together, like a slider's. */
  mergeKey?: string;
  /** Where the replay stood. The prices are those of that day, before any later split. */
  until?: number;
}

export function reversed({ before, after, until }: Step): Step {
  return { before: after, after: before, until };
}

export function deletedBy({ before, after }: Step): Drawing[] {
  const kept = new Set(after.map(({ id }) => id));
  return before.filter(({ id }) => !kept.has(id));
}

const idsOf = (drawings: readonly Drawing[]): string => drawings.map(({ id }) => id).join();

/** One symbol's undo and redo. */
export class History {
  readonly done = shallowReactive<Step[]>([]);
  readonly undone = shallowReactive<Step[]>([]);

  record(step: Step): void {
    const last = this.undone.length === 0 ? this.done.at(-1) : undefined;
    const merges =
      step.mergeKey &&
      last?.mergeKey === step.mergeKey &&
      last.until === step.until &&
      idsOf(last.after) === idsOf(step.after);
    if (merges) this.done.splice(-1, 1, { ...step, before: last.before });
    else if (this.done.push(step) > MAX_STEPS) this.done.shift();
    this.undone.length = 0;
  }
}
