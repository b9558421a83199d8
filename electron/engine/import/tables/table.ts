import type { DecimalMark, ImportOptions, TableFormat } from '@shared/api/import';
import { readNumber } from '../values/numbers';

export type TableOptions = Pick<ImportOptions, 'encoding' | 'separator' | 'sheet'> & { growing?: boolean };

/**
 * One row of trimmed cells, each a stretch of `text`, so that numbers can be read with no string made for them.
 * A scan reuses one Row: keep `cells()`, not the row.
 */
export class Row {
  text = '';
  readonly from: number[] = [];
  readonly to: number[] = [];
  count = 0;
  /** Counts from 1. */
  line = 0;
  /** Whether the file ends here with no line end. */
  unfinished = false;
  /** Whether quotes inside cells are doubled. */
  escaped = false;
  /** The first `numbered` cells' values where they are bare digits with a decimal point or none, else NaN. */
  readonly numbers: number[] = [];
  numbered = 0;

  cell(index: number): string {
    if (index >= this.count) return '';
    const cell = this.text.slice(this.from[index], this.to[index]);
    return this.escaped ? cell.replaceAll('""', '"') : cell;
  }

  number(index: number, decimal: DecimalMark): number {
    const known = index < this.numbered && decimal === 'point' ? this.numbers[index] : NaN;
    return Number.isNaN(known) ? readNumber(this.text, this.from[index], this.to[index], decimal) : known;
  }

  cells(): string[] {
    const cells: string[] = [];
    for (let index = 0; index < this.count; index++) cells.push(this.cell(index));
    return cells;
  }

  /** The count, less empty cells at the end. */
  filledCount(): number {
    let count = this.count;
    while (count > 0 && this.from[count - 1] === this.to[count - 1]) count--;
    return count;
  }
}

/** Returns true to end the scan. */
export type RowVisitor = (row: Row) => boolean | void;

/** Any file as rows of text cells. */
export interface Table {
  id: string;
  /** For messages. */
  name: string;
  /** The name, without folders, that it would have as a file of its own. */
  title: string;
  format: TableFormat;
  encoding?: string;
  /** Set if letters past ASCII cannot be trusted. See `checkLetters`. */
  encodingDoubt?: string;
  presumedWestern?: boolean;
  separator?: string;
  /** Whether it was found in a folder, archive or workbook, and not asked for by name. */
  found: boolean;
  /** What the file says about itself outside its rows. */
  declared?: { symbol?: string; timezone?: string; from1904?: boolean };
  /** Names a row in a message, such as `prices.csv, line 3`. */
  place(line: number): string;
  /** Visits every row that is not empty, from the first. */
  scan(visit: RowVisitor): Promise<void>;
}

export interface SampleRow {
  line: number;
  cells: string[];
}

export async function firstRows(table: Table, count: number): Promise<SampleRow[]> {
  const rows: SampleRow[] = [];
  await table.scan((row) => rows.push({ line: row.line, cells: row.cells() }) >= count);
  return rows;
}

/** A `scan` over rows held in memory, each made `width` cells long. */
export function scanCells(
  rows: () => Iterable<readonly string[]>,
  width: number,
  firstLine = 1,
): Table['scan'] {
  return async (visit) => {
    const row = new Row();
    row.line = firstLine - 1;
    row.count = width;
    for (const cells of rows()) {
      row.line++;
      const trimmed = cells.map((cell) => cell.trim());
      row.text = trimmed.join('');
      for (let index = 0, at = 0; index < width; index++) {
        row.from[index] = at;
        row.to[index] = at += trimmed[index]?.length ?? 0;
      }
      if (row.text !== '' && visit(row)) return;
    }
  };
}
