import type { ColumnMapping, ColumnRole } from '@shared/api/import';
import { isMissing, isNumeric } from '../values/numbers';
import { share } from '../values/statistics';
import type { Meaning } from './headings';

/** A column of the sampled rows, while its role is being worked out. */
export interface Column extends ColumnMapping {
  meaning: Meaning | undefined;
  cells: string[];
}

export function free(columns: readonly Column[]): Column[] {
  return columns.filter(({ role }) => role === 'ignore');
}

/** The free columns whose headings claim the role, best first. */
export function claimants(columns: readonly Column[], role: ColumnRole): Column[] {
  return free(columns)
    .filter(({ meaning }) => meaning?.role === role)
    .sort((a, b) => (a.meaning?.rank ?? 0) - (b.meaning?.rank ?? 0));
}

export function present({ cells }: Column): string[] {
  return cells.filter((cell) => !isMissing(cell));
}

export function holdsNumbers(column: Column): boolean {
  return share(present(column).slice(0, 20), isNumeric) > 0.5;
}

export function distinct({ cells }: Column): number {
  return new Set(cells).size;
}
