import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf } from '../support/bars';

const ramp = (from: number, step: number, count = 100) =>
  Array.from({ length: count }, (_, i) => from + i * step);
// 100 weekdays from 2020-01-06 end on 2020-05-22.
const UNIVERSE = { SLOW: ramp(100, 1), FAST: ramp(100, 2), DOWN: ramp(300, -1), '=EVIL': ramp(10, 0.5) };
const csv = (closes: Record<string, number[]>) =>
  csvOf(Object.fromEntries(Object.entries(closes).map(([symbol, values]) => [symbol, barsOfCloses(values)])));

let app: App;
const table = () => app.page.getByRole('grid', { name: 'Screen results' });
const symbols = () => table().locator('.ticker').allTextContents();
const summary = () => app.page.locator('.summary').innerText();
const menuItem = (name: string) => app.page.getByRole('menuitem', { name });

beforeAll(async () => {
  app = await openApp({ files: { 'universe.csv': csv(UNIVERSE) } });
});
afterAll(() => app.close());

it('explains the symbols that are too short for the screen', async () => {
  await expect.poll(summary).toMatch(/0 of 4 match\s+\d too short/);
});

it('builds a filter without a formula, and shows the formula', async () => {
  await app.command('New screen');
  await expect.poll(symbols).toHaveLength(4);
  await app.page.getByRole('button', { name: 'Add filter' }).click();
  await app.page.getByLabel('Number of bars').fill('10');
  await expect.poll(symbols).toEqual(['=EVIL', 'FAST', 'SLOW']);
  expect(await app.page.locator('.made').innerText()).toBe('close > ta.sma(close, 10)');
});

it('adds a column, sorts by it and steps through the matches', async () => {
  await app.command('Add a column to the screen');
  await app.page.getByRole('dialog').getByLabel('Number of bars').fill('99');
  await app.page.getByRole('button', { name: 'Add', exact: true }).click();
  await table().getByRole('button', { name: 'Close' }).click();
  await expect.poll(symbols).toEqual(['FAST', 'SLOW', '=EVIL']);
  // From 100 to 298 in 99 bars.
  await expect.poll(() => table().getByRole('row').nth(1).innerText()).toContain('198');

  await table().getByText('FAST').click();
  await app.page.locator('[data-painted="FAST 1D"]').waitFor();
  await app.page.keyboard.press('Space');
  await expect.poll(() => app.page.locator('[data-painted]').getAttribute('data-painted')).toBe('SLOW 1D');
});

