import { z } from 'zod';
import { paramValuesSchema } from '@shared/analysis/param-schema';
import { colorSchema } from '@shared/drawings/drawing';
import { timeframeSchema } from '@shared/market/symbol';
import { MARKER_GLYPHS, TABLE_POSITIONS } from '@shared/shapes/shape';

export const PRICE_PANE = 'price';
const PRICE_PANE_WEIGHT = 3.5;
export const DEFAULT_BAR_SPACING = 7;
export const MAX_STUDIES = 40;
export const MAX_COMPARES = 8;

export const CHART_TYPES = ['candles', 'hollow', 'bars', 'line', 'area', 'baseline', 'heikin-ashi'] as const;
export const SCALE_MODES = ['linear', 'log', 'percent'] as const;
export const LAYOUTS = ['single', 'columns', 'rows', 'grid'] as const;

export const SHAPE_GROUPS = [
  'lines',
  'boxes',
  'fills',
  'profiles',
  'barColors',
  'backgrounds',
  'markers',
  'labels',
  'tables',
] as const;

const strokeStyleSchema = z.object({
  width: z.number().min(1).max(4).optional(),
  dash: z.enum(['solid', 'dashed', 'dotted']).optional(),
  glyph: z.enum(MARKER_GLYPHS).optional(),
  hidden: z.boolean().optional(),
});

const outputStyleSchema = strokeStyleSchema.extend({
  color: colorSchema.optional(),
  plot: z.enum(['line', 'step', 'histogram', 'dots', 'none']).optional(),
  /** Of a signal's marker. */
  side: z.enum(['above', 'below']).optional(),
});

const partStyleSchema = strokeStyleSchema.extend({
  /** By the hue that the study asks for. `strength` multiplies the opacity of each use. */
  colors: z.record(z.string(), z.object({ color: colorSchema, strength: z.number().min(0) })).optional(),
});

const sizeSchema = z.number().min(4).max(40).optional();

const studyLookSchema = z.object({
  parts: z.record(z.string(), partStyleSchema).optional(),
  hidden: z.array(z.enum(SHAPE_GROUPS)).optional(),
  textSize: sizeSchema,
  textColor: colorSchema.optional(),
  markerSize: sizeSchema,
  /** The side of the pane that lanes are titled on. */
  titles: z.enum(['left', 'center', 'right']).optional(),
  table: z
    .object({
      position: z.enum(TABLE_POSITIONS).optional(),
      size: sizeSchema,
      color: colorSchema.optional(),
      background: colorSchema.optional(),
    })
    .optional(),
  /** By a table's title. */
  folded: z.record(z.string(), z.boolean()).optional(),
});

const studyInstanceSchema = z.object({
  /** Tells apart two copies of one study, and lasts as long as the study stays on the chart. */
  key: z.string(),
  /** The id of the study's declaration. */
  id: z.string(),
  /** Values that are left out take the declaration's defaults. */
  params: paramValuesSchema.default({}),
  /** By output name, where it differs from the declaration. */
  styles: z.record(z.string(), outputStyleSchema).default({}),
  /** How its shapes differ from what it asks for. */
  look: studyLookSchema.optional(),
  /** The id of the pane it is plotted in: the price pane's, its own key, or another study's key. */
  pane: z.string(),
  hidden: z.boolean().default(false),
});

const paneSchema = z.object({
  id: z.string(),
  /** Its share of the chart's height, against the other panes' weights. */
  weight: z.number().positive(),
  collapsed: z.boolean().default(false),
});

/** Studies and the panes that hold them: the part of a chart that a template keeps. */
export const studySetSchema = z.object({
  studies: z.array(studyInstanceSchema).default(() => []),
  /** Top to bottom. */
  panes: z.array(paneSchema).default(() => [{ id: PRICE_PANE, weight: PRICE_PANE_WEIGHT, collapsed: false }]),
  volume: z.boolean().default(true),
});

export const chartSchema = studySetSchema.extend({
  /** Empty until one is chosen. */
  symbol: z.string().default(''),
  timeframe: timeframeSchema.default('1D'),
  type: z.enum(CHART_TYPES).default('candles'),
  scale: z.enum(SCALE_MODES).default('linear'),
  inverted: z.boolean().default(false),
  compares: z.array(z.object({ symbol: z.string(), color: colorSchema })).default(() => []),
  /** The id of the pane that fills the chart, if one does. */
  maximized: z.string().nullable().default(null),
  /** Pixels from one bar to the next. */
  barSpacing: z.number().positive().default(DEFAULT_BAR_SPACING),
});

export const workspaceSchema = z.object({
  name: z.string().default('Main'),
  layout: z.enum(LAYOUTS).default('single'),
  /** May hold more than the layout shows, so that a smaller layout forgets nothing. */
  charts: z
    .array(chartSchema)
    .min(1)
    .default(() => [chartSchema.parse({})]),
  active: z.number().int().min(0).default(0),
  links: z
    .object({ symbol: z.boolean(), crosshair: z.boolean(), range: z.boolean() })
    .default(() => ({ symbol: false, crosshair: true, range: false })),
});

export type ChartType = (typeof CHART_TYPES)[number];
export type ScaleMode = (typeof SCALE_MODES)[number];
export type Layout = (typeof LAYOUTS)[number];
export type PaneState = z.output<typeof paneSchema>;
export type StudySet = z.output<typeof studySetSchema>;
export type ChartState = z.output<typeof chartSchema>;
export type Workspace = z.output<typeof workspaceSchema>;
export type OutputStyle = z.output<typeof outputStyleSchema>;
export type ShapeGroup = (typeof SHAPE_GROUPS)[number];
export type PartStyle = z.output<typeof partStyleSchema>;
export type StudyLook = z.output<typeof studyLookSchema>;
export type StudyInstance = z.output<typeof studyInstanceSchema>;

export const CHARTS_IN_LAYOUT: Record<Layout, number> = { single: 1, columns: 2, rows: 2, grid: 4 };
