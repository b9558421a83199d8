import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { EngineOptions } from '@engine/host';
import { connectToHost } from '../../server/discovery';
import { START_FAILURE_SHOWN } from '../../server/exit-codes';
import { printNotice } from '../output';
import { onStopSignal } from '../stop-signals';
import { hasDisplay, rootFlags } from './desktop';

const DOWNLOAD_MILLIS = 5 * 60_000;
const DOWNLOAD_NOTICE_MILLIS = 3000;
/** A failure sooner than this means that Electron cannot run here, as when a library or its sandbox is missing. */
const START_MILLIS = 10_000;

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

// Requiring the package would give the same path, but would first download it, noisily and with no time limit.
function installedBinary(folder: string): string | undefined {
  const { ELECTRON_OVERRIDE_DIST_PATH } = process.env;
  const pathFile = join(folder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(binary) ? binary : undefined;
}

async function download(folder: string): Promise<string | undefined> {
  const notice = setTimeout(printNotice, DOWNLOAD_NOTICE_MILLIS, 'Downloading Electron, once…');
  const installer = [join(folder, 'install.js')];
  await promisify(execFile)(process.execPath, installer, { timeout: DOWNLOAD_MILLIS }).catch(() => undefined);
  clearTimeout(notice);
  return installedBinary(folder);
}

/** Runs the desktop app until it quits. If it cannot run, gives the reason instead. */
export async function runElectron({ dataDir, buildDir }: EngineOptions): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  const running = await connectToHost(dataDir);
  await running?.close();
  if (running && !running.desktop) return 'A server has this data folder open';
  const folder = electronPackage();
  const binary = folder && (installedBinary(folder) ?? (await download(folder)));
  if (!binary) return folder ? 'Electron could not be downloaded' : 'Electron is not installed';

  // Terminals inside editors set this, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const child = spawn(binary, [dirname(buildDir), ...rootFlags()], {
    env: { ...env, CHARTROOM_DATA: dataDir },
    stdio: 'ignore',
  });
  const started = Date.now();
  const releaseSignals = onStopSignal(() => child.kill());
  const [code] = await once(child, 'exit').catch(() => [null]);
  releaseSignals();
  if (code === 0 || child.killed) return undefined;
  if (code !== START_FAILURE_SHOWN && Date.now() - started < START_MILLIS) return 'Electron could not start';
  process.exitCode = 1;
  return undefined;
}
