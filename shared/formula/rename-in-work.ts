import type { ParamSpec } from '../analysis/params';
import { ChartroomError } from '../errors';
import { normalizeSymbol } from '../market/symbol';
import { renameInFormula, type Renaming } from './rename';
import { compileStudy } from './study-program';

type Fields = Record<string, unknown>;

/** Saved work of every kind keeps symbols and formulas under these names. */
const SYMBOL_FIELDS = new Set(['symbol', 'ranOn']);
const FORMULA_FIELDS = new Set(['formula', 'source', 'entry', 'exit', 'price']);

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

function paramsOf(study: string, { library }: Renaming): [string, ParamSpec][] {
  try {
    return Object.entries(compileStudy(study, {}, library).info.params);
  } catch (error) {
    if (error instanceof ChartroomError) return [];
    throw error;
  }
}

/**
 * Renames a symbol, in place, all through a piece of saved work: in its fields, lists, formulas and studies'
 * parameters. Returns whether anything changed.
 */
export function renameInWork(work: unknown, renaming: Renaming): boolean {
  const { from, to } = renaming;
  let changed = false;

  function renameField(owner: Fields, key: string, holdsFormula: boolean): void {
    const text = owner[key];
    if (typeof text !== 'string') return;
    const next = holdsFormula ? renameInFormula(text, renaming) : normalizeSymbol(text) === from ? to : text;
    if (next !== text) [owner[key], changed] = [next, true];
  }

  function visit(owner: unknown): void {
    if (!isFields(owner)) return;
    for (const [key, value] of Object.entries(owner)) {
      if (key === 'params' && typeof owner.id === 'string' && isFields(value)) {
        if (!Object.values(value).some((given) => typeof given === 'string')) continue;
        for (const [name, { kind }] of paramsOf(owner.id, renaming))
          if (kind === 'symbol' || kind === 'source') renameField(value, name, kind === 'source');
      } else if (key === 'symbols' && Array.isArray(value) && value.includes(from)) {
        [owner[key], changed] = [[...new Set(value.map((symbol) => (symbol === from ? to : symbol)))], true];
      } else if (isFields(value)) visit(value);
      else if (SYMBOL_FIELDS.has(key) || FORMULA_FIELDS.has(key))
        renameField(owner, key, FORMULA_FIELDS.has(key));
    }
  }

  visit(work);
  return changed;
}
