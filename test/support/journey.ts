import { expect } from 'vitest';
import type { App } from './app';

const JOURNEY_SCREEN = 'close > ta.sma(close, 200) and ta.rsi(close, 14) < 40';

interface Journey {
  /** A file of daily bars for many symbols. */
  file: string;
  /** What the import report must say. */
  report: RegExp;
  /** The symbols that meet `JOURNEY_SCREEN`, in order. The first is charted. */
  matches: string[];
  /** A trading date after the file's last. */
  laterDate: string;
}

/** The main job, as a new user does it: import, screen, chart, draw, alert, new data, restart. */
export async function travel(app: App, { file, report, matches, laterDate }: Journey) {
  const [symbol] = matches;
  const button = (name: string) => app.page.getByRole('button', { name, exact: true });
  const results = () => app.page.getByRole('grid', { name: 'Screen results' });
  const charted = (name: string) => app.page.locator(`[data-painted="${name} 1D"]`).waitFor();
  const summary = () => app.page.locator('.summary').innerText();

  await charted('AAPL');
  const chooser = app.page.waitForEvent('filechooser');
  await button('Import').click();
  await (await chooser).setFiles(file);
  await app.page.getByLabel('Column 1').waitFor();
  await app.page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await app.page.getByText(report).waitFor({ timeout: 90_000 });
  await button('Remove demo data').click();
  await app.page.getByText(/^Removed \d+ demo symbols/).waitFor();
  await app.page.getByRole('dialog').getByRole('button', { name: 'Close' }).first().click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });

  await app.command('New screen');
  await button('Formula').click();
  await app.page.getByRole('textbox', { name: 'Screen formula' }).fill(JOURNEY_SCREEN);
  await expect.poll(summary).toMatch(new RegExp(`^${matches.length} of`));
  const shown = await results().locator('.ticker').allTextContents();
  expect(shown).toEqual(matches.slice(0, shown.length));
  await results().getByText(symbol, { exact: true }).click();
  await charted(symbol);

  const pane = (await app.page.locator('[data-pane=price]').boundingBox())!;
  await app.page.keyboard.press('Alt+T');
  await app.page.mouse.click(pane.x + pane.width * 0.4, pane.y + pane.height * 0.2);
  await app.page.mouse.click(pane.x + pane.width * 0.8, pane.y + pane.height * 0.18);
  await app.page.keyboard.press('Alt+A');
  await app.page.getByText(/have fired/).waitFor();
  await button('Create alert').click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });

  const { close } = (await app.cli('bars', symbol)).at(-1);
  const bar = `symbol,date,open,high,low,close,volume\n${symbol},${laterDate},${close},${close * 2},${close / 2},${close},1000\n`;
  await app.cli('import', app.folder.write('later.csv', bar));
  await app.page.getByText(`Alert on ${symbol}`).waitFor();
  const drawings = await app.cli('drawings', 'export', symbol);
  expect(drawings).toMatchObject([{ tool: 'trend-line' }]);

  await app.restart();
  await charted(symbol);
  await expect
    .poll(() => app.page.getByRole('textbox', { name: 'Screen formula' }).innerText())
    .toBe(JOURNEY_SCREEN);
  await app.page.getByRole('tab', { name: 'Objects' }).click();
  await app.page.getByRole('row', { name: /Trend line/ }).waitFor();
  await app.page.getByRole('tab', { name: /Alert log/ }).click();
  await app.page.getByRole('row', { name: new RegExp(`${laterDate}.*${symbol}`) }).waitFor();
  expect(await app.cli('drawings', 'export', symbol)).toEqual(drawings);
  expect(await app.cli('alerts', 'log')).toMatchObject([{ symbol, time: laterDate }]);
  expect(app.errors).toEqual([]);
}
