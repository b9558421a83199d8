import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openApp, type App } from '../support/app';

/** January 2024, closing at 100 and 101 by turns, and at half of that from the 20th. */
const HALVING = [
  'Date,Close',
  ...Array.from(
    { length: 31 },
    (_, i) => `2024-01-${String(i + 1).padStart(2, '0')},${(100 + (i % 2)) / (i < 19 ? 1 : 2)}`,
  ),
].join('\n');

let app: App;
const button = (name: string | RegExp) =>
  app.page.getByRole('dialog').last().getByRole('button', { name, exact: true });
const symbols = async () => (await app.cli('symbols')).map(({ symbol }) => symbol);

async function pick(open: () => Promise<unknown>, paths: string | string[]) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), open()]);
  await chooser.setFiles(paths);
}

beforeAll(async () => void (app = await openApp({ files: { 'HALF.csv': HALVING } })));
afterAll(() => app.close());

test('imports picked files once the ambiguous one is settled and the bad one is left out', async () => {
  const { page, folder } = app;
  const files = [
    folder.write('US.csv', 'Date,Close\n01/02/2024,5\n01/03/2024,6\n'),
    folder.write('BAD.csv', 'Date,Close\n2024-01-02,oops\n'),
  ];
  await pick(() => page.getByRole('button', { name: 'Import', exact: true }).click(), files);
  await button(/^Month first/).click();
  await button(/^BAD.csv/).click();
  await page
    .getByRole('alert')
    .getByText(/BAD.csv, line/)
    .waitFor();
  await page.getByRole('checkbox', { name: 'Import BAD.csv' }).uncheck();
  await button('Import 1 file').click();
  await button('Chart US').click();
  await page.getByText('US data as of 2024-01-03').waitFor();
  expect(await symbols()).toEqual(['HALF', 'US']);
});

test('imports a dropped file with a corrected column, and a folder', async () => {
  const { page, folder } = app;
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Date,Close,Mid\n2024-01-02,1,7\n2024-01-03,2,8\n'], 'DROP.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await page.getByLabel('Column 3').selectOption('Close');
  await button('Import').click();
  await button('Import more…').click();

  mkdirSync(join(folder.path, 'batch', 'inner'), { recursive: true });
  folder.write('batch/inner/DEEP.csv', HALVING.split('\n').slice(0, 4).join('\n'));
  folder.write('batch/notes.pdf', '%PDF');
  await pick(() => button('Choose a folder…').click(), join(folder.path, 'batch'));
  await button('Import').click();
  await page.getByText('Imported 3 bars of DEEP.').waitFor();
  await button('Done').click();
  expect((await app.cli('bars', 'DROP')).map(({ close }) => close)).toEqual([7, 8]);
});

test('records a suspected split from the health list, and switches to raw prices', async () => {
  const { page } = app;
  await app.command('Check data health');
  await button('Record this split').click();
  await page.getByText('Nothing doubtful').waitFor();
  expect((await app.cli('bars', 'HALF'))[0].close).toBe(50);
  await button('Close').click();
  await page.getByRole('button', { name: 'Split-adjusted' }).click();
  await page.getByText('Show raw prices').click();
  await page.getByRole('button', { name: 'Raw prices' }).waitFor();
  expect((await app.cli('bars', 'HALF'))[0].close).toBe(100);
});

test('edits, renames, exports, deletes and brings back a symbol', async () => {
  const { page } = app;
  await app.command('Edit this symbol');
  await page.getByLabel('Name', { exact: true }).fill('United Steel');
  await button('Rename').click();
  await page.getByLabel('New symbol').fill('steel');
  await page.keyboard.press('Enter');
  await page.getByText('STEEL data as of').waitFor();
  await button('Export').click();
  const file = await app.download(() => page.getByText('1D bars as CSV').click(), 'out.csv');
  expect(readFileSync(file, 'utf8')).toContain('STEEL,2024-01-03');

  await button('Delete').click();
  await page.getByText('Deleted STEEL.').waitFor();
  await button('Bring back STEEL').click();
  await page.getByRole('row', { name: /STEEL United Steel/ }).waitFor();
  await page.getByText('STEEL data as of').waitFor();
});

test('backs up to a file and restores it', async () => {
  const { page } = app;
  await page.getByRole('tab', { name: 'Backups' }).click();
  const backup = await app.download(() => button('Back up now…').click(), 'all.duckdb');
  await app.cli('import', app.folder.write('LATER.csv', HALVING));
  await pick(() => button('Restore from a file…').click(), backup);
  await Promise.all([page.waitForEvent('load'), button('Restore').click()]);
  expect(await symbols()).toEqual(['DEEP', 'DROP', 'HALF', 'STEEL']);
  expect(app.errors).toEqual([]);
});
