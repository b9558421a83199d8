import type { MarketData, Requirements } from '../analysis/market-data';
import type { SourceSpan } from '../errors';
import type { Color } from '../shapes/color';
import type { StudyInfo, StudyResult } from '../studies/study';

/** A formula that the user saved. It is a study like any other, under `id`. */
export interface SavedFormula {
  id: string;
  name: string;
  source: string;
}

export type ValueType = 'number' | 'boolean';

interface Program {
  requirements: Requirements;
  /** Names of the hindsight studies it uses; empty when it has no look-ahead. */
  repainting: readonly string[];
}

/** Each formula's value on the last bar, by its index. */
export interface LastBar {
  (formulaIndex: number): number;
  /**
   * Whether the value is na, or is a condition that rests on a comparison with na: too little history, or a
   * missing volume or fundamental. It reuses what has been computed.
   */
  lacksData(formulaIndex: number): boolean;
  /** Runs `work`, in which formulas share whole columns and not just their last values. */
  together<Result>(work: () => Result): Result;
}

/** One or more formulas compiled together, so that what they share is computed once. */
export interface FormulaProgram extends Program {
  /** The type of each formula's last expression. Booleans evaluate to 1 and 0. */
  types: readonly ValueType[];
  /** Each formula's value on every bar. */
  evaluate(data: MarketData): Float64Array[];
  /** `evaluate` without the copies: the values must not be changed, nor kept once `use` returns. */
  borrow<Result>(data: MarketData, use: (values: readonly Float64Array[]) => Result): Result;
  /**
   * Each formula's value on the last `count` bars, equal to `evaluate`'s to 1e-9, reading no more history
   * than that takes. Pass the whole history: trimming is the program's job.
   */
  evaluateTail(data: MarketData, count: number): Float64Array[];
  /** Starts on the last bar alone; each formula is computed only if asked for. The screener's fast path. */
  atLastBar(data: MarketData): LastBar;
}

/** A study with its parameters checked and its sources compiled. */
export interface StudyProgram extends Program {
  info: StudyInfo;
  run(data: MarketData): StudyResult;
}

export const LOG_LEVELS = ['trace', 'debug', 'info', 'warning', 'error', 'critical', 'fatal'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** What a formula calls a code, and its colour. */
export interface LevelLook {
  name: string;
  color?: Color;
}

export interface LogLine {
  /** Position in the whole history. */
  bar: number;
  time: number;
  /** 1 to 7 are the levels, from trace. Any other code counts as info. */
  code: number;
  level: LogLevel;
  /** The call that wrote it. */
  span: SourceSpan;
  /** All its cells. */
  text: string;
  cells: string[];
}

export interface Log {
  /** Newest first. */
  lines: LogLine[];
  /** Older lines were left out. */
  truncated: boolean;
  headers: string[];
  levels: (LevelLook & { code: number })[];
  status: string;
}

/** A formula's `log.*` calls alone. No other program runs them. */
export interface LogProgram extends Program {
  run(data: MarketData): Log;
}
