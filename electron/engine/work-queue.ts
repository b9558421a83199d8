import { cancellation } from '@shared/errors';
import { takingTurns } from '@shared/util/turns';

/** Runs pieces of work one after another, until it is stopped. */
export class WorkQueue {
  stopped = false;
  private waiting = 0;
  private readonly inTurn = takingTurns();
  private current: AbortController | undefined;

  get busy(): boolean {
    return this.waiting > 0;
  }

  /** `cancel` also ends the work that this one is waiting behind. */
  run<Result>(work: (signal: AbortSignal) => Promise<Result>, cancel?: AbortSignal): Promise<Result> {
    const abort = (): void => this.current?.abort(cancellation());
    cancel?.addEventListener('abort', abort);
    this.waiting++;
    return this.inTurn(async () => {
      try {
        if (this.stopped || cancel?.aborted) throw cancellation();
        const { signal } = (this.current = new AbortController());
        return await work(signal).catch((error: unknown) =>
          Promise.reject(signal.aborted ? cancellation() : error),
        );
      } finally {
        this.waiting--;
        cancel?.removeEventListener('abort', abort);
      }
    });
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.current?.abort(cancellation());
    await this.inTurn(() => undefined);
  }
}
