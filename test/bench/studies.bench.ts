// Every registered study, or some by id or family: `BENCH_STUDIES=rsi,Volume npm run bench -- studies`.
// Times are processor time over all threads, so a screen gets no credit for its workers.
import { join } from 'node:path';
import { addIntraday, INTRADAY_TIMEFRAME, NEW_YORK } from '@engine/demo/intraday-prices';
import { simulateReports } from '@engine/demo/reports';
import type { Engine } from '@engine/engine';
import type { SeriesWrite } from '@engine/store/market-store';
import { ssaEndPoints } from '@native/ssa';
import type { MarketData } from '@shared/analysis/market-data';
import { ChartroomError } from '@shared/errors';
import { compileStudy } from '@shared/formula';
import { studyCallName } from '@shared/formula/compile/studies';
import { sliceBars, type Bars } from '@shared/market/bars';
import type { Fundamental } from '@shared/market/fundamental';
import type { Timeframe } from '@shared/market/timeframe';
import { findStudy, STUDIES } from '@shared/studies/registry';
import type { Study } from '@shared/studies/study';
import { withScratchSeries, zScore } from '@shared/ta';
import { seededRandom } from '@shared/util/random';
import { randomBars, weekdays } from '../support/bars';
import { REFERENCE_DIR, scratchFolder } from '../support/folders';
import { plainSsaEndPoints } from '../support/ssa';
import { openQuietEngine } from '../support/stored';
import { intradayTimes, worldOf } from '../unit/shared/studies/world';
import type { Result } from './harness';
import { loadTechnicalIndicators } from './peers';

const LONG = 50_000;
const SHORT = 5000;
/** Per bar. A cost that grew with the square of the bars would be 10. */
const MAX_GROWTH = 2;
const MAX_SCREEN = 3;
const MAX_RUNS = 12;
const ENOUGH_MILLIS = 60;
/** 16 × 78 five-minute bars are about as many as the 1,259 daily ones. */
const INTRADAY_DAYS = 16;
/** For studies that cannot run on their defaults. */
const REQUIRED_PARAMS = { 'cross-exchange-spread': { venues: 'AAPL, IBM, MSFT' } };

function chosenStudies() {
  const names = process.env.BENCH_STUDIES?.toLowerCase().split(',');
  const isNamed = ({ id, family }: Study, name: string) => name === id || name === family.toLowerCase();
  const unknown = names?.find((name) => !STUDIES.some((study) => isNamed(study, name)));
  if (unknown) throw new Error(`There is no study or family "${unknown}".`);
  return STUDIES.filter((study) => names?.some((name) => isNamed(study, name)) ?? true);
}

/** The least of a few runs, in milliseconds. The first also pays for compiling. */
async function leastTime(work: () => unknown, runs = 3) {
  const times: number[] = [];
  for (let spent = 0; times.length < runs || (spent < ENOUGH_MILLIS && times.length < MAX_RUNS);) {
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
    spent += times.at(-1)!;
  }
  return Math.min(...times);
}

/** Other series are built once, as the engine's cache does. */
function cachedWorld(bars: Bars, timeframe: Timeframe): MarketData {
  const world = worldOf(bars, timeframe);
  const others = new Map<string, MarketData | undefined>();
  return {
    ...world,
    other(request) {
      const key = JSON.stringify(request);
      if (!others.has(key)) others.set(key, world.other(request));
      return others.get(key);
    },
  };
}

/** The same bars as one long history and as ten short ones. */
function marketOf(time: Float64Array, timeframe: Timeframe) {
  const bars = randomBars(LONG, 1, time);
  const parts = Array.from({ length: LONG / SHORT }, (_, i) => sliceBars(bars, i * SHORT, (i + 1) * SHORT));
  return { long: cachedWorld(bars, timeframe), shorts: parts.map((part) => cachedWorld(part, timeframe)) };
}

/** On the first market that the study accepts, in reused memory: fresh pages cost more than most studies do. */
async function chartTimes({ id }: Study, markets: ReturnType<typeof marketOf>[]) {
  const program = compileStudy(id, REQUIRED_PARAMS[id]);
  const chart = (data: MarketData) => withScratchSeries(() => program.run(data).visuals?.());
  for (const { long, shorts } of markets) {
    try {
      const times = { short: Infinity, long: Infinity };
      // A collection or a recompilation can land on either side, so a miss is measured again.
      for (let round = 0; round < 3 && !(times.long / times.short <= 1.3); round++) {
        times.short = Math.min(times.short, await leastTime(() => shorts.forEach(chart), 2));
        times.long = Math.min(times.long, await leastTime(() => chart(long), 2));
      }
      return { ...times, series: await leastTime(() => withScratchSeries(() => program.run(long)), 2) };
    } catch (error) {
      if (!(error instanceof ChartroomError && error.code === 'missing-data')) throw error;
    }
  }
  throw new Error(`${id} runs on neither daily nor intraday bars.`);
}

