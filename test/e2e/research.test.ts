import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf } from '../support/bars';

// From 100 down to 80 and up to 120, then down to 60 for good.
const leg = (from: number, step: number, count: number) =>
  Array.from({ length: count }, (_, i) => from + i * step);
const CLOSES = [...leg(100, -2, 10), ...leg(80, 2, 20), ...leg(120, -4, 16)];

let app: App;
beforeAll(
  async () => void (app = await openApp({ files: { 'bars.csv': csvOf({ WAVE: barsOfCloses(CLOSES) }) } })),
);
afterAll(() => app?.close());

test('lists drawdowns, labels the chart, optimises and exports', async () => {
  const { page } = app;
  await app.command('List the drawdowns');
  const rows = page.getByRole('grid', { name: 'Periods under water' }).getByRole('row');
  await expect
    .poll(() => rows.allInnerTexts())
    .toEqual([/Depth/, /Ongoing\s+-50.00%\s+15/, /-20.00%\s+19/].map((text) => expect.stringMatching(text)));

  await app.command('Label trends');
  await page.getByRole('slider', { name: 'Reversal (omega)' }).fill('100');
  await page
    .getByText(/Binary CTL\s*0.3/)
    .first()
    .waitFor();
  const omega = page.getByRole('textbox', { name: 'Reversal (omega)' });
  expect(await omega.inputValue()).toBe('0.3');

  await page.getByRole('button', { name: 'Optimise', exact: true }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  // All three moves, less 1% of the prices at which they are entered: 100, 82 and 116.
  await expect.poll(() => page.getByText('+117.02').count()).toBe(2);

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  expect(await page.getByRole('dialog').innerText()).toMatch(
    /export-analysis labels WAVE .*"omega":0\.\d{1,5}}'/,
  );
  const file = await app.download(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  );
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const labels = ['label', ...leg(-1, 0, 11), ...leg(1, 0, 20), ...leg(-1, 0, 15)];
  expect(lines.map((line) => line.split(',').at(-1))).toEqual(labels.map(String));
  expect(app.errors).toEqual([]);
});
