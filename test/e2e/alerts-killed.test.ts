import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { sliceBars } from '@shared/market/bars';
import { isoBarTime } from '@shared/market/format';
import { seededRandom } from '@shared/util/random';
import { csvOf, randomBars } from '../support/bars';
import { CLI_PATH, scratchFolder } from '../support/folders';

const BATCH = 20;
const KILLS = 4;

it('logs each firing once when imports are killed part of the way through', async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const run = (args: string[], timeout = 0) =>
    promisify(execFile)(
      process.execPath,
      [CLI_PATH, ...args, '--json', '--data', join(folder.path, 'data')],
      { timeout, killSignal: 'SIGKILL' },
    );
  const bars = randomBars(BATCH * (KILLS + 3));
  const importing = (batches) => [
    'import',
    folder.write('bars.csv', csvOf({ A: sliceBars(bars, 0, batches * BATCH) })),
  ];
  const random = seededRandom(1);

  await run(importing(1));
  await run(['alerts', 'add', 'A', 'close > open', '--frequency', 'bar-close']);
  const start = performance.now();
  await run(importing(2));
  const duration = performance.now() - start;
  for (let kill = 0; kill < KILLS; kill++) {
    // The later half of a run holds both commits.
    await run(importing(3 + kill), Math.round(duration * (0.5 + random() / 2))).catch((error) =>
      expect(error.signal).toBe('SIGKILL'),
    );
  }
  await run(importing(KILLS + 3));

  const rising = [...bars.time].filter((_, i) => i >= BATCH && bars.close[i] > bars.open[i]);
  const log = JSON.parse((await run(['alerts', 'log'])).stdout);
  expect(log.map(({ time }) => time)).toEqual(rising.map((time) => isoBarTime(time, '1D')));
});
