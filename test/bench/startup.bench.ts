import { join } from 'node:path';
import { median } from '@shared/util/median';
import { launchChromium, startServer } from '../support/browser';
import { scratchFolder } from '../support/folders';
import type { Result } from './harness';
import { storeUniverse } from './universe';

const RUNS = 5;

/** From starting the engine's process to the first painted chart, with the screener panel open as on a first run. */
export default async function startup(): Promise<Result[]> {
  const folder = scratchFolder();
  const browser = await launchChromium();
  const [one, many] = [join(folder.path, 'one'), join(folder.path, 'many')];

  async function open(dataDir: string) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const started = performance.now();
    const server = await startServer(dataDir);
    await page.goto(server.url);
    await page.waitForFunction(() => document.querySelector('[data-painted$="1D"]'));
    const millis = performance.now() - started;
    await page.close();
    await server.stop();
    return millis;
  }

  try {
    await storeUniverse(one, 0, 1);
    await storeUniverse(many, 0, 5000);
    const [small, large]: number[][] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      small.push(await open(one));
      large.push(await open(many));
    }
    return [
      {
        name: 'first chart, 5,000 symbols against one',
        ours: median(large),
        baseline: median(small),
        unit: 'ms',
        atMost: 1.5,
      },
    ];
  } finally {
    await browser.close();
    folder.remove();
  }
}
