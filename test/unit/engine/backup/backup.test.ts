import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addBackup, backupFolder, listBackups } from '@engine/store/backup-folder';
import { databaseFile } from '@engine/store/database-file';
import { DAY, HOUR, MINUTE } from '@shared/market/timeframe';
import { barsOfCloses, randomBars } from '../../../support/bars';
import { testEngine } from '../../../support/engine';
import { scratchFolder } from '../../../support/folders';
import { runSql } from '../../../support/stored';

async function rigWithWork(options = {}) {
  const rig = await testEngine(options);
  const write = (symbol: string, bars = barsOfCloses([1, 2, 3]), timeframe = '1D' as const) =>
    rig.engine.services.market.write([{ info: { symbol }, timeframe, bars }]);
  const theme = (value: string) => rig.engine.call('settings.put', { key: 'theme', value });
  const state = async () => ({
    symbols: (await rig.engine.call('market.symbols', {})).map(({ symbol }) => symbol),
    ...(await rig.engine.call('settings.all', {})),
  });
  await write('OLD');
  await theme('light');
  return Object.assign(rig, { write, theme, state, at: (name: string) => join(rig.folder.path, name) });
}

test('a restore brings back every table, tells the window, and can itself be undone', async () => {
  const { engine, write, theme, state, at } = await rigWithWork();
  const split = { symbol: 'OLD', kind: 'split', date: 0, value: 2 } as const;
  await engine.services.company.apply({ actions: { put: [split] } });
  const { path } = await engine.call('backup.create', { path: at("it's a backup.bak") });
  await engine.services.company.apply({ actions: { remove: [split] } });
  await write('OLD', barsOfCloses([7, 8, 9, 10]));
  await write('NEW');
  await theme('dark');
  const events: string[] = [];
  engine.subscribe(({ name }) => events.push(name));

  // The call made meanwhile waits for the restore.
  const [report, after] = await Promise.all([engine.call('backup.restore', { path }), state()]);
  expect(after).toEqual({ symbols: ['OLD'], theme: 'light' });
  expect([...(await engine.call('bars.read', { symbol: 'OLD' })).bars.close]).toEqual([1, 2, 3]);
  expect((await engine.services.company.actions()).get('OLD')).toEqual([split]);
  expect(events).toContain('backup.restored');

  await engine.call('backup.restore', { path: report.replaced! });
  expect(await state()).toEqual({ symbols: ['NEW', 'OLD'], theme: 'dark' });
});

test("an automatic backup, made on closing, restores work and symbols' details but keeps today's bars", async () => {
  const rig = await rigWithWork();
  await rig.engine.services.market.updateInfo([{ symbol: 'OLD', name: 'Typed in' }]);
  await rig.restart();
  await rig.restart();
  const { backups } = await rig.engine.call('backup.list', {});
  expect(backups).toMatchObject([{ kind: 'automatic' }]);
  await rig.write('NEW');
  await rig.theme('dark');
  await rig.engine.services.market.updateInfo([{ symbol: 'OLD', name: 'A slip' }]);

  expect(await rig.engine.call('backup.restore', { path: backups[0].path })).toMatchObject({
    scope: 'work',
    warnings: [],
  });
  expect(await rig.state()).toEqual({ symbols: ['NEW', 'OLD'], theme: 'light' });
  expect(rig.engine.services.market.require('OLD').name).toBe('Typed in');
  expect([...(await rig.engine.call('bars.read', { symbol: 'NEW' })).bars.close]).toEqual([1, 2, 3]);
});

test('an open app backs up five minutes after a change', async () => {
  const { engine, dataDir } = await testEngine({ resident: true });
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  await engine.call('settings.put', { key: 'theme', value: 'dark' });
  vi.advanceTimersByTime(5 * MINUTE);
  vi.useRealTimers();
  await expect.poll(() => listBackups(dataDir)).toMatchObject([{ kind: 'automatic' }]);
});

test('rotation keeps the newest 12 and the last of each of 30 days, and no file of the user goes', async () => {
  const folder = scratchFolder();
  onTestFinished(() => folder.remove());
  mkdirSync(backupFolder(folder.path));
  folder.write('backups/mine.duckdb', '');
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const days = Array.from({ length: 40 }, (_, day) => day * DAY);
  const burst = Array.from({ length: 20 }, (_, hour) => 40 * DAY + hour * HOUR);
  for (const time of [...days, ...burst]) {
    vi.setSystemTime(time);
    await addBackup(folder.path, 'automatic', (path) => writeFile(path, ''));
  }
  const kept = (await listBackups(folder.path)).map(({ time }) => time).reverse();
  expect(kept).toEqual([...days.slice(-29), ...burst.slice(-12)]);
  expect(readdirSync(backupFolder(folder.path))).toContain('mine.duckdb');
});

