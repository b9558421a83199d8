import type { LoopbackServer } from '../server/loopback-server';
import { onStopSignal } from './stop-signals';

/** Keeps a host up until the process is told to stop or `ended` settles. Call it before printing its address. */
export async function stayOpen(host: LoopbackServer, ended?: Promise<void>): Promise<void> {
  let stop!: () => void;
  const signalled = new Promise<void>((resolve) => (stop = resolve));
  const releaseSignals = onStopSignal(stop);
  await Promise.race(ended ? [signalled, ended] : [signalled]);
  releaseSignals();
  await host.close();
}
