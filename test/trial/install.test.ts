// Installs from the registry, and builds twice: minutes of work. It takes the last commit, not the working tree.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { barsOfCloses, csvOf } from '../support/bars';
import { launchChromium } from '../support/browser';
import { startProcess } from '../support/cli';
import { PROJECT_DIR, scratchFolder } from '../support/folders';
import { useLibrary } from '../support/library-user';

const run = async (cwd: string, file: string, ...args: string[]) =>
  (await promisify(execFile)(file, args, { cwd })).stdout;
const npm = (cwd: string, ...args: string[]) =>
  run(cwd, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');

const SOURCES = {
  async 'npm pack'(folder: string) {
    await run(folder, 'git', 'clone', '--quiet', PROJECT_DIR, 'clone');
    await run(folder, 'ln', '-s', join(PROJECT_DIR, 'node_modules'), 'clone/node_modules');
    await npm(join(folder, 'clone'), 'pack', '--pack-destination', folder);
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': async () => `git+${pathToFileURL(PROJECT_DIR)}`,
};

test.skipIf(process.platform === 'win32').each(Object.keys(SOURCES))(
  'installed from %s, it imports, screens, opens its window and is a typed library',
  { timeout: 20 * 60_000 },
  async (source) => {
    const folder = scratchFolder();
    onTestFinished(() => folder.remove());
    folder.write('package.json', '{"private": true}');
    await npm(folder.path, 'install', await SOURCES[source](folder.path));

    const bin = join(folder.path, 'node_modules/.bin/chartroom');
    const chartroom = (...args: string[]) => run(folder.path, bin, ...args, '--data', 'data');
    folder.write('prices.csv', csvOf({ UP: barsOfCloses([10, 11.25]), DOWN: barsOfCloses([11.25, 10]) }));
    await chartroom('import', 'prices.csv');
    expect(JSON.parse(await chartroom('screen', 'close > close[1]', '--json'))).toMatchObject([
      { symbol: 'UP' },
    ]);

    const headless = { DISPLAY: '', WAYLAND_DISPLAY: '', CHARTROOM_BROWSER: 'none' };
    const url = await startProcess(bin, ['--data', 'data'], { cwd: folder.path, env: headless }).firstLine();
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url);
    // The legend of DOWN, the first symbol.
    await page.getByText('-1.25 (-11.11%)').waitFor({ timeout: 120_000 });

    useLibrary(folder);
  },
);
