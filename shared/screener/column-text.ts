// Columns whose numbers stand for something else: words, a percent change, or a row of rises and falls.
import { z } from 'zod';
import { formatNumber, formatPercent, MISSING } from '../market/format';

const MAX_WORDS = 20;
const MAX_WORD_LENGTH = 40;

export const columnTextSchema = z.object({
  /** How the window writes the value; as a number if left out. */
  show: z.enum(['words', 'change', 'steps']).optional(),
  words: z
    .array(z.object({ value: z.number(), text: z.string().max(MAX_WORD_LENGTH) }))
    .max(MAX_WORDS)
    .optional(),
});

type ColumnText = z.output<typeof columnTextSchema>;
type Words = NonNullable<ColumnText['words']>;

/** Reads `1 = Buy, -1 = Sell`. What is wrong with it comes back as a sentence. */
export function parseWords(text: string): Words | string {
  const words: Words = [];
  for (const entry of text.split(',').filter((part) => part.trim() !== '')) {
    const match = /^([-+]?\d{1,15}(?:\.\d+)?)\s*=\s*(.*)$/.exec(entry.trim().replace(/^−/, '-'));
    if (!match)
      return `"${entry.trim().slice(0, 40)}" is not a number and its word. Write 1 = Buy, -1 = Sell.`;
    const value = Number(match[1]);
    if (words.some((word) => word.value === value)) return `${value} has two words.`;
    if (match[2].length > MAX_WORD_LENGTH) return `A word has at most ${MAX_WORD_LENGTH} characters.`;
    words.push({ value, text: match[2] });
  }
  return words.length > 0 && words.length <= MAX_WORDS ? words : `Give from 1 to ${MAX_WORDS} words.`;
}

export function formatWords(words: Words): string {
  return words.map(({ value, text }) => `${value} = ${text}`.trim()).join(', ');
}

/** From digits, oldest first: 2 is a rise and 1 a fall. Nothing for any other number. */
export function stepsOf(value: number): boolean[] | undefined {
  return /^[12]+$/.test(String(value)) ? Array.from(String(value), (digit) => digit === '2') : undefined;
}

/** A value that the column has no word for stays a number. */
export function shownText({ show, words = [] }: ColumnText, value: number): string {
  if (!Number.isFinite(value)) return MISSING;
  if (show === 'change') return formatPercent(value);
  const text =
    show === 'steps'
      ? stepsOf(value)
          ?.map((rose) => (rose ? '↑' : '↓'))
          .join('')
      : words.find((word) => word.value === value)?.text;
  return text ?? formatNumber(value, Number.isInteger(value) ? 0 : undefined);
}
