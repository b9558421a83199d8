import { AxeBuilder } from '@axe-core/playwright';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf, randomBars } from '../support/bars';

const DIALOGS = [
  'Search symbols',
  'Add a study',
  'New alert',
  'Add a webhook',
  'Edit MACD',
  'Drawing settings',
  'Go to date',
  'Choose the time zone',
  'Add a column',
  'Save screen as',
  'Add a symbol to the watchlist',
  'New watchlist',
  'Formula reference',
  'Open the Data view',
  'Watch a folder',
  'Add a feed',
  'Keyboard shortcuts',
  'Settings',
];

let app: App;

beforeAll(async () => {
  const rising = Array.from({ length: 260 }, (_, i) => 100 + i);
  const pullback = [...rising, 350, 340, 330, 320];
  const files = { 'bars.csv': csvOf({ AAA: barsOfCloses(pullback), BBB: randomBars(264) }) };
  app = await openApp({ files, width: 1280, height: 720 });
  await app.cli('alerts', 'add', 'AAA', 'close > 0');
  await app.cli('import', app.folder.write('later.csv', csvOf({ AAA: barsOfCloses([...pullback, 315]) })));
  await app.page.locator('[data-painted]').waitFor();
  await app.command('Add this symbol to the watchlist');
  await app.command('Add a study');
  await app.page.keyboard.type('MACD');
  await app.page.keyboard.press('Enter');
  await app.page.keyboard.press('Escape');
  await app.command('Draw: Fibonacci retracement');
  await app.page.keyboard.press('Enter');
});
afterAll(() => app.close());

/** The rows of a long list are alike, and would take most of the time. */
const LATER_ROWS = '[role="option"]:nth-child(n + 9)';
let axeLoaded = false;

function axeFor(within: string) {
  // The builder would send the whole of axe to the page again for every view.
  const builder = new AxeBuilder({ page: app.page, axeSource: axeLoaded ? ';' : undefined });
  axeLoaded = true;
  return builder
    .setLegacyMode()
    .options({ resultTypes: ['violations'], preload: false })
    .include(within)
    .exclude(LATER_ROWS);
}

/** Colours are all that a theme changes, so the light one is checked for contrast alone. */
async function check(view: string, within: string) {
  for (const theme of ['light', 'dark']) {
    await app.page.evaluate(async (name) => {
      document.documentElement.dataset.theme = name;
      for (const animation of document.getAnimations())
        if (animation.effect?.getTiming().iterations !== Infinity) animation.finish();
    }, theme);
    const axe = axeFor(within);
    const { violations } = await (theme === 'light' ? axe.withRules('color-contrast') : axe).analyze();
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html} ${nodes[0].failureSummary}`);
    expect.soft(findings, `${view}, ${theme}`).toEqual([]);
  }
}

async function checkTabs(within: string) {
  for (const tab of await app.page.locator(within).getByRole('tab').all()) {
    await tab.click();
    await app.page.locator(`${within} .empty-state .spin`).first().waitFor({ state: 'detached' });
    await check(await tab.innerText(), within);
  }
}

it('finds nothing serious in the window or any dock tab', async () => {
  await check('The window', 'body');
  await checkTabs('section[aria-label="Side panel"]');
  await checkTabs('section[aria-label="Bottom panel"]');
});

it.each(DIALOGS)('finds nothing serious in the dialog of "%s"', async (title) => {
  const dialog = app.page.locator('.dialog');
  await app.command(title);
  await dialog.last().waitFor();
  const tabbed = (await dialog.count()) === 1 && (await dialog.getByRole('tab').count()) > 0;
  await (tabbed ? checkTabs('.dialog') : check(title, '.dialog'));
  while ((await dialog.count()) > 0) await app.page.keyboard.press('Escape');
  expect(app.errors).toEqual([]);
});

it('finds nothing serious in the views, menus and popovers of the screener and the Trends tab', async () => {
  const { page } = app;
  const bottom = 'section[aria-label="Bottom panel"]';
  async function checkOpened(name: string, within: string) {
    await page.locator(bottom).getByRole('button', { name, exact: true }).click();
    await page.locator(within).waitFor();
    await check(name, within);
    await page.keyboard.press('Escape');
    await page.locator(within).waitFor({ state: 'detached' });
  }
  async function checkView(title: string) {
    await app.command(title);
    await page.locator(`${bottom} .empty-state .spin`).first().waitFor({ state: 'detached' });
    await check(title, bottom);
  }
  for (const title of ['Write the screen as a formula', 'as mini charts', 'Show the history of the screen'])
    await checkView(title);
  for (const name of ['Columns', 'More screen actions']) await checkOpened(name, '[role="menu"]');
  for (const title of ['List the drawdowns', 'List the maximum', 'Label trends']) await checkView(title);
  for (const name of ['Fees', 'Tuning', 'Options', 'Export']) await checkOpened(name, '[role="dialog"]');
});

it('finds nothing serious in the import dialog or its report', async () => {
  const { page } = app;
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.command('Import files')]);
  await chooser.setFiles(app.folder.write('more.csv', csvOf({ CCC: randomBars(30) })));
  const button = (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true });
  await button('Import').click({ trial: true });
  await check('Import', '.dialog');
  await button('Import').click();
  await button('Done').waitFor();
  await check('Import report', '.dialog');
  await button('Done').click();
});

it('lists each command once, and fits the toolbar in 1280 pixels', async () => {
  const { page } = app;
  expect(await page.getByRole('banner').evaluate((bar) => bar.scrollWidth)).toBe(1280);
  await page.keyboard.press('ControlOrMeta+K');
  await check('Commands', '.dialog');
  const titles = await page.locator('[role="option"] .grow').allTextContents();
  const plain = titles.map((title) => title.toLowerCase().replace(/\bthe |…/g, ''));
  expect(plain.length).toBeGreaterThan(100);
  expect(plain.filter((title, index) => plain.indexOf(title) !== index)).toEqual([]);
});
