import type { PlotOptions } from '@observablehq/plot';

export interface Figure {
  title: string;
  options: PlotOptions;
}

/** A date axis puts the year under the month, on a second line. */
export const DATE_LABELS_HEIGHT = 30;
