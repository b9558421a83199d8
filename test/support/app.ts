import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { launchWindow } from './browser';
import { CLI_PATH, scratchFolder } from './folders';
import type { RunningWindow, WindowOptions } from './window';

const ACTION_TIMEOUT_MILLIS = 30_000;

export interface AppOptions extends WindowOptions {
  /** Files, by name, to import before the window opens. With any, the demo data does not load. */
  files?: Record<string, string>;
  /** A data folder to use, and keep, instead of a scratch one. */
  dataDir?: string;
}

/** The built app in a real browser, with the real engine. The caller closes it. */
export async function openApp(options: AppOptions = {}) {
  const folder = scratchFolder();
  const dataDir = options.dataDir ?? join(folder.path, 'data');
  const errors: string[] = [];
  let running: RunningWindow;

  async function cli(...args: string[]) {
    const command = [CLI_PATH, ...args, '--data', dataDir, '--json'];
    const { stdout } = await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 30 });
    return JSON.parse(stdout);
  }

  function watch(page: Page) {
    page.setDefaultTimeout(ACTION_TIMEOUT_MILLIS);
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  }

  /** A choice from a menu or the palette runs on a timer, which the next click or key could overtake. */
  const settle = () => running.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));

  async function launch() {
    running = await launchWindow(dataDir, options, watch);
    await running.page.getByRole('main').waitFor();
  }

  const files = Object.entries(options.files ?? {}).map(([name, content]) => folder.write(name, content));
  if (files.length > 0) await cli('import', ...files);
  await launch();

  return {
    get page() {
      return running.page;
    },
    folder,
    dataDir,
    /** Everything the page has thrown or logged as an error. */
    errors,
    /** Runs a command on the same data folder and gives its JSON. */
    cli,
    /** Runs a command of the window by its title, through the palette. */
    async command(title: string) {
      await running.page.keyboard.press('ControlOrMeta+K');
      await running.page.getByRole('combobox', { name: 'What do you want to do?' }).fill(title);
      await running.page.keyboard.press('Enter');
      await running.page.getByRole('dialog', { name: 'Commands' }).waitFor({ state: 'detached' });
      await settle();
    },
    /** Gives the path of the file that `start` makes the window save. */
    async download(start: () => Promise<unknown>, name = 'download') {
      const path = join(folder.path, name);
      await running.download(start, path);
      return path;
    },
    settle,
    async restart() {
      await running.close();
      await launch();
    },
    async close() {
      await running.close();
      folder.remove();
    },
  };
}

export type App = Awaited<ReturnType<typeof openApp>>;
