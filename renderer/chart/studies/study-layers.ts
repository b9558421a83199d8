import { axisLabels } from '@renderer/paint/labels';
import { ShapePainter, type Painted } from '@renderer/paint/painter';
import type { PaintTheme } from '@renderer/paint/pen';
import { shiftProjection, type Projection } from '@renderer/paint/projection';
import { textMeasure } from '@renderer/paint/text-measure';
import type { Bars } from '@shared/market/bars';
import type { Shape, TablePosition, TableShape } from '@shared/shapes/shape';
import { PRICE_PANE, type ChartLayer, type ChartPane, type Extent, type PriceAxisLabel } from '../surface';
import { clearPlace } from './clear-place';
import { fitToView, widenByPlot, widenByShape } from './extents';
import { leadsLane } from './lanes';
import { avoidLegend } from './legend-room';
import { paintPlot } from './paint-plot';
import { colorAt, levelAt, valueAt, type Plot } from './plot';
import { widen, type StudyPlot } from './study-plot';
import { paintVolume } from './volume';

const BEHIND_CANDLES = new Set<Shape['kind']>(['background', 'band', 'heat-grid', 'profile', 'box']);
/** With less of the pane's height for each label they would hide the axis, so a study then shows only its first. */
const PIXELS_PER_LABEL = 40;

interface Placed {
  study: StudyPlot;
  behind: Shape[];
  front: Shape[];
  /** False where the study only lends shapes to the price pane. */
  home: boolean;
}

/** Paints a chart's volume and studies: fills behind the candles, lines and labels in front. */
export class StudyLayers {
  private byPane = new Map<string, Placed[]>();
  private volume: Plot | null = null;
  private bars: Bars | undefined;
  /** The tables' place among the candles, and the size of pane it was chosen for. */
  private tables: { place: TablePosition; size?: string } = { place: 'bottom-left' };
  private readonly frames = new WeakMap<ChartPane, Painted>();
  /** The first row in view of each scrolled table, which outlasts the table's shape. */
  private readonly scrolls = new Map<string, number>();
  private readonly tableKeys = new WeakMap<TableShape, string>();

  readonly behind: ChartLayer = {
    order: -1,
    paint: (context, view, pane) => {
      const painter = this.painter(context, view, pane);
      if (this.volume && pane.id === PRICE_PANE) paintVolume(painter.pen, view, this.volume);
      for (const { study, behind } of this.placed(pane)) paintShapes(painter, behind, study, view);
      painter.finish();
    },
  };

  readonly front: ChartLayer = {
    order: 0,
    paint: (context, view, pane) => {
      const painter = this.painter(context, view, pane);
      const residents = this.residents(pane);
      avoidLegend(pane, residents);
      if (pane.id === PRICE_PANE) this.avoidCandles(pane, view);
      const plots = residents.flatMap((study) =>
        study.plots.map((plot) => fitToView(plot, view.from, view.to)),
      );
      for (const plot of plots) if (plot.plot === 'histogram') paintPlot(painter.pen, view, plot);
      for (const plot of plots) if (plot.plot !== 'histogram') paintPlot(painter.pen, view, plot);
      for (const { study, front } of this.placed(pane)) paintShapes(painter, front, study, view);
      this.frames.set(pane, painter.finish());
    },
    priceLabels: (pane) => this.labels(pane),
    extent: (pane, from, to) => this.extent(pane, from, to),
  };

  constructor(private readonly theme: () => PaintTheme) {}

  set(studies: readonly StudyPlot[], volume: Plot | null, bars?: Bars): void {
    this.bars = bars;
    this.tables.size = undefined;
    this.volume = volume;
    this.byPane = new Map();
    for (const study of studies) {
      const home = study.instance.pane;
      study.shapes
        .filter((shape) => shape.kind === 'table')
        .forEach((table, position) => {
          const key = `${study.instance.key} ${position}`;
          this.tableKeys.set(table, key);
          table.scroll = this.scrolls.get(key);
        });
      for (const id of new Set([home, PRICE_PANE])) {
        const shapes = study.shapes.filter((shape) => (shape.onPrice ? PRICE_PANE : home) === id);
        const behind = shapes.filter((shape) => BEHIND_CANDLES.has(shape.kind));
        const front = shapes.filter((shape) => !BEHIND_CANDLES.has(shape.kind));
        if (id === home) behind.push(...levelLines(study));
        this.byPane.set(id, [...(this.byPane.get(id) ?? []), { study, behind, front, home: id === home }]);
      }
    }
  }

  /** As of the pane's latest frame. */
  painted(pane: ChartPane): Painted {
    return this.frames.get(pane) ?? { tables: [], tips: [] };
  }

  scrollTable(table: TableShape, row: number): void {
    this.scrolls.set(this.tableKeys.get(table) ?? '', (table.scroll = row));
  }

