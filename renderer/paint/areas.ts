import type { BandShape, HeatGridShape, ProfileShape, TintShape } from '@shared/shapes/shape';
import type { Pen } from './pen';
import type { Pixel, Rect, Viewport } from './viewport';

/** Fills run by run, splitting where the two series cross so that each side gets its own colour. */
export function paintBand(pen: Pen, view: Viewport, band: BandShape): void {
  const { upper, lower, fill, invertedFill = fill } = band;
  const first = Math.max(0, Math.floor(view.first - band.x));
  const last = Math.min(upper.length - 1, Math.ceil(view.last - band.x));
  if (band.columns) {
    const half = Math.max(0.5, 0.35 * view.barWidth);
    for (let i = first; i <= last; i++) {
      const x = view.x(band.x + i);
      const rect = { left: x - half, right: x + half, top: view.y(upper[i]), bottom: view.y(lower[i]) };
      if (!Number.isNaN(upper[i] - lower[i])) pen.fillRect(rect, upper[i] < lower[i] ? invertedFill : fill);
    }
    return;
  }
  let tops: Pixel[] = [];
  let bottoms: Pixel[] = [];
  let inverted = false;
  const flush = (): void => {
    if (tops.length > 1) pen.fill(tops.concat(bottoms.reverse()), inverted ? invertedFill : fill);
    tops = [];
    bottoms = [];
  };
  for (let i = first; i <= last; i++) {
    const gap = upper[i] - lower[i];
    if (Number.isNaN(gap)) {
      flush();
      continue;
    }
    if (tops.length > 0 && gap < 0 !== inverted) {
      const before = upper[i - 1] - lower[i - 1];
      const t = before / (before - gap);
      const crossing = view.pixel({ x: band.x + i - 1 + t, y: upper[i - 1] + (upper[i] - upper[i - 1]) * t });
      tops.push(crossing);
      flush();
      tops.push(crossing);
    }
    inverted = gap < 0;
    const x = view.x(band.x + i);
    tops.push({ x, y: view.y(upper[i]) });
    bottoms.push({ x, y: view.y(lower[i]) });
  }
  flush();
}

export function paintHeatGrid(pen: Pen, view: Viewport, { from, to, cells }: HeatGridShape): void {
  if (!view.box({ from, to })) return;
  const rowHeight = (to.y - from.y) / cells.length;
  cells.forEach((row, r) => {
    const top = view.y(from.y + r * rowHeight);
    const bottom = view.y(from.y + (r + 1) * rowHeight);
    if (Math.max(top, bottom) < 0 || Math.min(top, bottom) > view.height) return;
    const step = (to.x - from.x) / row.length;
    for (let c = 0; c < row.length; c++) {
      const color = row[c];
      const x = from.x + c * step;
      if (color && view.spans(x, x + step)) {
        pen.fillRect({ left: view.x(x), right: view.x(x + step), top, bottom }, color);
      }
    }
  });
}

/** Calls `visit` with the rectangle of every part of every row. */
export function eachProfilePart(
  view: Viewport,
  { x, width, rows }: ProfileShape,
  visit: (rect: Rect, part: ProfileShape['rows'][number]['parts'][number]) => void,
): void {
  if (!view.spans(x, x + width)) return;
  let longest = 0;
  for (const { parts } of rows) {
    longest = Math.max(
      longest,
      parts.reduce((sum, { value }) => sum + value, 0),
    );
  }
  if (!(longest > 0)) return;
  for (const { low, high, parts } of rows) {
    if (high < view.low || low > view.high) continue;
    const a = view.y(low);
    const b = view.y(high);
    const top = Math.min(a, b) + (Math.abs(a - b) > 3 ? 1 : 0);
    let start = view.x(x);
    for (const part of parts) {
      const end = start + (part.value / longest) * width * view.barWidth;
      visit({ left: Math.min(start, end), right: Math.max(start, end), top, bottom: Math.max(a, b) }, part);
      start = end;
    }
  }
}

const STRIP_HEIGHT = 5;

export function paintBackground(pen: Pen, view: Viewport, { from, to, color, edge }: TintShape): void {
  if (!view.spans(from - 0.5, to + 0.5)) return;
  const left = Math.max(0, view.x(from - 0.5));
  const top = edge === 'bottom' ? view.height - STRIP_HEIGHT : 0;
  const bottom = edge === 'top' ? STRIP_HEIGHT : view.height;
  pen.fillRect({ left, right: Math.min(view.width, view.x(to + 0.5)), top, bottom }, color);
}
