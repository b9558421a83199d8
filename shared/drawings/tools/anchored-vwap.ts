import { param } from '../../analysis/params';
import { sliceBars } from '../../market/bars';
import type { Point, Shape } from '../../shapes/shape';
import { anchorAt, bandsAround, hlc3, vwap } from '../../ta';
import { defineTool, type ToolInput } from '../tool';
import { label, solid, strokeOf } from '../tool-parts';

const options = { bands: param.float('Bands (deviations)', 0, 0, 10, 0.5) };

/** Σ(hlc3 × volume) ÷ Σ volume from the anchor's bar on, then the upper and lower band if there are any. */
function curves({ points, bars, options: { bands } }: ToolInput<typeof options>): {
  first: number;
  series: Float64Array[];
} {
  const first = Math.max(0, Math.round(points[0].x));
  const since = sliceBars(bars, first);
  const [average, deviation] = vwap(hlc3(since), since.volume, anchorAt(since.close.length, 0));
  return { first, series: bands > 0 ? [...bandsAround(average, deviation, bands)] : [average] };
}

/** On the curve, or where it was put if there is no volume to make one. */
function start({ points: [anchor], bars: { high, low, close, volume } }: ToolInput<typeof options>): Point {
  const x = Math.round(anchor.x);
  return volume[x] > 0 ? { x, y: (high[x] + low[x] + close[x]) / 3 } : anchor;
}

export const anchoredVwap = defineTool({
  id: 'anchored-vwap',
  name: 'Anchored VWAP',
  icon: ['M6 17c6-1 6-8 16-9M9 5v7M14 14v6M19 13v5', 4, 17.5],
  anchors: 1,
  defaultStyle: solid('orange', 2, 'orange/8'),
  options,
  readsBars: true,
  pricePaneOnly: true,
  shapes(input) {
    const { color, fill } = input.style;
    const { first, series } = curves(input);
    const [average, upper, lower] = series;
    const marker: Shape = { kind: 'marker', at: start(input), glyph: 'circle', color, size: 8 };
    if (!average.some(Number.isFinite))
      return [marker, label(marker.at, 'No volume here', { color, side: 'right' })];
    const lines = series.map((values, i): Shape => ({
      kind: 'polyline',
      points: Array.from(values, (y, bar) => ({ x: first + bar, y })),
      stroke: i === 0 ? strokeOf(input.style) : { color, width: 1 },
    }));
    const band: Shape[] = upper && fill ? [{ kind: 'band', x: first, upper, lower, fill }] : [];
    const last = { x: first + average.length - 1, y: average[average.length - 1] };
    return [...band, ...lines, marker, label(last, '', { color, axis: true })];
  },
  paths(input) {
    const { first, series } = curves(input);
    return series.map((values) => (x: number) => values[x - first] ?? NaN);
  },
  handles: (input) => [start(input)],
});
