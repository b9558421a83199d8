import type { BarWindow } from '@shared/market/bars';
import type { SymbolInfo } from '@shared/market/symbol';
import type { Timeframe } from '@shared/market/timeframe';

/** What a chart is showing. Replaced as a whole, never mutated. */
export interface ChartData {
  symbol: string;
  info: SymbolInfo;
  timeframe: Timeframe;
  window: BarWindow;
}

export interface Extent {
  min: number;
  max: number;
}
