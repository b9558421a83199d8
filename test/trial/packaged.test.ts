import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { barsOfCloses, csvOf } from '../support/bars';
import { startProcess, testCli } from '../support/cli';
import { PROJECT_DIR } from '../support/folders';

/** Where `npm run dist` leaves the app before it makes an installer of it. */
const executable = [
  'linux-unpacked/chartroom-desktop',
  'win-unpacked/Chartroom.exe',
  'mac-arm64/Chartroom.app/Contents/MacOS/Chartroom',
  'mac/Chartroom.app/Contents/MacOS/Chartroom',
]
  .map((path) => join(PROJECT_DIR, 'dist', path))
  .find(existsSync);

// The fuses keep Playwright out, so the command line drives it: an open app does a command's work.
test.skipIf(!executable)('the packaged app loads DuckDB, both workers and the WebAssembly', async () => {
  const { json, folder, dataDir } = testCli();
  const { child, output } = startProcess(executable!, ['--data', dataDir]);
  await expect.poll(() => existsSync(join(dataDir, 'running.json')), { timeout: 60_000 }).toBe(true);

  const zigzag = barsOfCloses(Array.from({ length: 60 }, (_, i) => 100 + i + 5 * (i % 4)));
  await json('import', folder.write('bars.csv', csvOf({ ZIG: zigzag })));
  expect(await json('screen', 'close == 174')).toMatchObject([{ symbol: 'ZIG' }]);
  const params = '{"search": "houghPoints", "extrema": "naive"}';
  const { support } = await json('analyze', 'support-resistance', 'ZIG', '--params', params);
  expect(support.lines[0].slope).toBeCloseTo(1);
  expect(child.exitCode, output.stderr).toBeNull();
});
