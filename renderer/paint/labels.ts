import { inkOn, withOpacity, type Color } from '@shared/shapes/color';
import type { LabelShape, Shape } from '@shared/shapes/shape';
import { clamp } from '@shared/util/clamp';
import type { Pen } from './pen';
import type { TextMeasure } from './text-measure';
import { overlap, type Pixel, type Rect } from './viewport';

export const LABEL_SIZE = 11;
const LINE_HEIGHT = 1.3;
const TIP = 6;
const CELL = 32;

export type LabelText = Omit<LabelShape, 'kind' | 'at'> & Pick<Shape, 'tooltip'>;

/** `split` is slow enough to show in a frame of hundreds of labels. */
function linesOf({ text }: LabelText): string[] {
  return text.includes('\n') ? text.split('\n') : [text];
}

function padding(label: LabelText): Pixel {
  if (label.outline) return { x: 4, y: 2 };
  // At an edge it sits on its line, whose last dash must not read as a minus sign.
  return label.background ? { x: 6, y: 3 } : { x: label.edge ? 5 : 1, y: 0 };
}

/** A filled label above or below a point in view slides sideways, rather than being cut off by the pane's edge. */
export function labelRect(label: LabelText, at: Pixel, measure: TextMeasure, paneWidth = Infinity): Rect {
  const { size = LABEL_SIZE, side = 'center' } = label;
  const lines = linesOf(label);
  const pad = padding(label);
  let width = 0;
  for (const line of lines) width = Math.max(width, measure(line, size) + 2 * pad.x);
  const height = lines.length * size * LINE_HEIGHT + 2 * pad.y;
  const gap = label.pointer ? TIP : 4;
  let left = at.x - width / 2;
  let top = at.y - height / 2;
  if (side === 'left') left = at.x - gap - width;
  else if (side === 'right') left = at.x + gap;
  else if (side === 'above') top = at.y - gap - height;
  else if (side === 'below') top = at.y + gap;
  const slides = label.background && !label.pointer && (side === 'above' || side === 'below');
  if (slides && at.x >= 0 && at.x <= paneWidth) left = clamp(left, 0, paneWidth - width);
  return { left, top, right: left + width, bottom: top + height };
}

export function paintLabel(pen: Pen, label: LabelText, at: Pixel, rect: Rect): void {
  const { size = LABEL_SIZE, side, background } = label;
  if (background) pen.fillRounded(rect, background);
  // A veil of the pane's own colour keeps small text readable over candles.
  else if (!label.pinned)
    pen.fillRect(rect, withOpacity(pen.theme.background as Color, label.edge ? 85 : 60));
  if (background && label.pointer && (side === 'above' || side === 'below')) {
    const y = side === 'above' ? rect.bottom - 0.5 : rect.top + 0.5;
    pen.fill([at, { x: at.x - TIP + 1, y }, { x: at.x + TIP - 1, y }], background);
  }
  const pad = padding(label);
  const color = label.color ?? (background ? inkOn(pen.css(background)) : 'text');
  if (label.outline) pen.strokeRect(rect, { color, dash: label.outline });
  const flush = side === 'right';
  const x = flush ? rect.left + pad.x : (rect.left + rect.right) / 2;
  linesOf(label).forEach((line, row) => {
    const y = rect.top + pad.y + (row + 0.5) * size * LINE_HEIGHT;
    pen.text(line, x, y, color, size, flush ? 'left' : 'center');
  });
}

/** The parts of a pane that text already covers, in rows so that a look-up meets few rectangles. */
export class TakenSpace {
  private readonly rows = new Map<number, Rect[]>();

  isFree(rect: Rect): boolean {
    for (let row = Math.floor(rect.top / CELL); row * CELL <= rect.bottom; row++) {
      if (this.rows.get(row)?.some((taken) => overlap(taken, rect))) return false;
    }
    return true;
  }

  take(rect: Rect): void {
    for (let row = Math.floor(rect.top / CELL); row * CELL <= rect.bottom; row++) {
      const taken = this.rows.get(row);
      if (taken) taken.push(rect);
      else this.rows.set(row, [rect]);
    }
  }
}

/** The values that shapes ask to have shown on the price axis. */
export function axisLabels(shapes: readonly Shape[]): { value: number; color: Color }[] {
  return shapes.flatMap((shape) =>
    shape.kind === 'label' && shape.axis
      ? { value: shape.at.y, color: shape.background ?? shape.color ?? 'text' }
      : [],
  );
}
