import { parentPort } from 'node:worker_threads';
import { cancellation, toErrorInfo } from '@shared/errors';
import { Control } from './control';
import type { Envelope } from './lane';

/** The worker's end of the pool: exactly one reply to each message. `progress` throws once cancelled. */
export function serve<Message>(
  answer: (message: Message, progress: (fraction: number) => void) => unknown,
): void {
  const port = parentPort!;
  port.on('message', async ({ message, cells }: Envelope<Message>) => {
    const control = new Control(cells);
    const progress = (fraction: number): void => {
      if (control.cancelled) throw cancellation();
      control.report(fraction);
    };
    try {
      port.postMessage({ value: await answer(message, progress) });
    } catch (error) {
      port.postMessage({ error: toErrorInfo(error) });
    }
  });
}
