// Times end when the frame that holds the bars and all five studies has been drawn. The baseline is the bare
// library in the same page, at the same size, handed the symbol's series ready-made: all of their bars, where the
// chart computes and loads only the latest page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileStudy } from '@shared/formula';
import { MINUTE } from '@shared/market/timeframe';
import { median } from '@shared/util/median';
import { openApp, type App } from '../support/app';
import { csvOf, dataOf, randomBars, weekdays } from '../support/bars';
import { PROJECT_DIR } from '../support/folders';
import type { Result } from './harness';

const STUDIES = ['sma', 'ema', 'bollinger-bands', 'rsi', 'macd'];
const SHORT = 5000;
const LONG = 1_000_000;
const SWITCHES = 500;
const LIBRARY = 'node_modules/lightweight-charts/dist/lightweight-charts.standalone.production.js';

const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const DAILY = names('D', 15);
const MINUTES_SHORT = names('S', 3);
const MINUTES_LONG = names('L', 3);
const MANY = names('M', SWITCHES);

const dailyBars = (seed) => randomBars(SHORT, seed + 1, weekdays(SHORT, Date.UTC(2004, 0, 5)));
const minuteBars = (count, seed) =>
  randomBars(
    count,
    seed + 1,
    Float64Array.from({ length: count }, (_, index) => Date.UTC(2024, 0, 1) - (count - index) * MINUTE),
  );
const seriesOf = (symbols, bars) => Object.fromEntries(symbols.map((symbol, seed) => [symbol, bars(seed)]));

function files() {
  return {
    'daily.csv': csvOf({
      ...seriesOf(DAILY, dailyBars),
      ...seriesOf(MANY, (seed) => randomBars(500, seed + 1)),
    }),
    'short.csv': csvOf(
      seriesOf(MINUTES_SHORT, (seed) => minuteBars(SHORT, seed)),
      '1m',
    ),
    ...Object.fromEntries(
      MINUTES_LONG.map((symbol, seed) => [
        `${symbol}.csv`,
        csvOf({ [symbol]: minuteBars(LONG, seed) }, '1m'),
      ]),
    ),
  };
}

/** Milliseconds from choosing each symbol to its painted chart. */
async function openEach({ page }: App, symbols: string[], timeframe: string, pause = 60): Promise<number[]> {
  return page.evaluate(
    async ([symbols, timeframe, pause]) => {
      const navigation = document
        .querySelector('#app')
        .__vue_app__.config.globalProperties.$pinia._s.get('navigation');
      const chart = document.querySelector('section.chart');
      const times = [];
      for (const symbol of symbols) {
        await new Promise((resolve) => setTimeout(resolve, pause && pause + 17 * Math.random()));
        const start = performance.now();
        await new Promise((resolve) => {
          const observer = new MutationObserver(() => {
            if (chart.dataset.painted === `${symbol} ${timeframe}`) resolve(observer.disconnect());
          });
          observer.observe(chart, { attributeFilter: ['data-painted'] });
          navigation.show({ symbol, timeframe });
        });
        times.push(performance.now() - start);
      }
      return times;
    },
    [symbols, timeframe, pause],
  );
}

/** The library's input for one daily symbol: candles, volume, and every plotted output with its pane. */
function libraryInput(seed) {
  const bars = dailyBars(seed);
  const points = (values) =>
    Array.from(values, (value, index) => ({ time: bars.time[index] / 1000, value })).filter(
      ({ value }) => !Number.isNaN(value),
    );
  const candles = points(bars.close).map(({ time, value }, index) => ({
    time,
    open: bars.open[index],
    high: bars.high[index],
    low: bars.low[index],
    close: value,
  }));
  let panes = 0;
  const outputs = STUDIES.flatMap((id) => {
    const { info, run } = compileStudy(id);
    const { series } = run(dataOf(bars));
    const pane = info.placement === 'overlay' ? 0 : ++panes;
    return Object.entries(info.outputs)
      .filter(([, output]) => output.kind === 'series' && output.plot !== 'none')
      .map(([name, { plot }]) => ({
        type: plot === 'histogram' ? 'HistogramSeries' : 'LineSeries',
        pane,
        data: points(series[name]),
      }));
  });
  return [
    { type: 'CandlestickSeries', pane: 0, data: candles },
    { type: 'HistogramSeries', pane: 0, data: points(bars.volume), options: { priceScaleId: '' } },
    ...outputs,
  ];
}

async function bareLibrary({ page }: App): Promise<number> {
  await page.evaluate(readFileSync(join(PROJECT_DIR, LIBRARY), 'utf8'));
  const inputs = [0, 1, 2].map(libraryInput);
  const times = await page.evaluate(
    async ([json, runs]) => {
      const inputs = JSON.parse(json);
      const { clientWidth: width, clientHeight: height } = document.querySelector('section.chart');
      const host = document.body.appendChild(document.createElement('div'));
      Object.assign(host.style, { position: 'fixed', inset: 0 });
      const chart = window.LightweightCharts.createChart(host, {
        width,
        height,
        timeScale: { barSpacing: 7 },
      });
      const series = inputs[0].map(({ type, options, pane }) =>
        chart.addSeries(window.LightweightCharts[type], options, pane),
      );
      const times = [];
      for (let run = 0; run < runs + 3; run++) {
        await new Promise((resolve) => setTimeout(resolve, 60 + 17 * Math.random()));
        const start = performance.now();
        series.forEach((each, index) => each.setData(inputs[run % inputs.length][index].data));
        await new Promise(requestAnimationFrame);
        times.push(performance.now() - start);
      }
      chart.remove();
      host.remove();
      return times.slice(3);
    },
    [JSON.stringify(inputs), DAILY.length],
  );
  return median(times);
}

export default async function (): Promise<Result[]> {
  const app = await openApp({ files: files() });
  try {
    const { page } = app;
    const session = await page.context().newCDPSession(page);
    const heap = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
    };
    await page.locator('[data-painted*=" "]').waitFor();
    await page.evaluate(async (ids) => {
      const charts = document
        .querySelector('#app')
        .__vue_app__.config.globalProperties.$pinia._s.get('charts');
      for (const id of ids) await charts.addStudy(id);
    }, STUDIES);

    await openEach(app, MANY.slice(-200), '1D', 0);
    const heapBefore = await heap();
    await openEach(app, MANY, '1D', 0);
    const heapAfter = await heap();

    const opened = median(await openEach(app, DAILY.toReversed(), '1D'));

    const pairs = MINUTES_SHORT.flatMap((symbol, index) => [symbol, MINUTES_LONG[index]]);
    const first = await openEach(app, pairs, '1m');
    const again = await openEach(app, [...pairs, ...pairs, ...pairs], '1m');
    const lengths = (times) => ({
      ours: median(times.filter((_, index) => index % 2 === 1)),
      baseline: median(times.filter((_, index) => index % 2 === 0)),
    });

    return [
      {
        name: 'symbol to painted chart, 5 studies, 5,000 bars / bare library',
        ours: opened,
        baseline: await bareLibrary(app),
        unit: 'ms',
        atMost: 1.5,
      },
      { name: 'first opening of 1 M bars / 5,000', ...lengths(first), unit: 'ms', atMost: 2 },
      { name: 'later openings of 1 M bars / 5,000', ...lengths(again), unit: 'ms', atMost: 2 },
      {
        name: 'heap after 500 symbol switches / before',
        ours: heapAfter,
        baseline: heapBefore,
        unit: 'MB',
        atMost: 1.1,
      },
    ];
  } finally {
    await app.close();
  }
}
