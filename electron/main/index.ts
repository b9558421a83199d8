import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog } from 'electron';
import { toErrorInfo } from '@shared/errors';
import { resolveDataFolder } from '../server/data-folder';
import { START_FAILURE_SHOWN } from '../server/exit-codes';
import { registerScheme } from './protocol';
import { runShell } from './shell';

function failToStart(error: unknown): void {
  dialog.showErrorBox('Chartroom cannot start', toErrorInfo(error).message);
  app.exit(START_FAILURE_SHOWN);
}

/** Chromium's own reading of the arguments knows `--data=DIR`, but not `--data DIR`. */
function askedFolder(): string | undefined {
  const options = { data: { type: 'string' } } as const;
  const { data } = parseArgs({ args: process.argv.slice(1), options, strict: false }).values;
  return typeof data === 'boolean' ? '' : data;
}

function start(): void {
  const dataDir = resolveDataFolder(askedFolder());
  // The single-instance lock lives in this folder, so there is one app per data folder.
  const profile = join(dataDir, 'electron');
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();

  // Root, and an AppImage on some systems, can start only with `--no-sandbox`, which this call would undo.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  registerScheme();
  // Never awaited at the top level: `ready` comes only after this module has finished.
  app
    .whenReady()
    .then(() => runShell(dataDir, resolve(import.meta.dirname, '..')))
    .catch(failToStart);
}

try {
  start();
} catch (error) {
  failToStart(error);
}
