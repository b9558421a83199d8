import type { BoxShape, LabelShape, LineShape, MarkerShape, Shape, TableShape } from '@shared/shapes/shape';
import { eachProfilePart, paintBackground, paintBand, paintHeatGrid } from './areas';
import { LABEL_SIZE, labelRect, paintLabel, TakenSpace, type LabelText } from './labels';
import { markerPlace, paintMarker } from './markers';
import { Pen, type PaintTheme } from './pen';
import type { Projection } from './projection';
import { layOutTables, type TableLayout } from './table-layout';
import { TableSpace } from './table-space';
import { paintTable } from './tables';
import { textMeasure, type TextMeasure } from './text-measure';
import { Viewport, type Pixel, type Rect } from './viewport';

export interface PaintTarget extends PaintTheme {
  /** In any transform: the painter sets its own and restores it in `finish`. */
  ctx: CanvasRenderingContext2D;
  /** Device pixels per CSS pixel. */
  ratio: number;
  projection: Projection;
  /** Shared by all who paint tables on the pane in this frame. */
  tableSpace?: TableSpace;
}

/** Where things that answer to the pointer were put. */
export interface Painted {
  tables: TableLayout[];
  tips: { rect: Rect; text: string }[];
}

/** A label anchored further than this off the pane is taken not to reach it. */
const LABEL_REACH = 600;

/**
 * Paints one frame of one pane: `paint` any number of times, then `finish`. Shapes go down in order. Tables and
 * the labels that are not pinned come last, and of two such labels that overlap only the later shows.
 * `bar-color` is left to whoever paints the candles.
 */
export class ShapePainter {
  readonly pen: Pen;
  private readonly pane: Viewport;
  private readonly measure: TextMeasure;
  private readonly taken = new TakenSpace();
  private readonly waiting: { label: LabelText; at: Pixel; rect: Rect }[] = [];
  private readonly tables: TableShape[] = [];
  private readonly tips: Painted['tips'] = [];
  private readonly tableSpace: TableSpace;

  constructor(target: PaintTarget) {
    const { ctx, ratio } = target;
    ctx.save();
    ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
    ctx.setLineDash([]);
    ctx.lineJoin = 'round';
    ctx.lineCap = 'butt';
    ctx.textBaseline = 'alphabetic';
    this.pen = new Pen(ctx, ratio, target);
    this.pane = new Viewport(target.projection);
    this.measure = textMeasure(target.font);
    this.tableSpace = target.tableSpace ?? new TableSpace({ x: this.pane.width, y: this.pane.height });
  }

  /** `projection` is for shapes whose indexes start elsewhere: see `shiftProjection`. */
  paint(shapes: readonly Shape[], projection?: Projection): void {
    const view = projection ? new Viewport(projection) : this.pane;
    for (const shape of shapes) this.paintShape(shape, view);
  }

  /** `onTop` draws over everything, labels included. */
  finish(onTop?: (pen: Pen) => void): Painted {
    const tables = layOutTables(this.tables, this.tableSpace, this.measure);
    for (const { rect } of tables) this.taken.take(rect);
    for (const { label, at, rect } of this.waiting.reverse()) {
      if (this.taken.isFree(rect)) this.putLabel(label, at, rect);
    }
    for (const table of tables) paintTable(this.pen, table);
    onTop?.(this.pen);
    this.pen.ctx.restore();
    return { tables, tips: this.tips };
  }

  private paintShape(shape: Shape, view: Viewport): void {
    const { pen } = this;
    switch (shape.kind) {
      case 'line':
        return this.line(shape, view);
      case 'polyline': {
        const pixels = view.polyline(shape);
        if (pixels && shape.fill) pen.fill(pixels, shape.fill);
        if (pixels && shape.stroke) pen.stroke(pixels, shape.stroke);
        return;
      }
      case 'box':
        return this.box(shape, view);
      case 'band':
        return paintBand(pen, view, shape);
      case 'label':
        if (shape.edge) this.edgeLabel(shape, view);
        else if (view.spans(shape.at.x, shape.at.x, LABEL_REACH)) this.label(shape, view.pixel(shape.at));
        return;
      case 'marker':
        return this.marker(shape, view);
      case 'table':
        return void this.tables.push(shape);
      case 'heat-grid':
        return paintHeatGrid(pen, view, shape);
      case 'profile':
        return eachProfilePart(view, shape, (rect, { color }) => pen.fillRect(rect, color));
      case 'background':
        return paintBackground(pen, view, shape);
      case 'bar-color':
        return;
    }
  }

