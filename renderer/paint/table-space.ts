import type { TablePosition, TableShape } from '@shared/shapes/shape';
import { overlap, type Pixel, type Rect } from './viewport';

const GAP = 8;
/** A table would rather move along its edge than away from it. */
const COST_OF_RISING = 20;

/** The share of the free width and height that lies before a table. */
const HOMES: Record<TablePosition, Pixel> = {
  'top-right': { x: 1, y: 0 },
  'middle-right': { x: 1, y: 0.5 },
  'bottom-right': { x: 1, y: 1 },
  'bottom-center': { x: 0.5, y: 1 },
  'bottom-left': { x: 0, y: 1 },
  'middle-left': { x: 0, y: 0.5 },
};

/** Where tables may still go in one frame of one pane. */
export class TableSpace {
  readonly bounds: Rect;
  /** The share of the pane that tables cover so far. */
  covered = 0;
  /** Room above `bounds`, for a table of one row that is bound for the top. */
  heading?: Rect;
  /** Where tables go that a study left at the bottom left. */
  usualPlace: TablePosition = 'bottom-left';
  private readonly taken: Rect[] = [];

  /** Tables stay below `top`. */
  constructor(
    readonly pane: Pixel,
    top = GAP,
  ) {
    this.bounds = { left: GAP, top, right: pane.x - GAP, bottom: pane.y - GAP };
  }

  /** The same room with another usual place, to try a layout in. */
  trial(usualPlace: TablePosition): TableSpace {
    const copy = new TableSpace(this.pane, this.bounds.top);
    copy.taken.push(...this.taken);
    return Object.assign(copy, { usualPlace, covered: this.covered });
  }

  positionOf({ corner, placed }: TableShape): TablePosition {
    return corner === 'bottom-left' && !placed ? this.usualPlace : corner;
  }

  keepClear(rect: Rect): void {
    this.taken.push(rect);
  }

  take(rect: Rect): void {
    this.keepClear(rect);
    this.covered += this.shareOf(rect);
  }

  shareOf({ left, top, right, bottom }: Rect): number {
    return ((right - left) * (bottom - top)) / (this.pane.x * this.pane.y);
  }

  /** The free place of that size nearest to `position`, if there is one. */
  find(position: TablePosition, width: number, height: number, placed = false): Rect | undefined {
    const { bounds, taken, heading } = this;
    let home = HOMES[position];
    if (heading && position === 'top-right') {
      const rect = { ...heading, left: heading.right - width, bottom: heading.top + height };
      if (encloses(heading, rect) && !taken.some((other) => overlap(other, rect))) return rect;
      // A strip that falls onto the plot keeps off the latest values.
      if (!placed && rect.bottom <= heading.bottom + 1) home = { x: 0, y: 0 };
    }
    const x = Math.round(bounds.left + home.x * (bounds.right - bounds.left - width));
    const y = Math.round(bounds.top + home.y * (bounds.bottom - bounds.top - height));
    const lefts = [x, ...taken.flatMap(({ left, right }) => [left - GAP - width, right + GAP])];
    const tops = [y, ...taken.flatMap(({ top, bottom }) => [top - GAP - height, bottom + GAP])];
    const cost = ({ left, top }: Rect): number => Math.abs(left - x) + COST_OF_RISING * Math.abs(top - y);
    return lefts
      .flatMap((left) => tops.map((top) => ({ left, top, right: left + width, bottom: top + height })))
      .filter((rect) => encloses(bounds, rect) && !taken.some((other) => overlap(other, rect)))
      .sort((a, b) => cost(a) - cost(b))[0];
  }
}

function encloses(outer: Rect, { left, top, right, bottom }: Rect): boolean {
  return left >= outer.left && right <= outer.right + 1 && top >= outer.top && bottom <= outer.bottom + 1;
}
