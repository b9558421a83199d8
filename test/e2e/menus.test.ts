import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { openApp, type App } from '../support/app';
import { csvOf, randomBars } from '../support/bars';

let app: App;
const button = (name: string) => app.page.getByRole('button', { name, exact: true });
const item = (name: string) => app.page.getByRole('menuitem', { name });
const focused = () =>
  app.page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent?.trim());

async function closeMenu() {
  await app.page.keyboard.press('Escape');
  await app.page.getByRole('menu').first().waitFor({ state: 'detached' });
}

beforeAll(async () => {
  app = await openApp({ files: { 'bars.csv': csvOf({ AAA: randomBars(200), BBB: randomBars(200) }) } });
  await app.page.locator('[data-painted="AAA 1D"]').waitFor();
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

it('gives the focus back to a menu’s button after a dialog that the menu opened', async () => {
  await button('Layout and workspaces').click();
  await item('Rename the workspace').click();
  await button('Cancel').click();
  await expect.poll(focused).toBe('Layout and workspaces');
});

it('goes round a menu with the arrows, and does not lose the focus on Tab', async () => {
  await button('Chart type').press('Enter');
  await expect.poll(focused).toBe('Candles');
  await app.page.keyboard.press('Tab');
  await app.page.keyboard.press('ArrowUp');
  await expect.poll(focused).toBe('Heikin-Ashi');
  await closeMenu();
});

it('opens a menu on the time axis', async () => {
  const pane = (await app.page.locator('[data-pane=price]').boundingBox())!;
  await app.page.mouse.click(pane.x + 200, pane.y + pane.height + 12, { button: 'right' });
  await item('Go to date').click();
  await expect.poll(() => app.page.getByRole('dialog', { name: 'Go to date' }).count()).toBe(1);
  await button('Cancel').click();
});

it('steps through the list with Space after a menu was used with the mouse', async () => {
  await app.command('Add this symbol to the watchlist');
  await app.command('Search symbols');
  await app.page.keyboard.type('BBB');
  await app.page.keyboard.press('Enter');
  await app.page.locator('[data-painted="BBB 1D"]').waitFor();
  await app.command('Add this symbol to the watchlist');
  await app.page.getByLabel('Side panel').getByRole('row', { name: /AAA/ }).click();
  await app.page.locator('[data-painted="AAA 1D"]').waitFor();

  await button('Chart type').click();
  await item('Area').click();
  await expect.poll(focused).toBe('Chart type');
  await app.page.keyboard.press('Space');
  await app.page.locator('[data-painted="BBB 1D"]').waitFor();
  expect(await app.page.getByRole('menu').count()).toBe(0);
});

it('does not offer to add a symbol to the watchlist that it is on', async () => {
  await app.page.getByLabel('Side panel').getByRole('row', { name: /AAA/ }).click({ button: 'right' });
  await item('Add to another watchlist').click();
  await item('New watchlist').waitFor();
  expect(await app.page.getByRole('menu').last().innerText()).toBe('New watchlist…');
  await closeMenu();
});

it('places a tool from its flyout, and reaches the drawing’s menu and colours, by keyboard', async () => {
  const { page } = app;
  await button('Lines').press('Enter');
  await item('Trend line').press('Enter');
  await expect.poll(focused).toBe('Lines');
  await app.settle();
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Objects' }).click();
  await page.getByRole('grid', { name: 'Drawings' }).press('ContextMenu');
  await item('Clone').waitFor();
  await closeMenu();

  await button('Line width').press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect.poll(focused).toBe('Blue');
  expect((await button('Green').boundingBox())!.x).toBe((await button('Blue').boundingBox())!.x);
  expect((await button('Orange').boundingBox())!.y).toBe((await button('Blue').boundingBox())!.y);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(() => button('Green').getAttribute('aria-pressed')).toBe('true');
});
