// Support and resistance against trendln's recorded CPU times, the kernels against plain TypeScript, and a
// screen on auto-trendlines against a bare RSI. All but the screen are the least CPU time of several runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { houghVote } from '@native/hough-vote';
import { lineAreas } from '@native/line-area';
import { findExtrema, supportResistance, type SupportResistanceOptions } from '@shared/trend/lines';
import { COSINES, SINES } from '@shared/trend/lines/hough-searches';
import { PROJECT_DIR, REFERENCE_DIR, scratchFolder } from '../support/folders';
import { plainHoughVote, plainLineAreas } from '../support/plain-kernels';
import { openQuietEngine } from '../support/stored';
import { trendlnPrices } from '../support/trendln';
import { leastCpuTime, timed, type Result } from './harness';
import { loadTechnicalIndicators } from './peers';

const result = (name: string, ours: number, baseline: number, faster: number): Result => ({
  name,
  ours,
  baseline,
  unit: 'ms',
  atMost: 1 / faster,
});

function againstTrendln(close: Float64Array): Result[] {
  const file = join(PROJECT_DIR, 'node_modules/vega-datasets/data/sp500-2000.csv');
  const rows = readFileSync(file, 'utf8').trim().split('\n').slice(-5000);
  const long = Float64Array.from(rows, (row) => Number(row.split(',')[4]));
  const cases: [SupportResistanceOptions['search'], Float64Array, millis: number, faster: number][] = [
    ['nSquaredLogN', close, 142, 50],
    ['nSquaredLogN', long, 878, 50],
    ['nCubed', close, 964, 50],
    ['houghPoints', close, 6830, 100],
    ['houghLines', close, 8060, 100],
    ['probabilisticHough', close, 6580, 100],
  ];
  return cases.map(([search, prices, millis, faster]) => {
    const ours = leastCpuTime(() => supportResistance(prices, { search }), millis < 500 ? 100 : 15);
    return result(`${search} on ${prices.length} bars, against trendln`, ours, millis, faster);
  });
}

function againstPlain(close: Float64Array): Result[] {
  const xs = findExtrema(close).minima!.filter((bar) => bar < 250);
  const ys = xs.map((bar) => Math.trunc(0.8 * (close[bar] - 2000)));
  const ballot = { xs, ys, cosines: COSINES, sines: SINES, reach: 1600, halves: 'even' } as const;
  const voting = (vote: typeof houghVote) => leastCpuTime(() => [1, 2, 3, 4, 5].map(() => vote(ballot)), 60);
  const { lines } = supportResistance(close, { search: 'nCubed' }).support!;
  const scoring = (areas: typeof lineAreas) =>
    leastCpuTime(() => {
      const area = areas(close, 1);
      return lines.map(({ points, slope, intercept }) => area(points[0], points.at(-1)!, slope, intercept));
    }, 200);
  return [
    result('Hough voting, against plain TypeScript', voting(houghVote), voting(plainHoughVote), 1.5),
    result('line scoring, against plain TypeScript', scoring(lineAreas), scoring(plainLineAreas), 1.5),
  ];
}

async function screening(): Promise<Result> {
  const folder = scratchFolder();
  const engine = await openQuietEngine(folder.path);
  try {
    await engine.call('import.run', { paths: [join(REFERENCE_DIR, 'data/universe.csv.gz')] });
    const closes: number[][] = [];
    for (const { symbol } of engine.services.market.symbols()) {
      closes.push([...(await engine.call('bars.read', { symbol })).bars.close]);
    }
    const { RSI } = loadTechnicalIndicators();
    const baseline = await timed(() => closes.map((values) => RSI.calculate({ period: 14, values }).at(-1)));
    const formula = 'study.auto_trendlines().resistanceBreak';
    const ours = await timed(() => engine.call('screener.run', { formula }), { runs: 9, warmUps: 3 });
    return result(
      `auto-trendlines on ${closes.length} symbols, against technicalindicators' RSI`,
      ours,
      baseline,
      1,
    );
  } finally {
    await engine.close();
    folder.remove();
  }
}

export default async function trendlines(): Promise<Result[]> {
  const { close } = trendlnPrices('sp500');
  return [...againstTrendln(close), ...againstPlain(close), await screening()];
}
