import { z } from 'zod';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import { compareTimeframes, type Timeframe } from '../market/timeframe';
import { isColor, type Color } from '../shapes/color';

export const MAX_ANCHORS = 2000;

export const colorSchema = z.custom<Color>(isColor, 'Not a colour. Write one like #2962ff.');

/** The years 1 to 9999, in epoch milliseconds. */
const timeSchema = z.number().min(-62_135_596_800_000).max(253_402_300_799_000);

const anchorSchema = z.object({
  /** In the bars' own convention: an instant, or UTC midnight of a trading date when `dated`. */
  time: timeSchema,
  price: z.number(),
  /** Placed on daily or longer bars, so `time` is a trading date. */
  dated: z.boolean().optional(),
  /**
   * Placed where there was no bar (past the last, before the first, or between two): on this timeframe it stays
   * this many bars after the one at `from`, whatever holidays follow, and `time` serves the other timeframes.
   */
  ahead: z
    .object({ timeframe: timeframeSchema, from: timeSchema, bars: z.number().min(-1e8).max(1e8) })
    .optional(),
});

export const drawingStyleSchema = z.object({
  color: colorSchema,
  width: z.number().min(0.5).max(16),
  dash: z.enum(['solid', 'dashed', 'dotted']),
  fill: colorSchema.optional(),
});

export const drawingSchema = z.object({
  id: z.string().min(1).max(64),
  symbol: symbolSchema,
  tool: z.string().min(1).max(64),
  name: z.string().max(200),
  points: z.array(anchorSchema).min(1).max(MAX_ANCHORS),
  style: drawingStyleSchema,
  /** Values for the tool's own `options`. */
  options: z.record(z.string(), z.union([z.number(), z.boolean(), z.string().max(2000)])).default({}),
  /** The id of the study whose pane holds it; the price pane if left out. */
  pane: z.string().max(100).optional(),
  /** Drawn on a log scale, so its lines are straight in the logarithm of price. */
  log: z.boolean().optional(),
  /** The finest and the coarsest timeframe that it shows on. */
  timeframes: z.object({ from: timeframeSchema.optional(), to: timeframeSchema.optional() }).optional(),
  /** Stacking: higher is painted later. */
  order: z.number().default(0),
  locked: z.boolean().default(false),
  hidden: z.boolean().default(false),
});

export type Anchor = z.output<typeof anchorSchema>;
export type DrawingStyle = z.output<typeof drawingStyleSchema>;
export type Drawing = z.output<typeof drawingSchema>;

export function showsOn({ hidden, timeframes }: Drawing, timeframe: Timeframe): boolean {
  if (hidden) return false;
  const { from = timeframe, to = timeframe } = timeframes ?? {};
  return compareTimeframes(timeframe, from) >= 0 && compareTimeframes(timeframe, to) <= 0;
}

/** A fill is changed only where there is one. */
export function withStyle(drawing: Drawing, { fill, ...line }: Partial<DrawingStyle>): Drawing {
  return { ...drawing, style: { ...drawing.style, ...line, ...(fill && drawing.style.fill && { fill }) } };
}
