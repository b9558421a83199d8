import type { CanvasRenderingTarget2D } from 'fancy-canvas';
import {
  MismatchDirection,
  type AutoscaleInfo,
  type IChartApiBase,
  type IPaneApi,
  type IPrimitivePaneView,
  type ISeriesPrimitive,
  type ISeriesPrimitiveAxisView,
  type Logical,
  type PriceFormatCustom,
} from 'lightweight-charts';
import type { Projection } from '@renderer/paint/projection';
import { TableSpace } from '@renderer/paint/table-space';
import { percentMove } from '@shared/market/change';
import { formatNumber } from '@shared/market/format';
import type { Color } from '@shared/shapes/color';
import { PRICE_PANE, type StudyInstance } from '../chart-state';
import { decimalFormat, type ValueFormat } from '../scales/price-format';
import type { ChartLayer, ChartPane, Extent } from '../surface';
import type { Series } from './main-series';

/** What a pane needs of its chart. */
export interface PaneOwner {
  readonly chart: IChartApiBase<number>;
  readonly element: HTMLElement;
  /** In painting order. */
  readonly layers: readonly ChartLayer[];
  css(color: Color): string;
  formatIndex(index: number): string;
  painted(): void;
}

/** The legend's first row, and the pane's buttons. */
const HEADING_HEIGHT = 27;
const USUAL_MARGINS = { top: 0.2, bottom: 0.08 };

