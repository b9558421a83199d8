import {
  AreaSeries,
  BarSeries,
  BaselineSeries,
  CandlestickSeries,
  LineSeries,
  type ISeriesApi,
  type SeriesDataItemTypeMap,
  type SeriesDefinition,
  type SeriesPartialOptionsMap,
  type SeriesType,
} from 'lightweight-charts';
import type { Palette } from '@renderer/app/theme';
import type { Bars } from '@shared/market/bars';
import { resolveColor } from '@shared/shapes/color';
import type { ChartType } from '../chart-state';
import type { StudyPlot } from '../studies/study-plot';

export type Series = ISeriesApi<SeriesType, number>;
export type SeriesItem = SeriesDataItemTypeMap<number>[SeriesType];

export const SERIES_DEFINITIONS: Record<ChartType, SeriesDefinition<SeriesType>> = {
  candles: CandlestickSeries,
  hollow: CandlestickSeries,
  'heikin-ashi': CandlestickSeries,
  bars: BarSeries,
  line: LineSeries,
  area: AreaSeries,
  baseline: BaselineSeries,
};

export function isCloseOnly(type: ChartType): boolean {
  return type === 'line' || type === 'area' || type === 'baseline';
}

/** What studies make of one bar. */
export type BarTint = { color: string; hollow?: boolean } | undefined;

export function seriesStyle(
  type: ChartType,
  { up, down, blue }: Palette,
  anyHollow: boolean,
): SeriesPartialOptionsMap[SeriesType] {
  switch (type) {
    case 'bars':
      return { upColor: up, downColor: down, thinBars: false };
    case 'line':
      return { color: blue, lineWidth: 2 };
    case 'area':
      return { lineColor: blue, topColor: `${blue}4d`, bottomColor: `${blue}05`, lineWidth: 2 };
    case 'baseline':
      return {
        lineWidth: 2,
        topLineColor: up,
        topFillColor1: `${up}47`,
        topFillColor2: `${up}0d`,
        bottomLineColor: down,
        bottomFillColor1: `${down}0d`,
        bottomFillColor2: `${down}47`,
      };
    default:
      return {
        upColor: up,
        downColor: down,
        wickUpColor: up,
        wickDownColor: down,
        borderUpColor: up,
        borderDownColor: down,
        borderVisible: type === 'hollow' || anyHollow,
      };
  }
}

/** The colour that studies give each bar, the later study winning; empty if none does. */
export function barTints(studies: readonly StudyPlot[], length: number, palette: Palette): BarTint[] {
  const tints: BarTint[] = [];
  for (const { shapes, offset } of studies) {
    for (const shape of shapes) {
      if (shape.kind !== 'bar-color') continue;
      tints.length = length;
      const from = Math.max(0, shape.from + offset);
      const tint = { color: resolveColor(shape.color, palette), hollow: shape.hollow };
      tints.fill(tint, from, Math.max(from, shape.to + offset + 1));
    }
  }
  return Array.from(tints);
}

/** The one place where bars become an object each. */
export function seriesItems(
  type: ChartType,
  bars: Bars,
  tints: readonly BarTint[],
  palette: Palette,
): SeriesItem[] {
  const closeOnly = isCloseOnly(type);
  return Array.from(bars.time, (time, index): SeriesItem => {
    const close = bars.close[index];
    const tint = tints[index]?.color;
    if (closeOnly)
      return tint && type === 'line' ? { time, value: close, color: tint } : { time, value: close };
    const bar = { time, open: bars.open[index], high: bars.high[index], low: bars.low[index], close };
    if (type !== 'hollow' && !tint) return bar;
    // The colour compares with the previous close, and the fill with the bar's own open.
    const color = tint || (close >= (bars.close[index - 1] ?? bar.open) ? palette.up : palette.down);
    const hollow = (type === 'hollow' && close > bar.open) || (type !== 'bars' && tints[index]?.hollow);
    // The last price's label takes the body's colour without its opacity.
    const body = hollow ? `${color.slice(0, 7)}00` : color;
    return { ...bar, color: body, borderColor: color, wickColor: color };
  });
}
