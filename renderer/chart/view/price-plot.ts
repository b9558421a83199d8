import { LineSeries, LineStyle, PriceScaleMode, type AutoscaleInfo } from 'lightweight-charts';
import type { Palette } from '@renderer/app/theme';
import type { Bars } from '@shared/market/bars';
import { resolveColor, type Color } from '@shared/shapes/color';
import { clamp } from '@shared/util/clamp';
import type { ChartType, ScaleMode } from '../chart-state';
import type { CompareLine } from '../data/compare-line';
import type { Span } from '../data/paging';
import { SERIES_DEFINITIONS, seriesItems, seriesStyle, type BarTint, type Series } from './main-series';
import type { PaneView } from './pane-view';

const MODES: Record<ScaleMode, PriceScaleMode> = {
  linear: PriceScaleMode.Normal,
  log: PriceScaleMode.Logarithmic,
  percent: PriceScaleMode.Percentage,
};

export interface PriceSeries {
  type: ChartType;
  bars: Bars;
  /** Estimated times after the last bar, which give the empty space its labels. */
  future: readonly number[];
  tints: readonly BarTint[];
  palette: Palette;
}

export interface Comparison {
  symbol: string;
  color: Color;
  line: CompareLine;
}

const anyHollow = (tints: readonly BarTint[] = []): boolean => tints.some((tint) => tint?.hollow);
const isSameTint = (a: BarTint, b: BarTint): boolean => a?.color === b?.color && a?.hollow === b?.hollow;

/** The library's series on the price pane: the symbol itself, and those compared with it. */
export class PricePlot {
  private shown: Partial<PriceSeries> = {};
  private scale = '';
  private baseline = NaN;
  private readonly compared = new Map<string, { series: Series; line?: CompareLine }>();

  constructor(
    private readonly pane: PaneView,
    private readonly remove: (series: Series) => void,
  ) {}

  /** The time axis keeps the ticks of times it already holds, so a new zone or timeframe must start afresh. */
  clear(): void {
    this.keepCompared([]);
    this.pane.host.setData([]);
    this.shown = { ...this.shown, bars: undefined };
  }

  set(next: PriceSeries): void {
    const { shown, pane } = this;
    const { type, bars, tints, palette } = next;
    this.shown = next;
    const restyled =
      type !== shown.type || palette !== shown.palette || anyHollow(tints) !== anyHollow(shown.tints);
    const sameTints =
      tints.length === shown.tints?.length && tints.every((tint, at) => isSameTint(tint, shown.tints?.[at]));
    if (!restyled && bars === shown.bars && sameTints) return;
    const series = type === shown.type ? pane.host : pane.api.addSeries(SERIES_DEFINITIONS[type]);
    const lines = { priceLineStyle: LineStyle.Dotted, baseLineColor: palette.muted };
    if (restyled) series.applyOptions({ ...seriesStyle(type, palette, anyHollow(tints)), ...lines });
    series.setData([...seriesItems(type, bars, tints, palette), ...next.future.map((time) => ({ time }))]);
    if (series === pane.host) return;
    pane.replaceHost(series);
    this.baseline = NaN;
  }

  compare(comparisons: readonly Comparison[], palette: Palette): void {
    this.keepCompared(comparisons);
    for (const { symbol, color, line } of comparisons) {
      const entry = this.compared.get(symbol) ?? { series: this.addLine(symbol) };
      this.compared.set(symbol, entry);
      entry.series.applyOptions({ color: resolveColor(color, palette) });
      if (entry.line === line) continue;
      entry.line = line;
      const items = Array.from(line.time, (time, index) => ({ time, value: line.close[index] }));
      entry.series.setData(items.filter(({ value }) => !Number.isNaN(value)));
    }
  }

  setScale(mode: ScaleMode, inverted: boolean, volume: boolean): void {
    const scale = `${mode} ${inverted} ${volume}`;
    if (scale === this.scale) return;
    this.scale = scale;
    this.pane.logarithmic = mode === 'log';
    this.pane.percent = mode === 'percent';
    const [top, bottom] = [0.1, volume ? 0.15 : 0.07];
    this.pane.api.priceScale('right').applyOptions({
      mode: MODES[mode],
      invertScale: inverted,
      autoScale: true,
      scaleMargins: { top, bottom },
    });
  }

  /** A baseline chart measures from the first close in view. */
  followView({ from }: Span): void {
    if (this.shown.type !== 'baseline' || !this.shown.bars) return;
    const { close } = this.shown.bars;
    const price = close[clamp(Math.ceil(from), 0, close.length - 1)];
    if (price === this.baseline) return;
    this.baseline = price;
    this.pane.host.applyOptions({ baseValue: { type: 'price', price } });
  }

  private keepCompared(comparisons: readonly Comparison[]): void {
    for (const [symbol, { series }] of this.compared) {
      if (comparisons.some((comparison) => comparison.symbol === symbol)) continue;
      this.remove(series);
      this.compared.delete(symbol);
    }
  }

  private addLine(symbol: string): Series {
    return this.pane.api.addSeries(LineSeries, {
      title: symbol,
      lineWidth: 2,
      priceLineVisible: false,
      baseLineVisible: false,
      priceFormat: this.pane.priceFormat(),
      autoscaleInfoProvider: (own: () => AutoscaleInfo | null) => (this.pane.pinned ? null : own()),
    });
  }
}
