import { afterAll, beforeAll, expect, it } from 'vitest';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf } from '../support/bars';

const PATIENCE = { timeout: 20_000 };
/** Swings between 90 and 110, so it crosses 100 on every bar but the first. */
const closes: number[] = Array.from({ length: 60 }, (_, i) => (i % 2 === 0 ? 110 : 90));

let app: App;
const alertRows = () => app.page.getByRole('list', { name: 'Alerts' }).getByRole('listitem');

function importMore(...more: number[]) {
  closes.push(...more);
  return app.cli('import', app.folder.write('more.csv', csvOf({ SWING: barsOfCloses(closes) })));
}

async function paneMiddle() {
  const box = (await app.page.locator('[data-pane=price]').boundingBox())!;
  return { x: box.x + box.width / 3, y: box.y + box.height / 2 };
}

beforeAll(async () => {
  app = await openApp({ files: { 'swing.csv': csvOf({ SWING: barsOfCloses(closes) }) } });
  await app.page.locator('[data-painted="SWING 1D"]').waitFor();
  await app.page.getByRole('tab', { name: 'Alerts' }).click();
});
afterAll(() => app.close());

it('makes an alert from the chart with a preview, drags it, and logs its firing across a restart', async () => {
  const { page } = app;
  const { x, y } = await paneMiddle();
  await page.mouse.click(x, y, { button: 'right' });
  await page.getByRole('menuitem', { name: /Add an alert at/ }).click();
  await page.getByText('Would have fired 59 times in 60 bars of SWING').waitFor();
  const suggested = await page.getByLabel('Level value').inputValue();
  await page.keyboard.type(suggested);
  expect(await page.getByLabel('Level value').inputValue()).toBe(suggested);
  await page.getByLabel('Condition').selectOption({ label: 'Crossing up' });
  await page.getByText('Would have fired 29 times').waitFor();
  const level = Number(await page.getByLabel('Level value').inputValue());
  await page.getByRole('textbox', { name: 'Message' }).fill('{{ticker}} closed at {{close}}');
  await page.getByRole('button', { name: 'Create alert' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await alertRows()
    .filter({ hasText: `Price crossing up ${level}` })
    .filter({ hasText: /Data \d+ years old/ })
    .waitFor();

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 30, { steps: 3 });
  await page.mouse.up();
  await page.getByText(/Moved the alert to/).waitFor();
  expect(Number(/crossing up ([\d.]+)/.exec(await alertRows().innerText())![1])).toBeGreaterThan(level);

  await importMore(111);
  await page.getByText('Alert on SWING (late)').waitFor();
  await app.restart();
  await alertRows().filter({ hasText: 'Fired' }).waitFor();
  const logTab = app.page.getByRole('tab', { name: /Alert log/ });
  await expect.poll(() => logTab.innerText(), PATIENCE).toContain('1');
  await logTab.click();
  await app.page.getByRole('row', { name: /2020-03-30.*SWING closed at 111/ }).click();
  await expect.poll(() => logTab.innerText(), PATIENCE).not.toContain('1');
});

it('follows a drawn line, and says what deleting it does', async () => {
  const { page } = app;
  await page.locator('[data-painted="SWING 1D"]').waitFor();
  const { x, y } = await paneMiddle();
  await page.keyboard.press('Alt+T');
  await page.mouse.click(x, y);
  await page.mouse.click(x + 200, y);
  await page.keyboard.press('Alt+A');
  await page.getByRole('button', { name: 'Create alert' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const row = alertRows().filter({ hasText: 'Price crossing Trend line' });

  await page.keyboard.press('Delete');
  await page
    .getByRole('dialog')
    .filter({ hasText: 'will stop watching' })
    .getByRole('button', { name: 'Delete' })
    .click();
  await alertRows().filter({ hasText: 'Its drawing no longer exists.' }).waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await row.filter({ hasText: 'Active' }).waitFor();
  await importMore(89);
  await expect.poll(() => row.innerText(), PATIENCE).toContain('Fired');
});

it('shows an alert that the command line adds, and prints its log', async () => {
  const { id } = await app.cli(
    'alerts',
    'add',
    'swing',
    'close > 100',
    '--frequency',
    'bar-close',
    '--message',
    'Up to {{close}}',
  );
  await alertRows().filter({ hasText: 'close > 100' }).waitFor();
  await importMore(120, 80, 130);
  expect((await app.cli('alerts', 'log')).filter(({ alert }) => alert === id)).toEqual([
    { alert: id, symbol: 'SWING', time: '2020-04-01', message: 'Up to 120' },
    { alert: id, symbol: 'SWING', time: '2020-04-03', message: 'Up to 130' },
  ]);
  await app.command('Alert “close > 100”: Snooze 1 hour');
  await alertRows().filter({ hasText: 'close > 100' }).filter({ hasText: 'Snoozed' }).waitFor();
  expect(app.errors).toEqual([]);
});

it("prefills an alert from a study's legend row and from a screen", async () => {
  const { page } = app;
  const create = async () => {
    await page.getByText(/^Would/).waitFor();
    await page.getByRole('button', { name: 'Create alert' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  };
  await page.getByRole('button', { name: 'Studies', exact: true }).click();
  await page.getByRole('dialog').getByRole('combobox').first().fill('relative strength index');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await page.locator('section.chart').getByText(/^RSI/).first().hover();
  await page.getByRole('group', { name: 'RSI' }).getByRole('button', { name: 'Add an alert' }).click();
  await create();

  await app.command('Alert when a symbol enters this screen');
  await page.getByRole('dialog').getByRole('textbox').fill('Dips');
  await page.keyboard.press('Enter');
  await create();
  expect((await app.cli('alerts', 'list')).slice(-2)).toMatchObject([
    { name: 'RSI(14) crossing 70', symbol: 'SWING', state: 'active' },
    { name: 'Entering Dips', scope: 'all', frequency: 'bar-close', state: 'active' },
  ]);
  expect(app.errors).toEqual([]);
});