it('exports the table as text that no spreadsheet runs', async () => {
  const file = await app.download(() => app.command('Export the matches as CSV'));
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  expect(lines[0]).toBe('Symbol,Time,Close,Change %,Change % 99,Volume');
  expect(lines[3]).toMatch(/^'=EVIL,2020-05-22,59.5,/);
});

it('sends the matches to a watchlist', async () => {
  await app.page.getByRole('button', { name: 'More screen actions' }).click();
  await menuItem('Add the matches to a watchlist').click();
  await menuItem('New watchlist…').press('Enter');
  await app.page.getByRole('dialog').getByLabel('Name').fill('Risers');
  await app.page.keyboard.press('Enter');
  const watchlist = app.page.getByRole('grid', { name: 'Watchlist' });
  await expect.poll(() => watchlist.locator('.ticker').allTextContents()).toEqual(['FAST', 'SLOW', '=EVIL']);
});

it('screens a past date and shows what followed', async () => {
  await app.page.getByLabel('As of').fill('2020-02-03');
  // Bar 20: SLOW closed at 120, and at 125, 140 and 180 after 5, 20 and 60 more.
  await expect
    .poll(() => table().getByRole('row').filter({ hasText: 'SLOW' }).innerText())
    .toMatch(/120\.00[^]*\+4\.17%\s+\+16\.67%\s+\+50\.00%/);
  await app.page.getByRole('button', { name: 'Back to the latest bars' }).click();
  await expect.poll(() => table().innerText()).toContain('298.00');
});

it('marks a symbol that comes in with new data', async () => {
  const later = Object.entries(UNIVERSE).map(([symbol, closes]) => [symbol, [...closes, 400]]);
  await app.cli('import', app.folder.write('later.csv', csv(Object.fromEntries(later))));
  await expect
    .poll(() => table().getByRole('row').filter({ hasText: 'NEW' }).allInnerTexts())
    .toEqual([expect.stringContaining('DOWN')]);
});

it('shows mini charts and the history of the screen', async () => {
  await app.page.getByRole('button', { name: 'Mini charts' }).click();
  await expect
    .poll(() => app.page.getByRole('group', { name: 'Mini charts' }).getByRole('button').count())
    .toBe(4);
  await app.page.getByRole('button', { name: 'History of this screen' }).click();
  await expect
    .poll(() => app.page.getByRole('group', { name: 'Mean returns' }).innerText())
    .toContain('survivorship');
});

it('keeps a saved screen', async () => {
  await app.page.getByRole('button', { name: 'Table', exact: true }).click();
  await app.page.getByRole('button', { name: 'Save screen' }).click();
  await app.page.getByRole('dialog').getByLabel('Name').fill('Above ten');
  await app.page.keyboard.press('Enter');
  await app.page.getByRole('button', { name: 'Above ten' }).waitFor();
  await app.command('Screen for: Oversold');
  await app.page.reload();
  await app.page.getByRole('button', { name: 'Oversold' }).click();
  await menuItem('Above ten').click();
  await expect.poll(() => app.page.locator('.made').innerText()).toBe('close > ta.sma(close, 10)');
  expect(app.errors).toEqual([]);
});

it('scans by keyboard alone', async () => {
  const { page } = app;
  await app.command('Sort the matches by: Symbol');
  await app.command('Screen as of a past date');
  await page.keyboard.press('Escape');
  await expect.poll(symbols).toEqual(['=EVIL', 'DOWN', 'FAST', 'SLOW']);
  await page.keyboard.press('Shift+Space');
  await page.locator('[data-painted="FAST 1D"]').waitFor();
  await page.keyboard.press('Alt+Shift+W');
  await expect.poll(() => table().getByRole('img', { name: 'On the watchlist' }).count()).toBe(2);

  await table().press('Shift+F10');
  await page.getByRole('menu').press('Escape');
  await expect.poll(() => table().evaluate((grid) => grid === document.activeElement)).toBe(true);
});

it('moves a column from the palette, and keeps Symbol in sight when scrolled sideways', async () => {
  const headings = () => table().getByRole('columnheader').allInnerTexts();
  expect((await headings()).slice(0, 3)).toEqual(['Symbol', 'Trend', 'Close']);
  await app.command('Move the column left: Close');
  await expect.poll(async () => (await headings()).slice(0, 3)).toEqual(['Symbol', 'Close', 'Trend']);

  const offsets = await table().evaluate((grid) => {
    grid.style.maxWidth = '300px';
    grid.scrollLeft = 50;
    const cells = [...grid.querySelectorAll('[role=gridcell]')].slice(0, 2);
    const lefts = cells.map((cell) => cell.getBoundingClientRect().left - grid.getBoundingClientRect().left);
    grid.style.maxWidth = '';
    return lefts;
  });
  // Symbol is 132 pixels wide.
  expect(offsets).toEqual([0, 82]);
});

it('goes on working when another panel fails, and reopens that one', async () => {
  const { page } = app;
  await table().getByText('DOWN').click();
  // The Trends tab measures itself as it opens.
  await page.evaluate(() => {
    const { observe } = ResizeObserver.prototype;
    ResizeObserver.prototype.observe = function (target, options) {
      if (!target.closest('[data-panel="trends"]')) return observe.call(this, target, options);
      ResizeObserver.prototype.observe = observe;
      throw new Error('Planted fault');
    };
  });
  await app.command('List the drawdowns');
  await page.getByText('This panel ran into a problem').waitFor();
  await page.getByRole('tab', { name: 'Screener' }).click();
  await table().getByText('SLOW').click();
  await page.locator('[data-painted="SLOW 1D"]').waitFor();
  await table().getByText('DOWN').click();

  await page.getByRole('tab', { name: 'Trends' }).click();
  await page.getByRole('button', { name: 'Reopen' }).click();
  await page.getByRole('grid', { name: 'Periods under water' }).waitFor();
  expect(app.errors).toEqual([expect.stringContaining('Planted fault')]);
});
