import type { ScreenColumn, ScreenRow } from '@shared/api/screener';
import { changeGrade } from '@shared/market/change-grade';
import { shownText, stepsOf } from '@shared/screener/column-text';
import { toneOf, type TableColumn } from '../ui/table';
import { tint } from './heat';

const LETTER_WIDTH = 6.8;
const STEP_WIDTH = 10;
const PADDING = 20;

export interface ResultColumn extends TableColumn<ScreenRow> {
  /** Set where it is painted as a mark for each rise and fall. */
  steps?(row: ScreenRow): boolean[] | undefined;
}

/** What changes in a column that is not shown as a plain number. */
export function shownAs(
  definition: ScreenColumn,
  { width }: ResultColumn,
  rows: ScreenRow[],
  value: (row: ScreenRow) => number,
  heat: boolean,
): Partial<ResultColumn> {
  const text = (row: ScreenRow): string => shownText(definition, value(row));
  if (definition.show === 'change') {
    const background = (row: ScreenRow): string | undefined => {
      const grade = changeGrade(value(row));
      return heat && grade ? tint(grade > 0 ? '--up' : '--down', Math.abs(grade) / 3) : undefined;
    };
    return { text, background };
  }
  const longest = rows.reduce((most, row) => Math.max(most, text(row).length), 0);
  const fitting = (each: number): number => Math.max(width, Math.ceil(longest * each) + PADDING);
  if (definition.show === 'steps') {
    const steps = (row: ScreenRow): boolean[] | undefined => stepsOf(value(row));
    return { text, steps, numeric: false, width: fitting(STEP_WIDTH), background: undefined };
  }
  // Words for both signs are sides, in the colours of a rise and a fall. Others are degrees.
  const values = (definition.words ?? []).map((word) => word.value);
  const sided = values.some((each) => each < 0);
  const most = Math.max(...values.map(Math.abs));
  return {
    text,
    numeric: false,
    width: fitting(LETTER_WIDTH),
    tone: (row) => (sided ? (toneOf(value(row)) ?? 'muted') : undefined),
    background(row) {
      const share = Math.min(1, Math.abs(value(row)) / most);
      if (!heat || !(share > 0)) return undefined;
      if (!sided) return tint('--accent-solid', share);
      return share === 1 ? tint(value(row) > 0 ? '--up' : '--down', 0.4) : undefined;
    },
  };
}
