import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { sliceBars } from '@shared/market/bars';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf, randomBars, weekdays } from '../support/bars';

const COUNT = 4000;
const history = randomBars(COUNT + 1, 7, weekdays(COUNT + 1, Date.UTC(2005, 0, 3)));
const steps = (count, close) => barsOfCloses(Array.from({ length: count }, (_, index) => close(index)));

let app: App;

beforeAll(async () => {
  const daily = csvOf({
    ALPHA: sliceBars(history, 0, COUNT),
    RAMP: steps(100, (index) => index + 1),
    TINY: steps(100, (index) => (800 + index) / 1e8),
    OIL: steps(100, (index) => index - 20.5),
  });
  app = await openApp({ files: { 'daily.csv': daily } });
  await painted('ALPHA 1D');
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app?.close());

const chart = (number = 1) => app.page.getByRole('region', { name: `Chart ${number}` });
const painted = (what, number = 1) =>
  chart(number)
    .and(app.page.locator(`[data-painted="${what}"]`))
    .waitFor();
const button = (name) => app.page.getByRole('button', { name, exact: true });
const row = (name, number = 1) => chart(number).getByRole('group', { name, exact: true });
const reading = async (name, number = 1) => (await row(name, number).innerText()).replace(/\s+/g, ' ');
const positions = async (number = 1) =>
  (await chart(number).getAttribute('data-positions')).split(' ').map(Number);
const pane = (id) => chart().locator(`[data-pane="${id}"]`);
const paneOrder = () =>
  chart()
    .locator('[data-pane]')
    .evaluateAll((panes) => panes.map((each) => each.dataset.pane));
const canvases = () =>
  chart()
    .locator('canvas')
    .evaluateAll((all) =>
      all
        .filter((_, index) => index % 2 === 0)
        .map((canvas) => canvas.toDataURL())
        .join(),
    );
const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 25 });

async function search(name, text) {
  await app.page.getByRole('combobox', { name }).fill(text);
  await app.page.keyboard.press('Enter');
}

async function show(symbol, number = 1) {
  await button('Search symbols').click();
  await search('Symbol or name', symbol);
  await painted(`${symbol} 1D`, number);
}

async function drag(from, to) {
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.page.mouse.move(to.x, to.y, { steps: 4 });
  await app.page.mouse.up();
}

test('a study is added, edited, read at the crosshair, removed and restored', async () => {
  await show('RAMP');
  await button('Studies').click();
  await search('Search studies', 'sma');
  await search('Search studies', 'rsi');
  await app.page.keyboard.press('Escape');
  // The mean of 81 to 100, then of 91 to 100.
  await soon(() => reading('SMA 20')).toContain('90.50');
  await row('SMA 20').getByText('SMA').dblclick();
  await app.page.getByLabel('Length').fill('10');
  await button('OK').click();
  // The button was over the chart, where the legend reads the bar under the pointer.
  await button('Studies').hover();
  await soon(() => reading('SMA 10')).toContain('95.50');

  const box = await pane('price').boundingBox();
  const [from, to] = await positions();
  await app.page.mouse.move(
    box.x + (box.width * (49 - from + 0.5)) / (to - from + 1),
    box.y + box.height / 2,
  );
  await soon(() => reading('Prices')).toContain('C 50.00 +1.00 (+2.04%)');
  expect(await reading('SMA 10')).toContain('45.50');

  await app.command('Remove RSI 14');
  await soon(paneOrder).toEqual(['price']);
  await app.page.locator('.toasts').getByRole('button', { name: 'Undo' }).click();
  await soon(paneOrder).toEqual(['price', 'rsi']);
});

test('a study’s table moves, folds on a click and says so, and keeps its style', async () => {
  await button('Studies').click();
  await search('Search studies', 'period returns');
  await app.page.keyboard.press('Escape');
  await chart().getByText('Returns').dblclick();
  await app.page.getByRole('tab', { name: 'Style' }).click();
  await app.page.getByLabel('Position of tables').selectOption({ label: 'Top right' });
  await button('OK').click();
  const box = await pane('price').boundingBox();
  const tip = () => app.page.getByRole('tooltip').allInnerTexts();
  const pointAtTable = () => app.page.mouse.move(box.x + box.width - 14, box.y + 34, { steps: 2 });
  await soon(() => pointAtTable().then(tip)).toEqual(['Click to fold the table']);
  await app.page.mouse.down();
  await app.page.mouse.up();
  await soon(() => pointAtTable().then(tip)).toEqual(['Click to unfold the table']);
  await chart().getByText('Returns').dblclick();
  await app.page.getByRole('tab', { name: 'Style' }).click();
  expect(await app.page.getByLabel('Position of tables').inputValue()).toBe('top-right');
  await app.page.keyboard.press('Escape');
  await app.command('Remove Returns');
});

test('panes resize, move, collapse and maximise', async () => {
  const height = async () => (await pane('rsi').boundingBox()).height;
  const before = await pane('rsi').boundingBox();
  await drag({ x: before.x + 300, y: before.y - 1 }, { x: before.x + 300, y: before.y - 61 });
  await soon(height).toBeGreaterThan(before.height + 40);
  const control = (name) => pane('rsi').getByRole('button', { name }).click();
  await control('Collapse the pane');
  await soon(height).toBeLessThan(32);
  await control('Maximise the pane');
  await soon(paneOrder).toEqual(['rsi']);
  await control('Restore the panes');
  await control('Expand the pane');
  await control('Move the pane up');
  await soon(paneOrder).toEqual(['rsi', 'price']);
  await soon(height).toBeGreaterThan(before.height + 40);
});

