import { z } from 'zod';
import { drawingSchema, type Drawing } from '../drawings/drawing';
import type { PortableDrawing } from '../drawings/exchange';
import { ChartroomError } from '../errors';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import { method } from './method';

export const MAX_DRAWINGS_PER_SYMBOL = 5000;
const MAX_FILE_MEGABYTES = 16;
const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 2 ** 20;

export function checkDrawingsFileSize(name: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new ChartroomError(
    'limit',
    `${name} is too large: a file of drawings has at most ${MAX_FILE_MEGABYTES} MB.`,
  );
}

export interface DrawingsImport {
  added: Drawing[];
  /** Drawings that the symbol already had, exactly alike. */
  unchanged: number;
  warnings: string[];
}

/** The instant that a replay has reached: later splits have not happened. */
const until = z.number().min(-8e15).max(8e15).optional();

/** Prices go in and come out as the chart shows them, adjusted for splits if the bars are. */
export const drawingsApi = {
  'drawings.list': method(z.object({ symbol: symbolSchema, until })).returns<Drawing[]>(),
  /** Saves and deletes in one transaction. */
  'drawings.apply': method(
    z.object({
      put: z.array(drawingSchema).max(MAX_DRAWINGS_PER_SYMBOL).default([]),
      remove: z.array(z.string()).max(MAX_DRAWINGS_PER_SYMBOL).default([]),
      until,
    }),
  ).returns<void>(),
  /** Between the prices that a symbol's chart shows and those that traded. Nothing is saved. */
  'drawings.convert': method(
    z.object({
      symbol: symbolSchema,
      drawings: z.array(drawingSchema).max(MAX_DRAWINGS_PER_SYMBOL),
      to: z.enum(['raw', 'shown']),
      until,
    }),
  ).returns<Drawing[]>(),
  /** The time of every bar, which places anchors that lie outside a chart's loaded page. */
  'drawings.times': method(
    z.object({ symbol: symbolSchema, timeframe: timeframeSchema }),
  ).returns<Float64Array>(),
  /** Bottom to top. */
  'drawings.export': method(z.object({ symbol: symbolSchema })).returns<PortableDrawing[]>(),
  /** `content` is a JSON file in UTF-8 or UTF-16, and `source` its name. All of it goes in, or none. */
  'drawings.import': method(
    z.object({
      symbol: symbolSchema,
      content: z.custom<Uint8Array>((value) => value instanceof Uint8Array && value.length <= MAX_FILE_BYTES),
      source: z.string().max(4096),
    }),
  ).returns<DrawingsImport>(),
};

export interface DrawingEvents {
  'drawings.changed': { symbols: string[] };
}
