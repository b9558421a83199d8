import { spawnSync } from 'node:child_process';
import { DEFAULT_CACHE_BYTES } from '@engine/compute/compute-service';
import type { Engine } from '@engine/engine';
import duckdb from '@duckdb/node-bindings';
import { buildBars, sliceBars, type Bars } from '@shared/market/bars';
import { MINUTE } from '@shared/market/timeframe';
import { randomBars } from '../support/bars';
import { scratchFolder } from '../support/folders';
import { openQuietEngine } from '../support/stored';
import { middleOfThree, timed, type Result } from './harness';
import { loadTechnicalIndicators } from './peers';
import { barsOf, name, storeUniverse } from './universe';

const SYMBOLS = Number(process.env.BENCH_SYMBOLS ?? 5000);
const SCALE = Number(process.env.BENCH_SCALE ?? 10);
const MEGABYTE = 2 ** 20;
const formula = 'close > ta.sma(close, 200) and ta.rsi(close, 14) < 40 and volume > 1.5 * ta.sma(volume, 20)';

const screen = (engine: Engine) => engine.call('screener.run', { formula });

/** All three indicators in one pass over the whole history. */
function byHand({ close, volume }: Bars) {
  let [closes, volumes, gain, loss] = [0, 0, 0, 0];
  for (let i = 0; i < close.length; i++) {
    closes += close[i] - (i >= 200 ? close[i - 200] : 0);
    volumes += volume[i] - (i >= 20 ? volume[i - 20] : 0);
    if (i === 0) continue;
    const change = close[i] - close[i - 1];
    const kept = i <= 14 ? 14 : 13;
    gain = (gain * kept + Math.max(change, 0)) / 14;
    loss = (loss * kept + Math.max(-change, 0)) / 14;
  }
  const last = close.length - 1;
  return (
    close[last] > closes / 200 && (100 * gain) / (gain + loss) < 40 && volume[last] > (1.5 * volumes) / 20
  );
}

async function peerMillis(universe: Bars[]) {
  const { SMA, RSI } = loadTechnicalIndicators();
  // It takes a minute over all of them, so a tenth is timed and scaled up.
  const sample = universe.slice(0, SYMBOLS / 10).map((bars) => [[...bars.close], [...bars.volume]]);
  const matches = ([close, volume]: number[][]) =>
    close.at(-1)! > SMA.calculate({ period: 200, values: close }).at(-1) &&
    RSI.calculate({ period: 14, values: close }).at(-1) < 40 &&
    volume.at(-1)! > 1.5 * SMA.calculate({ period: 20, values: volume }).at(-1);
  return 10 * (await timed(() => sample.filter(matches), { runs: 1, warmUps: 0 }));
}

/** The quickest way to get the formula's columns out of DuckDB at all. */
async function readColumns({ services }: Engine) {
  await services.database.withConnection(async (connection) => {
    const result = await connection.run('SELECT close, volume FROM bars');
    for (let i = 0; i < result.chunkCount; i++) {
      const { chunk, rowCount } = result.getChunk(i);
      for (const column of [0, 1])
        duckdb.vector_get_data(duckdb.data_chunk_get_vector(chunk, column), rowCount * 8);
    }
  });
}

/** Times `work` on an engine that has only just opened. */
async function fromCold(dataDir: string, work: (engine: Engine) => Promise<unknown>) {
  const engine = await openQuietEngine(dataDir);
  const millis = await timed(() => work(engine), { runs: 1, warmUps: 0 });
  await engine.close();
  return millis;
}

/** For a process that does nothing but screen, so that its peak memory is the screener's. */
export async function measure(dataDir: string) {
  const engine = await openQuietEngine(dataDir);
  const cold = await timed(() => screen(engine), { runs: 1, warmUps: 0 });
  const warm = await timed(() => screen(engine), { runs: 15, warmUps: 5 });
  const matches = (await screen(engine)).rows.map(({ symbol }) => symbol);
  const cache = engine.services.compute.data.cache.bytes / MEGABYTE;
  await engine.close();
  return { cold, warm, matches, cache, peak: process.resourceUsage().maxRSS / 1024 };
}

