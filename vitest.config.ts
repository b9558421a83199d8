import { defineConfig } from 'vitest/config';
import { alias } from './aliases.config.ts';

/** These replace modules, so each needs a process of its own. */
const MOCKING = ['test/unit/main/shell.test.ts', 'test/unit/renderer/paint/painter.test.ts'];
/** Needs the registry and several minutes, so it runs only when asked for. */
const INSTALL = 'test/trial/install.test.ts';

const project = (name: string, testTimeout: number, overrides: object = {}) => ({
  resolve: { alias },
  test: {
    name,
    include: [`test/${name}/**/*.test.ts`],
    exclude: MOCKING,
    // Loading the engine anew for every file would take longer than most files do.
    isolate: false,
    setupFiles: 'test/support/reset.ts',
    env: { CHARTROOM_HOST: 'browser', CHARTROOM_FEED_URL: 'off' },
    testTimeout,
    hookTimeout: testTimeout,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    ...overrides,
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: 'native/build.js',
    projects: [
      project('unit', 60_000),
      project('mocking', 60_000, { include: MOCKING, exclude: [], isolate: true }),
      project('e2e', 120_000),
      project('reference', 120_000),
      project('trial', 120_000, { exclude: [INSTALL] }),
      project('install', 120_000, { include: [INSTALL] }),
    ],
  },
});
