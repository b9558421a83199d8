import type { Pen } from '@renderer/paint/pen';
import type { Projection } from '@renderer/paint/projection';
import type { Bars } from '@shared/market/bars';
import { widenByPlot } from './extents';
import { paintPlot } from './paint-plot';
import type { Plot } from './plot';

/** The share of the price pane that the tallest visible column fills. */
const VOLUME_HEIGHT = 0.17;

/** Null for a symbol that has no volume, such as an index or a currency pair. */
export function volumePlot({ open, close, volume }: Bars): Plot | null {
  if (!volume.some((value) => value > 0)) return null;
  const index = new Uint8Array(volume.length).map((_, bar) => (close[bar] < open[bar] ? 1 : 0));
  return {
    label: 'Volume',
    plot: 'histogram',
    color: 'muted',
    width: 1,
    dash: 'solid',
    values: volume,
    start: 0,
    colors: { palette: ['up/35', 'down/35'], index },
  };
}

export function paintVolume(pen: Pen, view: Projection, plot: Plot): void {
  const extent = { min: 0, max: 0 };
  widenByPlot(extent, plot, view.from, view.to);
  const y = (volume: number): number => view.height * (1 - (VOLUME_HEIGHT * volume) / extent.max);
  paintPlot(pen, { ...view, y }, plot);
}
