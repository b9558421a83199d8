import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { listBackups } from '@engine/store/backup-folder';
import { databaseFile } from '@engine/store/database-file';
import { seededRandom } from '@shared/util/random';
import { connectToHost } from '../../../electron/server/discovery';
import { barsOfCloses, csvOf, randomBars } from '../../support/bars';
import { startProcess, testCli } from '../../support/cli';
import { CLI_PATH } from '../../support/folders';
import { openQuietEngine, storeBars } from '../../support/stored';

const SAVE_KILLS = Number(process.env.CHARTROOM_KILLS ?? 6);
const RESTORE_KILLS = 3;

// Each test starts many processes, which a busy machine does slowly.
vi.setConfig({ testTimeout: Math.max(180_000, SAVE_KILLS * 30_000) });

const list = (round: number) => ({
  id: 'list',
  name: `${round}`,
  symbols: Array.from({ length: 2000 }, (_, i) => `S${round}.${i}`),
});

test('kill -9 during saves leaves the last one confirmed or the next, whole', async () => {
  const { start, dataDir } = testCli();
  const random = seededRandom(3);
  let saved = 0;
  for (let kill = 0; kill <= SAVE_KILLS; kill++) {
    const server = start('serve');
    await server.firstLine();
    const window = (await connectToHost(dataDir))!;
    if (kill > 0) {
      const [found] = await window.call('watchlists.list', {});
      expect([saved, saved + 1]).toContain(Number(found.name));
      expect(found).toEqual(list((saved = Number(found.name))));
    }
    const save = () => window.call('watchlists.save', list(saved + 1)).then(() => saved++);
    await save();
    const saving = (async () => {
      for (;;) await save();
    })().catch(() => undefined);
    await sleep(80 * random());
    server.child.kill('SIGKILL');
    await Promise.all([saving, server.ended]);
  }
});

test('kill -9 during a restore leaves the old state or the restored one', async () => {
  const { start, json, dataDir, folder } = testCli();
  await storeBars(dataDir, { OLD: randomBars(2000) });
  const { path } = await json('backup', 'backup');
  const random = seededRandom(5);
  for (let kill = 0; kill < RESTORE_KILLS; kill++) {
    await storeBars(dataDir, { NEW: randomBars(2000) });
    const server = start('serve');
    await server.firstLine();
    const restoring = (await connectToHost(dataDir))!.call('backup.restore', { path }).catch(() => undefined);
    await sleep(400 * random());
    server.child.kill('SIGKILL');
    await Promise.all([restoring, server.ended]);

    const engine = await openQuietEngine(dataDir);
    const found = engine.services.market
      .symbols()
      .map(({ symbol }) => symbol)
      .join();
    const { bars } = await engine.call('backup.exportBars', {
      symbols: found.split(','),
      path: `${folder.path}/all.csv`,
    });
    await engine.close();
    expect(['NEW,OLD', 'OLD']).toContain(found);
    expect(readFileSync(`${folder.path}/all.csv`, 'utf8').split('\n')).toHaveLength(bars + 2);
  }
});

test('a damaged database is set aside by a restore of everything, or of work alone', async () => {
  const { json, run, dataDir } = testCli();
  await storeBars(dataDir, { A: barsOfCloses([1, 2]) });
  const engine = await openQuietEngine(dataDir);
  await engine.call('watchlists.save', list(1));
  await engine.close();
  await json('backup', 'full');

  writeFileSync(databaseFile(dataDir), 'ruined');
  expect(await run('symbols')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: .* is damaged.*\n$/),
  });
  const { replaced } = await json('restore', 'full');
  expect(readFileSync(replaced, 'utf8')).toBe('ruined');
  expect(await json('symbols')).toMatchObject([{ symbol: 'A', bars: 2 }]);

  writeFileSync(databaseFile(dataDir), 'ruined again');
  const automatic = (await listBackups(dataDir)).find(({ kind }) => kind === 'automatic')!;
  expect((await json('restore', automatic.path)).warnings).toEqual([
    expect.stringContaining('Import them again'),
  ]);
  const restored = await openQuietEngine(dataDir);
  expect(await restored.call('watchlists.list', {})).toEqual([list(1)]);
  await restored.close();
});

// A limit on file size makes writes fail as a full disk does, and needs no privileges.
test.skipIf(process.platform === 'win32')(
  'a full disk is named, loses nothing, and the app carries on',
  async () => {
    const { json, run, dataDir, folder } = testCli();
    await storeBars(dataDir, { A: barsOfCloses([1, 2]) });
    const limited = [
      '-c',
      'ulimit -f 4096; exec "$@"',
      'sh',
      process.execPath,
      CLI_PATH,
      'serve',
      '--data',
      dataDir,
    ];
    const server = startProcess('sh', limited);
    await server.firstLine();
    const full = { code: 1, stderr: expect.stringMatching(/^error: The disk that holds .* is full\..*\n$/) };

    expect(await run('demo')).toMatchObject(full);
    await json('import', folder.write('b.csv', csvOf({ B: barsOfCloses([3, 4]) })));
    server.child.kill();
    await server.ended;
    expect(await json('symbols')).toMatchObject([
      { symbol: 'A', bars: 2 },
      { symbol: 'B', bars: 2 },
    ]);
  },
);
