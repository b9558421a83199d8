import type { backtestApi, RunRequest, ScanReport, ScanRequest } from '@shared/api/backtest';
import type { Report } from '@shared/backtest/report';
import { compileRules } from '@shared/backtest/rules';
import { addTally, warningsOf, type Tally } from '@shared/backtest/warnings';
import { adjustmentsKnownOn, priceDivisor } from '@shared/market/adjust';
import { cutoffAt, replayedDate } from '@shared/market/cutoff';
import type { DataRequest } from '../compute/batch-builder';
import type { Feature } from '../feature';
import type { Job } from '../jobs';
import { scanNotices } from '../screener/notices';
import { symbolsInScope } from '../screener/request';
import type { Services } from '../services';
import { unpackStats } from './packed-stats';
import { SavedRuns } from './saved-runs';

function dataRequest(
  { compute, market }: Services,
  { strategy, timeframe, until }: ScanRequest,
): DataRequest {
  const { requirements } = compileRules(strategy, compute.savedFormulas());
  if (strategy.rate) market.require(strategy.rate.symbol);
  return { timeframe, requirements, until: cutoffAt(until) };
}

function runOne(services: Services, request: RunRequest, job: Job): Promise<Report> {
  const { strategy, symbol } = request;
  return services.compute.runOn('backtest', strategy, { ...dataRequest(services, request), symbol }, job);
}

async function runMany(services: Services, request: ScanRequest, job: Job): Promise<ScanReport> {
  const { strategy } = request;
  const scan = await services.compute.scan(
    'backtestScan',
    { ...dataRequest(services, request), symbols: symbolsInScope(services, request), input: () => strategy },
    job,
  );
  const tally = scan.outputs
    .flatMap((output) => output.tally ?? [])
    .reduce<Tally | undefined>(addTally, undefined);
  return {
    rows: scan.outputs.flatMap(({ rows }) => unpackStats(rows)),
    warnings: tally ? warningsOf(tally, strategy) : [],
    notices: scanNotices(scan, services.market, request.timeframe),
  };
}

/** What the adjustment divides a symbol's oldest prices by: today, or in a replay at `until`. */
async function oldestDivisor({ compute, market }: Services, symbol: string, until?: number): Promise<number> {
  const adjustments = await compute.adjustments(symbol);
  const date = replayedDate(until, market.require(symbol));
  return priceDivisor(adjustmentsKnownOn(adjustments, date), -Infinity);
}

export function backtestFeature(services: Services): Feature<typeof backtestApi> {
  const { jobs, documents } = services;
  const saved = new SavedRuns(documents);
  services.market.renameFollowers.push(saved);
  return {
    handlers: {
      async 'backtest.run'({ saveAs: name, jobId, ...request }) {
        const report = await jobs.run('Backtesting', jobId, (job) => runOne(services, request, job));
        if (!name) return report;
        const { symbol: ranOn, ...settings } = request;
        const { timeframe, stats } = report;
        const divisor = await oldestDivisor(services, ranOn, request.until);
        return {
          ...report,
          runId: await saved.add(
            { ...settings, name, ranOn, timeframe, divisor, netReturn: stats.netReturn },
            report,
          ),
        };
      },
      async 'backtest.scan'({ saveAs: name, jobId, ...request }) {
        const report = await jobs.run('Backtesting', jobId, (job) => runMany(services, request, job));
        if (!name) return report;
        const netReturn = report.rows.reduce((sum, row) => sum + row.netReturn, 0) / report.rows.length;
        return { ...report, runId: await saved.add({ ...request, name, netReturn }, report) };
      },
      'backtests.list': () => saved.list(),
      'backtests.result': ({ id }) => saved.result(id),
      async 'backtests.repriced'({ id, until }) {
        const { ranOn, divisor } = saved.require(id);
        if (!ranOn || divisor === undefined || !services.market.find(ranOn)?.series.length) return false;
        return divisor !== (await oldestDivisor(services, ranOn, until));
      },
      'backtests.keep': ({ id, name }) => saved.keep(id, name),
      'backtests.delete': ({ id }) => saved.remove(id),
      'backtests.restore': ({ id }) => saved.restore(id),
    },
  };
}
