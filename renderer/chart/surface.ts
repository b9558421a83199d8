// How other features extend every chart without touching the charting library.
//
// Coordinates: `x` in a `Point` is a fractional index into `surface.data.window.bars`, and may lie before or
// beyond them; add `window.offset` for the position in the whole history. Paging shifts these indices, so
// derive them again on every `data` event. Pixels are CSS pixels from the top left of a pane's plot area.
import { shallowReactive, type Component } from 'vue';
import type { Projection } from '@renderer/paint/projection';
import type { TableSpace } from '@renderer/paint/table-space';
import type { MenuAction } from '@renderer/ui/menu';
import type { Color } from '@shared/shapes/color';
import type { Point } from '@shared/shapes/shape';
import type { ChartData, Extent } from './chart-data';
import type { StudyInstance } from './chart-state';
import type { StudyPlot } from './studies/study-plot';

export { PRICE_PANE } from './chart-state';
export type { ChartData, Extent };

export interface ChartPane {
  /** `PRICE_PANE`, or the `key` of the study that opened the pane. */
  readonly id: string;
  /** The study that opened the pane; null for the price pane. */
  readonly study: StudyInstance | null;
  /** Whether equal distances are equal ratios. */
  readonly logarithmic: boolean;
  /** Of the frame being painted. Give it to a `ShapePainter` that may paint tables. */
  readonly tableSpace: TableSpace;
  /** The scales as they are now, linear, log, percent or inverted. Take a new one for each event or frame. */
  projection(): Projection;
  /** The plot area, in pixels from the top left of `surface.element`. */
  bounds(): { left: number; top: number; width: number; height: number };
  formatValue(value: number): string;
}

export interface PriceAxisLabel {
  value: number;
  color: Color;
  /** The formatted value if left out. */
  text?: string;
}

export interface TimeAxisLabel {
  x: number;
  color: Color;
  /** The bar's time if left out. */
  text?: string;
}

/** Painted on every pane, in every frame in which the chart's content or scales change. */
export interface ChartLayer {
  /** Higher is painted later. Negative is behind the candles. Studies are at 0. */
  order: number;
  /** The context is scaled to CSS pixels, clipped to the pane, and saved and restored around the call. */
  paint(context: CanvasRenderingContext2D, projection: Projection, pane: ChartPane): void;
  priceLabels?(pane: ChartPane): readonly PriceAxisLabel[];
  timeLabels?(): readonly TimeAxisLabel[];
  /** Values that automatic scaling must keep in view while bars `from` to `to` are visible. */
  extent?(pane: ChartPane, from: number, to: number): Extent | null;
}

export interface ChartPointer {
  pane: ChartPane;
  projection: Projection;
  pixel: { x: number; y: number };
  point: Point;
  /** For modifier keys and client coordinates. */
  event: MouseEvent;
}

/** Follows the pointer until it is released, even outside the pane. Meanwhile the chart does not pan. */
export interface ChartDrag {
  move?(pointer: ChartPointer): void;
  end?(pointer: ChartPointer): void;
  /** Escape was pressed, the system took the pointer, or the chart changed symbol or timeframe. */
  cancel?(): void;
}

/** Handlers are asked in order of priority, and the first to answer wins. */
export interface PointerHandler {
  /** Higher is asked first. Zooming to a rectangle is 1000; an armed tool should be near 100, objects near 10. */
  priority: number;
  /** The primary button went down. Return a drag, even an empty one, to take the press. */
  down?(pointer: ChartPointer): ChartDrag | undefined;
  /** The pointer moved with no drag in progress. Return a CSS cursor to claim the hover. */
  hover?(pointer: ChartPointer): string | undefined;
  /** The pointer left the panes, or a handler of higher priority claimed the hover. */
  leave?(): void;
  /** Return true if handled. */
  doubleClick?(pointer: ChartPointer): boolean;
  /** Return true to keep the chart from zooming. */
  wheel?(pointer: ChartPointer, deltaY: number): boolean;
}

/**
 * - `data`: another symbol or timeframe, a page of history, or new bars.
 * - `view`: the chart was panned, zoomed or resized.
 * - `panes`: a pane was added, removed or moved.
 * - `active`: this chart became, or stopped being, the active one.
 */
export type SurfaceEvent = 'data' | 'view' | 'panes' | 'active';

export type Dispose = () => void;

export interface ChartSurface {
  /** Holds the chart and its overlays. */
  readonly element: HTMLElement;
  /** Whether toolbar actions and shortcuts go to this chart. */
  readonly active: boolean;
  /** Null until bars have loaded, and when they could not be. */
  readonly data: ChartData | null;
  /** Top to bottom. */
  readonly panes: readonly ChartPane[];
  /** What each study paints. */
  readonly studyPlots: readonly StudyPlot[];
  /** As the price axis writes it, fractions included. */
  formatPrice(price: number): string;
  /** The nearest price that the symbol can trade at. */
  roundPrice(price: number): number;
  /** A bar's time in the chart's time zone. */
  formatTime(time: number): string;
  on(event: SurfaceEvent, listener: () => void): Dispose;
  addLayer(layer: ChartLayer): Dispose;
  addPointerHandler(handler: PointerHandler): Dispose;
  /** Paints the layers again in the next frame. Cheap to call often. */
  requestPaint(): void;
  /** A CSS cursor for wherever no handler claims the hover; null restores the crosshair. */
  setCursor(cursor: string | null): void;
}

export interface ChartPlugin {
  /** Called once for each chart. The result is called when that chart closes. */
  attach(surface: ChartSurface): Dispose;
  /** Rendered over each chart with a `surface` prop. It must set `pointer-events: auto` on what is clickable. */
  overlay?: Component;
}

export type ChartMenuItem = MenuAction;

export interface ChartMenuContext {
  surface: ChartSurface;
  area: 'pane' | 'price-axis';
  pointer: ChartPointer;
}

/** One group of a chart's context menu. */
export interface ChartMenuSection {
  /** Lower comes first. The chart's own groups start at 100. */
  order: number;
  items(context: ChartMenuContext): ChartMenuItem[];
}

/** A button on the legend row of each study. */
export interface LegendAction {
  label: string;
  icon: Component;
  run(surface: ChartSurface, study: StudyInstance): void;
}

export const chartPlugins = shallowReactive(new Set<ChartPlugin>());
export const chartMenuSections = shallowReactive(new Set<ChartMenuSection>());
export const legendActions = shallowReactive(new Set<LegendAction>());

function registrar<Entry>(entries: Set<Entry>): (entry: Entry) => Dispose {
  return (entry) => {
    entries.add(entry);
    return () => entries.delete(entry);
  };
}

/** These take effect at once, on open charts too. */
export const registerChartPlugin = registrar(chartPlugins);
export const registerChartMenu = registrar(chartMenuSections);
export const registerLegendAction = registrar(legendActions);
