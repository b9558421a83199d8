import type { PlotOptions } from '@observablehq/plot';

export interface Figure {
  title: string;
  options: PlotOptions;
}
