// The libraries we measure ourselves against. They are not dependencies: one compiles C on install.
// Each is fetched on first use into a folder that git ignores.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PROJECT_DIR } from '../support/folders';

const VERSIONS = { technicalindicators: '3.1.0', talib: '2.0.5' };
type Peer = keyof typeof VERSIONS;

const PEERS_DIR = join(PROJECT_DIR, '.peers');

/** The folder of a peer's package, installed without running its scripts. */
export function peerFolder(name: Peer) {
  const prefix = join(PEERS_DIR, `${name}-${VERSIONS[name]}`);
  const folder = join(prefix, 'node_modules', name);
  if (!existsSync(join(folder, 'package.json'))) {
    console.log(`  installing ${name} into ${prefix}`);
    mkdirSync(prefix, { recursive: true });
    writeFileSync(join(prefix, 'package.json'), JSON.stringify({ dependencies: { [name]: VERSIONS[name] } }));
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
      cwd: prefix,
      stdio: ['ignore', 'ignore', 'inherit'],
      shell: process.platform === 'win32',
    });
  }
  return folder;
}

export function loadTechnicalIndicators() {
  return createRequire(import.meta.url)(peerFolder('technicalindicators'));
}
