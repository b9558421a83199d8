import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { TOOL_GROUPS, TOOLS } from '@shared/drawings/registry';
import { isoBarTime } from '@shared/market/format';
import { openApp, type App } from '../support/app';
import { barsOfCloses, csvOf, weekdays } from '../support/bars';

const COUNT = 3000;
const time = weekdays(COUNT, Date.UTC(2010, 0, 4));
// Every bar closes at 100 within 50 to 150, so the scale stays still and fitted lines lie at 100.
const bars = barsOfCloses(Array(COUNT).fill(100), time);
bars.high.fill(150);
bars.low.fill(50);

let app: App;
let box;
let priceY;
let positions;

/** Bars are counted back from the last: `[-40, 80]` is 40 bars before it, at a price of 80. */
function pixel([back, price]) {
  const [from, to] = positions;
  return [box.x + ((COUNT - 1 + back - from) / (to - from)) * box.width, priceY(price)];
}

const dateOf = (back) => isoBarTime(time[COUNT - 1 + back], '1D');
const chart = () => app.page.locator('section.chart');
const button = (name) => app.page.getByRole('button', { name, exact: true });
const rows = () => app.page.getByRole('grid', { name: 'Drawings' }).getByRole('row');
const press = (keys) => app.page.keyboard.press(keys);
const click = (at) => app.page.mouse.click(...pixel(at));
const soon = (read) => expect.poll(read, { interval: 20 });
const viewed = async () => (await chart().getAttribute('data-positions')).split(' ').map(Number);
const stored = (field = 'current') =>
  app.page.evaluate(
    (field) =>
      document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s.get('drawings')[field],
    field,
  );
const anchorsOf = ({ points }) => points.map(({ time, price }) => [isoBarTime(time, '1D'), price]);
const about = (points) => points.map(([back, price]) => [dateOf(back), expect.closeTo(price, -0.3)]);

async function drag(from, ...path) {
  await app.page.mouse.move(...pixel(from));
  await app.page.mouse.down();
  for (const to of path) await app.page.mouse.move(...pixel(to));
  await app.page.mouse.up();
}

async function holding(key, work) {
  await app.page.keyboard.down(key);
  await work();
  await app.page.keyboard.up(key);
}

async function choose(id) {
  const group = TOOL_GROUPS.find(({ tools }) => tools.some((tool) => tool.id === id));
  await button(group.name).click();
  await app.page
    .getByRole('menuitem', { name: new RegExp(`^${group.tools.find((tool) => tool.id === id).name}`) })
    .click();
  await app.page.getByRole('menu').waitFor({ state: 'detached' });
  await app.settle();
}

async function trendLine(from, to) {
  await press('Alt+T');
  await drag(from, to);
}

async function ready() {
  await app.page.locator('[data-painted="FLAT 1D"]').waitFor();
  await app.page.getByRole('tab', { name: 'Objects' }).click();
  box = await app.page.locator('[data-pane=price]').boundingBox();
  positions = await viewed();
}

beforeAll(async () => {
  app = await openApp({ files: { 'flat.csv': csvOf({ FLAT: bars }) } });
  await ready();
  // Two lines at known heights give the price scale.
  const [top, bottom] = [box.y + 100, box.y + box.height - 50].map(Math.round);
  for (const y of [top, bottom]) {
    await app.page.mouse.move(box.x + 200, y);
    await press('Alt+H');
  }
  const [high, low] = (await stored()).map(({ points }) => points[0].price);
  priceY = (price) => top + ((high - price) / (high - low)) * (bottom - top);
  await press('ControlOrMeta+Z');
  await press('ControlOrMeta+Z');
});
afterEach(async () => {
  await press('ControlOrMeta+A');
  await press('Delete');
  expect(app.errors).toEqual([]);
});
afterAll(() => app?.close());

const A = [-80, 70];
const B = [-60, 110];
const C = [-50, 80];
const MIDDLE = [-70, 90];

