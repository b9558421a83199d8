import { z } from 'zod';
import { paramValuesSchema } from '../analysis/param-schema';

export const MAX_MOVE_BARS = 1000;

const id = z.string().min(1).max(64);
const formula = z.string().refine((text) => text.trim() !== '', 'Write a formula.');

const studyOutputSchema = z.object({
  kind: z.literal('study'),
  id,
  params: paramValuesSchema.default({}),
  output: z.string().max(100),
});

/** Something with a value on each bar. Only `price` has a range within the bar. */
const operandSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('price') }),
  z.object({ kind: z.literal('value'), value: z.number('Enter a number.') }),
  z.object({ kind: z.literal('formula'), formula }),
  studyOutputSchema,
  z.object({
    kind: z.literal('drawing'),
    id,
    /** Which of its lines, the main one being 0. A zone or channel has its two sides first. */
    line: z.number().int().min(0).max(1000).default(0),
  }),
]);

export const COMPARISONS = ['crossing', 'crossing-up', 'crossing-down', 'above', 'below'] as const;
export const CHANNEL_TESTS = ['entering', 'leaving', 'inside', 'outside'] as const;
export const REACTIONS = ['touch', 'break', 'bounce'] as const;
export const MOVES = ['moving', 'moving-up', 'moving-down'] as const;

export const conditionSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('compare'),
    test: z.enum(COMPARISONS),
    subject: operandSchema,
    level: operandSchema,
  }),
  z.object({
    kind: z.literal('channel'),
    test: z.enum(CHANNEL_TESTS),
    subject: operandSchema,
    upper: operandSchema,
    lower: operandSchema,
  }),
  z.object({
    kind: z.literal('move'),
    test: z.enum(MOVES),
    subject: operandSchema,
    amount: z.number('Enter the size of the move.').positive('The move must be above 0.'),
    percent: z.boolean(),
    bars: z.number().int().min(1).max(MAX_MOVE_BARS, `A move spans at most ${MAX_MOVE_BARS} bars.`),
  }),
  z.object({
    kind: z.literal('reaction'),
    test: z.enum(REACTIONS),
    level: operandSchema,
    /** Makes it a zone. */
    otherSide: operandSchema.optional(),
    /** Widens the line or zone on both sides, in ATR(14)s. */
    buffer: z.number().min(0).max(10),
  }),
  z.object({ kind: z.literal('signal'), signal: studyOutputSchema }),
  z.object({ kind: z.literal('formula'), formula }),
  z.object({ kind: z.literal('screen'), test: z.enum(['entering', 'leaving']), id }),
]);

export type Operand = z.output<typeof operandSchema>;
export type StudyOperand = z.output<typeof studyOutputSchema>;
export type Condition = z.output<typeof conditionSchema>;

export function operandsOf(condition: Condition): Operand[] {
  switch (condition.kind) {
    case 'compare':
      return [condition.subject, condition.level];
    case 'channel':
      return [condition.subject, condition.upper, condition.lower];
    case 'move':
      return [condition.subject];
    case 'reaction':
      return [{ kind: 'price' }, condition.level, ...(condition.otherSide ? [condition.otherSide] : [])];
    case 'signal':
      return [condition.signal];
    default:
      return [];
  }
}

export function drawingIdsOf(condition: Condition): string[] {
  return operandsOf(condition)
    .filter((operand) => operand.kind === 'drawing')
    .map(({ id }) => id);
}