/** Nothing if the study needs data that the symbols lack. */
async function screenTime(
  engine: Engine,
  symbols: string[],
  { id, outputs }: Study,
  timeframe: Timeframe = '1D',
) {
  const settings = Object.entries(REQUIRED_PARAMS[id] ?? {}).map(([name, value]) => `${name} = "${value}"`);
  // Every output, since some studies compute only those that are read.
  const terms = Object.entries(outputs).map(([name, { kind }]) =>
    kind === 'signal' ? `(result.${name} ? 1 : 0)` : `nz(result.${name})`,
  );
  const formula = `result = ${studyCallName(id)}(${settings.join(', ')})\n${terms.join(' + ')}`;
  const columns = [{ name: 'Value', formula }];
  const screen = () => engine.call('screener.run', { formula: 'true', columns, timeframe, symbols });
  const { notices, screened } = await screen();
  const failed = notices.flatMap(({ kind, symbols }) => (kind === 'failed' ? symbols : []));
  return failed.length > screened / 2 ? undefined : leastTime(screen, 5);
}

/** Gives the real symbols what they lack, simulated: as many five-minute bars again, and reports. */
async function addSimulatedData(engine: Engine, symbols: string[]) {
  const { market, company } = engine.services;
  const random = seededRandom(1);
  const series: SeriesWrite[] = [];
  const reports: Fundamental[] = [];
  for (const symbol of symbols) {
    const { bars } = await engine.call('bars.read', { symbol });
    if (bars.time.length > 1250) reports.push(...simulateReports(symbol, bars, 0, true, random));
    const intraday = addIntraday(structuredClone(bars), INTRADAY_DAYS, random);
    series.push({ info: { symbol, ...NEW_YORK }, timeframe: INTRADAY_TIMEFRAME, bars: intraday });
  }
  await market.write(series);
  await company.apply({ fundamentals: { put: reports } });
}

async function peerTime(engine: Engine) {
  const { RSI } = loadTechnicalIndicators();
  const universe: number[][] = [];
  for (const { symbol } of engine.services.market.symbols()) {
    universe.push([...(await engine.call('bars.read', { symbol })).bars.close]);
  }
  return leastTime(() => universe.map((values) => RSI.calculate({ period: 14, values }).at(-1)), 5);
}

async function ssaKernel(): Promise<Result> {
  const values = zScore(randomBars(10_000).close, 20).subarray(19);
  const result = new Float64Array(values.length);
  const settings = { window: 100, lag: 10, components: 2 };
  const ours = await leastTime(() => ssaEndPoints(values, result, settings));
  const baseline = await leastTime(() => plainSsaEndPoints(values, result, settings));
  return { name: 'the SSA kernel, against plain TypeScript', ours, baseline, unit: 'ms', atMost: 1 / 1.5 };
}

function printRow(name: string, cells: (string | number)[]) {
  const text = (cell) => (typeof cell === 'number' ? `${cell.toFixed(2)}×` : cell);
  console.log(`  ${name.padEnd(38)}${cells.map((cell) => text(cell).padStart(14)).join('')}`);
}

/** Every miss, or else the one that comes closest. */
function worst(results: Result[]) {
  const ratio = ({ ours, baseline }: Result) => ours / baseline;
  const sorted = results.toSorted((a, b) => ratio(b) - ratio(a));
  return sorted.filter((result, i) => i === 0 || ratio(result) > result.atMost);
}

export default async function (): Promise<Result[]> {
  const studies = chosenStudies();
  const markets = [
    marketOf(weekdays(LONG, Date.UTC(1900, 0, 1)), '1D'),
    marketOf(intradayTimes(LONG, 30), '30m'),
  ];
  const folder = scratchFolder();
  const engine = await openQuietEngine(folder.path);
  try {
    // Timed before the import, whose threads would be counted too.
    const rsiTime = async () => (await chartTimes(findStudy('rsi')!, markets)).series;
    const rsi = Math.min(await rsiTime(), await rsiTime(), await rsiTime());
    await engine.call('import.run', { paths: [join(REFERENCE_DIR, 'data/universe.csv.gz')] });
    const peer = await peerTime(engine);
    const symbols = engine.services.market.symbols().map(({ symbol }) => symbol);
    const screenTimes = new Map<Study, number | undefined>();
    for (const study of studies) screenTimes.set(study, await screenTime(engine, symbols, study));
    const lacking = studies.filter((study) => !screenTimes.get(study));
    await addSimulatedData(engine, symbols);
    for (const study of lacking) {
      const daily = await screenTime(engine, symbols, study);
      screenTimes.set(study, daily ?? (await screenTime(engine, symbols, study, INTRADAY_TIMEFRAME)));
    }
    console.log(`  Screened with simulated data added: ${lacking.map(({ id }) => id).join(', ')}.`);
    const growths: Result[] = [];
    const screens: Result[] = [];
    console.log(`  The RSI study takes ${((1e6 * rsi) / LONG).toFixed(1)} ns a bar.`);
    printRow('study', ['values / RSI', 'chart / RSI', '50k / 5k', 'screen / peer']);
    for (const study of studies) {
      const { short, long, series } = await chartTimes(study, markets);
      const screen = screenTimes.get(study);
      if (!screen) throw new Error(`${study.id} cannot be screened.`);
      printRow(study.id, [series / rsi, long / rsi, long / short, screen / peer]);
      const growth = `${study.id} on 50,000 bars, against ten times 5,000`;
      growths.push({ name: growth, ours: long, baseline: short, unit: 'ms', atMost: MAX_GROWTH });
      const name = `screen of ${study.id}, against the RSI of technicalindicators`;
      screens.push({ name, ours: screen, baseline: peer, unit: 'ms', atMost: MAX_SCREEN });
    }
    return [...worst(growths), ...worst(screens), await ssaKernel()];
  } finally {
    await engine.close();
    folder.remove();
  }
}
