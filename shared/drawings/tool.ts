import type { ParamSpecs, ParamValues } from '../analysis/params';
import type { Bars } from '../market/bars';
import type { SymbolInfo } from '../market/symbol';
import type { Point, Shape } from '../shapes/shape';
import type { DrawingStyle } from './drawing';

/** A drawing placed on particular bars. `x` in `points` and in shapes indexes `bars`. */
export interface ToolInput<Options extends ParamSpecs = ParamSpecs> {
  points: readonly Point[];
  style: DrawingStyle;
  options: ParamValues<Options>;
  /** Whether lines are straight in the logarithm of price. */
  log: boolean;
  /** Only `time` is sure to be loaded, unless the tool `readsBars`. */
  bars: Bars;
  info: SymbolInfo;
  timeAt(x: number): number;
  formatPrice(price: number): string;
}

/** A price at each bar `x`, NaN where the line does not reach. `onward` carries it on past its right end. */
export type PricePath = (x: number, onward?: boolean) => number;

export interface DrawingTool<Options extends ParamSpecs = ParamSpecs> {
  /** Public and permanent, in kebab case. */
  id: string;
  name: string;
  /** An SVG path on a 24 by 24 grid, then the x, y of each anchor's ring. */
  icon: readonly [path: string, ...rings: number[]];
  /** Points that place it; `many` ends on a double click and `freehand` follows a drag. */
  anchors: number | 'many' | 'freehand';
  /** What each anchor is, where their order does not say. */
  anchorNames?: readonly string[];
  /** A `fill` here makes the fill editable. */
  defaultStyle: DrawingStyle;
  options: Options;
  /** Set when it reads prices or volumes. */
  readsBars?: boolean;
  /** Set when it means nothing in a study's pane. */
  pricePaneOnly?: boolean;
  /** Set when its first two lines bound an area that price can enter and leave. */
  zone?: boolean;
  /** Set when it has no line, and so no width or dash. */
  textOnly?: boolean;
  shapes(input: ToolInput<Options>): Shape[];
  /** The lines that price can cross, the main one first. Alerts and formulas follow these. */
  paths?(input: ToolInput<Options>): PricePath[];
  /** Makes every anchor from one click. `size` is a comfortable width and height on the chart in view. */
  fromClick?(at: Point, size: Point): Point[];
  /** Where it can be grabbed; its anchors if left out. */
  handles?(input: ToolInput<Options>): Point[];
  /** Its anchors once a handle has been dragged to `to`; if left out, the anchor of that index moves. */
  moveHandle?(input: ToolInput<Options>, handle: number, to: Point): Point[];
  /** Why these prices and options make no sense, as a sentence. */
  problem?(prices: readonly number[], options: ParamValues<Options>): string | undefined;
}

export function defineTool<Options extends ParamSpecs>(tool: DrawingTool<Options>): DrawingTool {
  return tool as unknown as DrawingTool;
}
