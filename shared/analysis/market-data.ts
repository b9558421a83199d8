import type { Drawing } from '../drawings/drawing';
import type { BarField, Bars } from '../market/bars';
import type { SymbolInfo } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';

/** Bars beside the ones being analysed. A field left out means "the same as these". */
export interface SeriesRequest {
  symbol?: string;
  /** `finest` asks for the finest timeframe stored. */
  timeframe?: Timeframe | 'finest';
}

/** One metric's values in order of publication. Each is known only from its `published` date. */
export interface FundamentalSeries {
  published: Float64Array;
  periodEnd: Float64Array;
  value: Float64Array;
}

/** Of each bar that a live feed has updated, the volume that came with a rise and with a fall. */
export interface LiveVolume {
  timeframe: Timeframe;
  time: Float64Array;
  buy: Float64Array;
  sell: Float64Array;
}

/** Everything a study or formula may read. Only what its `Requirements` name is sure to be loaded. */
export interface MarketData {
  info: SymbolInfo;
  timeframe: Timeframe;
  /** Columns that were not asked for may be empty; `time` and `close` are always there. */
  bars: Bars;
  /** Position of the first bar in the whole history: above 0 when older bars were trimmed for speed. */
  offset: number;
  /** The whole history of another series, ending no later than these bars; nothing if it is not stored. */
  other(request: SeriesRequest): MarketData | undefined;
  fundamental(metric: string): FundamentalSeries | undefined;
  drawings: readonly Drawing[];
  /** Comes with a request for the `finest` bars, but never as of a past moment. */
  liveVolume?: LiveVolume;
}

/** What must be loaded before an analysis can run. */
export interface Requirements {
  /** Earlier bars that a value needs to equal the whole-history value to 1e-9; Infinity for all of them. */
  lookback: number;
  columns: readonly BarField[];
  series: readonly SeriesRequest[];
  fundamentals: readonly string[];
  drawings: boolean;
}
