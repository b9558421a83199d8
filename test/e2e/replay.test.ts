import { afterAll, beforeAll, expect, it } from 'vitest';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf } from '../support/bars';

let app: App;

beforeAll(async () => {
  // Closes of 101 to 130 on the weekdays from 2020-01-06 to 2020-02-14.
  app = await openApp({
    files: { 'up.csv': csvOf({ UP: barsOfCloses(Array.from({ length: 30 }, (_, i) => 101 + i)) }) },
  });
  await app.cli('alerts', 'add', 'UP', 'close >= 122', '--message', 'Reached {{close}}');
});
afterAll(() => app.close());

it('hides the future, steps and plays, and rehearses alerts apart from the real log', async () => {
  const { page } = app;
  const chart = page.locator('[data-painted="UP 1D"]');
  const showsClose = (close) => chart.filter({ hasText: new RegExp(`C\\s*${close}\\.00`) }).waitFor();
  const bar = page.getByRole('toolbar', { name: 'Replay' });
  await showsClose(130);

  await page.getByRole('button', { name: 'Replay', exact: true }).click();
  await bar.getByLabel('Start of the replay').fill('2020-02-02');
  await bar.getByRole('button', { name: 'Start', exact: true }).click();
  await page.mouse.move(0, 0);
  await showsClose(120);
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await showsClose(122);
  await bar.getByRole('button', { name: '1 rehearsed firing' }).click();
  await page.getByRole('row', { name: /2020-02-04.*Reached 122/ }).waitFor();
  await page.keyboard.press('Shift+ArrowLeft');
  await page.getByText('Nothing has fired in this replay').waitFor();

  await bar.getByLabel('Speed').selectOption({ label: '10 bars/s' });
  await bar.getByRole('button', { name: 'Play', exact: true }).click();
  await page.getByText('This is the last bar of UP.').waitFor();
  await bar.getByRole('button', { name: '1 rehearsed firing' }).waitFor();
  await bar.getByRole('button', { name: 'End the replay' }).click();
  await page.getByText('Nothing has fired yet').waitFor();
  expect(await app.cli('alerts', 'list')).toMatchObject([{ state: 'active', firings: 0 }]);
  expect(app.errors).toEqual([]);
});

it("gives a formula's value on the replayed bar, not on the one that starts as it closes", async () => {
  const { page } = app;
  const value = () => page.getByLabel('Value on the last bar').innerText();
  const bar = page.getByRole('toolbar', { name: 'Replay' });
  await app.command('New formula');
  await page.getByRole('textbox', { name: 'Formula source' }).fill('close + 1000');
  await expect.poll(value).toBe('1,130');

  await page.getByRole('button', { name: 'Replay', exact: true }).click();
  await bar.getByLabel('Start of the replay').fill('2020-01-07');
  await bar.getByRole('button', { name: 'Start', exact: true }).click();
  await expect.poll(value).toBe('1,102');
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(value).toBe('1,103');
  expect(app.errors).toEqual([]);
});
