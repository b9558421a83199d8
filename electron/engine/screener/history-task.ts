import type { MarketData } from '@shared/analysis/market-data';
import { HORIZONS } from '@shared/api/screener';
import { compileFormulas, type FormulaProgram } from '@shared/formula';
import { percentChange } from '@shared/market/change';
import { periodDates } from '@shared/market/periods';
import { DAY, isIntraday, timeframeMillis } from '@shared/market/timeframe';
import { lowerBound } from '@shared/util/search';
import type { BatchReader } from '../compute/batch-reader';
import type { TaskContext } from '../compute/task';
import { DATE, HORIZON, horizonStart, Tally, type TallyData } from './tally';

export function historyTask(
  { formula, bars }: { formula: string; bars: number },
  context: TaskContext,
): TallyData & { undecided: string[] } {
  const program = compileFormulas([formula], context.formulas);
  const tally = new Tally();
  const undecided: string[] = [];
  context.each((data, index) => {
    const { time, close } = data.bars;
    const first = Math.max(0, time.length - bars);
    const matches = matchesFrom(first, program, data, context.symbols, index);
    if (!matches.includes(1) && program.atLastBar(data).lacksData(0)) undecided.push(data.info.symbol);
    const spansDays = timeframeMillis(data.timeframe) > DAY;
    for (let i = first; i < time.length; i++) {
      const row = tally.rowOf(spansDays ? periodDates(time[i], data.timeframe).from : time[i], time[i]);
      const { sums } = tally;
      const matched = matches[i - first] === 1;
      sums[row + DATE.universe]++;
      if (matched) sums[row + DATE.matches]++;
      for (let horizon = 0; horizon < HORIZONS.length && i + HORIZONS[horizon] < time.length; horizon++) {
        const change = percentChange(close[i], close[i + HORIZONS[horizon]]);
        if (Number.isNaN(change)) continue;
        const at = row + horizonStart(horizon);
        sums[at + HORIZON.universeCount]++;
        sums[at + HORIZON.universeSum] += change;
        if (!matched) continue;
        sums[at + HORIZON.matchCount]++;
        sums[at + HORIZON.matchSum] += change;
        if (change > 0) sums[at + HORIZON.wins]++;
      }
    }
  });
  return { keys: tally.keys, sums: tally.sums, undecided };
}

/**
 * The condition on each bar from `first` on. A later split must not decide whether `close > 100` held, so the
 * stretch before each ex-date is judged on prices as they stood then.
 */
function matchesFrom(
  first: number,
  program: FormulaProgram,
  data: MarketData,
  symbols: BatchReader,
  index: number,
): Float64Array {
  const {
    timeframe,
    bars: { time },
  } = data;
  const matches = new Float64Array(time.length - first);
  let done = first;
  const judge = (known: MarketData, end: number): void => {
    if (end <= done) return;
    const [values] = program.evaluateTail(known, known.bars.time.length - done);
    matches.set(values.subarray(0, end - done), done - first);
    done = end;
  };
  for (const { date } of symbols.allAdjustments(index).steps) {
    if (date + DAY < time[first]) continue;
    const known = symbols.dataAt(index, { date: date - DAY });
    // A week that holds the ex-date closes after it.
    const before = isIntraday(timeframe) ? Infinity : lowerBound(time, periodDates(date, timeframe).from);
    judge(known, Math.min(before, known.bars.time.length));
  }
  judge(data, time.length);
  return matches;
}
