import type { MarketData } from '@shared/analysis/market-data';
import { HORIZONS, type ScreenColumn, type ScreenRow } from '@shared/api/screener';
import { toErrorInfo } from '@shared/errors';
import { compileFormulas, type FormulaProgram, type LastBar } from '@shared/formula';
import { percentChange } from '@shared/market/change';
import type { BatchReader } from '../compute/batch-reader';
import type { TaskContext } from '../compute/task';

export interface ScreenInput {
  formula: string;
  columns: ScreenColumn[];
  spark: number;
  withReturns: boolean;
}

export const VERDICT = { failed: 0, noBars: 1, shortHistory: 2, missingValues: 3, rejected: 4, matched: 5 };

/** The arrays have an element for each symbol of the batch; `rows` only for the matches. */
export interface ScreenOutput {
  rows: ScreenRow[];
  verdicts: Uint8Array;
  /** Of the last bar; NaN without one. */
  times: Float64Array;
  /** By column; empty for those that are not ranked. */
  ranked: Float64Array[];
  /** By horizon. */
  returns: Float64Array[];
}

export function screenTask(
  { formula, columns, spark, withReturns }: ScreenInput,
  context: TaskContext,
): ScreenOutput {
  const { symbols, formulas, failures } = context;
  const program = compileFormulas([formula, ...columns.map((column) => column.formula)], formulas);
  const perSymbol = (wanted?: boolean): Float64Array =>
    new Float64Array(wanted ? symbols.count : 0).fill(NaN);
  const output: ScreenOutput = {
    rows: [],
    verdicts: new Uint8Array(symbols.count),
    times: perSymbol(true),
    ranked: columns.map(({ rank }) => perSymbol(rank)),
    returns: HORIZONS.map(() => perSymbol(withReturns)),
  };
  const anyRanked = columns.some(({ rank }) => rank);
  let condition: FormulaProgram | undefined;

  // A column that fails for a symbol leaves an empty cell, and the match stands.
  const cell = (lastBar: LastBar, column: number, symbol: string): number => {
    try {
      return lastBar(column + 1);
    } catch (cause) {
      const error = toErrorInfo(cause);
      failures.push({
        symbol,
        error: { ...error, message: `Column "${columns[column].name}": ${error.message}` },
      });
      return NaN;
    }
  };

  context.each((data, index) => {
    const { time, close, volume } = data.bars;
    const last = time.length - 1;
    if (last < 0) return void (output.verdicts[index] = VERDICT.noBars);
    output.times[index] = time[last];
    const { symbol } = data.info;
    const lastBar = program.atLastBar(data);
    const matched = lastBar(0) === 1;
    if (matched) output.verdicts[index] = VERDICT.matched;
    else if (!lastBar.lacksData(0)) output.verdicts[index] = VERDICT.rejected;
    else output.verdicts[index] = whyUndecided((condition ??= compileFormulas([formula], formulas)), data);

    const returns = withReturns ? forwardReturns(symbols, index, data) : undefined;
    returns?.forEach((value, horizon) => (output.returns[horizon][index] = value));
    if (!matched && !anyRanked) return;
    const values = lastBar.together(() =>
      columns.map(({ rank }, column) => {
        const value = matched || rank ? cell(lastBar, column, symbol) : NaN;
        if (rank) output.ranked[column][index] = value;
        return value;
      }),
    );
    if (!matched) return;
    output.rows.push({
      symbol,
      timeframe: data.timeframe,
      time: time[last],
      close: close[last],
      change: percentChange(close[last - 1], close[last]),
      volume: volume[last],
      stale: false,
      values,
      ...(spark > 0 && { spark: close.slice(-spark) }),
      ...(returns && { returns }),
    });
  });
  return output;
}

function whyUndecided({ requirements }: FormulaProgram, data: MarketData): number {
  const { lookback, series, columns, fundamentals } = requirements;
  const lacksVolume = columns.includes('volume') && Number.isNaN(data.bars.volume.at(-1));
  const lacksOther =
    series.some((request) => !data.other(request)) || fundamentals.some((name) => !data.fundamental(name));
  const short = series.length > 0 || data.offset + data.bars.time.length <= lookback;
  return short && !lacksVolume && !lacksOther ? VERDICT.shortHistory : VERDICT.missingValues;
}

/** From the last known close to later ones, which are in today's shares. */
function forwardReturns(symbols: BatchReader, index: number, known: MarketData): number[] {
  const last = known.bars.close.length - 1;
  const since = symbols.allAdjustments(index).cumulative[symbols.adjustments(index).steps.length];
  const start = known.bars.close[last] / (since?.price ?? 1);
  const { close } = symbols.dataAt(index, undefined).bars;
  return HORIZONS.map((bars) => percentChange(start, close[last + bars]));
}
