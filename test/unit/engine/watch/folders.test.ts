import { appendFileSync, mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { testEngine } from '../../../support/engine';

const line = (day: number, close: number) => `2025-01-${day},10,200,5,${close}\n`;
const CSV = `Date,Open,High,Low,Close\n${line(13, 11)}${line(14, 12)}${line(15, 13)}`;

async function watched(resident: boolean) {
  const rig = await testEngine({ resident });
  const path = join(rig.folder.path, 'prices');
  mkdirSync(path);
  const save = (more = {}) => rig.engine.call('folders.save', { id: 'w', path, ...more });
  await save();
  return {
    rig,
    path,
    save,
    write: (name: string, content: string | Uint8Array) => writeFileSync(join(path, name), content),
    update: async () => (await rig.engine.call('folders.update', {}))[0],
    status: async () => (await rig.engine.call('folders.list', {}))[0],
    symbols: () => rig.engine.services.market.symbols().map(({ symbol }) => symbol),
    closes: async (symbol: string) => [...(await rig.engine.call('bars.read', { symbol })).bars.close],
  };
}

test('follows new and growing files, across a restart and the folder vanishing', async () => {
  const { rig, path, write, closes, status } = await watched(true);
  write('AAA.csv', `${CSV}2025-01-16,10,200,5,1`);
  await expect.poll(() => closes('AAA')).toEqual([11, 12, 13]);
  await expect.poll(status).toMatchObject({ remarks: [{ name: 'AAA.csv', failed: false }] });
  appendFileSync(join(path, 'AAA.csv'), '45\n');
  await expect.poll(() => closes('AAA')).toEqual([11, 12, 13, 145]);

  await rig.engine.close();
  appendFileSync(join(path, 'AAA.csv'), line(17, 15));
  await rig.restart();
  await expect.poll(() => closes('AAA')).toEqual([11, 12, 13, 145, 15]);

  rmSync(path, { recursive: true });
  await expect.poll(status).toMatchObject({ state: 'missing' });
  mkdirSync(join(path, 'inner'), { recursive: true });
  write('inner/BBB.csv', CSV);
  await expect.poll(status).toMatchObject({ state: 'watching', files: 1, remarks: [] });
  await expect.poll(() => closes('BBB')).toEqual([11, 12, 13]);
});

test('unfinished and bad files give no bars, block nothing, and are read once whole', async () => {
  const { write, update, symbols, closes } = await watched(false);
  const gzip = gzipSync(CSV.trimEnd());
  const zip = zipSync({ 'ZIP.csv': Buffer.from(CSV) });
  write('GZ.csv.gz', gzip.subarray(0, -6));
  write('pack.zip', zip.subarray(0, -30));
  for (const name of [
    'A.csv',
    'B.csv.part',
    'C.csv.crdownload',
    'D.tmp.csv',
    '~$E.csv',
    'F.csv',
    'F.csv.aria2',
  ])
    write(name, CSV);
  write('PAGE.csv', '<html>Sign in</html>\n');
  write('WORDS.csv', 'access denied\n');
  write('Z.csv', CSV);
  const { remarks } = await update();
  expect(symbols()).toEqual(['A', 'Z']);
  expect(remarks.map(({ name }) => name).sort()).toEqual(['GZ.csv.gz', 'PAGE.csv', 'WORDS.csv', 'pack.zip']);
  write('GZ.csv.gz', gzip);
  write('pack.zip', zip);
  await update();
  expect([await closes('GZ'), await closes('ZIP')]).toEqual([
    [11, 12, 13],
    [11, 12, 13],
  ]);
});

test('many files go in few writes, the newest wins, and unchanged ones are not read again', async () => {
  const { rig, path, write, update, closes } = await watched(false);
  for (let i = 0; i < 1200; i++) write(`S${i}.csv`, CSV);
  mkdirSync(join(path, 'old'));
  write('old/S7.csv', CSV.replace(',13\n', ',99\n'));
  utimesSync(join(path, 'old/S7.csv'), 1e9, 1e9);
  let writes = 0;
  rig.engine.subscribe(({ name }) => name === 'market.changed' && writes++);
  expect(await update()).toMatchObject({ read: 1201, added: 3600 });
  expect([writes, await closes('S7')]).toEqual([2, [11, 12, 13]]);
  await rig.restart();
  appendFileSync(join(path, 'S5.csv'), line(16, 14));
  expect(await update()).toMatchObject({ read: 1, added: 1, files: 1201 });
});

test('a folder’s options settle what its files leave open', async () => {
  const { rig, write, save, update } = await watched(false);
  write('X.csv', 'Date,Close\n02/01/2025 09:30,1\n02/01/2025 09:31,2\n02/01/2025 09:32,3');
  expect((await update()).remarks).toMatchObject([{ failed: true }]);
  const options = { dateOrder: 'dmy', timezone: 'America/New_York' };
  await save({ options });
  expect(await update()).toMatchObject({ added: 2 });
  await save({ options, wholeFiles: true });
  expect(await update()).toMatchObject({ added: 1, remarks: [] });
  expect(rig.engine.services.market.find('X')?.series[0].first).toBe(Date.parse('2025-01-02T14:30Z'));
});

test('refuses a path that cannot be watched', async () => {
  const { rig, path, save } = await watched(false);
  await expect(save({ path: 'prices' })).rejects.toThrow('full path');
  await expect(save({ path: join(path, 'none') })).rejects.toThrow('no folder at');
  await expect(save({ path: rig.dataDir })).rejects.toThrow('own data folder');
  await expect(save({ id: 'other', path: `"${path}/"` })).rejects.toThrow('already watched');
});

test('a file goes on filling its symbol after two renames', async () => {
  const { rig, write, update, symbols, closes } = await watched(false);
  write('AAA.csv', CSV);
  await update();
  await rig.engine.call('market.rename', { from: 'AAA', to: 'BBB' });
  await rig.engine.call('market.rename', { from: 'BBB', to: 'CCC' });
  write('AAA.csv', CSV + line(16, 14));
  await update();
  expect(symbols()).toEqual(['CCC']);
  expect(await closes('CCC')).toEqual([11, 12, 13, 14]);
});
