import type { Color } from './color';

/**
 * A place on a pane: `x` is a bar index, which may be fractional or lie beyond the bars, and `y` a price
 * or the pane's value. Lines are straight in this space, as a trader sees them.
 */
export interface Point {
  x: number;
  y: number;
}

export type Dash = 'solid' | 'dashed' | 'dotted';
export type Extend = 'none' | 'left' | 'right' | 'both';

export interface Stroke {
  color: Color;
  /** CSS pixels; 1 if left out. */
  width?: number;
  dash?: Dash;
}

/** `left` extends past `from` and `right` past `to`. Equal x with `both` is a vertical line. */
export interface LineShape {
  kind: 'line';
  from: Point;
  to: Point;
  stroke: Stroke;
  extend?: Extend;
  arrow?: boolean;
  /** Fills the area between this line and another, which is extended in the same way. */
  fillTo?: { from: Point; to: Point; color: Color };
  /** Straight in the logarithm of price. On the other scale a line curves, through the same prices. */
  log?: boolean;
  /** What a study found this line to be. On the price pane, a click then turns it into a drawing. */
  found?: string;
}

export interface PolylineShape {
  kind: 'polyline';
  points: Point[];
  stroke?: Stroke;
  fill?: Color;
  closed?: boolean;
  /** As for a line. */
  log?: boolean;
}

/** Words written on a box or beside a marker. */
interface Caption {
  text?: string;
  textSize?: number;
  textColor?: Color;
}

export interface BoxShape extends Caption {
  kind: 'box';
  from: Point;
  to: Point;
  stroke?: Stroke;
  fill?: Color;
  extend?: Extend;
  /** Draws the inscribed ellipse instead. */
  ellipse?: boolean;
  /** Leaves out text that is wider than the box. */
  fitText?: boolean;
}

/** The area between two series that start at bar `x`. NaN leaves a hole. */
export interface BandShape {
  kind: 'band';
  x: number;
  upper: Float64Array;
  lower: Float64Array;
  fill: Color;
  /** Used where `upper` is below `lower`. */
  invertedFill?: Color;
  /** A column for each bar instead of one area. */
  columns?: boolean;
}

export interface LabelShape {
  kind: 'label';
  at: Point;
  /** May hold line breaks. */
  text: string;
  /** Left out, whichever reads best on the background. */
  color?: Color;
  background?: Color;
  /** A frame around the text, in its colour. */
  outline?: Dash;
  /** The side of `at` that the text sits on; `center` if left out. */
  side?: 'above' | 'below' | 'left' | 'right' | 'center';
  size?: number;
  /** Joins the background to `at` with a small tip, when the label is above or below. */
  pointer?: boolean;
  /** Shown even where it overlaps another label. Others give way, so that labels never pile up. */
  pinned?: boolean;
  /** Also shows `at.y` on the price axis. With empty text, it shows there alone. */
  axis?: boolean;
  /** Keeps it to that side of the pane, whatever `at.x` is. */
  edge?: 'left' | 'center' | 'right';
}

export const MARKER_GLYPHS = [
  'triangle-up',
  'triangle-down',
  'circle',
  'square',
  'diamond',
  'cross',
] as const;
export type MarkerGlyph = (typeof MARKER_GLYPHS)[number];

export interface MarkerShape extends Caption {
  kind: 'marker';
  at: Point;
  glyph: MarkerGlyph;
  color: Color;
  side?: 'above' | 'below' | 'center';
  size?: number;
}

export interface TableCell {
  text: string;
  color?: Color;
  background?: Color;
  /** Shown while the pointer is over the cell. */
  tooltip?: string;
}

export type Corner = 'top-right' | 'bottom-right' | 'bottom-left';

/** The top left is the legend's. */
export const TABLE_POSITIONS = [
  'top-right',
  'middle-right',
  'bottom-right',
  'bottom-center',
  'bottom-left',
  'middle-left',
] as const;
export type TablePosition = (typeof TABLE_POSITIONS)[number];

/** What the user, and never a study, sets of a table. */
interface TableLook {
  /** Of its text; left out, it follows the room. */
  size?: number;
  color?: Color;
  background?: Color;
  /** Left out, it folds only where it would crowd the pane. */
  folded?: boolean;
  /** The first row in view, where not all fit. */
  scroll?: number;
}

/** A panel fixed to a corner of the pane. */
export interface TableShape extends TableLook {
  kind: 'table';
  corner: TablePosition;
  /** Set where the user chose the corner, so that the table stays there even over candles. */
  placed?: boolean;
  /** Names it while it is folded away; the study's short name if left out. */
  title?: string;
  header?: string[];
  rows: TableCell[][];
  /** A polar plot above the rows. Angles are degrees anticlockwise from the right; a length of 1 reaches the rim. */
  dial?: { angle: number; length: number; color: Color }[];
}

/** Equal cells between two corners, the first row and column at `from`. Null cells stay clear. */
export interface HeatGridShape {
  kind: 'heat-grid';
  from: Point;
  to: Point;
  cells: (Color | null)[][];
}

export interface ProfileRow {
  low: number;
  high: number;
  /** Stacked from the base outwards. */
  parts: { value: number; color: Color }[];
}

/** A horizontal histogram on base `x`. Its longest row spans `width` bars, leftwards if negative. */
export interface ProfileShape {
  kind: 'profile';
  x: number;
  width: number;
  rows: ProfileRow[];
}

/** Colours the candles, or the pane behind them, from bar `from` to bar `to` inclusive. */
export interface TintShape {
  kind: 'bar-color' | 'background';
  /** Keeps a background to a thin strip along that edge of the pane. */
  edge?: 'top' | 'bottom';
  /** Leaves the candles' bodies empty. */
  hollow?: boolean;
  from: number;
  to: number;
  color: Color;
}

/**
 * `historical` bars had closed when the chart opened, `elapsed` ones have closed since, from a feed or in a
 * replay, and the `forming` one is the last bar while its period lasts.
 */
export type BarState = 'historical' | 'elapsed' | 'forming';

/** The one vocabulary that studies and drawings are painted from. */
export type Shape = (
  | LineShape
  | PolylineShape
  | BoxShape
  | BandShape
  | LabelShape
  | MarkerShape
  | TableShape
  | HeatGridShape
  | ProfileShape
  | TintShape
) & {
  /** Lets a study in its own pane draw on the price pane. */
  onPrice?: boolean;
  /** What it stands for, such as `Demand zone`. A study's shapes of one part are styled and hidden together. */
  part?: string;
  /** Shown while the pointer is over a study's label, marker, box or line. */
  tooltip?: string;
  /** Tints and polylines are cut to the bars in these states. Other shapes show if their latest bar is in one. */
  during?: BarState[];
  /** An output in `StudyVisuals.fits`, in whose units the shape's values are. */
  unitsOf?: string;
};
