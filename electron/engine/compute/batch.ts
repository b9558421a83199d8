import type { FundamentalSeries, LiveVolume, SeriesRequest } from '@shared/analysis/market-data';
import type { Drawing } from '@shared/drawings/drawing';
import type { Adjustments } from '@shared/market/adjust';
import type { Cutoff } from '@shared/market/cutoff';
import type { Timeframe } from '@shared/market/timeframe';

/** The numbers that place one series in shared memory, by their position in its row of `Batch.places`. */
export const PLACE = {
  page: 0,
  start: 1,
  capacity: 2,
  columns: 3,
  length: 4,
  offset: 5,
  timeframe: 6,
  sourceTimeframe: 7,
  sourceLast: 8,
} as const;
export const PLACE_SIZE = 9;

/**
 * Some symbols' data as it crosses to a worker. Copying an object per symbol would take longer than screening
 * it, so the series are described in columns: first the `count` to analyse, then the others that they read.
 */
export interface Batch {
  count: number;
  /** The distinct pages and timeframes, which `places` names by position. */
  timeframes: Timeframe[];
  pages: SharedArrayBuffer[];
  places: Float64Array;
  /** JSON of a `SymbolInfo` for each series. */
  infos: string;
  /** The position of each series that `other()` can give, by `seriesKey`. */
  others: Map<string, number>;
  /** The series are raw and as stored, so that they can be cut at any moment and only then adjusted and resampled. */
  unfinished: boolean;
  until: Cutoff | undefined;
  /** By symbol. */
  adjustments: Map<string, Adjustments>;
  /** By metric, then symbol. */
  fundamentals: Map<string, Map<string, FundamentalSeries>>;
  drawings: Map<string, Drawing[]>;
  liveVolumes: Map<string, LiveVolume>;
}

export function seriesKey(symbol: string, timeframe: NonNullable<SeriesRequest['timeframe']>): string {
  return `${timeframe} ${symbol}`;
}
