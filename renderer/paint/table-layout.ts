import type { TableCell, TableShape } from '@shared/shapes/shape';
import { LABEL_SIZE } from './labels';
import type { TableSpace } from './table-space';
import type { TextMeasure } from './text-measure';
import type { Rect } from './viewport';

const COMPACT_SIZE = 10;
export const DIAL_ROWS = 4;
/** Tables of no chosen size turn compact when together they would cover more of their pane than this. */
const ROOMY_SHARE = 0.12;
/** Until the user unfolds it, a table is folded when tables would cover more of the pane than both of these. */
const MOST_COVERED = { share: 0.2, squarePixels: 30_000 };
/** In a tall pane, a table of no chosen size scrolls beyond this share of the height. */
const TALLEST = { share: 0.65, fromPixels: 200 };

export interface TableLayout {
  table: TableShape;
  rect: Rect;
  size: number;
  rowHeight: number;
  padding: number;
  widths: number[];
  /** As painted: the header, the rows scrolled to and the count of the others; or the title alone. */
  rows: TableCell[][];
  dial?: TableShape['dial'];
  folded: boolean;
  /** Rows that scrolling would bring into view. */
  overflow: number;
}

const muted = (text: string): TableCell => ({ text, color: 'muted' });

/** At most `most` rows. The header stays while the others scroll. */
function visibleRows({ header, rows, scroll = 0 }: TableShape, most: number): [TableCell[][], number] {
  const head = header ? [header.map(muted)] : [];
  if (head.length + rows.length <= most) return [[...head, ...rows], 0];
  const count = most - head.length - 1;
  const overflow = rows.length - count;
  const first = Math.min(scroll, overflow);
  const more = { ...muted(`${overflow} more`), tooltip: 'Turn the wheel, or click, for the other rows' };
  return [[...head, ...rows.slice(first, first + count), [more]], overflow];
}

function metrics(size: number): Pick<TableLayout, 'size' | 'rowHeight' | 'padding'> {
  const compact = size <= COMPACT_SIZE;
  return { size, rowHeight: Math.round(size * (compact ? 1.5 : 1.7)), padding: compact ? 4 : 7 };
}

function unfolded(
  table: TableShape,
  size: number,
  space: TableSpace,
  measure: TextMeasure,
): TableLayout | undefined {
  const { rowHeight, padding } = metrics(size);
  const { header, rows: body, dial } = table;
  const widths: number[] = [];
  const all = header ? [header.map(muted), ...body] : body;
  const widen = ({ text }: TableCell, column: number): void => {
    widths[column] = Math.max(widths[column] ?? 0, Math.ceil(measure(text, size)) + 2 * padding);
  };
  for (const row of all) row.forEach(widen);
  const room = space.bounds.bottom - space.bounds.top;
  const tallest = table.size ? room : Math.min(room, Math.max(TALLEST.fromPixels, TALLEST.share * room));
  const above = dial ? DIAL_ROWS : 0;
  const fewest = Math.min(all.length, header ? 3 : 2);
  for (let most = Math.min(all.length, Math.floor(tallest / rowHeight) - above); most >= fewest; most--) {
    const [rows, overflow] = visibleRows(table, most);
    if (overflow > 0 && widths.length === 1) widen(rows[most - 1][0], 0);
    const width = widths.reduce((sum, each) => sum + each, 0);
    const rect = space.find(space.positionOf(table), width, (most + above) * rowHeight, table.placed);
    if (rect) return { ...metrics(size), table, rect, widths, rows, dial, folded: false, overflow };
  }
  return undefined;
}

function folded(table: TableShape, space: TableSpace, measure: TextMeasure): TableLayout | undefined {
  const look = metrics(LABEL_SIZE);
  const title = muted(`+ ${table.title ?? 'Table'}`);
  const width = Math.ceil(measure(title.text, LABEL_SIZE)) + 2 * look.padding;
  const rect = space.find(space.positionOf(table), width, look.rowHeight, table.placed);
  return rect && { ...look, table, rect, widths: [width], rows: [[title]], folded: true, overflow: 0 };
}

function isCramped(tables: readonly TableShape[], space: TableSpace, measure: TextMeasure): boolean {
  let share = 0;
  for (const table of tables.filter(({ folded }) => !folded)) {
    const layout = unfolded(table, table.size ?? LABEL_SIZE, space, measure);
    share += layout?.overflow === 0 ? space.shareOf(layout.rect) : 1;
  }
  return share > ROOMY_SHARE;
}

function layOut(
  table: TableShape,
  size: number,
  space: TableSpace,
  measure: TextMeasure,
): TableLayout | undefined {
  if (table.folded) return folded(table, space, measure);
  const layout =
    unfolded(table, table.size ?? size, space, measure) ?? unfolded(table, COMPACT_SIZE, space, measure);
  const wanted = table.folded === false || table.size !== undefined;
  const most = Math.max(MOST_COVERED.share, MOST_COVERED.squarePixels / (space.pane.x * space.pane.y));
  if (layout && (wanted || space.covered + space.shareOf(layout.rect) <= most)) return layout;
  return folded(table, space, measure);
}

/** Tables never overlap: short of room, one moves aside, turns compact, scrolls, and at last folds to its title. */
export function layOutTables(
  tables: readonly TableShape[],
  space: TableSpace,
  measure: TextMeasure,
): TableLayout[] {
  const size = isCramped(tables, space, measure) ? COMPACT_SIZE : LABEL_SIZE;
  return tables.flatMap((table) => {
    const layout = table.rows.length > 0 || table.header ? layOut(table, size, space, measure) : undefined;
    if (layout) space.take(layout.rect);
    return layout ?? [];
  });
}

/** The place in `rows` of what is painted at a point within the table; the dial's rows are negative. */
export function cellAt(
  { rect, rows, rowHeight, widths }: TableLayout,
  x: number,
  y: number,
): [number, number] {
  let right = rect.left;
  const row = Math.min(rows.length - 1, rows.length - Math.ceil((rect.bottom - y) / rowHeight));
  return [row, widths.findIndex((width) => x <= (right += width))];
}
