import type { Pen } from '@renderer/paint/pen';
import type { Projection } from '@renderer/paint/projection';
import { colorAt, levelAt, type Plot } from './plot';

// Outputs are painted straight from their columns. A library series would want an object per bar, would
// bridge gaps, and could not be shifted past the last bar.

/** The plot's chart indexes that are in view, and one more on either side. */
export function visibleIndexes(plot: Plot, from: number, to: number): [first: number, last: number] {
  return [
    Math.max(plot.start, Math.floor(from)),
    Math.min(plot.start + plot.values.length - 1, Math.ceil(to)),
  ];
}

export function paintPlot(pen: Pen, view: Projection, plot: Plot): void {
  if (plot.plot === 'histogram') paintColumns(pen, view, plot);
  else if (plot.plot === 'dots') paintDots(pen, view, plot);
  else paintLine(pen, view, plot);
}

function paintLine(pen: Pen, view: Projection, plot: Plot): void {
  const { ctx } = pen;
  const [first, last] = visibleIndexes(plot, view.from, view.to);
  let color = colorAt(plot, first);
  let lastX = NaN;
  let lastY = NaN;
  const stroke = (): void => {
    pen.useStroke({ color, width: plot.width, dash: plot.dash });
    ctx.stroke();
    ctx.beginPath();
  };
  ctx.beginPath();
  for (let index = first; index <= last; index++) {
    const x = view.x(index);
    const y = view.y(levelAt(plot, index));
    if (Number.isFinite(y)) {
      if (colorAt(plot, index) !== color) {
        stroke();
        color = colorAt(plot, index);
        if (Number.isFinite(lastY)) ctx.moveTo(lastX, lastY);
      }
      // A value with a gap on both sides still leaves a mark.
      if (!Number.isFinite(lastY)) ctx.moveTo(Number.isNaN(levelAt(plot, index + 1)) ? x - 2 : x, y);
      else if (plot.plot === 'step') ctx.lineTo(x, lastY);
      ctx.lineTo(x, y);
    }
    lastX = x;
    lastY = y;
  }
  stroke();
}

function paintDots(pen: Pen, view: Projection, plot: Plot): void {
  const [first, last] = visibleIndexes(plot, view.from, view.to);
  const radius = Math.min(1 + 0.6 * plot.width, Math.max(0.8, (view.x(1) - view.x(0)) / 2));
  for (let index = first; index <= last; index++) {
    const y = view.y(levelAt(plot, index));
    if (!Number.isFinite(y)) continue;
    pen.useFill(colorAt(plot, index));
    pen.ctx.beginPath();
    pen.ctx.arc(view.x(index), y, radius, 0, 2 * Math.PI);
    pen.ctx.fill();
  }
}

/** Columns from zero, on whole device pixels. Where several share a pixel, only their envelope is painted. */
function paintColumns(pen: Pen, view: Projection, plot: Plot): void {
  const [first, last] = visibleIndexes(plot, view.from, view.to);
  const ratio = pen.ctx.getTransform().a;
  const spacing = (view.x(1) - view.x(0)) * ratio;
  const full = Math.max(1, Math.min(Math.floor(spacing) - 1, Math.round(spacing * 0.8)));
  // The same margin on both sides keeps a thin column centred in a full one.
  const width = plot.thin ? Math.max(1, full - 2 * Math.round(full / 3)) : full;
  const base = Number.isFinite(view.y(0)) ? view.y(0) : view.height;
  const leftOf = (index: number): number => (Math.round(view.x(index) * ratio) - (width >> 1)) / ratio;
  let top = base;
  let bottom = base;
  for (let index = first; index <= last; index++) {
    const y = view.y(levelAt(plot, index));
    if (y < top) top = y;
    if (y > bottom) bottom = y;
    const left = leftOf(index);
    if (top === bottom || (index < last && leftOf(index + 1) === left)) continue;
    pen.fillRect({ left, top, right: left + width / ratio, bottom }, colorAt(plot, index));
    top = bottom = base;
  }
}
