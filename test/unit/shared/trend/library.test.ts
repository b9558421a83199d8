import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, test } from 'vitest';
import { PROJECT_DIR, scratchFolder } from '../../../support/folders';
import { useLibrary } from '../../../support/library-user';

test('another project compiles against the built library, and runs it', () => {
  const folder = scratchFolder();
  onTestFinished(() => folder.remove());
  mkdirSync(join(folder.path, 'node_modules'));
  symlinkSync(PROJECT_DIR, join(folder.path, 'node_modules/chartroom'), 'junction');
  useLibrary(folder);
});
