import { z } from 'zod';
import { sessionSchema } from '../market/session';
import { symbolSchema } from '../market/symbol';

const length = z.number().int().min(1).max(100_000);
const positive = (what: string): z.ZodNumber => z.number().positive(`${what} must be above 0.`).max(1e15);
const cost = (what: string, most: number): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0, `${what} cannot be negative.`).max(most, `${what} can be at most ${most}.`).default(0);
const date = z.iso.date('Write a date like 2024-03-28.');

const atr = { length: length.default(14), multiple: positive('A multiple of ATR').max(1000) };
const levels = [
  z.object({ kind: z.literal('formula'), formula: z.string() }),
  z.object({ kind: z.literal('percent'), percent: positive('A percentage').max(10_000) }),
  z.object({ kind: z.literal('atr'), ...atr }),
  z.object({ kind: z.literal('swing'), length }),
] as const;

const stopSchema = z.discriminatedUnion('kind', [
  ...levels,
  /** It trails the close or, with `swing`, the extreme of so many bars. */
  z.object({ kind: z.literal('trailing-atr'), ...atr, swing: length.optional() }),
]);

const targetSchema = z.discriminatedUnion('kind', [
  ...levels,
  z.object({ kind: z.literal('reward-risk'), ratio: positive('The reward-to-risk') }),
]);

const orderSchema = z.object({ kind: z.enum(['limit', 'stop']), price: z.string(), bars: length.default(1) });

export const SIZE_KINDS = ['equity', 'quantity', 'cash', 'risk', 'kelly'] as const;

export const strategySchema = z.object({
  entry: z.string(),
  exit: z.string().optional(),
  side: z.enum(['long', 'short']).default('long'),
  /** Left out, a market order. Its price is a formula, and it waits for so many bars. */
  order: orderSchema.optional(),
  stop: stopSchema.optional(),
  target: targetSchema.optional(),
  /** The percentage of the position that the target closes; left out, all of it. */
  targetPart: positive('The part closed at the target')
    .max(100, 'A target closes at most 100 percent.')
    .optional(),
  /** A position is closed at the open that follows this many bars. */
  maxBars: z.number().int().min(1, 'A position is held for at least 1 bar.').optional(),

  capital: positive('The capital').default(10_000),
  /** Units for `quantity`, money for `cash`, and a percentage for the rest: of equity, or of the Kelly stake. */
  size: z
    .object({ kind: z.enum(SIZE_KINDS), value: positive('The size') })
    .default({ kind: 'equity', value: 100 }),
  /** Sizes are rounded down to a multiple of it; 0 allows fractions. */
  lot: cost('The lot size', 1e9),
  /** Left out, the symbol's own. */
  tickSize: positive('The tick size').optional(),
  pointValue: positive('The point value').optional(),
  /** Its close is the account's currency per unit of the symbol's or, inverted, the other way round. */
  rate: z.object({ symbol: symbolSchema, invert: z.boolean().default(false) }).optional(),

  /** Each is charged on the way in and on the way out. */
  feePercent: cost('The fee', 100),
  feePerOrder: cost('The fee per order', 1e9),
  feePerUnit: cost('The fee per unit', 1e9),
  slippagePercent: cost('Slippage', 50),
  slippageTicks: cost('Slippage', 1e6),

  /** Trading dates, both included. */
  from: date.optional(),
  to: date.optional(),
  /** Entries fill only within these hours at the exchange, and on these weekdays, Monday being 0. */
  hours: sessionSchema.optional(),
  weekdays: z.array(z.number().int().min(0).max(6)).max(7).optional(),
  closeAfterHours: z.boolean().default(false),
  /** The last so many percent of the bars are also reported apart. */
  outOfSample: z.number().min(0).max(95).default(30),
});

export type Strategy = z.output<typeof strategySchema>;
export type StrategyInput = z.input<typeof strategySchema>;
export type Order = z.output<typeof orderSchema>;
export type Stop = z.output<typeof stopSchema>;
export type Target = z.output<typeof targetSchema>;
export type SizeKind = Strategy['size']['kind'];

export function directionOf({ side }: Strategy): 1 | -1 {
  return side === 'long' ? 1 : -1;
}
