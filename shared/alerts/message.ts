import { ChartroomError } from '../errors';
import { isoBarTime } from '../market/format';
import type { SymbolInfo } from '../market/symbol';
import { isIntraday, MINUTE, SECOND, timeframeMillis, type Timeframe } from '../market/timeframe';
import type { Firing } from './position';

/** By placeholder name. Null is a number that is missing. */
export type Placeholders = Record<string, string | number | null>;

const PLACEHOLDER = /\{\{\s*([\w.]+|plot\("[^"{}]*"\))\s*\}\}/g;

/** Offered in the window; `plot_1` to `plot_19`, `plot("name")` and the `syminfo` ones work too. */
export const PLACEHOLDER_NAMES = [
  'ticker',
  'close',
  'open',
  'high',
  'low',
  'volume',
  'time',
  'timenow',
  'interval',
  'value',
  'level',
  'plot_0',
  'name',
] as const;

/** TradingView's spelling: minutes as a bare number. */
function pineInterval(timeframe: Timeframe): string {
  if (!isIntraday(timeframe)) return timeframe;
  const millis = timeframeMillis(timeframe);
  return millis % MINUTE === 0 ? String(millis / MINUTE) : `${millis / SECOND}S`;
}

/** Fifteen digits drop the noise of binary arithmetic and keep every price. */
const tidy = (value: number): number | null =>
  Number.isFinite(value) ? Number(value.toPrecision(15)) : null;

export function placeholdersOf(
  firing: Firing,
  about: { name: string; info: SymbolInfo; timeframe: Timeframe; now: number },
): Placeholders {
  const values: Placeholders = {
    ticker: about.info.symbol,
    exchange: /^([^:]+):/.exec(about.info.symbol)?.[1] ?? '',
    name: about.name,
    time: isoBarTime(firing.time, about.timeframe),
    timenow: isoBarTime(about.now, '1s'),
    interval: pineInterval(about.timeframe),
    timeframe: about.timeframe,
    'syminfo.currency': about.info.currency ?? '',
    'syminfo.description': about.info.name ?? '',
  };
  for (const field of ['open', 'high', 'low', 'close', 'volume', 'value', 'level'] as const)
    values[field] = tidy(firing[field]);
  firing.plots.forEach(({ names, value }, index) => {
    values[`plot_${index}`] = tidy(value);
    for (const name of names) values[`plot("${name}")`] = tidy(value);
  });
  return values;
}

export function isJsonTemplate(template: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*(["[\]]|\{\s*"))/.test(template);
}

/** 0.0000008 stays as a trader writes it, not 8e-7. */
export function numberText(value: number): string {
  const text = String(value);
  return text.includes('e-') ? value.toLocaleString('en-US', { maximumSignificantDigits: 15 }) : text;
}

/**
 * Fills in placeholders, in one pass, so that a value is never read as another placeholder. Unknown ones stay.
 * In a JSON template a value is escaped inside a string, and becomes a JSON value outside one.
 */
export function fillTemplate(template: string, values: Placeholders): string {
  const json = isJsonTemplate(template);
  let inString = false;
  let scanned = 0;
  return template.replace(PLACEHOLDER, (whole: string, name: string, at: number) => {
    for (; json && scanned < at; scanned++) {
      if (template[scanned] === '\\') scanned++;
      else if (template[scanned] === '"') inString = !inString;
    }
    scanned = at + whole.length;
    if (!Object.hasOwn(values, name)) return whole;
    const value = values[name];
    if (value === null) return json && !inString ? 'null' : 'n/a';
    if (typeof value === 'number') return numberText(value);
    if (!json) return value;
    return inString ? JSON.stringify(value).slice(1, -1) : JSON.stringify(value);
  });
}

/** Refuses a template that looks like JSON but would not be once filled in. */
export function checkTemplate(template: string, what: string): void {
  if (!isJsonTemplate(template)) return;
  const names = Array.from(template.matchAll(PLACEHOLDER), (match) => [match[1], 0]);
  try {
    JSON.parse(fillTemplate(template, Object.fromEntries(names) as Placeholders));
  } catch (error) {
    throw new ChartroomError(
      'invalid',
      `${what} starts like JSON but is not valid: ${(error as Error).message}.`,
    );
  }
}
