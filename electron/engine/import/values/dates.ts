import type { DateOrder } from '@shared/api/import';
import { DAY } from '@shared/market/timeframe';

export const FIRST_YEAR = 1700;
export const LAST_YEAR = 2199;

/** The beginnings of month names in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish and Turkish. */
const MONTH_NAMES = [
  /^(jan|ene|gen|sty|oca)/,
  /^(feb|fev|lut|sub)/,
  /^(mar|mrz|maa|mrt|maer)/,
  /^(apr|avr|abr|kwi|nis)/,
  /^(may|mai|mag|mei|maj)/,
  /^(jun|juin|giu|cze|haz)/,
  /^(jul|juil|lug|lip|tem)/,
  /^(aug|aou|ago|sie|agu)/,
  /^(sep|set|wrz|eyl)/,
  /^(oct|okt|out|ott|paz|eki)/,
  /^(nov|lis|kas)/,
  /^(dec|dez|dic|gru|ara)/,
];

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ?|\s*\(\p{L}{1,3}\)$/u;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** UTC midnight of a date, or NaN if the calendar has no such day. It is `Date.UTC`, checked and quicker. */
export function dateOf(year: number, month: number, day: number): number {
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const leapDay = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const before = DAYS_BEFORE_MONTH[month - 1];
  if (day > DAYS_BEFORE_MONTH[month] - before + (month === 2 ? leapDay : 0)) return NaN;
  const past = year - 1;
  const leapDays = ((past / 4) | 0) - ((past / 100) | 0) + ((past / 400) | 0) - 477;
  return ((year - 1970) * 365 + leapDays + before + (month > 2 ? leapDay : 0) + day - 1) * DAY;
}

/** Prices are history, so a two-digit year is the latest one that is not in the future. */
function fullYear(digits: string): number {
  if (digits.length === 4) return Number(digits);
  if (digits.length !== 2) return NaN;
  const next = new Date().getUTCFullYear() + 1;
  return next - ((next - Number(digits)) % 100);
}

/** The three numbers of a date whose order is not plain from the text, such as 03/07/2020. */
export function unorderedParts(text: string): string[] | undefined {
  return /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)\.?$/.exec(text)?.slice(1);
}

/** UTC midnight of a written date, or NaN. A month with no day gives its first. */
export function parseDate(written: string, order: DateOrder): number {
  const text = written.toLowerCase().replace(WEEKDAY, '');
  const unordered = unorderedParts(text);
  if (unordered) {
    const part = (letter: string): string => unordered[order.indexOf(letter)];
    return part('d').length > 2 ? NaN : dateOf(fullYear(part('y')), Number(part('m')), Number(part('d')));
  }
  const yearFirst =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text) ??
    /^(\d{4}) ?[-/.年년] ?(\d\d?)(?: ?[-/.月월] ?(\d\d?)[.日일]?)?$/.exec(text) ??
    /^(\d{4})m(\d\d?)$/.exec(text);
  if (yearFirst) return dateOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3] ?? 1));
  // Taiwan counts years from 1912.
  const minguo = /^(1\d\d)\/(\d\d)\/(\d\d)$/.exec(text);
  if (minguo) return dateOf(Number(minguo[1]) + 1911, Number(minguo[2]), Number(minguo[3]));
  return parseNamedMonth(text);
}

function parseNamedMonth(text: string): number {
  const plain = text.normalize('NFD').replace(/\p{M}|(?<=\d)(st|nd|rd|th)\b|\bde\b/gu, '');
  const words = plain.match(/\p{L}+/gu) ?? [];
  const numbers = plain.match(/\d+/g) ?? [];
  if (words.length !== 1 || numbers.length > 2) return NaN;
  const month = MONTH_NAMES.findIndex((name) => name.test(words[0])) + 1;
  const [first = '', second] = numbers;
  if (second === undefined) return first.length === 4 ? dateOf(Number(first), month, 1) : NaN;
  return first.length === 4
    ? dateOf(Number(first), month, Number(second))
    : dateOf(fullYear(second), month, Number(first));
}
