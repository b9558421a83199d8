import type { DecimalMark } from '@shared/api/import';

/** What a cell gives when it is neither a number nor a way of writing "none", which gives NaN. */
export const UNREADABLE = Infinity;

const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => 10 ** power);
const MISSING = /^([.\-–—?]*|null|nil|none|nan|nat|<?n[./]?[ad]\.?>?|#n\/[ad]|#nv|\\n|undefined)$/i;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|USDT?|EUR|GBP|GBp|GBX|JPY|CHF|[CN][AZ]D|AUD|CNY|HKD|INR|BRL|[SND][EOK]K|PLN|Rs\.?|kr\.?|zł|Kč|TL|円|元|원|руб\.?`;
const CURRENCY_AT_EDGE = new RegExp(
  String.raw`^([-+(]?)\s*(?:${CURRENCY})\s*|\s*(?:${CURRENCY})(?=\)?$)`,
  'gu',
);
const PARTS = /^([-+]?)([\d.,][\d.,' ]*?)(?:e([-+]?\d{1,3}))? ?(\p{L}*)\.?(-?)$/iu;

/** Powers of ten. */
const SUFFIXES = new Map(
  Object.entries({
    0: ' ',
    3: 'k tsd',
    4: '万 萬',
    5: 'lakh',
    6: 'm mm mn mio mln',
    7: 'cr',
    8: '亿 億',
    9: 'b bn mrd mld',
    12: 't',
  }).flatMap(([power, suffixes]) => suffixes.split(' ').map((suffix) => [suffix, Number(power)] as const)),
);

/** Digits in groups of three, or in India of two and then three. */
const DIGITS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d*))?$/,
};

/**
 * The value of `length` characters that are `digits` and at most one mark, with `fraction` of them from the mark on.
 * Up to 15 digits are exact, so the one division rounds correctly. NaN if there are more, or none.
 */
export function plainNumber(digits: number, length: number, fraction: number): number {
  if (length > EXACT_DIGITS || length === (fraction > 0 ? 1 : 0)) return NaN;
  return fraction > 0 ? digits / POWERS_OF_TEN[fraction - 1] : digits;
}

/** Reads the number in a stretch of text. Plain ones, which nearly all are, take no string or pattern. */
export function readNumber(text: string, from: number, to: number, decimal: DecimalMark): number {
  const mark = decimal === 'point' ? 46 : 44;
  let digits = 0;
  let markAt = -1;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === mark && markAt < 0 && to - from > 1) markAt = at;
    else return parseNumber(text.slice(from, to), decimal);
  }
  if (to - from <= EXACT_DIGITS) return plainNumber(digits, to - from, markAt < 0 ? 0 : to - markAt);
  return Number(decimal === 'point' ? text.slice(from, to) : text.slice(from, to).replace(',', '.'));
}

/** Takes currency signs, digit groups, accountants' brackets, exponents and suffixes such as K and M. */
export function parseNumber(cell: string, decimal: DecimalMark): number {
  if (decimal === 'point' && /^-?\d+(\.\d+)?$/.test(cell)) return Number(cell);
  if (MISSING.test(cell)) return NaN;
  const plain = cell
    .normalize('NFKC')
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/^'/, '')
    .replace(CURRENCY_AT_EDGE, '$1')
    .replace(/^\((.*)\)$/, '-$1');
  const parts = plain.length < 80 ? PARTS.exec(plain) : null;
  const digits = parts && DIGITS[decimal].exec(parts[2]);
  const power = parts ? SUFFIXES.get(parts[4].toLowerCase()) : undefined;
  if (!parts || !digits || power === undefined || !/\d/.test(parts[2])) return UNREADABLE;
  const sign = parts[1] === '-' || parts[5] === '-' ? '-' : '';
  // Scaling in the text keeps 82.95K exactly 82950.
  const value = Number(
    `${sign}0${digits[1].replace(/\D/g, '')}.${digits[2] ?? ''}e${Number(parts[3] ?? 0) + power}`,
  );
  return Number.isFinite(value) ? value : UNREADABLE;
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** Whether the cell is a number under either decimal mark. */
export function isNumeric(cell: string): boolean {
  return Number.isFinite(parseNumber(cell, 'point')) || Number.isFinite(parseNumber(cell, 'comma'));
}

/** The decimal mark that a cell proves, or `either` if it reads differently under each, as 1,234 does. */
export function decimalEvidence(cell: string): DecimalMark | 'either' | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  if (/^\d+\.(\d\d?|\d{4,})$/.test(cell)) return 'point';
  const number = cell.replace(/\s*%$/, '');
  const point = Number.isFinite(parseNumber(number, 'point'));
  const comma = Number.isFinite(parseNumber(number, 'comma'));
  if (point === comma) return point ? 'either' : undefined;
  return point ? 'point' : 'comma';
}
