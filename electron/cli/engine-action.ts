import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { EngineOptions } from '@engine/host';
import type { EngineClient } from '@shared/api';
import { resolveDataFolder } from '../server/data-folder';
import { reachFolder } from '../server/reach-folder';
import { printNotice, printResult, type Result } from './output';
import { followJob } from './progress';

export interface CommandContext {
  engine: EngineClient;
  /** Pass it to long calls: it shows their progress and lets Ctrl+C cancel them. */
  jobId: string;
}

export interface GlobalOptions {
  data?: string;
  json?: boolean;
}

/** The built `out` folder. Every script of the main bundle is one level below it. */
const BUILD_DIR = resolve(import.meta.dirname, '..');

export function engineOptions(command: Command, resident: boolean): EngineOptions {
  const dataDir = resolveDataFolder(command.optsWithGlobals<GlobalOptions>().data);
  return { dataDir, buildDir: BUILD_DIR, host: { notify: () => undefined }, resident };
}

export function printFor(command: Command, result: Result): Promise<void> {
  return printResult(result, command.optsWithGlobals<GlobalOptions>().json ?? false);
}

/**
 * Makes a commander action that runs against the data folder's engine, here or in the app that has it open.
 * `run` gets the command's arguments and then its options. Paths must be made absolute with `resolve`.
 */
export function engineAction<Args extends unknown[]>(
  run: (context: CommandContext, ...args: Args) => Promise<Result>,
): (this: Command, ...args: Args) => Promise<void> {
  return async function (...args) {
    const reached = await reachFolder(engineOptions(this, false), { onWait: printNotice });
    const engine = reached.engine ?? reached.remote;
    const jobId = randomUUID();
    const stopFollowing = followJob(engine, jobId);
    let result: Result;
    try {
      result = await run({ engine, jobId }, ...args);
    } finally {
      stopFollowing();
      // Closed before printing, so that a slow reader of the output never holds the folder.
      await engine.close();
    }
    await printFor(this, result);
  };
}
