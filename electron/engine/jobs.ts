import { randomUUID } from 'node:crypto';
import type { JobStatus } from '@shared/api/jobs';
import { cancellation } from '@shared/errors';
import { clamp } from '@shared/util/clamp';
import { batched } from './batched';
import type { EventBus } from './events';

const ANNOUNCE_MILLIS = 100;

export interface Job {
  /** Aborts with a `cancelled` error. */
  signal: AbortSignal;
  progress(fraction: number): void;
}

/** Long work that shows progress and can be cancelled. */
export class Jobs {
  private readonly running = new Map<AbortController, JobStatus>();
  // Batched, so that work quicker than the interval never flashes a progress bar.
  private readonly announceSoon = batched(
    () => this.events.emit('jobs.changed', this.list()),
    ANNOUNCE_MILLIS,
  );

  constructor(private readonly events: EventBus) {}

  async run<Result>(
    label: string,
    id: string | undefined,
    work: (job: Job) => Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const status: JobStatus = { id: id ?? randomUUID(), label, progress: null };
    const progress = (fraction: number): void => {
      status.progress = clamp(fraction, 0, 1);
      this.announceSoon();
    };
    this.running.set(controller, status);
    this.announceSoon();
    try {
      return await work({ signal: controller.signal, progress });
    } catch (error) {
      // Interrupted work fails in many ways; the cause is still the cancellation.
      throw controller.signal.aborted ? controller.signal.reason : error;
    } finally {
      this.running.delete(controller);
      this.announceSoon();
    }
  }

  list(): JobStatus[] {
    return [...this.running.values()].map((status) => ({ ...status }));
  }

  /** Without an id, cancels every job. */
  cancel(id?: string): void {
    for (const [controller, status] of this.running) {
      if (id === undefined || status.id === id) controller.abort(cancellation());
    }
  }
}
