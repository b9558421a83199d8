import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium, type Browser, type Page } from 'playwright-core';
import { chromiumNames, findProgram } from '../../electron/cli/launch/desktop';
import { installedElectron, launchElectron } from './electron';
import { CLI_PATH } from './folders';
import type { RunningWindow, WindowOptions } from './window';

/** The system's own browser. A Linux machine without one gets the copy in an npm package. */
async function findChromium() {
  const installed = findProgram(['chromium-headless-shell', ...chromiumNames()]);
  if (installed) return installed;
  if (process.platform !== 'linux') throw new Error('The window tests need Chrome, Chromium or Edge.');
  // Only on a serverless host does the package unpack the system libraries that it carries.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packedChromium } = await import('@sparticuz/chromium');
  return packedChromium.executablePath();
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = await findChromium();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--font-render-hinting=none', ...args] });
}

/** Starts `chartroom serve` and gives its address. */
export async function startServer(dataDir: string) {
  const child = spawn(process.execPath, [CLI_PATH, 'serve', '--data', dataDir], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const failed = exited.then(() =>
    Promise.reject(new Error('chartroom serve ended before it gave an address.')),
  );
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), failed]);
  const killAtExit = () => child.kill();
  process.once('exit', killAtExit);
  return {
    url: url as string,
    async stop() {
      process.off('exit', killAtExit);
      child.kill();
      await exited;
    },
  };
}

/** The built app on a data folder: in Electron if its binary is here, else in Chromium on the loopback host. */
export async function launchWindow(
  dataDir: string,
  { width = 1440, height = 900, deviceScaleFactor = 1 }: WindowOptions,
  watch: (page: Page) => void,
): Promise<RunningWindow> {
  const executablePath = installedElectron();
  if (executablePath)
    return launchElectron(executablePath, dataDir, { width, height, deviceScaleFactor }, watch);
  const [server, browser] = await Promise.all([
    startServer(dataDir),
    launchChromium([`--force-device-scale-factor=${deviceScaleFactor}`]),
  ]);
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor });
  watch(page);
  await page.goto(server.url);
  return {
    page,
    async download(start, path) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      await download.saveAs(path);
    },
    async close() {
      // Leaving the page saves what is pending, as closing the window does.
      await page.goto('about:blank');
      await browser.close();
      await server.stop();
    },
  };
}
