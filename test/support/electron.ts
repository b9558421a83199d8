import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, type Page } from 'playwright-core';
import { PROJECT_DIR, scratchFolder } from './folders';
import type { RunningWindow, WindowOptions } from './window';

/** Two tests' windows cover each other, and a covered one would stop painting. */
const KEEP_PAINTING = [
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
  '--disable-background-timer-throttling',
];

/** Read from disk, because loading the `electron` package would start its download. */
export function installedElectron() {
  const folder = join(PROJECT_DIR, 'node_modules/electron');
  if (!existsSync(join(folder, 'path.txt'))) return undefined;
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasDisplay ? join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8')) : undefined;
}

/** Runs in the main process. No test can answer a native dialog, so downloads save themselves, and pickers cancel. */
function withoutDialogs({ dialog, session }, folder: string) {
  const saved = (globalThis.savedFiles = [] as string[]);
  let count = 0;
  session.defaultSession.on('will-download', (_event, item) => {
    item.setSavePath(process.getBuiltinModule('path').join(folder, String(count++)));
    item.once('done', () => saved.push(item.getSavePath()));
  });
  dialog.showOpenDialog = async () => ({ canceled: true, filePaths: [] });
}

export async function launchElectron(
  executablePath: string,
  dataDir: string,
  { width, height, deviceScaleFactor }: Required<WindowOptions>,
  watch: (page: Page) => void,
): Promise<RunningWindow> {
  const downloads = scratchFolder();
  const app = await _electron.launch({
    executablePath,
    args: [PROJECT_DIR, `--force-device-scale-factor=${deviceScaleFactor}`, ...KEEP_PAINTING],
    env: { ...process.env, CHARTROOM_DATA: dataDir },
    // Playwright turns the sandbox off unless asked, and root cannot have it.
    chromiumSandbox: process.getuid?.() !== 0,
  });
  const page = await app.firstWindow();
  watch(page);
  await page.setViewportSize({ width, height });
  await app.evaluate(withoutDialogs, downloads.path);
  const savedFiles = (): Promise<string[]> => app.evaluate(() => globalThis.savedFiles);
  return {
    page,
    // Playwright's own download event does not come from Electron.
    async download(start, path) {
      const before = (await savedFiles()).length;
      await start();
      while ((await savedFiles()).length === before) await sleep(20);
      renameSync((await savedFiles())[before], path);
    },
    async close() {
      await app.close();
      downloads.remove();
    },
  };
}
