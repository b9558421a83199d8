import { z } from 'zod';
import type { Report } from '../backtest/report';
import type { Stats } from '../backtest/stats';
import { strategySchema } from '../backtest/strategy';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import { jobIdSchema } from './jobs';
import { method } from './method';
import type { ScreenNotice } from './screener';

/** Runs that are not kept make way for newer ones beyond this many. */
export const MAX_RECENT_RUNS = 20;

const id = z.string().min(1).max(64);
const name = z.string().trim().min(1, 'Give it a name.').max(200);

const common = {
  strategy: strategySchema,
  /** Left out, each symbol's default. */
  timeframe: timeframeSchema.optional(),
  /** During a replay, the last moment that may be seen. */
  until: z.number().min(-8e15).max(8e15).optional(),
  /** Saves the run under this name. */
  saveAs: name.optional(),
  jobId: jobIdSchema,
};

const runRequestSchema = z.object({ ...common, symbol: symbolSchema });
/** With neither a watchlist (its id or name) nor symbols, every symbol is tested. */
const scanRequestSchema = z.object({
  ...common,
  watchlist: z.string().optional(),
  symbols: z.array(symbolSchema).optional(),
});

export type RunRequest = z.output<typeof runRequestSchema>;
export type ScanRequest = z.output<typeof scanRequestSchema>;

export interface SymbolStats extends Stats {
  symbol: string;
}

/** Each symbol is traded with an account of its own. */
export interface ScanReport {
  rows: SymbolStats[];
  warnings: string[];
  notices: ScreenNotice[];
}

export interface SavedRun extends Omit<ScanRequest, 'saveAs' | 'jobId'> {
  id: string;
  name: string;
  ranAt: number;
  kept: boolean;
  /** The symbol of a run on one. */
  ranOn?: string;
  /** With several symbols, their mean. */
  netReturn: number | null;
}

/** `runId` is there if the run was saved. */
export type Saved<Result> = Result & { runId?: string };

export const backtestApi = {
  'backtest.run': method(runRequestSchema).returns<Saved<Report>>(),
  'backtest.scan': method(scanRequestSchema).returns<Saved<ScanReport>>(),
  /** Newest first. */
  'backtests.list': method(z.object({})).returns<SavedRun[]>(),
  /** The result as it was; null if it was too large to save. */
  'backtests.result': method(z.object({ id })).returns<Report | ScanReport | null>(),
  /** Whether a run on one symbol is at other prices than its chart, in a replay at `until` if that is given. */
  'backtests.repriced': method(z.object({ id, until: common.until })).returns<boolean>(),
  'backtests.keep': method(z.object({ id, name })).returns<void>(),
  'backtests.delete': method(z.object({ id })).returns<void>(),
  /** Brings back a run that was deleted since the engine started. */
  'backtests.restore': method(z.object({ id })).returns<void>(),
};
