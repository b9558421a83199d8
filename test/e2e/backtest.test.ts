import { afterAll, beforeAll, expect, it } from 'vitest';
import { isoBarTime } from '@shared/market/format';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf, weekdays } from '../support/bars';

let app: App;
beforeAll(async () => {
  app = await openApp({ files: { 'bars.csv': csvOf({ ACME: barsOfCloses([90, 95, 80, 85, 88, 100]) }) } });
});
afterAll(() => app?.close());

it('backtests a typed rule and an alert, and opens a saved run again', async () => {
  const { page } = app;
  const figure = (label: string) => page.locator(`dt:text-is("${label}") + dd`).innerText();
  await app.command('New backtest');
  await page.getByRole('textbox', { name: 'Entry rule' }).click();
  await page.keyboard.type('close == 95');
  await page.keyboard.press('Enter');
  await expect.poll(() => figure('Net return')).toBe('+25.00%');

  await app.cli('alerts', 'add', 'ACME', 'close == 85');
  await app.command('Show Alerts');
  await page.getByText('close == 85').first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Backtest' }).click();
  await expect.poll(() => figure('Net return')).toBe('+13.64%');

  await page.getByRole('button', { name: 'close == 85' }).last().click();
  await page.getByRole('menuitem', { name: 'Recent runs' }).click();
  await page.getByText('Untitled · ACME · +25.00%').click();
  await page.getByRole('button', { name: 'Trades', exact: true }).click();
  await page.getByText('+2,500.00').click();

  // Bought at 80, and the replay stands at 85.
  await page.getByRole('button', { name: 'Replay', exact: true }).click();
  await page.getByLabel('Start of the replay').fill(isoBarTime(weekdays(4)[3], '1D'));
  await page.keyboard.press('Enter');
  await page.getByText('+625.00').waitFor();
  await page.getByRole('tabpanel', { name: 'Backtest' }).getByText('As of the replay').waitFor();
  await page.getByRole('button', { name: 'End the replay' }).click();
  await page.getByText('+2,500.00').waitFor();
  expect(app.errors).toEqual([]);
});

it('reaches saved runs, scopes and the parts of the report from the palette', async () => {
  const panel = app.page.getByRole('tabpanel', { name: 'Backtest' });
  await app.command('Open the run: close == 85');
  await panel.getByText('+13.64%').waitFor();
  await app.command('Show in the report: Statistics');
  await panel.getByText('Mean drawdown').waitFor();
  await app.command('Run the backtest on: All symbols');
  await panel.getByRole('row', { name: /^ACME \+13\.64%/ }).waitFor();
  expect(app.errors).toEqual([]);
});

it('sizes a position, draws it and edits the drawing', async () => {
  const { page } = app;
  await app.command('Risk calculator');
  await page.getByRole('dialog').getByLabel('Stop', { exact: true }).fill('96');
  await expect
    .poll(() => page.getByRole('status', { name: 'Position size' }).innerText())
    .toMatch(/Buy\s+25\b/);
  await page.getByRole('button', { name: 'Draw on the chart' }).click();
  await page.getByRole('button', { name: 'Open in the risk calculator' }).click();
  await page.getByLabel('Risk, %').fill('2');
  await page.getByRole('button', { name: 'Update the drawing' }).click();
  await expect
    .poll(() => app.cli('drawings', 'export', 'ACME'))
    .toMatchObject([
      {
        tool: 'long-position',
        options: { risk: 2 },
        points: [{ price: 100 }, { price: 104 }, { price: 96 }],
      },
    ]);
  expect(app.errors).toEqual([]);
});
