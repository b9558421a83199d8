import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listBackups } from '@engine/store/backup-folder';
import { Database } from '@engine/store/database';
import { databaseFile } from '@engine/store/database-file';
import { isOutOfMemory } from '@engine/store/memory-limit';
import { FORMAT_VERSION } from '@engine/store/migrate';
import { MIGRATIONS } from '@engine/store/migrations';
import { randomBars } from '../../../support/bars';
import { scratchFolder } from '../../../support/folders';
import { openQuietEngine, runSql, storeBars } from '../../../support/stored';

function newFolder() {
  const folder = scratchFolder();
  onTestFinished(() => folder.remove());
  return { dataDir: folder.path, file: databaseFile(folder.path) };
}

test.each<[string, (bytes: Buffer) => Buffer | string]>([
  ['emptied', () => ''],
  ['replaced by text', () => 'date,close\n2024-01-02,1\n'.repeat(1000)],
  ['cut off in its header', (bytes) => bytes.subarray(0, 5000)],
  ['cut off after its header', (bytes) => bytes.subarray(0, 20_000)],
  ['overwritten in its header', (bytes) => bytes.fill(7, 100, 200)],
  ['overwritten after its header', (bytes) => bytes.fill(7, 12_288)],
])('a database %s is reported as damaged and left untouched', async (_name, damage) => {
  const { dataDir, file } = newFolder();
  await storeBars(dataDir, { A: randomBars(100) });
  writeFileSync(file, damage(readFileSync(file)));
  const before = readFileSync(file);
  await expect(openQuietEngine(dataDir)).rejects.toThrow(/chartroom\.duckdb is damaged.*chartroom restore/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a newer version's database is left untouched, with the log that it had not folded in", async () => {
  const [newer, copy] = [newFolder(), newFolder()];
  await storeBars(newer.dataDir, { A: randomBars(10) });
  await runSql(newer.file, 'PRAGMA disable_checkpoint_on_shutdown; UPDATE format SET version = 999');
  for (const suffix of ['', '.wal']) copyFileSync(newer.file + suffix, copy.file + suffix);

  await expect(Database.open(copy.dataDir)).rejects.toThrow(/newer version of Chartroom/);
  for (const suffix of ['', '.wal']) {
    expect(readFileSync(copy.file + suffix).equals(readFileSync(newer.file + suffix))).toBe(true);
  }
});

test('an older database is backed up and then migrated, and that backup can be restored', async () => {
  const { dataDir, file } = newFolder();
  await runSql(
    file,
    `${MIGRATIONS[0]}; CREATE TABLE format AS SELECT 1 AS version;
     INSERT INTO documents VALUES ('setting', 'theme', 0, '{"id":"theme","value":"light"}')`,
  );
  const engine = await openQuietEngine(dataDir);
  const [backup] = await listBackups(dataDir);
  expect(backup.kind).toBe('before-update');
  await engine.call('settings.put', { key: 'theme', value: 'dark' });
  await engine.call('backup.restore', { path: backup.path });
  expect(await engine.call('settings.all', {})).toEqual({ theme: 'light' });
  await engine.close();
  expect(await runSql(backup.path, 'FROM format')).toEqual([[1]]);
  expect(await runSql(file, 'FROM format')).toEqual([[FORMAT_VERSION]]);
});

test('a migration does not run if its backup cannot be made', async () => {
  const { dataDir, file } = newFolder();
  await runSql(file, `${MIGRATIONS[0]}; CREATE TABLE format AS SELECT 1 AS version`);
  writeFileSync(join(dataDir, 'backups'), 'in the way');
  await expect(Database.open(dataDir)).rejects.toThrow(/Cannot write .*before-update/);
  expect(await runSql(file, 'FROM format')).toEqual([[1]]);
});

test('the schema has no sequences, which a restore of rows would reset', async () => {
  const { dataDir, file } = newFolder();
  await (await Database.open(dataDir)).close();
  expect(await runSql(file, 'FROM duckdb_sequences()')).toEqual([]);
});

test('work that does not fit in lean memory says so, and leaves the usual limit and no rows', async () => {
  const database = await Database.open(newFolder().dataDir);
  onTestFinished(() => database.close());
  const ask = (sql: string) =>
    database.withConnection(async (connection) => (await connection.runAndReadAll(sql)).getRowsJson());
  const limit = "SELECT current_setting('memory_limit')";
  const usual = await ask(limit);
  const failure = await database
    .transact(({ connection }) =>
      database.inLeanMemory(async () => {
        await connection.run('INSERT INTO bars VALUES (1, 1, 1, 1, 1, 1, 1)');
        await connection.run("SELECT list(repeat('x', 2000000 + n)) FROM range(600) numbers(n)");
      }),
    )
    .catch((error) => error);
  expect(isOutOfMemory(failure)).toBe(true);
  expect(await ask(limit)).toEqual(usual);
  expect(await ask('SELECT count(*)::INTEGER FROM bars')).toEqual([[0]]);
});
