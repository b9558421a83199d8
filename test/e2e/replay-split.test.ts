import { expect, it } from 'vitest';
import { openApp } from '../support/app';

const day = (index) => new Date(Date.UTC(2000, 0, 1 + index)).toISOString().slice(0, 10);
const SPLIT_DAY = 5900;

const rows = Array.from({ length: 6000 }, (_, index) => {
  const price = (100 + 5 * Math.sin(index / 9)) / (index >= SPLIT_DAY ? 2 : 1);
  return [day(index), price, price + 1, price - 1, price + 0.3, 100].join();
});

/** Runs in the page. Nothing else on the chart is pure magenta. */
function countMagenta() {
  let count = 0;
  for (const canvas of document.querySelectorAll<HTMLCanvasElement>('[data-painted] canvas')) {
    if (canvas.width === 0 || canvas.height === 0) continue;
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    count += new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffff00ff).length;
  }
  return count;
}

it('draws a VWAP anchored long ago in a replay that has not reached a split', async () => {
  const app = await openApp({
    files: { 'FOO.csv': ['Date,Open,High,Low,Close,Volume', ...rows].join('\n') },
  });
  try {
    const { page, folder } = app;
    await app.cli('import', folder.write('splits.csv', `Symbol,Date,Split\nFOO,${day(SPLIT_DAY)},2-for-1`));
    const vwap = {
      tool: 'anchored-vwap',
      points: [{ time: day(10), price: 50 }],
      style: { color: '#ff00ff', width: 4 },
    };
    await app.cli('drawings', 'import', 'FOO', folder.write('vwap.json', JSON.stringify([vwap])));

    const bar = page.getByRole('toolbar', { name: 'Replay' });
    await page.getByRole('button', { name: 'Replay', exact: true }).click();
    await bar.getByLabel('Start of the replay').fill(day(5800));
    await bar.getByRole('button', { name: 'Start', exact: true }).click();
    await page.mouse.move(0, 0);
    // 100 + 5 sin(5800 / 9) + 0.3
    await page.locator('[data-painted]', { hasText: /C\s*98\.27/ }).waitFor();
    await expect.poll(() => page.evaluate(countMagenta), { timeout: 10_000 }).toBeGreaterThan(500);
    expect(app.errors).toEqual([]);
  } finally {
    await app.close();
  }
});
