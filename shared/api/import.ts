import { z } from 'zod';
import type { ErrorCode } from '../errors';
import type { Bars } from '../market/bars';
import { symbolSchema, timeframeSchema, timeZoneSchema } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';
import { FACT_FIELDS, FILE_KINDS, SPLIT_FACTORS, type FactsPreview, type FactsReport } from './facts';
import { jobIdSchema } from './jobs';
import { method } from './method';

/** `time` is a date, with or without a time of day; `clock` is a time of day in a column of its own. */
export const COLUMN_ROLES = [
  'time',
  'clock',
  'open',
  'high',
  'low',
  'close',
  'volume',
  'symbol',
  'series',
  'timeframe',
  'ignore',
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

const dateOrderSchema = z.enum(['dmy', 'mdy', 'ymd']);
const decimalSchema = z.enum(['point', 'comma']);

export type DateOrder = z.output<typeof dateOrderSchema>;
export type DecimalMark = z.output<typeof decimalSchema>;

/** Whatever is left out is worked out from the file. */
export const importOptionsSchema = z.object({
  /** For a file of several symbols, the one to take. */
  symbol: symbolSchema.optional(),
  /** The exchange's zone, and that of times written without one. */
  timezone: timeZoneSchema.optional(),
  timeframe: timeframeSchema.optional(),
  dateOrder: dateOrderSchema.optional(),
  decimal: decimalSchema.optional(),
  encoding: z.string().min(1).max(40).optional(),
  separator: z.enum([',', ';', '\t', '|', ' ']).optional(),
  /** How many rows come before the first bar, empty ones aside. */
  headerRows: z.number().int().min(0).max(100).optional(),
  /** The meaning of each column, from the left. */
  columns: z.array(z.enum(COLUMN_ROLES)).max(20_000).optional(),
  /** The one sheet of a workbook to read. */
  sheet: z.string().max(200).optional(),
  kind: z.enum(FILE_KINDS).optional(),
  /** As `columns`, for a file that does not hold bars. */
  fields: z.array(z.enum(FACT_FIELDS)).max(20_000).optional(),
  splitFactor: z.enum(SPLIT_FACTORS).optional(),
  /** The watchlist that a symbol list's symbols join. */
  watchlist: z.string().trim().min(1).max(200).optional(),
  /** Other symbols to store the files' own as. */
  storedAs: z.record(symbolSchema, symbolSchema).optional(),
});

export type ImportOptions = z.output<typeof importOptionsSchema>;

const importRequestSchema = importOptionsSchema.extend({
  /** Absolute paths of files, archives or folders. Where files overlap, the later one wins. */
  paths: z.array(z.string().min(1)).min(1),
  /** Options for single files, named by `FilePreview.id`. They override the general ones. */
  corrections: z
    .array(importOptionsSchema.extend({ id: z.string(), skip: z.boolean().optional() }))
    .optional(),
  /** The files may still be being written: a last line with no line end is left for next time. */
  growing: z.boolean().optional(),
});

export type ImportRequest = z.output<typeof importRequestSchema>;

/** Something the trader should know about an import. */
export interface ImportNotice {
  /** What became of the rows or files counted. */
  outcome: 'skipped' | 'flagged' | 'info';
  count: number;
  /** A whole sentence, with the count and the first few places. */
  message: string;
}

export interface ImportReport {
  /** Every symbol that the files held, in order. */
  symbols: string[];
  /** Bars read: `added + replaced + unchanged`. */
  bars: number;
  added: number;
  replaced: number;
  unchanged: number;
  /** Rows that gave no bar; `warnings` says why. */
  skipped: number;
  notices: ImportNotice[];
  /** The notices' messages. */
  warnings: string[];
  /** Set if a file held something other than bars. */
  facts?: FactsReport;
}

export interface ImportProblem {
  code: ErrorCode;
  message: string;
  /** The option that would settle it. */
  option?: keyof ImportOptions;
}

export type TableFormat = 'text' | 'json' | 'xlsx' | 'parquet';

export interface ColumnMapping {
  heading: string;
  role: ColumnRole;
  /** In a table with several symbols side by side, the one this column belongs to. */
  symbol?: string;
}

/** How the start of one file, archive member or sheet reads. What a `problem` left undecided is null or empty. */
export interface FilePreview {
  id: string;
  name: string;
  format: TableFormat | null;
  encoding: string | null;
  separator: string | null;
  /** The first rows as written, empty ones aside. The first `headerRows` of them are not bars. */
  rows: string[][];
  headerRows: number | null;
  columns: ColumnMapping[];
  /** Null too when the dates can be read only one way. */
  dateOrder: DateOrder | null;
  decimal: DecimalMark | null;
  symbols: string[];
  /** Set if only the start of the file was read, so that it may hold more symbols. */
  partial?: boolean;
  /** The first symbol's bars, as they would be stored. */
  sample: { symbol: string; timeframe: Timeframe; timezone: string; bars: Bars } | null;
  notices: ImportNotice[];
  problem: ImportProblem | null;
  /** Set if the file holds something other than bars. */
  facts?: FactsPreview;
}

export interface ImportPreview {
  /** At most `limit` of them. */
  files: FilePreview[];
  /** Whether the paths hold more. */
  more: boolean;
}

export const importApi = {
  /** All of the files go in, or none. */
  'import.run': method(importRequestSchema.extend({ jobId: jobIdSchema })).returns<ImportReport>(),
  /** Changes nothing. A fault in a file comes back as its `problem`. */
  'import.preview': method(
    importRequestSchema.extend({ limit: z.number().int().min(1).max(200).default(20) }),
  ).returns<ImportPreview>(),
};
