import { unwrapReply } from '@shared/api/wire';
import { ChartroomError } from '@shared/errors';
import { Control } from './control';
import { Lane } from './lane';

const DEFAULT_TIMEOUT_MILLIS = 30_000;
const WATCH_MILLIS = 50;
/** How long a cancelled task has to stop by itself before its worker is ended. */
const GRACE_MILLIS = 250;

export interface RunOptions {
  /** Someone is waiting at a chart: it goes first, and has a worker that long work never takes. */
  interactive?: boolean;
  /** How long the task may go without reporting progress. */
  timeoutMillis?: number;
  signal?: AbortSignal;
  progress?(fraction: number): void;
}

interface Ticket extends RunOptions {
  message: unknown;
  control: Control;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Runs messages on workers that `serve` them. A worker that throws, exits or hangs fails its own task only. */
export class WorkerPool {
  private readonly lanes: Lane[];
  private readonly running = new Map<Lane, Ticket>();
  private queue: Ticket[] = [];
  private closed: ChartroomError | undefined;

  /** `size` is the most workers that long work may take. */
  constructor(
    script: string,
    readonly size: number,
  ) {
    this.lanes = Array.from({ length: size + 1 }, () => new Lane(script));
  }

  run(message: unknown, options: RunOptions = {}): Promise<unknown> {
    const { signal } = options;
    if (this.closed || signal?.aborted) return Promise.reject(this.closed ?? signal?.reason);
    let ticket: Ticket;
    const abort = (): void => {
      this.queue = this.queue.filter((waiting) => waiting !== ticket);
      ticket.control.cancel();
      ticket.reject(signal?.reason);
    };
    return new Promise((resolve, reject) => {
      ticket = { ...options, message, control: new Control(), resolve, reject };
      signal?.addEventListener('abort', abort);
      this.queue.push(ticket);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', abort));
  }

  /** Starts workers before they are needed. */
  prepare(count: number): void {
    if (!this.closed) for (const lane of this.lanes.slice(0, count)) lane.prepare();
  }

  async close(): Promise<void> {
    const reason = (this.closed = new ChartroomError('cancelled', 'Chartroom is closing.'));
    for (const ticket of this.queue.splice(0)) ticket.reject(reason);
    await Promise.all(this.lanes.map((lane) => lane.stop(reason)));
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = this.lanes.filter((lane) => !this.running.has(lane));
      const background = [...this.running.values()].filter((ticket) => !ticket.interactive).length;
      const urgent = this.queue.findIndex((ticket) => ticket.interactive);
      if (idle.length === 0 || (urgent < 0 && background >= this.size)) return;
      const [ticket] = this.queue.splice(Math.max(0, urgent), 1);
      void this.execute(idle.find((lane) => lane.started) ?? idle[0], ticket);
    }
  }

  private async execute(lane: Lane, ticket: Ticket): Promise<void> {
    this.running.set(lane, ticket);
    const watch = this.watch(lane, ticket);
    try {
      ticket.resolve(unwrapReply(await lane.run({ message: ticket.message, cells: ticket.control.cells })));
    } catch (error) {
      ticket.reject(error);
    } finally {
      clearInterval(watch);
      this.running.delete(lane);
      this.dispatch();
    }
  }

  // Time is counted in ticks, so that a sleeping laptop or a busy main thread never looks like a hang.
  private watch(
    lane: Lane,
    { control, progress, timeoutMillis = DEFAULT_TIMEOUT_MILLIS }: Ticket,
  ): NodeJS.Timeout {
    let heartbeat = 0;
    let silence = 0;
    let sinceCancel = 0;
    return setInterval(() => {
      silence += WATCH_MILLIS;
      if (control.cancelled) sinceCancel += WATCH_MILLIS;
      else if (control.heartbeat !== heartbeat) {
        heartbeat = control.heartbeat;
        silence = 0;
        progress?.(control.progress);
      }
      if (silence <= timeoutMillis && sinceCancel <= GRACE_MILLIS) return;
      const message = `The calculation took more than ${timeoutMillis / 1000} seconds and was stopped.`;
      void lane.stop(new ChartroomError('limit', message));
    }, WATCH_MILLIS);
  }
}
