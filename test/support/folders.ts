import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const PROJECT_DIR = resolve(import.meta.dirname, '../..');
export const BUILD_DIR = join(PROJECT_DIR, 'out');
export const CLI_PATH = join(BUILD_DIR, 'main/cli.js');
/** Real files and reference values, kept outside the project. Only `test/reference` and the bench read them. */
export const REFERENCE_DIR = process.env.CHARTROOM_REFERENCE_DIR ?? resolve(PROJECT_DIR, '../shared');

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'chartroom-test-'));
  return {
    path,
    write(name: string, content: string | Uint8Array) {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
    // Windows holds on to the files of a process for a moment after it ends.
    remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }),
  };
}
