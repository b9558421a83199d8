import { parentPort, workerData } from 'node:worker_threads';
import { cancellation, toErrorInfo } from '@shared/errors';
import { previewFiles } from './preview-files';
import { spoolFiles } from './spool-files';
import { CANCELLED, PROGRESS, type Tasks } from './tasks';

const TASKS: Tasks = { spool: spoolFiles, preview: previewFiles };

const { name, input, scratch, shared } = workerData as {
  name: keyof Tasks;
  input: never;
  scratch: string;
  shared: Int32Array;
};

function watch(fraction: number): void {
  if (Atomics.load(shared, CANCELLED)) throw cancellation();
  Atomics.store(shared, PROGRESS, Math.max(shared[PROGRESS], fraction * 1000));
}

TASKS[name](input, { scratch, watch }).then(
  (value) => parentPort?.postMessage({ value }),
  (error: unknown) => parentPort?.postMessage({ error: toErrorInfo(error) }),
);