  /** Chooses again only for new bars or a new size, so that tables keep still while the chart is dragged. */
  private avoidCandles(pane: ChartPane, view: Projection): void {
    const { tableSpace } = pane;
    const size = `${view.width} ${view.height}`;
    tableSpace.usualPlace = this.tables.place;
    if (size === this.tables.size || !this.bars) return;
    const tables = this.placed(pane).flatMap(({ front }) => front.filter((shape) => shape.kind === 'table'));
    tableSpace.usualPlace = clearPlace(tables, tableSpace, this.bars, view, textMeasure(this.theme().font));
    this.tables = { place: tableSpace.usualPlace, size };
  }

  private painter(
    ctx: CanvasRenderingContext2D,
    projection: Projection,
    { tableSpace }: ChartPane,
  ): ShapePainter {
    return new ShapePainter({ ...this.theme(), ctx, ratio: ctx.getTransform().a, projection, tableSpace });
  }

  private placed(pane: ChartPane): Placed[] {
    return this.byPane.get(pane.id) ?? [];
  }

  private residents(pane: ChartPane): StudyPlot[] {
    return this.placed(pane).flatMap(({ home, study }) => (home ? study : []));
  }

  private labels(pane: ChartPane): PriceAxisLabel[] {
    const { to, height } = pane.projection();
    const edge = Math.floor(to);
    const lanes = this.residents(pane).flatMap((study) => study.lanes ?? []).length;
    const most = Math.max(lanes, Math.min(8, Math.ceil(height / PIXELS_PER_LABEL)));
    const byStudy = this.residents(pane).map((study) => lastValues(study, edge));
    const all = byStudy.flat();
    const values = all.length > most ? byStudy.flatMap((labels) => labels.slice(0, 1)) : all;
    return [...values.slice(0, most), ...this.placed(pane).flatMap(({ front }) => axisLabels(front))];
  }

  private extent(pane: ChartPane, from: number, to: number): Extent | null {
    const extent = { min: Infinity, max: -Infinity };
    for (const study of this.residents(pane)) {
      for (const { low, high } of study.lanes ?? []) for (const y of [low, high]) widen(extent, y);
      if (study.lanes) continue;
      for (const plot of study.plots)
        widenByPlot(extent, fitToView(plot, from, to), from, to, pane.logarithmic);
      if (pane.id === PRICE_PANE || study.instance.hidden) continue;
      for (const level of study.info?.levels ?? []) widen(extent, level);
      for (const shape of study.shapes)
        if (!shape.onPrice && !shape.unitsOf)
          widenByShape(extent, shape, from - study.offset, to - study.offset);
    }
    return extent.min <= extent.max ? extent : null;
  }
}

function paintShapes(painter: ShapePainter, shapes: Shape[], study: StudyPlot, view: Projection): void {
  const shifted = shiftProjection(view, study.offset);
  const fitted = study.plots.filter((plot) => plot.fit);
  // A shape in the units of an output that is hidden has no place.
  painter.paint(
    shapes.some((shape) => shape.unitsOf) ? shapes.filter((shape) => !shape.unitsOf) : shapes,
    shifted,
  );
  for (const plot of fitted) {
    const { scale = 1 } = fitToView(plot, view.from, view.to);
    const scaled = {
      ...shifted,
      y: (value: number) => view.y(value * scale),
      value: (y: number) => view.value(y) / scale,
    };
    painter.paint(
      shapes.filter((shape) => shape.unitsOf === plot.fit?.name),
      scaled,
    );
  }
}

/** The values at the right edge, for the axis. A lane shows that of its first line. */
function lastValues({ plots, offset, lanes, laneFormat, format }: StudyPlot, edge: number): PriceAxisLabel[] {
  if (laneFormat && !lanes) return [];
  return plots.flatMap((plot) => {
    // A line shifted into the past ends short of the axis, and the axis would misread a lifted or fitted one.
    if (plot.start < offset || plot.fit) return [];
    if (lanes ? !leadsLane(plot, plots) : plot.lift !== undefined) return [];
    const index = Math.min(edge, plot.start + plot.values.length - 1);
    const value = levelAt(plot, index);
    const text = lanes && format.format(valueAt(plot, index));
    return Number.isFinite(value) ? { value, text, color: colorAt(plot, index) } : [];
  });
}

function levelLines({ info, plots, instance }: StudyPlot): Shape[] {
  if (plots.length === 0 || instance.pane === PRICE_PANE) return [];
  return (info?.levels ?? []).map((y) => ({
    kind: 'line',
    from: { x: 0, y },
    to: { x: 1, y },
    extend: 'both',
    stroke: { color: 'muted/60', dash: 'dashed' },
  }));
}