/** Black or white, whichever reads better on a `#rrggbb` background. */
function inkFor(background: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(background.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 160 ? '#111111' : '#ffffff';
}

function axisView(coordinate: number, text: string, color: string): ISeriesPrimitiveAxisView {
  const background = color.slice(0, 7);
  return {
    coordinate: () => coordinate,
    text: () => text,
    backColor: () => background,
    textColor: () => inkFor(background),
  };
}

/** One pane. Its host series lends it a price scale, and carries the primitive that paints every layer. */
export class PaneView implements ChartPane, ISeriesPrimitive<number> {
  study: StudyInstance | null = null;
  logarithmic = false;
  /** The axis shows the change from the first close in view. */
  percent = false;
  collapsed = false;
  /** Replaces automatic scaling while set. */
  pinned: Extent | null = null;
  tableSpace = new TableSpace({ x: 0, y: 0 });
  private look = '';
  private laned = false;
  private format: ValueFormat = decimalFormat(2);
  private requestUpdate?: () => void;
  private priceViews?: ISeriesPrimitiveAxisView[];
  private timeViews?: ISeriesPrimitiveAxisView[];
  private readonly views: IPrimitivePaneView[];

  constructor(
    readonly id: string,
    readonly api: IPaneApi<number>,
    public host: Series,
    private readonly owner: PaneOwner,
  ) {
    const renderer = {
      drawBackground: (target: CanvasRenderingTarget2D) => this.paint(target, true),
      draw: (target: CanvasRenderingTarget2D) => this.paint(target, false),
    };
    this.views = [{ renderer: () => renderer }];
    this.attachToHost();
  }

  replaceHost(series: Series): void {
    this.removeHost();
    this.host = series;
    this.attachToHost();
  }

  removeHost(): void {
    this.host.detachPrimitive(this);
    this.owner.chart.removeSeries(this.host);
  }

  setFormat(format: ValueFormat): void {
    if (format === this.format) return;
    this.format = format;
    for (const series of this.api.getSeries()) series.applyOptions({ priceFormat: this.priceFormat() });
  }

  /** Lanes fill the pane below its heading. */
  setAxis(numbered: boolean, laned: boolean): void {
    const textColor = this.owner.css(numbered && !this.collapsed ? 'muted' : 'muted/0');
    if (this.look === `${textColor} ${laned}`) return;
    this.look = `${textColor} ${laned}`;
    this.laned = laned;
    const margins =
      this.id === PRICE_PANE ? {} : { scaleMargins: laned ? { top: 0, bottom: 0 } : USUAL_MARGINS };
    this.api.priceScale('right').applyOptions({ textColor, ...margins });
  }

  priceFormat(): PriceFormatCustom {
    const { format, base } = this.format;
    return { type: 'custom', formatter: format, minMove: 1 / base, base };
  }

  formatValue(value: number): string {
    return this.format.format(value);
  }

  projection(): Projection {
    const { host, logarithmic } = this;
    const scale = this.owner.chart.timeScale();
    const [width, height] = [scale.width(), this.api.getHeight()];
    // The library converts whole indexes only.
    const origin = scale.logicalToCoordinate(0 as Logical) ?? 0;
    const spacing = (scale.logicalToCoordinate(1 as Logical) ?? 0) - origin || 1;
    const value = (y: number): number => host.coordinateToPrice(y) ?? NaN;
    const top = value(0);
    const perUnit = height / (value(height) - top);
    return {
      width,
      height,
      from: -origin / spacing,
      to: (width - origin) / spacing,
      x: (index) => origin + index * spacing,
      index: (x) => (x - origin) / spacing,
      y: logarithmic
        ? (price) => (price > 0 ? (host.priceToCoordinate(price) ?? NaN) : NaN)
        : (price) => (price - top) * perUnit,
      value,
    };
  }

  bounds(): { left: number; top: number; width: number; height: number } {
    const row = this.api.getHTMLElement()?.getBoundingClientRect();
    if (!row || !this.api.visible()) return { left: 0, top: 0, width: 0, height: 0 };
    const frame = this.owner.element.getBoundingClientRect();
    const width = this.owner.chart.timeScale().width();
    return { left: row.left - frame.left, top: row.top - frame.top, width, height: this.api.getHeight() };
  }

  repaint(): void {
    this.updateAllViews();
    this.requestUpdate?.();
  }

  attached({ requestUpdate }: { requestUpdate: () => void }): void {
    this.requestUpdate = requestUpdate;
  }

  updateAllViews(): void {
    this.priceViews = this.timeViews = undefined;
  }

  paneViews(): IPrimitivePaneView[] {
    return this.views;
  }

  priceAxisViews(): ISeriesPrimitiveAxisView[] {
    if (this.priceViews) return this.priceViews;
    const view = this.projection();
    const labels = this.collapsed
      ? []
      : this.owner.layers.flatMap((layer) => layer.priceLabels?.(this) ?? []);
    return (this.priceViews = labels.flatMap(({ value, text, color }) => {
      const y = view.y(value);
      return y >= 0 && y <= view.height
        ? axisView(y, text ?? this.axisText(value), this.owner.css(color))
        : [];
    }));
  }

  timeAxisViews(): ISeriesPrimitiveAxisView[] {
    if (this.timeViews) return this.timeViews;
    const view = this.projection();
    const labels =
      this.id === PRICE_PANE ? this.owner.layers.flatMap((layer) => layer.timeLabels?.() ?? []) : [];
    return (this.timeViews = labels
      .filter(({ x }) => x >= view.from && x <= view.to)
      .map(({ x, text, color }) =>
        axisView(view.x(x), text ?? this.owner.formatIndex(x), this.owner.css(color)),
      ));
  }

  private axisText(value: number): string {
    const range = this.percent ? this.owner.chart.timeScale().getVisibleLogicalRange() : null;
    const first = range && this.host.dataByIndex(Math.floor(range.from), MismatchDirection.NearestRight);
    const base = first && ('close' in first ? first.close : 'value' in first ? first.value : null);
    return base ? `${formatNumber(percentMove(base, value), 2)}%` : this.formatValue(value);
  }

  private attachToHost(): void {
    this.host.attachPrimitive(this);
    this.host.applyOptions({
      autoscaleInfoProvider: (own: () => AutoscaleInfo | null) => this.autoscale(own),
      priceFormat: this.priceFormat(),
    });
  }

  private autoscale(own: () => AutoscaleInfo | null): AutoscaleInfo | null {
    const range = this.owner.chart.timeScale().getVisibleLogicalRange();
    if (!range) return null;
    const candles = this.id === PRICE_PANE ? own()?.priceRange : null;
    const extents = this.pinned
      ? [this.pinned]
      : this.owner.layers.flatMap((layer) => layer.extent?.(this, range.from, range.to) ?? []);
    if (candles && !this.pinned) extents.push({ min: candles.minValue, max: candles.maxValue });
    if (extents.length === 0) return null;
    const minValue = Math.min(...extents.map(({ min }) => min));
    const priceRange = { minValue, maxValue: Math.max(...extents.map(({ max }) => max)) };
    return { priceRange, margins: this.laned ? { above: HEADING_HEIGHT, below: 2 } : undefined };
  }

  private paint(target: CanvasRenderingTarget2D, behind: boolean): void {
    if (!behind) this.owner.painted();
    if (this.collapsed) return;
    const view = this.projection();
    if (!behind) this.tableSpace = new TableSpace({ x: view.width, y: view.height }, HEADING_HEIGHT);
    target.useMediaCoordinateSpace(({ context }) => {
      for (const layer of this.owner.layers) {
        if (layer.order < 0 !== behind) continue;
        context.save();
        try {
          layer.paint(context, view, this);
        } catch (error) {
          // One feature's fault must not blank the chart.
          reportError(error);
        }
        context.restore();
      }
    });
  }
}
