// The page's own CPU time for each frame of a pan, with 500 drawings and with none.
import { isoBarTime } from '@shared/market/format';
import { seededRandom } from '@shared/util/random';
import { openApp } from '../support/app';
import { csvOf, randomBars, weekdays } from '../support/bars';
import type { Result } from './harness';

const BARS = 5000;
const DRAWINGS = 500;
const FRAMES = 60;
// In the rough proportions in which they are used.
const TOOLS = [
  ...Array(5).fill('trend-line'),
  'arrow',
  'rectangle',
  'ray',
  'fibonacci-retracement',
  'equidistant-channel',
];

const bars = randomBars(BARS, 1, weekdays(BARS, Date.UTC(2004, 0, 5)));

/** Spread over the last `span` bars, each 5 to 30 bars long. */
function drawings(span) {
  const random = seededRandom(5);
  const point = (bar) => ({
    time: isoBarTime(bars.time[bar], '1D'),
    price: bars.close[bar] * (0.97 + 0.06 * random()),
  });
  return Array.from({ length: DRAWINGS }, (_, index) => {
    const tool = TOOLS[index % TOOLS.length];
    const start = BARS - 31 - Math.floor(span * random());
    const third = tool === 'equidistant-channel' ? [point(start + 3)] : [];
    return { tool, points: [point(start), point(start + 5 + Math.floor(25 * random())), ...third] };
  });
}

export default async function (): Promise<Result[]> {
  const app = await openApp({ files: { 'bars.csv': csvOf({ PAN: bars }) } });
  try {
    const { page } = app;
    await page.locator('[data-painted="PAN 1D"]').waitFor();
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;

    async function frame() {
      const runs = [];
      for (let run = 0; run < 4; run++) {
        const before = await busy();
        await page.evaluate(async (frames) => {
          const canvas = document.querySelector('section.chart canvas');
          for (let frame = 0; frame < frames; frame++) {
            const deltaX = frame < frames / 2 ? -15 : 15;
            canvas.dispatchEvent(new WheelEvent('wheel', { deltaX, bubbles: true, cancelable: true }));
            await new Promise(requestAnimationFrame);
          }
        }, FRAMES);
        runs.push((1000 * ((await busy()) - before)) / FRAMES);
      }
      return runs.slice(1).sort((a, b) => a - b)[1];
    }

    const results: Result[] = [];
    for (const span of [2500, 500, 100]) {
      // Taken anew each time: a shared machine's speed drifts by a third within a minute.
      const baseline = await frame();
      await app.cli(
        'drawings',
        'import',
        'PAN',
        app.folder.write('drawings.json', JSON.stringify(drawings(span))),
      );
      const name = `frame while panning, 500 drawings over ${span} bars / none`;
      results.push({ name, ours: await frame(), baseline, unit: 'ms', atMost: 2 });
      await app.command('Delete all drawings');
    }
    return results;
  } finally {
    await app.close();
  }
}
