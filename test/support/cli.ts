import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { CLI_PATH, scratchFolder } from './folders';

/** A process with its output collected, killed when the test ends. */
export function startProcess(file: string, args: string[], options: { cwd?: string; env?: object } = {}) {
  const child = spawn(file, args, { cwd: options.cwd, env: { ...process.env, ...options.env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return {
    child,
    output,
    ended,
    /** Call it at once, before the line can have gone by. */
    async firstLine(): Promise<string> {
      const failed = ended.then(({ stderr }) => Promise.reject(new Error(`It ended first: ${stderr}`)));
      return (await Promise.race([once(createInterface(child.stdout), 'line'), failed]))[0];
    },
  };
}

/** The built command line, run in a scratch folder whose `data` is its data folder. */
export function testCli(env: Record<string, string> = {}) {
  const folder = scratchFolder();
  onTestFinished(() => folder.remove());
  const dataDir = join(folder.path, 'data');
  const options = { cwd: folder.path, env: { CHARTROOM_DATA: dataDir, ...env } };
  const start = (...args: string[]) => startProcess(process.execPath, [CLI_PATH, ...args], options);
  return {
    folder,
    dataDir,
    start,
    run: (...args: string[]) => start(...args).ended,
    async json(...args: string[]) {
      const { code, stdout, stderr } = await start('--json', ...args).ended;
      if (code !== 0) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}
