import type { Color } from '@shared/shapes/color';
import type { Dash } from '@shared/shapes/shape';
import type { BarColors, SeriesOutput } from '@shared/studies/study';

/** One column of numbers and how to paint it. */
export interface Plot {
  label: string;
  plot: SeriesOutput['plot'];
  color: Color;
  width: number;
  dash: Dash;
  values: Float64Array;
  /** The chart index at which `values[0]` is painted. */
  start: number;
  /** Added to the values when they are painted. */
  lift?: number;
  colors?: BarColors;
  thin?: boolean;
  /** The output's name, and the values of the output that it is scaled to in view. */
  fit?: { name: string; to: Float64Array };
  /** Multiplies the values when they are painted: see `fitToView`. */
  scale?: number;
}

export function colorAt({ color, colors, start }: Plot, index: number): Color {
  return colors?.palette[colors.index[index - start]] ?? color;
}

export function valueAt({ values, start }: Pick<Plot, 'values' | 'start'>, index: number): number {
  return values[index - start] ?? NaN;
}

/** Where on the pane's scale the value is painted. */
export function levelAt(plot: Plot, index: number): number {
  return valueAt(plot, index) * (plot.scale ?? 1) + (plot.lift ?? 0);
}
