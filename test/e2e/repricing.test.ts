import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf } from '../support/bars';

// The bars run from 6 to 13 January 2020, and those before the 10th are halved by a split.
let app: App;
beforeAll(async () => {
  app = await openApp({
    files: {
      'bars.csv': csvOf({ ACME: barsOfCloses([90, 96, 80, 84, 44, 50]) }),
      'splits.csv': 'Symbol,Date,Split\nACME,2020-01-10,2-for-1',
    },
  });
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app?.close());

const lastClose = (close: string) =>
  app.page.locator('[data-painted]', { hasText: new RegExp(`C\\s*${close}`) }).waitFor();
const figure = (label: string) => app.page.locator(`dt:text-is("${label}") + dd`).innerText();
const levels = async () => (await app.cli('drawings', 'export', 'ACME')).map(({ points }) => points[0].price);

async function replayBeforeSplit() {
  await app.page.getByRole('button', { name: 'Replay', exact: true }).click();
  await app.page.getByLabel('Start of the replay').fill('2020-01-09');
  await app.page.keyboard.press('Enter');
  await app.page.mouse.move(0, 0);
  await lastClose('84');
}

async function endReplay() {
  await app.page.getByRole('button', { name: 'End the replay' }).click();
  await app.page.mouse.move(0, 0);
  await lastClose('50');
}

async function drawLevel(price: number) {
  const line = { tool: 'horizontal-line', name: 'Top', points: [{ time: '2020-01-07', price }] };
  await app.cli('drawings', 'import', 'ACME', app.folder.write('line.json', JSON.stringify([line])));
}

it('gives a formula the value of a line that was drawn later', async () => {
  await app.command('New formula');
  await app.page.locator('[data-panel="formula"] .cm-content').fill('drawing("Top")');
  const value = app.page.getByLabel('Value on the last bar');
  await expect.poll(() => value.innerText()).toBe('na');
  await drawLevel(48);
  await expect.poll(() => value.innerText()).toBe('48');
});

it('brings back at their own prices a drawing and an alert deleted in a replay before a split', async () => {
  await app.command('New alert');
  await app.page.getByRole('button', { name: 'Create alert' }).click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  await app.command('Show Alerts');
  await replayBeforeSplit();
  await app.command('Delete all drawings');
  await expect.poll(levels).toEqual([]);
  await app.page.locator('li.alert', { hasText: 'crossing 100' }).press('Delete');
  await endReplay();
  await app.page.locator('.toast').getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => app.page.locator('li.alert').innerText()).toContain('crossing 50');
  await app.page.getByRole('button', { name: /^Undo/ }).first().click();
  await expect.poll(levels).toEqual([48]);
});

it('does not bring a drawing back at the prices of another adjustment', async () => {
  await app.command('Delete all drawings');
  await expect.poll(levels).toEqual([]);
  await app.command('Show raw prices');
  await expect.poll(() => app.page.getByRole('button', { name: /^Undo/ }).first().isDisabled()).toBe(true);
});

it('pastes at the prices on show a drawing that was cut under another adjustment', async () => {
  await drawLevel(96);
  await app.page.getByRole('tab', { name: 'Objects' }).click();
  await app.page.getByRole('grid', { name: 'Drawings' }).getByText('Top').click();
  await app.command('Cut drawing');
  await expect.poll(levels).toEqual([]);
  await app.command('Adjust prices for splits');
  await app.page.getByText('Split-adjusted').waitFor();
  await app.command('Paste drawing');
  await expect.poll(levels).toEqual([48]);
});

it('does not bring an alert back at the price of another adjustment', async () => {
  await app.command('Delete all alerts');
  await app.command('Show raw prices');
  await app.page.getByText('Raw prices', { exact: true }).waitFor();
  await app.page.locator('.toast', { hasText: 'Deleted the alert' }).getByText('Undo').click();
  await app.page.getByText('1 alert could not be put back').waitFor();
  expect(await app.cli('alerts', 'list')).toEqual([]);
});

it('holds a playing replay while a dialog is open', async () => {
  await app.command('Adjust prices for splits');
  await replayBeforeSplit();
  await app.page.keyboard.press('Shift+ArrowLeft');
  await lastClose('80');
  await app.command('Replay speed: 0.5');
  await app.page.keyboard.press('Shift+ArrowDown');
  await lastClose('84');
  await app.page.keyboard.press('Escape');
  await app.page.keyboard.press('Alt+A');
  await app.page.getByRole('dialog').waitFor();
  // Longer than the two seconds that the next bar, which has the split, would take.
  await app.page.waitForTimeout(2500);
  await app.page.getByRole('button', { name: 'Create alert' }).click();
  await lastClose('44');
  await endReplay();
  await app.command('Show Alerts');
  await expect.poll(() => app.page.locator('li.alert').innerText()).toContain('crossing 42');
});

it('tests again when the adjustment changes, and after a rename', async () => {
  await app.command('Show raw prices');
  await app.command('New backtest');
  await app.page
    .getByRole('textbox', { name: 'Entry rule' })
    .fill('request.security("ACME", "1D", bar_index) == 1');
  await app.page.keyboard.press('Enter');
  // Bought at 80, or at 40 once adjusted, and held to 50.
  await expect.poll(() => figure('Net return')).toMatch(/^.37\.50%$/);
  await app.command('Adjust prices for splits');
  await expect.poll(() => figure('Net return')).toBe('+25.00%');

  await app.page.locator('[data-tip="Presets and saved runs"]').click();
  await app.page.getByRole('menuitem', { name: 'Recent runs' }).click();
  await app.page.getByRole('menu').last().getByText(/37\.5/).click();
  await app.page.getByText('so it was tested again').waitFor();
  await expect.poll(() => figure('Net return')).toBe('+25.00%');

  await app.command('Edit this symbol');
  await app.page.getByRole('button', { name: 'Rename' }).click();
  await app.page.getByLabel('New symbol').fill('APEX');
  await app.page.keyboard.press('Enter');
  await app.page.getByText('APEX data as of').waitFor();
  await app.page.keyboard.press('Escape');
  await app.page.getByRole('tabpanel', { name: 'Backtest' }).getByText('APEX', { exact: true }).waitFor();
  expect(await figure('Net return')).toBe('+25.00%');
});
