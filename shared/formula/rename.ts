import { ChartroomError } from '../errors';
import { normalizeSymbol } from '../market/symbol';
import type { SavedFormula } from './program';
import { compileStudy } from './study-program';
import { tokenize, unquote, type Token } from './syntax/lexer';

export interface Renaming {
  from: string;
  to: string;
  /** The saved formulas, which others may pass a symbol to. */
  library: readonly SavedFormula[];
}

const PROBE = 'RENAMED SYMBOL PROBE';
const TAKES_SYMBOL = /(request\.security|input\.symbol)\((symbol=|defval=)?$|syminfo\.ticker(id)?[=!]=$/;
const IS_COMPARED = /^[=!]=syminfo\.ticker/;

function replaced(source: string, { from, to, text }: Token, symbol: string): string {
  const mark = text[0];
  return (
    source.slice(0, from + 1) +
    symbol.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) +
    source.slice(to - 1)
  );
}

/** Whether the text ends up as a symbol to load, by whatever way of variables and functions. */
function isRequested(source: string, token: Token, library: readonly SavedFormula[]): boolean {
  const probe = { id: PROBE, name: PROBE, source: replaced(source, token, PROBE) };
  try {
    const { series } = compileStudy(PROBE, {}, [probe, ...library]).requirements;
    return series.some(({ symbol }) => symbol === PROBE);
  } catch (error) {
    if (error instanceof ChartroomError) return false;
    throw error;
  }
}

/** Changes only the texts that stand for the symbol: "D" and "ATR" are tickers, but also a timeframe and a title. */
export function renameInFormula(source: string, { from, to, library }: Renaming): string {
  if (!/["']/.test(source)) return source;
  const tokens = tokenize(source).filter(({ kind }) => kind !== 'comment');
  const spelled = (start: number, end: number): string =>
    tokens
      .slice(Math.max(0, start), end)
      .map(({ text }) => text)
      .join('');
  const naming = tokens.filter(
    (token, at) =>
      token.kind === 'text' &&
      normalizeSymbol(unquote(token.text)) === from &&
      (TAKES_SYMBOL.test(spelled(at - 4, at)) ||
        IS_COMPARED.test(spelled(at + 1, at + 3)) ||
        isRequested(source, token, library)),
  );
  return naming.reduceRight((text, token) => replaced(text, token, to), source);
}
