import type { EngineClient } from '@shared/api';
import { printable } from './output';
import { onStopSignal } from './stop-signals';

const CLEAR_LINE = '\r\x1b[K';

/** Shows a job's progress on a terminal and cancels it on Ctrl+C. Returns the function that ends both. */
export function followJob(engine: EngineClient, jobId: string): () => void {
  const unsubscribe = engine.subscribe(({ name, payload }) => {
    if (name !== 'jobs.changed' || !process.stderr.isTTY) return;
    const job = payload.find(({ id }) => id === jobId);
    const percent = job?.progress ? ` ${Math.floor(job.progress * 100)}%` : '';
    process.stderr.write(job ? `${CLEAR_LINE}${printable(job.label)}…${percent}` : CLEAR_LINE);
  });

  function stop(): void {
    unsubscribe();
    releaseSignals();
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }

  // A second signal, or a first with nothing to cancel, ends the process at once; the database allows that.
  async function interrupt(signal: NodeJS.Signals): Promise<void> {
    stop();
    const jobs = await engine.call('jobs.list', {}).catch(() => []);
    if (!jobs.some(({ id }) => id === jobId)) return void process.kill(process.pid, signal);
    // The cancelled command may close the connection before this is answered.
    await engine.call('jobs.cancel', { id: jobId }).catch(() => undefined);
  }

  const releaseSignals = onStopSignal(interrupt);
  return stop;
}
