import type { ScreenColumn } from '@shared/api/screener';
import { ChartroomError } from '@shared/errors';
import { compileFormulas, type FormulaProgram, type SavedFormula } from '@shared/formula';
import type { Cutoff } from '@shared/market/cutoff';
import type { ComputeService } from '../compute/compute-service';
import type { Services } from '../services';
import { requireWatchlist } from '../workspace/watchlist-collection';

/** In symbol order. Some may not be stored. */
export function symbolsInScope(
  { market, documents }: Services,
  { symbols, watchlist }: { symbols?: string[]; watchlist?: string },
): string[] {
  const listed =
    watchlist === undefined ? undefined : new Set(requireWatchlist(documents, watchlist).symbols);
  const chosen = symbols?.filter((symbol) => listed?.has(symbol) ?? true) ?? listed;
  return chosen ? [...new Set(chosen)].sort() : market.names();
}

export function compileCondition(formula: string, library: readonly SavedFormula[]): FormulaProgram {
  const program = compileFormulas([formula], library);
  if (program.types[0] === 'boolean') return program;
  throw new ChartroomError(
    'formula',
    'A screen needs a condition that is true or false, but this formula gives a number. Compare it with something, as in ta.rsi(close, 14) < 30.',
  );
}

/** An error names its column, and has no span that could be taken for a place in the screen's own formula. */
export function checkColumns(columns: readonly ScreenColumn[], library: readonly SavedFormula[]): void {
  for (const { name, formula } of columns) {
    try {
      compileFormulas([formula], library);
    } catch (error) {
      if (!(error instanceof ChartroomError)) throw error;
      throw new ChartroomError(error.code, `Column "${name}": ${error.message}`);
    }
  }
}

const AS_OF = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function parseAsOf(text: string): Cutoff {
  const [, day, time, zone] = AS_OF.exec(text.trim()) ?? [];
  const date = Date.parse(day);
  // `Date.parse` rolls 30 February over into March.
  if (!Number.isNaN(date) && new Date(date).toISOString().startsWith(day)) {
    if (!time) return { date };
    if (!zone)
      throw new ChartroomError(
        'ambiguous',
        `"${text}" names no time zone. End it with Z or an offset such as -05:00.`,
      );
    const instant = Date.parse(`${day}T${time}${zone}`);
    if (!Number.isNaN(instant)) return { instant };
  }
  throw new ChartroomError(
    'invalid',
    `"${text.slice(0, 40)}" is not a date. Write one like 2024-03-28 or 2024-03-28T15:30:00Z.`,
  );
}

/** Scans again, once, if data arrived meanwhile: half of the symbols should not be a day ahead of the rest. */
export async function scanSettled<Result>(
  compute: ComputeService,
  scan: () => Promise<Result>,
): Promise<Result> {
  const { revision } = compute.data;
  const result = await scan();
  return revision === compute.data.revision ? result : scan();
}