test('the log scale takes tiny prices, and says so when it cannot take negative ones', async () => {
  await button('log').click();
  await show('TINY');
  expect(await reading('Prices')).toContain('C 0.00000899');
  expect(await chart().getByRole('status').count()).toBe(0);
  await show('OIL');
  expect(await chart().getByRole('status').innerText()).toContain('at or below zero');
  await app.command('Precision: 32nds');
  await soon(() => reading('Prices')).toContain("C 78'16");
  await button('log').click();
});

test('history pages in under a drag without a jump', async () => {
  await show('ALPHA');
  const box = await pane('price').boundingBox();
  const y = box.y + box.height / 2;
  const [first, last] = await positions();
  const barsPerDrag = (600 * (last - first + 1)) / box.width;
  // Five drags cross the edge of the first page. The library takes the first two moves of each to begin.
  for (let drags = 0; drags < 5; drags++) {
    const [start] = await positions();
    await app.page.mouse.move(box.x + 80, y);
    await app.page.mouse.down();
    await app.page.mouse.move(box.x + 100, y, { steps: 2 });
    await app.page.mouse.move(box.x + 700, y, { steps: 6 });
    await app.page.mouse.up();
    await soon(async () => Math.abs(start - (await positions())[0] - barsPerDrag)).toBeLessThan(2);
  }
});

test('goes to a date, zooms to a rectangle, and follows a new bar', async () => {
  await button('Go to date…').click();
  // Ten weeks after the first bar.
  await app.page.getByLabel('Date', { exact: true }).fill('2005-03-14');
  await button('Go').click();
  const centre = async () => (await positions()).reduce((from, to) => (from + to) / 2);
  await soon(async () => Math.abs((await centre()) - 50)).toBeLessThan(1);

  const box = await pane('price').boundingBox();
  const [from, to] = await positions();
  await button('Zoom to a rectangle').click();
  await drag({ x: box.x + box.width * 0.5, y: box.y + 100 }, { x: box.x + box.width * 0.75, y: box.y + 160 });
  await soon(async () => Math.abs((await centre()) - (from + 0.625 * (to - from)))).toBeLessThan(1);
  await soon(() => button('auto').getAttribute('aria-pressed')).toBe('false');

  await button('Reset the chart view').click();
  await soon(async () => (await positions())[1]).toBeGreaterThan(COUNT);
  const [, edge] = await positions();
  await app.cli('import', app.folder.write('later.csv', csvOf({ ALPHA: sliceBars(history, COUNT) })));
  await soon(() => reading('Prices')).toContain(`C ${history.close[COUNT].toFixed(2)}`);
  await soon(async () => (await positions())[1]).toBeCloseTo(edge + 1, 1);
});

test('every chart type paints, and any timeframe can be typed', async () => {
  const pictures = new Set([await canvases()]);
  for (const type of ['Hollow candles', 'Bars', 'Line', 'Area', 'Baseline', 'Heikin-Ashi']) {
    await button('Chart type').click();
    await app.page.getByRole('menuitem', { name: type, exact: true }).click();
    const { size } = pictures;
    await soon(async () => pictures.add(await canvases()).size).toBeGreaterThan(size);
  }
  await app.command('Chart type: Candles');
  await show('RAMP');
  await app.command('Other timeframe');
  await app.page.getByRole('textbox').last().fill('5m');
  await app.page.keyboard.press('Enter');
  await app.page.getByText('5m bars cannot be made from the 1D bars of RAMP.').waitFor();
  await app.page.getByRole('textbox').last().fill('w');
  await app.page.keyboard.press('Enter');
  await painted('RAMP 1W');
  expect(await reading('Prices')).toContain('O 96.00 H 100.00 L 96.00 C 100.00');
  await button('D').click();
  await show('ALPHA');
});

test('a template brings its studies back', async () => {
  await app.command('Save the studies as a template');
  await app.page.getByLabel('Name', { exact: true }).fill('Momentum');
  await app.page.keyboard.press('Enter');
  await app.command('Remove all studies');
  await soon(paneOrder).toEqual(['price']);
  await app.command('Template: Momentum');
  await soon(paneOrder).toEqual(['rsi', 'price']);
});

test('saves a PNG', async () => {
  const file = await app.download(() => app.command('Save the chart as a PNG'));
  const png = readFileSync(file);
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(Math.abs(png.readUInt32BE(16) - (await chart().boundingBox()).width)).toBeLessThan(2);
});

test('linked charts keep to one symbol and range, and a workspace outlives a restart', async () => {
  await app.command('Save as a new workspace');
  await app.page.getByLabel('Name', { exact: true }).fill('Swing');
  await app.page.keyboard.press('Enter');
  for (const title of [
    'Layout: Two charts side by side',
    'Link the charts’ symbol',
    'Link the charts’ range',
  ])
    await app.command(title);
  await button('1Y').click();
  const apart = async () => Math.abs((await positions(1))[0] - (await positions(2))[0]);
  await soon(async () => (await positions(1))[0]).toBeLessThan(COUNT - 250);
  await soon(apart).toBeLessThan(0.5);
  await show('RAMP');
  await painted('RAMP 1D', 2);
  await button('Compare with a symbol…').click();
  await search('Symbol or name', 'OIL');
  await soon(() => reading('Compared with OIL')).toMatch(/OIL -?\d+\.50/);

  await app.restart();
  await painted('RAMP 1D', 2);
  expect(await paneOrder()).toEqual(['rsi', 'price']);
  expect(await reading('SMA 10')).toContain('95.50');
  await soon(() => reading('Compared with OIL')).toBe('OIL 78.50');
  await app.command('Workspace: Main');
  await painted('ALPHA 1D');
  expect(await chart(2).count()).toBe(0);
});
