import type { Input } from '@shared/api';
import { sliceBars } from '@shared/market/bars';
import { randomBars, weekdays } from '../support/bars';
import { scratchFolder } from '../support/folders';
import { openQuietEngine } from '../support/stored';
import { timed, type Result } from './harness';

type Draft = Input<'alerts.save'>['alerts'][number];

const SYMBOLS = Number(process.env.BENCH_SYMBOLS ?? 5000);
const HISTORY = 2520;
/** Still longer than any of the studies needs to settle. */
const SHORT_HISTORY = 630;
const WARM_UPS = 4;
const DAYS = WARM_UPS + 9;
const SCREEN = 'close > ta.sma(close, 200) and ta.rsi(close, 14) < 40 and volume > 1.5 * ta.sma(volume, 20)';

const time = weekdays(HISTORY + DAYS, Date.UTC(2015, 0, 5));
const walk = randomBars(200_000 + time.length);
const symbols = Array.from({ length: SYMBOLS }, (_, i) => {
  const from = (i * 7919) % 200_000;
  return { symbol: `S${i}`, bars: { ...sliceBars(walk, from, from + time.length), time } };
});

const price = { kind: 'price' } as const;
const value = (level: number) => ({ kind: 'value', value: level }) as const;
const study = (id: string, output: string) => ({ kind: 'study', id, output }) as const;

/** Eight kinds in turn, with levels near enough to fire now and then. */
function conditionFor(kind: number, symbol: string, close: number): Draft['condition'] {
  const conditions: Draft['condition'][] = [
    { kind: 'compare', test: 'crossing', subject: price, level: value(close * 1.05) },
    { kind: 'compare', test: 'crossing-down', subject: study('rsi', 'rsi'), level: value(30) },
    { kind: 'compare', test: 'crossing', subject: price, level: { kind: 'drawing', id: symbol } },
    { kind: 'formula', formula: 'ta.crossover(ta.ema(close, 12), ta.ema(close, 26))' },
    {
      kind: 'channel',
      test: 'leaving',
      subject: price,
      upper: value(close * 1.08),
      lower: value(close * 0.92),
    },
    { kind: 'move', test: 'moving', subject: price, amount: 8, percent: true, bars: 5 },
    { kind: 'reaction', test: 'bounce', level: value(close * 0.95), buffer: 0.25 },
    { kind: 'screen', test: 'entering', id: 'screen' },
  ];
  return conditions[kind % conditions.length];
}

/** The median time from the commit of a day's bars until their alerts are judged and saved. */
async function measure(history: number) {
  const folder = scratchFolder();
  const engine = await openQuietEngine(folder.path);
  const { market } = engine.services;
  const write = (from: number, to: number, some = symbols) =>
    market.write(
      some.map(({ symbol, bars }) => ({
        info: { symbol },
        timeframe: '1D',
        bars: sliceBars(bars, from, to),
      })),
    );
  try {
    for (let i = 0; i < SYMBOLS; i += 1000)
      await write(HISTORY - history, HISTORY, symbols.slice(i, i + 1000));
    await engine.call('screens.save', { id: 'screen', name: 'Screen', formula: SCREEN });
    const lines = symbols
      .filter((_, i) => i % 4 === 1)
      .map(({ symbol, bars }) => ({
        id: symbol,
        symbol,
        tool: 'trend-line',
        name: '',
        style: { color: 'blue', width: 1, dash: 'solid' } as const,
        points: [HISTORY - 120, HISTORY - 20].map((bar) => ({
          time: time[bar],
          price: bars.low[bar],
          dated: true,
        })),
      }));
    await engine.call('drawings.apply', { put: lines });
    const alerts = symbols.flatMap(({ symbol, bars }, i) =>
      [2 * i, 2 * i + 1].map((kind): Draft => ({
        scope: { kind: 'symbol', symbol },
        frequency: 'bar',
        condition: conditionFor(kind, symbol, bars.close[HISTORY - 1]),
      })),
    );
    await engine.call('alerts.save', { alerts });

    let committed = 0;
    market.onChange(() => (committed = performance.now()));
    const runs: number[] = [];
    for (let day = HISTORY; day < HISTORY + DAYS; day++) {
      await write(day, day + 1);
      runs.push(performance.now() - committed);
    }
    if ((await engine.call('alerts.list', {})).some(({ problem }) => problem))
      throw new Error('An alert is broken.');
    const screen = await timed(() => engine.call('screener.run', { formula: SCREEN }), {
      runs: 15,
      warmUps: 5,
    });
    const counted = runs.slice(WARM_UPS).sort((a, b) => a - b);
    return {
      alerts: counted[counted.length >> 1],
      screen,
      firings: (await engine.call('alerts.log', { limit: 0 })).total,
    };
  } finally {
    await engine.close();
    folder.remove();
  }
}

export default async function (): Promise<Result[]> {
  const long = await measure(HISTORY);
  const short = await measure(SHORT_HISTORY);
  if (long.firings === 0 || long.firings !== short.firings)
    throw new Error('The two histories fired differently.');
  const name = `${2 * SYMBOLS} alerts on a new bar (${Math.round(long.firings / DAYS)} fire)`;
  return [
    {
      name: `${name}, against a warm screen`,
      ours: long.alerts,
      baseline: long.screen,
      unit: 'ms',
      atMost: 10,
    },
    { name: 'four times the history', ours: long.alerts, baseline: short.alerts, unit: 'ms', atMost: 1.25 },
  ];
}
