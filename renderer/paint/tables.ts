import { withOpacity, type Color } from '@shared/shapes/color';
import type { TableShape } from '@shared/shapes/shape';
import type { Pen } from './pen';
import { DIAL_ROWS, type TableLayout } from './table-layout';
import type { Pixel, Rect } from './viewport';

function paintDial(
  pen: Pen,
  { left, right, top, bottom }: Rect,
  arrows: NonNullable<TableShape['dial']>,
): void {
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  const radius = Math.min(bottom - top, right - left) / 2 - 3;
  const tip = (angle: number, length: number): Pixel => ({
    x: centre.x + radius * length * Math.cos((angle * Math.PI) / 180),
    y: centre.y - radius * length * Math.sin((angle * Math.PI) / 180),
  });
  const frame = { color: 'muted/35' } as const;
  for (const angle of [0, 90]) pen.stroke([tip(angle, -1), tip(angle, 1)], frame);
  pen.useStroke(frame);
  pen.ctx.beginPath();
  pen.ctx.arc(centre.x, centre.y, radius, 0, 2 * Math.PI);
  pen.ctx.stroke();
  for (const { angle, length, color } of arrows)
    pen.stroke([centre, tip(angle, length)], { color, width: 2 });
}

export function paintTable(pen: Pen, layout: TableLayout): void {
  const { table, rect, widths, rows, dial, size, rowHeight, padding } = layout;
  pen.fillRect(rect, table.background ?? withOpacity(pen.theme.background as Color, 92));
  if (dial) paintDial(pen, { ...rect, bottom: rect.top + DIAL_ROWS * rowHeight }, dial);
  rows.forEach((row, r) => {
    const top = rect.bottom - (rows.length - r) * rowHeight;
    let left = rect.left;
    row.forEach(({ text, color, background }, column) => {
      const right = left + widths[column];
      if (background) pen.fillRect({ left, right, top, bottom: top + rowHeight }, background);
      const y = top + rowHeight / 2;
      const ink = (!color || color === 'muted' ? table.color : undefined) ?? color ?? 'text';
      if (column === 0) pen.text(text, left + padding, y, ink, size);
      else pen.text(text, right - padding, y, ink, size, 'right');
      left = right;
    });
    if (r > 0) pen.fillRect({ ...rect, top, bottom: top + 1 }, 'muted/15');
  });
  pen.strokeRect(rect, { color: 'muted/35' });
}
