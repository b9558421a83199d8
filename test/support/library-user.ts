import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { PROJECT_DIR, type scratchFolder } from './folders';

const USER = `
import { analyze, findTrends, optimizeLabeller } from 'chartroom';
declare const console: { log(...values: unknown[]): void };

const [fall] = findTrends([10, 8, 5, 9], { window: 4, limit: 2 });
const best: number = optimizeLabeller([1, 2, 1], { labeller: 'binaryCtl', nbIter: 3 }).target;
console.log(fall.drawdown, best, analyze('extrema', [2, 1, 2], { extrema: 'naive' }).minima);
// @ts-expect-error: the types know each labeller's parameters.
export const wrong = () => analyze('labels', [1, 2], { labeller: 'binaryCtl', windowSize: 3 });
`;

/** Compiles and runs a program that uses the library, in a folder where the package is installed. */
export function useLibrary(folder: ReturnType<typeof scratchFolder>) {
  folder.write('user.mts', USER);
  const node = (...args: string[]) =>
    spawnSync(process.execPath, args, { cwd: folder.path, encoding: 'utf8' });
  const tsc = join(PROJECT_DIR, 'node_modules/typescript/bin/tsc');
  expect(node(tsc, 'user.mts', '--strict', '--module', 'nodenext', '--lib', 'es2023').stdout).toBe('');
  expect(node('user.mjs')).toMatchObject({ stdout: '0.5 2 [ 1 ]\n', stderr: '' });
}