test('a file that is no sound backup is refused and changes nothing', async () => {
  const { engine, dataDir, folder, write, state, at } = await rigWithWork();
  await write('BIG', randomBars(30_000));
  const { path } = await engine.call('backup.create', { path: at('good') });
  const bytes = readFileSync(path);
  const edited = async (name: string, sql: string) => {
    copyFileSync(path, at(name));
    await runSql(at(name), sql);
    return at(name);
  };
  await runSql(at('foreign'), 'CREATE TABLE other AS SELECT 1');
  const cases = [
    [at('missing'), 'no such file'],
    [folder.path, 'not a Chartroom backup'],
    [folder.write('bars.csv', 'date,close\n2024-01-02,1\n'), 'not a Chartroom backup'],
    [at('foreign'), 'not a Chartroom backup'],
    [databaseFile(dataDir), 'database in use'],
    [folder.write('cut', bytes.subarray(0, bytes.length / 2)), 'damaged'],
    [folder.write('flipped', Buffer.from(bytes).fill(7, bytes.length / 2, bytes.length / 2 + 9)), 'damaged'],
    [await edited('newer', 'UPDATE format SET version = 999'), 'newer version'],
    [await edited('partial', 'DROP TABLE documents'), 'incomplete'],
    [await edited('garbled', `UPDATE documents SET body = '{'`), 'damaged'],
  ];
  for (const [file, cause] of cases)
    await expect(engine.call('backup.restore', { path: file }), file).rejects.toThrow(cause);
  expect(await state()).toEqual({ symbols: ['BIG', 'OLD'], theme: 'light' });
  expect(readdirSync(dataDir).filter((name) => !/^chartroom\.duckdb(\.wal|\.open-.+)?$/.test(name))).toEqual(
    [],
  );
});

test('a backup replaces an earlier backup and nothing else', async () => {
  const { engine, dataDir, at } = await rigWithWork();
  const create = (path: string) => engine.call('backup.create', { path });
  await create(at('nightly'));
  await create(at('nightly'));
  writeFileSync(at('notes.txt'), 'my notes on the market');
  await expect(create(at('notes.txt'))).rejects.toThrow('not a backup');
  await expect(create(databaseFile(dataDir))).rejects.toThrow('database in use');
  await expect(create(dataDir)).rejects.toThrow('it is a folder');
  await expect(create(at('no/such/folder'))).rejects.toThrow('its folder does not exist');
});

test('exported CSV holds no formula, and a file holds one timeframe', async () => {
  const { engine, write, at } = await rigWithWork();
  const bars = barsOfCloses([-1.5], Float64Array.of(Date.UTC(2024, 0, 2, 14, 30)));
  await write('=SUM(A1,B1)', { ...bars, volume: Float64Array.of(NaN) }, '5m');
  const exportTo = (name, ...symbols) => engine.call('backup.exportBars', { symbols, path: at(name) });
  await exportTo('out.csv', '=sum(a1,b1)');
  expect(readFileSync(at('out.csv'), 'utf8')).toBe(
    `symbol,time,open,high,low,close,volume\n"'=SUM(A1,B1)",2024-01-02T14:30:00Z,-1.5,-1.5,-1.5,-1.5,\n`,
  );
  await expect(exportTo('out.csv', 'OLD', '=SUM(A1,B1)')).rejects.toThrow('--timeframe');
  await expect(exportTo('out.xls', 'OLD')).rejects.toThrow('.csv or .parquet');
});

test.each([
  ['csv', '1D', DAY],
  ['csv', '5m', 5 * MINUTE],
  ['parquet', '1D', DAY],
  ['parquet', '5m', 5 * MINUTE],
])('%s of %s bars imports as it was', async (extension, timeframe, step) => {
  const { engine, write, at } = await rigWithWork();
  const bars = randomBars(
    40,
    1,
    Float64Array.from({ length: 40 }, (_, i) => Date.UTC(2024, 0, 2) + i * step),
  );
  bars.low.set([1e-7 / 3, -0.1 - 0.2]);
  bars.volume[3] = NaN;
  const symbols = ['0005', 'BRK.B', '=A,B'];
  for (const symbol of symbols) await write(symbol, bars, timeframe);
  const { path } = await engine.call('backup.exportBars', { symbols, path: at(`out.${extension}`) });
  await engine.services.market.remove(symbols);

  await engine.call('import.run', { paths: [path] });
  for (const symbol of symbols)
    expect(await engine.call('bars.read', { symbol })).toMatchObject({ timeframe, bars });
});