function measureApart(dataDir: string): Awaited<ReturnType<typeof measure>> {
  // Registered here and not by a flag, which the workers would inherit and be slowed by.
  const script = `import('tsx/esm/api').then((tsx) => (tsx.register(), import(process.argv[1])))
    .then((bench) => bench.measure(process.argv[2])).then((figures) => console.log(JSON.stringify(figures)))`;
  const args = ['-e', script, import.meta.url, dataDir];
  return JSON.parse(
    spawnSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] }).stdout.toString(),
  );
}

async function openingCharts(dataDir: string): Promise<Result> {
  const sizes = { LONG: 1_000_000, SHORT: 5000 };
  const engine = await openQuietEngine(dataDir);
  const minutes = Float64Array.from({ length: sizes.LONG }, (_, i) => Date.UTC(2020, 0, 1) + i * MINUTE);
  const bars = randomBars(sizes.LONG, 1, minutes);
  const { market } = engine.services;
  await market.write(
    Object.entries(sizes).map(([symbol, count]) => ({
      info: { symbol },
      timeframe: '1m',
      bars: sliceBars(bars, 0, count),
    })),
  );
  const opening = (symbol: string) =>
    timed(
      async () => {
        market.announceReset([symbol]);
        await engine.call('bars.read', { symbol, last: 2000 });
        await engine.call('studies.compute', { symbol, last: 2000, id: 'rsi' });
      },
      { runs: 15, warmUps: 3 },
    );
  const [baseline, ours] = [await opening('SHORT'), await opening('LONG')];
  await engine.close();
  return { name: 'chart data of 1 M bars, against 5,000', ours, baseline, unit: 'ms', atMost: 2 };
}

export default async function (): Promise<Result[]> {
  const folder = scratchFolder();
  try {
    const dataDir = `${folder.path}/universe`;
    await storeUniverse(dataDir, 0, SYMBOLS);
    const ours = await middleOfThree(
      () => measureApart(dataDir),
      ({ cold }) => cold,
    );
    const reading = await middleOfThree(() => fromCold(dataDir, readColumns), Number);
    const universe = Array.from({ length: SYMBOLS }, (_, i) => {
      const bars = barsOf(i);
      return buildBars((field) =>
        field === 'close' || field === 'volume' ? bars[field].slice() : bars[field],
      );
    });
    const expected = universe.flatMap((bars, i) => (byHand(bars) ? name(i) : []));
    if (`${ours.matches}` !== `${expected}`)
      throw new Error('The screener and the hand-written loop disagree.');
    const ms = (title: string, figure: number, baseline: number, atMost: number): Result => ({
      name: title,
      ours: figure,
      baseline,
      unit: 'ms',
      atMost,
    });
    const results: Result[] = [
      ms('warm, against a hand-written loop', ours.warm, await timed(() => universe.filter(byHand)), 0.5),
      ms('warm, against technicalindicators', ours.warm, await peerMillis(universe), 1 / 50),
      ms('cold, against reading the columns', ours.cold, reading, 2),
      { name: 'peak memory', ours: ours.peak, baseline: 1024, unit: 'MB', atMost: 1 },
      await openingCharts(`${folder.path}/charts`),
    ];
    if (SCALE <= 1) return results;
    await storeUniverse(dataDir, SYMBOLS, SCALE * SYMBOLS);
    const large = measureApart(dataDir);
    return [
      ...results,
      ms(`${SCALE}× the symbols, cold`, large.cold, ours.cold, 1.25 * SCALE),
      ms(`${SCALE}× the symbols, warm`, large.warm, ours.warm, 1.25 * SCALE),
      {
        name: `${SCALE}× the symbols, cache (process ${Math.round(large.peak)} MB)`,
        ours: large.cache,
        baseline: DEFAULT_CACHE_BYTES / MEGABYTE,
        unit: 'MB',
        atMost: 1,
      },
    ];
  } finally {
    folder.remove();
  }
}
