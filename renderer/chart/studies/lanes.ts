import type { Shape } from '@shared/shapes/shape';
import type { Lane } from '@shared/studies/study';
import type { StudyLook } from '../chart-state';
import type { ValueFormat } from '../scales/price-format';
import type { Plot } from './plot';

export const LANE_TITLES = 'Lane titles';

/** The first line of a lane speaks for it, in the legend and on the axis. */
export function leadsLane(plot: Plot, plots: readonly Plot[]): boolean {
  return plot === plots.find(({ lift }) => lift === plot.lift);
}

/** As shapes with parts, so that they are styled like any other. */
export function laneShapes(lanes: readonly Lane[], edge: StudyLook['titles'] = 'left'): Shape[] {
  const edges = new Set(lanes.flatMap(({ low, high }) => [low, high]));
  const dividers = [...edges].map((y): Shape => ({
    kind: 'line',
    from: { x: 0, y },
    to: { x: 1, y },
    extend: 'both',
    stroke: { color: 'muted/45' },
    part: 'Lane dividers',
  }));
  const titles = lanes.flatMap(({ title, low, high }): Shape | [] => {
    const at = { x: 0, y: (low + high) / 2 };
    return title
      ? { kind: 'label', at, edge, text: title, color: 'text/75', size: 10, part: LANE_TITLES }
      : [];
  });
  return [...dividers, ...titles];
}

/** For the crosshair: a height in the pane as its lane reads it, and nothing where it means nothing. */
export function laneFormat(lanes: readonly Lane[], { format, base }: ValueFormat): ValueFormat {
  return {
    base,
    format(y) {
      const lane = lanes.find(({ low, high }) => y >= low && y <= high);
      if (!lane?.reads) return '';
      const [atLow, atHigh] = lane.reads;
      return format(atLow + ((y - lane.low) / (lane.high - lane.low)) * (atHigh - atLow));
    },
  };
}
