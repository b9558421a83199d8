import * as Plot from '@observablehq/plot';
import { formatCompact, formatNumber } from '@shared/market/format';
import type { EquityFan } from '@shared/risk/simulate';
import { pointerTip } from '../ui/plot-pointer';

const DRAWN_CURVES = 30;

/** Nothing if there are too few to rule the plot. */
function powersOfTen([low, high]: number[]): number[] | undefined {
  const [first, last] = [Math.ceil(Math.log10(low)), Math.floor(Math.log10(high))];
  if (last - first < 2) return undefined;
  const step = Math.ceil((last - first + 1) / 7);
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) => 10 ** (first + i * step));
}

/** On a log scale, where steady growth is a straight line. `actual` is the returns in their own order. */
export function fanPlot({ curves, bands }: EquityFan, actual?: Float64Array): Plot.PlotOptions {
  const [lowest, low, median, high, highest] = bands;
  const capital = median[0];
  const steps = [...median.keys()];
  const domain = [
    Math.max(capital / 1000, 0.85 * Math.min(...lowest)),
    1.15 * Math.min(1e300, Math.max(...highest)),
  ];
  const y =
    (curve: Float64Array) =>
    (step: number): number =>
      Math.max(domain[0] / 2, curve[step]);
  const band = (from: Float64Array, to: Float64Array): Plot.Markish =>
    Plot.areaY(steps, {
      x: steps,
      y1: y(from),
      y2: y(to),
      fill: 'var(--accent)',
      fillOpacity: 0.16,
      clip: true,
    });
  const line = (curve: Float64Array, style: Plot.LineYOptions): Plot.Markish =>
    Plot.lineY(steps, { x: steps, y: y(curve), clip: true, ...style });
  const title = (step: number): string =>
    `After ${step} trades\nMedian: ${formatNumber(median[step], 0)}\n9 in 10: ${formatNumber(lowest[step], 0)} to ${formatNumber(highest[step], 0)}`;
  return {
    marginTop: 6,
    marginLeft: 52,
    x: { label: null },
    y: {
      type: 'log',
      domain,
      label: null,
      grid: true,
      ticks: powersOfTen(domain) ?? 5,
      tickFormat: (value: number) => (value < 1e15 ? formatCompact(value) : value.toExponential(0)),
    },
    marks: [
      band(lowest, highest),
      band(low, high),
      ...curves
        .slice(0, DRAWN_CURVES)
        .map((curve) => line(curve, { stroke: 'var(--text-muted)', strokeWidth: 0.6, strokeOpacity: 0.4 })),
      Plot.ruleY([capital], { stroke: 'var(--text-muted)', strokeDasharray: '3 3' }),
      line(median, { stroke: 'var(--accent)', strokeWidth: 2 }),
      actual && line(actual, { stroke: 'var(--orange)', strokeWidth: 1.75 }),
      pointerTip(steps, { x: steps, y: y(median), title, lineHeight: 1.35 }),
    ],
  };
}
