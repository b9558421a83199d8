import type { Point, Shape } from '@shared/shapes/shape';
import type { Extent } from '../surface';
import { visibleIndexes } from './paint-plot';
import { levelAt, type Plot } from './plot';
import { widen } from './study-plot';

export function widenByPlot(
  extent: Extent,
  plot: Plot,
  from: number,
  to: number,
  positiveOnly = false,
): void {
  const [first, last] = visibleIndexes(plot, from, to);
  for (let index = first; index <= last; index++) {
    const value = levelAt(plot, index);
    if (value > 0 || !positiveOnly) widen(extent, value);
  }
  if (plot.plot === 'histogram' && !positiveOnly) widen(extent, 0);
}

/** The plot with the scale at which its largest value in view is level with that of the output it fits. */
export function fitToView(plot: Plot, from: number, to: number): Plot {
  if (!plot.fit) return plot;
  const [first, last] = visibleIndexes(plot, from, to);
  const largest = (values: Float64Array): number => {
    const extent = { min: 0, max: 0 };
    for (let index = first; index <= last; index++) widen(extent, values[index - plot.start]);
    return Math.max(extent.max, -extent.min);
  };
  const own = largest(plot.values);
  return { ...plot, scale: own > 0 ? largest(plot.fit.to) / own : 1 };
}

export function widenByShape(extent: Extent, shape: Shape, from: number, to: number): void {
  const include = ({ x, y }: Point): void => void (x >= from && x <= to && widen(extent, y));
  switch (shape.kind) {
    case 'label':
    case 'marker':
      return include(shape.at);
    case 'polyline':
      return shape.points.forEach(include);
    case 'line':
    case 'box':
    case 'heat-grid':
      if (Math.max(shape.from.x, shape.to.x) < from || Math.min(shape.from.x, shape.to.x) > to) return;
      widen(extent, shape.from.y);
      return widen(extent, shape.to.y);
    case 'profile':
      return shape.rows.forEach(({ low, high }) => [low, high].forEach((y) => include({ x: shape.x, y })));
  }
}
