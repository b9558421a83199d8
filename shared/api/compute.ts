import { z } from 'zod';
import { paramValuesSchema } from '../analysis/param-schema';
import type { Log, ValueType } from '../formula/program';
import { ADJUSTMENT_MODES, type AdjustmentMode } from '../market/adjust';
import type { BarWindow } from '../market/bars';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';
import type { StudyInfo, StudyVisuals } from '../studies/study';
import { method } from './method';

const position = z.number().int().min(0);

/**
 * An instant in epoch milliseconds. Only stored bars that had closed by then are seen, as if nothing later had
 * been imported: to stop at a bar, pass its `periodEnd`. Later splits and dividends are not applied.
 */
const until = z.number().min(-8e15).max(8e15).optional();

/** Without a timeframe: the symbol's daily bars if they were imported, else its finest. */
const seriesInput = { symbol: symbolSchema, timeframe: timeframeSchema.optional(), until };

/** Positions in the whole history: `from` up to, not including, `to`; or the `last` so many before `to`. */
const rangeInput = { from: position.optional(), to: position.optional(), last: position.optional() };

export interface BarsReply extends BarWindow {
  symbol: string;
  timeframe: Timeframe;
}

/** A study over a range of bars. Index 0 of every column, and x = 0 in every shape, is bar `offset`. */
export interface StudyReply {
  timeframe: Timeframe;
  offset: number;
  time: Float64Array;
  series: Record<string, Float64Array>;
  visuals: StudyVisuals;
}

export interface FormulaReply {
  timeframe: Timeframe;
  type: ValueType;
  time: Float64Array;
  values: Float64Array;
}

export interface LogReply extends Log {
  timeframe: Timeframe;
}

export interface Quote {
  symbol: string;
  timeframe: Timeframe;
  time: number;
  close: number;
  /** Of the bar before or, for intraday bars, of the trading day before; NaN if there is none. */
  previousClose: number;
  /** The latest closes, oldest first. */
  spark: Float64Array;
}

export const computeApi = {
  'bars.read': method(z.object({ ...seriesInput, ...rangeInput })).returns<BarsReply>(),
  /** For each time, the position of the last bar that starts at or before it; -1 if there is none. */
  'bars.locate': method(z.object({ ...seriesInput, times: z.array(z.number()).max(100_000) })).returns<
    number[]
  >(),
  /** Symbols that are not stored are left out. */
  'bars.quotes': method(z.object({ symbols: z.array(symbolSchema).max(1000), until })).returns<Quote[]>(),
  /** One switch for the whole workspace. Changing it announces every affected symbol as `reset`. */
  'adjustment.get': method(z.object({})).returns<AdjustmentMode>(),
  'adjustment.set': method(z.object({ mode: z.enum(ADJUSTMENT_MODES) })).returns<void>(),
  'studies.list': method(z.object({})).returns<StudyInfo[]>(),
  'studies.compute': method(
    z.object({ ...seriesInput, ...rangeInput, id: z.string(), params: paramValuesSchema.default({}) }),
  ).returns<StudyReply>(),
  'formula.evaluate': method(z.object({ ...seriesInput, formula: z.string() })).returns<FormulaReply>(),
  'formula.log': method(z.object({ ...seriesInput, formula: z.string() })).returns<LogReply>(),
};