  private line(line: LineShape, view: Viewport): void {
    const { fillTo, stroke } = line;
    if (fillTo) this.fillBetween(line, fillTo, view);
    const pixels = view.line(line);
    if (!pixels) return;
    this.pen.stroke(pixels, stroke);
    if (!line.arrow) return;
    const [before, tip] = pixels.slice(-2);
    const heading = Math.atan2(tip.y - before.y, tip.x - before.x);
    const length = 7 + 2 * (stroke.width ?? 1);
    const barb = (turn: number): Pixel => ({
      x: tip.x - length * Math.cos(heading + turn),
      y: tip.y - length * Math.sin(heading + turn),
    });
    this.pen.stroke([barb(0.5), tip, barb(-0.5)], { ...stroke, dash: 'solid' });
  }

  private fillBetween(
    line: LineShape,
    { from, to, color }: NonNullable<LineShape['fillTo']>,
    view: Viewport,
  ): void {
    const { extend, log } = line;
    const level = from.y === to.y && line.from.y === line.to.y;
    // A rectangle fills much faster than a path, and neighbouring ones meet without a seam.
    if (level && from.x < to.x && from.x === line.from.x && to.x === line.to.x) {
      const rect = view.box({ from, to: line.to, extend });
      if (rect) this.pen.fillRect(rect, color);
      return;
    }
    const area = view.between(line, { from, to, extend, log });
    if (area) this.pen.fill(area, color);
  }

  private box(box: BoxShape, view: Viewport): void {
    const rect = view.box(box);
    if (!rect) return;
    const { pen } = this;
    const { fill, stroke, text } = box;
    if (box.ellipse) {
      const rx = (rect.right - rect.left) / 2;
      const ry = (rect.bottom - rect.top) / 2;
      pen.ctx.beginPath();
      pen.ctx.ellipse(rect.left + rx, rect.top + ry, rx, ry, 0, 0, 2 * Math.PI);
      if (fill) {
        pen.useFill(fill);
        pen.ctx.fill();
      }
      if (stroke) {
        pen.useStroke(stroke);
        pen.ctx.stroke();
      }
    } else {
      if (fill) pen.fillRect(rect, fill);
      if (stroke) pen.strokeRect(rect, stroke);
    }
    if (!text) return;
    const centre = { x: (rect.left + rect.right) / 2, y: (rect.top + rect.bottom) / 2 };
    const { textSize: size = LABEL_SIZE, textColor: color = 'text' } = box;
    if (!box.fitText) return this.label({ text, color, size }, centre);
    // On its own box the text needs no veil.
    const fits = this.measure(text, size) <= rect.right - rect.left && size <= rect.bottom - rect.top + 1;
    if (fits) this.label({ text, color, size, pinned: true }, centre);
  }

  private marker(marker: Shape & MarkerShape, view: Viewport): void {
    const { at, text, side, tooltip, textSize: size, textColor: color = marker.color } = marker;
    if (!view.spans(at.x, at.x, text ? 100 : 0) || Number.isNaN(at.y)) return;
    const place = markerPlace(marker, view);
    paintMarker(this.pen, marker, place);
    if (tooltip) {
      const reach = place.radius + 2;
      const rect = {
        left: place.x - reach,
        right: place.x + reach,
        top: place.y - reach,
        bottom: place.y + reach,
      };
      this.tips.push({ rect, text: tooltip });
    }
    if (!text) return;
    const below = side === 'below';
    const y = place.y + (below ? place.radius - 2 : 2 - place.radius);
    this.label({ text, color, size, tooltip, side: below ? 'below' : 'above' }, { x: place.x, y });
  }

  private edgeLabel(label: LabelShape, view: Viewport): void {
    const y = view.y(label.at.y);
    if (label.edge === 'center') this.label(label, { x: view.width / 2, y });
    else if (label.edge === 'left') this.label({ ...label, side: 'right' }, { x: 4, y });
    else this.label({ ...label, side: 'left' }, { x: view.width, y });
  }

  private label(label: LabelText, at: Pixel): void {
    if (label.text === '') return;
    const rect = labelRect(label, at, this.measure, this.pane.width);
    const { width, height } = this.pane;
    if (!(rect.right > 0 && rect.left < width && rect.bottom > 0 && rect.top < height)) return;
    if (label.pinned) this.putLabel(label, at, rect);
    else this.waiting.push({ label, at, rect });
  }

  private putLabel(label: LabelText, at: Pixel, rect: Rect): void {
    this.taken.take(rect);
    if (label.tooltip) this.tips.push({ rect, text: label.tooltip });
    paintLabel(this.pen, label, at, rect);
  }
}
