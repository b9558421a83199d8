import { z } from 'zod';
import type { ValueType } from '../formula/program';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';
import { columnTextSchema } from '../screener/column-text';
import { jobIdSchema } from './jobs';
import { method } from './method';

const MAX_SCREEN_COLUMNS = 64;
const MAX_SPARK_BARS = 500;
const MAX_HISTORY_BARS = 10_000;

/** Returns are measured this many bars after a match, close to close, in percent. */
export const HORIZONS = [5, 20, 60] as const;

export const screenColumnSchema = z.object({
  name: z.string().min(1).max(100),
  formula: z.string(),
  /** Gives the value's percentile among all screened symbols, matched or not: 0 the lowest, 100 the highest. */
  rank: z.boolean().optional(),
  ...columnTextSchema.shape,
});

export type ScreenColumn = z.output<typeof screenColumnSchema>;

const screenScope = {
  /** A condition. `true` lists every symbol. */
  formula: z.string(),
  /** Left out, each symbol is screened on its default timeframe; a history takes the commonest default. */
  timeframe: timeframeSchema.optional(),
  /** Left out, every symbol is screened. With a watchlist too, only those in both. */
  symbols: z.array(symbolSchema).optional(),
  /** The id or name of a watchlist to screen. */
  watchlist: z.string().optional(),
  jobId: jobIdSchema,
};

const columns = z.array(screenColumnSchema).max(MAX_SCREEN_COLUMNS).default([]);

const screenRequestSchema = z.object({
  ...screenScope,
  columns,
  /** `YYYY-MM-DD` or an ISO instant: only what was known by the end of it is used. */
  asOf: z.string().optional(),
  /** How many closes each row's `spark` holds. */
  spark: z.number().int().min(0).max(MAX_SPARK_BARS).default(0),
});

const historyRequestSchema = z.object({
  ...screenScope,
  /** How many of the latest dates to cover. */
  bars: z.number().int().min(1).max(MAX_HISTORY_BARS).default(2520),
});

export type ScreenRequest = z.output<typeof screenRequestSchema>;
export type HistoryRequest = z.output<typeof historyRequestSchema>;

export interface ScreenRow {
  symbol: string;
  timeframe: Timeframe;
  /** Of the bar that matched. */
  time: number;
  close: number;
  /** Percent change from the bar before. */
  change: number;
  volume: number;
  /** Its last bar is well behind the newest of those screened. */
  stale: boolean;
  /** One per column asked for; NaN where missing. */
  values: number[];
  /** The latest closes, oldest first, if they were asked for. */
  spark?: Float64Array;
  /** With `asOf`: one per horizon; NaN where the history ends too soon. */
  returns?: number[];
}

/** Symbols that could not be judged, or only on old bars, by cause. A kind may come more than once. */
export interface ScreenNotice {
  kind: 'short-history' | 'missing-values' | 'no-bars' | 'stale' | 'failed';
  /** A whole sentence, with the count. */
  message: string;
  symbols: string[];
}

/** Returns in percent. With a count of 0 the rest are NaN. */
export interface ReturnStats {
  count: number;
  mean: number;
  median: number;
  /** The percentage that rose. */
  winRate: number;
}

/** What followed a screen. The universe is every screened symbol; stale ones count on neither side. */
export interface ScreenOutcome {
  bars: number;
  matches: ReturnStats;
  universe: ReturnStats;
}

export interface ScreenResult {
  /** In symbol order. */
  rows: ScreenRow[];
  columns: { name: string; type: ValueType }[];
  /** Symbols that had bars to screen. */
  screened: number;
  /** Time of the newest bar screened. */
  newest: number | null;
  /** When a few newer symbols leave nearly all others stale: the UTC dates on which those commonly end. */
  commonEnds: string[];
  notices: ScreenNotice[];
  /** With `asOf`: one per horizon. */
  outcomes?: ScreenOutcome[];
  /** Names of the hindsight studies used. */
  repainting: string[];
  elapsedMillis: number;
}

/** Mean returns in percent. The edge is `matches` less `universe`. */
export interface HistoryHorizon {
  bars: number;
  /** Per date; NaN where nothing matched or the history ends too soon. */
  matches: Float64Array;
  universe: Float64Array;
  /** Over every match with a return, beside the universe on the same dates. */
  overall: { count: number; matches: number; universe: number; winRate: number };
}

export interface ScreenHistory {
  timeframe: Timeframe;
  /** Bar times, oldest first. The other columns run beside it. */
  time: Float64Array;
  matches: Float64Array;
  /** Symbols with a bar at that time. */
  universe: Float64Array;
  horizons: HistoryHorizon[];
  screened: number;
  notices: ScreenNotice[];
  elapsedMillis: number;
}

const id = z.string().min(1).max(64);

const savedScreenSchema = z.object({
  id,
  name: z.string().trim().min(1, 'Give it a name.').max(200),
  formula: z.string(),
  columns,
  timeframe: timeframeSchema.optional(),
  watchlist: z.string().optional(),
  /** The window's own: the filter builder's rules, and how the table is laid out. */
  builder: z.json().optional(),
  view: z.json().optional(),
});

export type SavedScreen = z.output<typeof savedScreenSchema>;

export const screenerApi = {
  'screener.run': method(screenRequestSchema).returns<ScreenResult>(),
  /** The screen as it would have run at the close of every past bar. Hindsight studies are refused. */
  'screener.history': method(historyRequestSchema).returns<ScreenHistory>(),
  'screens.list': method(z.object({})).returns<SavedScreen[]>(),
  /** The formula is not checked, so that unfinished work is never lost. */
  'screens.save': method(savedScreenSchema).returns<void>(),
  'screens.delete': method(z.object({ id })).returns<void>(),
};
