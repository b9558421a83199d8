import { HORIZONS, type ScreenOutcome, type ScreenRequest, type ScreenResult } from '@shared/api/screener';
import { compileFormulas } from '@shared/formula';
import type { Job } from '../jobs';
import type { Services } from '../services';
import { notice, scanNotices } from './notices';
import { checkColumns, compileCondition, parseAsOf, scanSettled, symbolsInScope } from './request';
import { VERDICT } from './screen-task';
import { findStale } from './staleness';
import { percentileRanker, returnStats } from './statistics';

function join(parts: ArrayLike<number>[]): Float64Array {
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export async function runScreen(
  services: Services,
  request: ScreenRequest,
  job?: Job,
): Promise<ScreenResult> {
  const started = performance.now();
  const { compute, market } = services;
  const { formula, columns, timeframe, asOf, spark } = request;
  const library = compute.savedFormulas();
  compileCondition(formula, library);
  checkColumns(columns, library);
  const program = compileFormulas([formula, ...columns.map((column) => column.formula)], library);
  const until = asOf === undefined ? undefined : parseAsOf(asOf);
  const requirements = {
    ...program.requirements,
    columns: [...program.requirements.columns, 'volume' as const],
  };
  const input = { formula, columns, spark, withReturns: until !== undefined };
  const scan = await scanSettled(compute, () => {
    const symbols = symbolsInScope(services, request);
    const tail = Math.max(2, spark);
    return compute.scan('screen', { symbols, timeframe, requirements, tail, until, input: () => input }, job);
  });

  const { outputs, symbols } = scan;
  const verdicts = join(outputs.map((output) => output.verdicts));
  const {
    newest,
    stale,
    commonEnds,
    notices: staleNotices,
  } = findStale({
    symbols,
    times: join(outputs.map((output) => output.times)),
    isDemo: (symbol) => market.find(symbol)?.demo === true,
    timeframeOf: (symbol) => timeframe ?? compute.data.targets.find(symbol)?.timeframe ?? '1D',
  });
  const judged = (verdict: number): string[] => symbols.filter((_, i) => verdicts[i] === verdict);

  const rows = outputs.flatMap((output) => output.rows);
  for (const row of rows) row.stale = stale.has(row.symbol);
  columns.forEach(({ rank }, column) => {
    if (!rank) return;
    const rankOf = percentileRanker(join(outputs.map(({ ranked }) => ranked[column])));
    for (const { values } of rows) values[column] = rankOf(values[column]);
  });

  const outcome = (bars: number, horizon: number): ScreenOutcome => {
    const returns = join(outputs.map((output) => output.returns[horizon])).map((value, i) =>
      stale.has(symbols[i]) ? NaN : value,
    );
    const matches = returns.filter((_, i) => verdicts[i] === VERDICT.matched);
    return { bars, matches: returnStats(matches), universe: returnStats(returns) };
  };

  const empty = judged(VERDICT.noBars);
  return {
    rows,
    columns: columns.map(({ name, rank }, i) => ({ name, type: rank ? 'number' : program.types[i + 1] })),
    screened: symbols.length - empty.length,
    newest,
    commonEnds,
    notices: [
      ...notice('short-history', judged(VERDICT.shortHistory), 'too little history for this formula.'),
      ...notice(
        'missing-values',
        judged(VERDICT.missingValues),
        'no value for part of this formula, such as a volume, a fundamental or another series.',
      ),
      ...staleNotices,
      ...notice('no-bars', empty, asOf ? `no bars by ${asOf}.` : 'no bars within trading hours.'),
      ...scanNotices(scan, market, timeframe),
    ],
    ...(until && { outcomes: HORIZONS.map(outcome) }),
    repainting: [...program.repainting],
    elapsedMillis: performance.now() - started,
  };
}