/** The clicks that place each tool, and a place on it that is not a handle. */
const PLANS = {
  'trend-line': [[A, B], MIDDLE],
  ray: [
    [A, B],
    [-55, 120],
  ],
  'extended-line': [
    [A, B],
    [-85, 60],
  ],
  arrow: [[A, B], MIDDLE],
  'horizontal-line': [[A], [-95, 70]],
  'horizontal-ray': [[A], [-40, 70]],
  'vertical-line': [[A], [-80, 100]],
  'equidistant-channel': [
    [A, B, [-70, 70]],
    [-65, 80],
  ],
  'standard-deviation-channel': [
    [A, B],
    [-70, 100],
  ],
  pitchfork: [
    [A, B, C],
    [-55, 95],
  ],
  'fibonacci-retracement': [
    [A, B],
    [-76, 90],
  ],
  'fibonacci-extension': [
    [A, B, C],
    [-40, 120],
  ],
  'fibonacci-time-zones': [
    [A, B],
    [-40, 90],
  ],
  'fibonacci-3d': [[A, B, C], MIDDLE],
  'gann-fan': [
    [A, B],
    [-40, 90],
  ],
  rectangle: [
    [A, B],
    [-70, 110],
  ],
  ellipse: [
    [A, B],
    [-60, 90],
  ],
  triangle: [
    [A, B, C],
    [-65, 75],
  ],
  polyline: [
    [A, B, C],
    [-55, 95],
  ],
  freehand: [[A, B, C], MIDDLE],
  text: [[A], [-77, 70]],
  callout: [[A, B], MIDDLE],
  'price-label': [[A], [-80, 75]],
  'long-position': [[MIDDLE], [-62, 90]],
  'short-position': [[MIDDLE], [-62, 90]],
  measure: [
    [A, B],
    [-70, 80],
  ],
  'anchored-vwap': [[A], [-40, 100]],
  'volume-profile': [
    [A, B],
    [-78, 80],
  ],
};

test('every tool is drawn, dragged, found again after a restart, and deleted', async () => {
  const moved = ([back, price], tool) => [back + 10, tool?.readsBars ? price : price + 8];
  for (const tool of TOOLS) {
    const [clicks, grip] = PLANS[tool.id];
    await choose(tool.id);
    if (tool.anchors === 'freehand') await drag(...clicks);
    else for (const at of clicks) await click(at);
    if (tool.anchors === 'many') await click(clicks.at(-1));
    if (tool.options.text?.default) await app.page.getByLabel('Text of the note').press('Enter');
    const placed = async () => anchorsOf((await stored()).at(-1)).slice(0, clicks.length);
    expect(await placed(), `${tool.id} drawn`).toEqual(about(clicks));
    await drag(grip, moved(grip, tool));
    expect(await placed(), `${tool.id} dragged`).toEqual(about(clicks.map((at) => moved(at, tool))));
    await rows().first().getByRole('button', { name: 'Hide' }).click();
  }
  expect(await viewed()).toEqual(positions);

  const before = await stored();
  await soon(
    async () => (await app.cli('drawings', 'export', 'FLAT')).filter(({ hidden }) => hidden).length,
  ).toBe(TOOLS.length);
  await app.restart();
  await ready();
  await soon(stored).toEqual(before);

  for (const tool of TOOLS.toReversed()) {
    await rows().first().getByRole('button', { name: 'Show' }).click();
    await soon(async () => {
      await click(moved(PLANS[tool.id][1], tool));
      return (await stored('selected')).map((drawing) => drawing.tool);
    }).toEqual([tool.id]);
    await press('Delete');
  }
  await soon(() => app.cli('drawings', 'export', 'FLAT')).toEqual([]);
}, 400_000);

test('a handle follows the magnet and Shift, and every step can be undone and redone', async () => {
  const line = async () => anchorsOf((await stored())[0]);
  await trendLine(A, B);
  await holding('ControlOrMeta', () => drag(B, [-50, 108]));
  expect((await line())[1]).toEqual([dateOf(-50), 100]);
  await holding('Shift', () => drag([-50, 100], [-30, 74]));
  expect((await line())[1]).toEqual([dateOf(-30), (await line())[0][1]]);
  await press('Backspace');
  for (let step = 0; step < 3; step++) await press('ControlOrMeta+Z');
  expect(await line()).toEqual(about([A, B]));
  await press('ControlOrMeta+Y');
  expect(await line()).toEqual(about([A, [-50, 100]]));
});

test('Escape drops an unfinished drawing, and a Shift measurement is not saved', async () => {
  await press('Alt+F');
  await click(A);
  await press('Escape');
  await click(B);
  await holding('Shift', () => drag(A, B));
  expect(await stored()).toEqual([]);
  expect(await viewed()).toEqual(positions);
});

