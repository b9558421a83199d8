import { paramProblem, type ParamValues } from '../analysis/params';
import type { Bars } from '../market/bars';
import { formatCount, formatNumber } from '../market/format';
import type { SymbolInfo } from '../market/symbol';
import { compareTimeframes, type Timeframe } from '../market/timeframe';
import type { Point } from '../shapes/shape';
import { showsOn, type Drawing } from './drawing';
import { findTool, requireTool } from './registry';
import { Timeline } from './timeline';
import type { DrawingTool, PricePath, ToolInput } from './tool';

/** The bars that drawings are placed on: a symbol's whole history, or a stretch that holds their anchors. */
export interface DrawingStage {
  bars: Bars;
  timeframe: Timeframe;
  info: SymbolInfo;
}

export interface PlacedDrawing {
  tool: DrawingTool;
  input: ToolInput;
}

export function minimumAnchors({ anchors }: DrawingTool): number {
  return typeof anchors === 'number' ? anchors : 2;
}

/** Saved values where they are usable, else the defaults, so that an old drawing always paints. */
export function optionsOf(tool: DrawingTool, saved: Drawing['options']): ParamValues {
  const options: ParamValues = {};
  for (const [name, spec] of Object.entries(tool.options)) {
    options[name] = paramProblem(spec, saved[name]) ? spec.default : saved[name];
  }
  return options;
}

/** Why a drawing cannot be saved, as a sentence; nothing if it can. */
export function drawingProblem(drawing: Omit<Drawing, 'id' | 'order'>): string | undefined {
  const { points, pane, timeframes: { from, to } = {} } = drawing;
  const tool = requireTool(drawing.tool);
  const exact = typeof tool.anchors === 'number';
  if (exact ? points.length !== tool.anchors : points.length < minimumAnchors(tool)) {
    return `${tool.name} takes ${exact ? '' : 'at least '}${formatCount(minimumAnchors(tool), 'point')}, not ${points.length}.`;
  }
  if (pane !== undefined && tool.pricePaneOnly) return `${tool.name} works on the price pane only.`;
  if (from && to && compareTimeframes(from, to) > 0)
    return `It would never show: ${from} is coarser than ${to}.`;
  return tool.problem?.(
    points.map(({ price }) => price),
    optionsOf(tool, drawing.options),
  );
}

/** Places drawings on one series. The chart, alerts and formulas all get their geometry here. */
export class DrawingPlacer {
  readonly timeline: Timeline;

  constructor(readonly stage: DrawingStage) {
    this.timeline = new Timeline(stage);
  }

  /** `points` stand in for the anchors while it is being drawn or dragged. */
  place(
    drawing: Drawing,
    formatPrice: (price: number) => string = formatNumber,
    points: readonly Point[] = drawing.points.map((anchor) => this.timeline.pointOf(anchor)),
  ): PlacedDrawing | undefined {
    const tool = findTool(drawing.tool);
    if (!tool || points.length < minimumAnchors(tool)) return undefined;
    const input: ToolInput = {
      points,
      style: drawing.style,
      options: optionsOf(tool, drawing.options),
      log: drawing.log === true && points.every(({ y }) => y > 0),
      bars: this.stage.bars,
      info: this.stage.info,
      timeAt: (x) => this.timeline.timeAt(x),
      formatPrice,
    };
    return { tool, input };
  }

  paths(drawing: Drawing): PricePath[] {
    const placed = this.place(drawing);
    return placed?.tool.paths?.(placed.input) ?? [];
  }
}

/** Whether it has a line that a price can cross. */
export function hasPrice(drawing: Drawing): boolean {
  return findTool(drawing.tool)?.paths !== undefined;
}

/** The price of one of a drawing's lines at the last `count` bars of a whole history; NaN where the line does not reach. */
export function drawingPrices(
  drawing: Drawing,
  stage: DrawingStage,
  { line = 0, onward = false, count = stage.bars.time.length } = {},
): Float64Array {
  const path = new DrawingPlacer(stage).paths(drawing).at(line);
  const prices = new Float64Array(count);
  const first = stage.bars.time.length - count;
  return path ? prices.map((_, i) => path(first + i, onward)) : prices.fill(NaN);
}

/** The price of the line nearest to `source`, which covers the last bars, among those on the price pane. */
export function nearestPrices(
  drawings: readonly Drawing[],
  stage: DrawingStage,
  source: Float64Array,
): Float64Array {
  const nearest = new Float64Array(source.length).fill(NaN);
  if (drawings.length === 0) return nearest;
  const placer = new DrawingPlacer(stage);
  const first = stage.bars.time.length - source.length;
  for (const drawing of drawings) {
    if (drawing.pane !== undefined || !showsOn(drawing, stage.timeframe)) continue;
    for (const path of placer.paths(drawing)) {
      for (let x = 0; x < source.length; x++) {
        const price = path(first + x);
        const distance = Math.abs(price - source[x]);
        if (distance >= 0 && !(distance >= Math.abs(nearest[x] - source[x]))) nearest[x] = price;
      }
    }
  }
  return nearest;
}

/** By exact name or id, else by name in any case. Of several, the newest. */
export function findDrawing(drawings: readonly Drawing[], name: string): Drawing | undefined {
  const loose = name.trim().toLowerCase();
  if (loose === '') return undefined;
  return (
    drawings.findLast((drawing) => drawing.name === name || drawing.id === name) ??
    drawings.findLast((drawing) => drawing.name.trim().toLowerCase() === loose)
  );
}

/** Its name, or its tool's if it has none. */
export function drawingTitle(drawing: Drawing): string {
  return drawing.name || (findTool(drawing.tool)?.name ?? drawing.tool);
}
