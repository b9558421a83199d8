import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { DebugLogger } from 'builder-util';
import { expect, onTestFinished, test } from 'vitest';
import { APP_ID } from '../../electron/main/app-id';
import { barsOfCloses, csvOf } from '../support/bars';
import { startProcess } from '../support/cli';
import { BUILD_DIR, PROJECT_DIR, scratchFolder } from '../support/folders';

const manifest = JSON.parse(readFileSync(join(PROJECT_DIR, 'package.json'), 'utf8'));

test('the desktop packages are configured as electron-builder requires', async () => {
  const config = await getConfig(PROJECT_DIR, null, null);
  const validate = (candidate) => validateConfiguration(candidate, new DebugLogger(false));
  await expect(validate(config)).resolves.toBeUndefined();
  await expect(validate({ ...config, electronFuses: { runAsNod: false } })).rejects.toThrow(/electronFuses/);
  expect([config.linux?.target, config.win?.target, config.mac?.target]).toEqual([
    ['AppImage', 'deb'],
    'nsis',
    'dmg',
  ]);
  expect([config.appId, config.extraMetadata.desktopName]).toEqual([APP_ID, `${APP_ID}.desktop`]);
});

test('every package that the build loads, however late, is a production dependency', () => {
  const loaded = readdirSync(join(BUILD_DIR, 'main')).flatMap((name) => {
    const code = readFileSync(join(BUILD_DIR, 'main', name), 'utf8');
    const imports = code.matchAll(/(?:\bfrom|\bimport\(?) ?["`]((?:@[\w-]+\/)?\w[\w:-]*)[\w/.-]*["`][;)]/g);
    return Array.from(imports, ([, specifier]) => specifier);
  });
  const packages = new Set(loaded.filter((name) => !isBuiltin(name) && name !== 'electron'));
  expect(Object.keys(manifest.dependencies)).toEqual(expect.arrayContaining([...packages]));
  expect([...packages]).toEqual(expect.arrayContaining(['@duckdb/node-bindings', 'read-excel-file', 'ws']));
});

/** The files that npm would publish, in a folder where only the production dependencies can be found. */
function installPackage(folder: string) {
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(PROJECT_DIR, 'node_modules', name), link, 'junction');
  }
  // Copied rather than packed: `npm pack` would rebuild `out` under the other tests.
  const installed = join(folder, 'node_modules/chartroom');
  for (const name of ['package.json', ...manifest.files])
    cpSync(join(PROJECT_DIR, name), join(installed, name), { recursive: true });
  return join(installed, manifest.bin.chartroom);
}

test('the package imports, screens and serves its window with production dependencies alone', async () => {
  const folder = scratchFolder();
  onTestFinished(() => folder.remove());
  const cli = installPackage(folder.path);
  const start = (...args: string[]) =>
    startProcess(process.execPath, [cli, ...args, '--data', 'data'], { cwd: folder.path });
  const rising = barsOfCloses(Array.from({ length: 30 }, (_, i) => 10 + i));
  const falling = barsOfCloses(Array.from({ length: 30 }, (_, i) => 50 - i));
  folder.write('prices.csv', csvOf({ UP: rising, DOWN: falling }));

  const page = await fetch(await start('serve').firstLine());
  expect(await page.text()).toContain('<div id="app">');
  expect(await start('import', 'prices.csv').ended).toMatchObject({ code: 0 });
  const { stdout } = await start('screen', 'close > ta.sma(close, 10)', '--json').ended;
  expect(JSON.parse(stdout)).toMatchObject([{ symbol: 'UP', close: 39 }]);
});