test('several drawings move, copy and lock together', async () => {
  await trendLine(A, B);
  await trendLine([-40, 70], [-20, 70]);
  await holding('ControlOrMeta', () => click(MIDDLE));
  await drag([-30, 70], [-25, 80]);
  expect((await stored()).map((drawing) => anchorsOf(drawing)[0])).toEqual(
    about([
      [-75, 80],
      [-35, 80],
    ]),
  );
  await press('ControlOrMeta+C');
  await press('ControlOrMeta+V');
  const lock = app.page
    .getByRole('toolbar', { name: 'Selected drawing' })
    .getByRole('button', { name: 'Lock' });
  await lock.click();
  await press('ControlOrMeta+A');
  await press('Delete');
  await soon(() => rows().count()).toBe(2);
  await lock.click();
});

test('the dialog sets a name, exact coordinates and timeframes, and a style is remembered', async () => {
  await trendLine(A, B);
  await button('Line width').click();
  await app.page.getByText('4 px').click();
  await app.page.getByRole('menu').waitFor({ state: 'detached' });
  await app.page.mouse.dblclick(...pixel(MIDDLE));
  await app.page.getByLabel('Name', { exact: true }).fill('Support');
  await app.page.getByRole('tab', { name: 'Coordinates' }).click();
  await app.page.getByLabel('Point 1 price').fill('70');
  await app.page.getByLabel('Point 2 price').fill('80');
  await app.page.getByLabel('Point 2 time').fill(dateOf(-40));
  await app.page.getByRole('tab', { name: 'Visibility' }).click();
  await app.page.getByLabel('Show from').selectOption('1W');
  await button('OK').click();
  await soon(() => rows().first().innerText()).toBe('Support not on 1D');
  await soon(async () => (await app.cli('eval', 'FLAT', 'drawing("Support")')).at(-61).value).toBe(75);
  await trendLine(A, B);
  expect((await stored())[1].style.width).toBe(4);
});

test('a line from before the loaded page is painted where formulas put it', async () => {
  // From 60 on the first bar to 120 on the last: 119 at 50 bars back, to the nearest tenth.
  const points = [
    { time: dateOf(1 - COUNT), price: 60 },
    { time: dateOf(0), price: 120 },
  ];
  await app.cli(
    'drawings',
    'import',
    'FLAT',
    app.folder.write('long.json', JSON.stringify([{ tool: 'ray', name: 'Long', points }])),
  );
  await soon(async () => {
    await app.page.mouse.move(...pixel([-51, 119]));
    await app.page.mouse.move(...pixel([-50, 119]));
    return chart().getByRole('tooltip').allInnerTexts();
  }).toEqual([expect.stringMatching(/^Long\s+119\.00$/)]);
  await drag([-50, 119], [-45, 119]);
  expect(anchorsOf((await stored())[0])[0]).toEqual([dateOf(6 - COUNT), 60]);
});

test('a study pane holds its own drawings, and refuses tools that read prices', async () => {
  await app.page.evaluate(() =>
    document
      .querySelector('#app')
      .__vue_app__.config.globalProperties.$pinia._s.get('charts')
      .addStudy('atr'),
  );
  const pane = chart().locator('[data-pane]:not([data-pane=price])');
  await soon(async () => (await pane.boundingBox())?.height).toBeGreaterThan(40);
  const { x, y, height } = await pane.boundingBox();
  await choose('anchored-vwap');
  await app.page.mouse.click(x + 500, y + height / 2);
  await app.page.getByText('Anchored VWAP works on the price pane only.').waitFor();
  await press('Alt+H');
  expect(await stored()).toMatchObject([{ tool: 'horizontal-line', pane: 'atr' }]);
});

test('a key drops its line under a pointer that has not moved since a dialog closed, and the palette arms', async () => {
  await app.page.mouse.move(box.x + 200, box.y + 150);
  await app.command('Draw: Vertical line');
  expect(await stored()).toEqual([]);
  await press('Escape');
  await app.page.locator('canvas:hover').waitFor();
  await press('Alt+H');
  expect(await stored()).toMatchObject([{ tool: 'horizontal-line' }]);
});

test('an alert on a drawing follows the study of its pane, even one that is not on the chart', async () => {
  const line = { tool: 'horizontal-line', pane: 'rsi', points: [{ time: dateOf(-5), price: 70 }] };
  await app.cli('drawings', 'import', 'FLAT', app.folder.write('rsi.json', JSON.stringify([line])));
  await soon(stored).toHaveLength(1);
  await press(']');
  await press('Alt+A');
  const source = app.page.getByRole('dialog').getByLabel('Source', { exact: true }).first();
  expect(await source.locator('option:checked').innerText()).toMatch(/RSI|Relative strength/i);
  await press('Escape');
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
});
