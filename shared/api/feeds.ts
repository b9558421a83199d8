import { z } from 'zod';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';
import { importOptionsSchema } from './import';
import { jobIdSchema } from './jobs';
import { method } from './method';

const MAX_TICKERS = 5000;
export const MAX_LIVE_TICKERS = 200;

const id = z.string().min(1).max(64);

/** Reads a pasted list: tickers apart by spaces, commas, semicolons or lines. */
export function parseTickers(text: string): string[] {
  return [...new Set(text.toUpperCase().match(/[^\s,;"']+/g))];
}

const feedSchema = z.object({
  id,
  provider: id,
  tickers: z
    .array(symbolSchema)
    .min(1, 'Give at least one ticker.')
    .max(MAX_TICKERS, `A feed has at most ${MAX_TICKERS} tickers.`),
  timeframe: timeframeSchema,
  /** How far back history is fetched, in epoch milliseconds. */
  since: z.int().min(0).max(8e12),
  /** Minutes between updates, `live` for a stream, or null for on demand only. */
  schedule: z.union([z.int().min(1).max(10_080), z.literal('live'), z.null()]).default(null),
  paused: z.boolean().default(false),
  /** The symbols that tickers were renamed to. Renaming sets it, and an edit keeps it. */
  storedAs: z.record(symbolSchema, symbolSchema).optional(),
});

export type Feed = z.output<typeof feedSchema>;

export interface ProviderInfo {
  id: string;
  name: string;
  description: string;
  /** Tickers as the provider writes them. */
  example: string;
  timeframes: Timeframe[];
  live: boolean;
}

export interface TickerStatus {
  ticker: string;
  /** What its bars are stored as: the ticker, unless that was renamed. */
  symbol: string;
  bars: number;
  /** The time of the newest stored bar. */
  last: number | null;
  problem: string | null;
}

export interface FeedStatus {
  feed: Feed;
  state: 'idle' | 'updating' | 'live' | 'paused' | 'offline' | 'limited' | 'refused';
  /** Why it is offline, limited or refused. */
  message: string | null;
  /** When an update last ran to its end since Chartroom was opened. */
  updatedAt: number | null;
  tickers: TickerStatus[];
}

export interface FeedUpdate extends FeedStatus {
  added: number;
  replaced: number;
}

const folderSchema = z.object({
  id,
  path: z.string().trim().min(1, 'Give the folder’s path.').max(4096),
  options: importOptionsSchema
    .pick({ timezone: true, dateOrder: true, decimal: true, encoding: true })
    .default({}),
  /** Takes a last line that has no line end, for programs that write whole files that way. */
  wholeFiles: z.boolean().default(false),
  paused: z.boolean().default(false),
});

export type WatchedFolder = z.output<typeof folderSchema>;

export interface FileRemark {
  /** The path from the folder on. */
  name: string;
  /** Whether the file was refused, and not just read with a notice. */
  failed: boolean;
  message: string;
}

export interface FolderStatus {
  folder: WatchedFolder;
  state: 'watching' | 'importing' | 'paused' | 'missing' | 'failed';
  message: string | null;
  files: number;
  /** When files were last imported since Chartroom was opened. */
  updatedAt: number | null;
  remarks: FileRemark[];
}

export interface FolderUpdate extends FolderStatus {
  /** Files that were new or had changed. */
  read: number;
  added: number;
  replaced: number;
}

/** Without an id, all that are not paused. */
const updateSchema = z.object({ id: id.optional(), jobId: jobIdSchema });

export const feedsApi = {
  'feeds.providers': method(z.object({})).returns<ProviderInfo[]>(),
  'feeds.list': method(z.object({})).returns<FeedStatus[]>(),
  'feeds.save': method(feedSchema).returns<void>(),
  /** Its bars stay. */
  'feeds.delete': method(z.object({ id })).returns<void>(),
  /** What goes wrong at the provider is in the result, and is not an error. */
  'feeds.update': method(updateSchema).returns<FeedUpdate[]>(),
};

export const foldersApi = {
  'folders.list': method(z.object({})).returns<FolderStatus[]>(),
  'folders.save': method(folderSchema).returns<void>(),
  /** Its bars stay. */
  'folders.delete': method(z.object({ id })).returns<void>(),
  /** Reads new, changed and refused files; with `everything`, the rest too. */
  'folders.update': method(updateSchema.extend({ everything: z.boolean().default(false) })).returns<
    FolderUpdate[]
  >(),
};

export interface FeedEvents {
  'feeds.changed': null;
  'folders.changed': null;
}
