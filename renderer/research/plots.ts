import * as Plot from '@observablehq/plot';
import type { LabelSummary, Overview } from '@shared/api/research';
import { formatBarTime, formatCompact, formatNumber, formatPercent } from '@shared/market/format';
import { kernelDensity, quantileOf } from '@shared/trend/distribution';
import { useNavigationStore } from '../app/navigation';
import { DATE_LABELS_HEIGHT } from '../ui/figure';
import { pointerRule, pointerTip } from '../ui/plot-pointer';

const BINS = 30;
const DENSITY_POINTS = 120;
const MAX_DENSITY_SAMPLE = 2000;

/** Counts, with a smooth density and marks at a quantile (in percent) and the greatest value. */
export function histogram(
  sample: readonly number[],
  quantile: number,
  color: string,
  unit: string,
): Plot.PlotOptions {
  const sorted = sample.filter(Number.isFinite).sort((a, b) => a - b);
  const greatest = sorted.at(-1) || 1;
  const whole = sorted.every(Number.isInteger);
  const width = whole ? Math.ceil(greatest / BINS) : greatest / BINS;
  const bins = Array.from({ length: Math.ceil(greatest / width - 1e-9) }, (_, bin) => ({
    from: bin * width,
    to: (bin + 1) * width,
    count: 0,
  }));
  for (const value of sorted) bins[Math.max(0, Math.ceil(value / width - 1e-9) - 1)].count++;
  const stride = Math.ceil(sorted.length / MAX_DENSITY_SAMPLE);
  const density = kernelDensity(sorted.filter((_, index) => index % stride === 0));
  const xs = Array.from({ length: DENSITY_POINTS + 1 }, (_, step) => (step / DENSITY_POINTS) * greatest);
  const show = (value: number): string => `${formatNumber(value, whole ? 0 : 1)}${unit}`;
  const mark = (x: number, name: string, stroke: string, dy: number): Plot.Markish[] => [
    Plot.ruleX([x], { stroke, strokeDasharray: '3 3', insetTop: dy }),
    Plot.text([`${name} ${show(x)}`], {
      x,
      frameAnchor: 'top',
      textAnchor: x > greatest / 2 ? 'end' : 'start',
      dx: x > greatest / 2 ? -5 : 5,
      dy,
      fill: stroke,
      stroke: 'var(--surface)',
      strokeWidth: 4,
    }),
  ];
  const title = ({ from, to, count }: (typeof bins)[number]): string => {
    const least = whole ? from + 1 : from;
    return `${least === to ? '' : `${show(least)} to `}${show(to)}: ${count}`;
  };
  // A whole number stands in the middle of its bar, not at the right edge.
  const shift = whole ? 0.5 : 0;
  const edges = { x1: bins.map(({ from }) => from + shift), x2: bins.map(({ to }) => to + shift) };
  return {
    x: { label: null, ticks: 5, tickFormat: (value: number) => `${formatCompact(value)}${unit}` },
    y: {
      label: null,
      grid: true,
      ticks: 3,
      tickFormat: (count: number) => (count % 1 ? '' : formatCompact(count)),
    },
    marks: [
      Plot.rectY(bins, { ...edges, y: 'count', fill: color, fillOpacity: 0.5, insetLeft: 1 }),
      density &&
        Plot.line(xs, { x: xs, y: xs.map((x) => density(x) * sorted.length * width), stroke: color }),
      ...mark(greatest, 'Maximum', 'var(--text)', 2),
      ...mark(quantileOf(sorted, quantile / 100), `${quantile}% within`, 'var(--warning)', 17),
      pointerTip(bins, { ...edges, y: 'count', title }),
    ],
  };
}

/** A click on a plot over time scrolls the chart to that bar. */
export function showPicked(datum: unknown): void {
  if (typeof datum === 'number') useNavigationStore().show({ time: datum });
}

/** Marks are given each point's time as its datum, so that a click can show that bar. */
function timePlot(
  { time, timeframe }: Overview | LabelSummary,
  zone: string,
  tip: (index: number) => string,
  marks: (times: number[], x: Date[]) => Plot.Markish[],
  y: Plot.ScaleOptions = {},
): Plot.PlotOptions {
  const times = Array.from(time);
  const x = times.map((at) => new Date(at));
  const title = times.map((at, index) => `${formatBarTime(at, timeframe, zone)}\n${tip(index)}`);
  return {
    marginBottom: DATE_LABELS_HEIGHT,
    x: { label: null },
    y: { label: null, grid: true, ticks: 4, ...y },
    marks: [...marks(times, x), ...pointerRule(times, { x, title })],
  };
}

export function underWaterPlot(overview: Overview, zone: string): Plot.PlotOptions {
  const y = overview.drawdown;
  return timePlot(
    overview,
    zone,
    (index) => `Drawdown: ${formatPercent(y[index])}`,
    (times, x) => [
      Plot.areaY(times, { x, y1: 0, y2: y, fill: 'var(--down)', fillOpacity: 0.3 }),
      Plot.line(times, { x, y, stroke: 'var(--down)', strokeWidth: 1 }),
    ],
    { tickFormat: (percent: number) => `${percent}%` },
  );
}

export function peakPlot(overview: Overview, zone: string): Plot.PlotOptions {
  const { close, peak } = overview;
  return timePlot(
    overview,
    zone,
    (index) => `Close: ${formatNumber(close[index])}\nPeak: ${formatNumber(peak[index])}`,
    (times, x) => [
      Plot.area(times, { x1: x, y1: close, y2: peak, fill: 'var(--down)', fillOpacity: 0.2 }),
      Plot.line(times, { x, y: peak, stroke: 'var(--orange)', strokeWidth: 1 }),
      Plot.line(times, { x, y: close, stroke: 'var(--accent)', strokeWidth: 1 }),
    ],
  );
}

const LABELS = [
  { name: 'Down', color: 'var(--down)' },
  { name: 'Neutral', color: 'var(--text-muted)' },
  { name: 'Up', color: 'var(--up)' },
];

export function labelledPlot(summary: LabelSummary, zone: string): Plot.PlotOptions {
  const labels = Array.from(summary.label, (label) => LABELS[label + 1]);
  // A stretch of the line takes the label of the bar that it leads to.
  const stroke = labels.map((own, index) => (labels[index + 1] ?? own).color);
  return timePlot(
    summary,
    zone,
    (index) => `${labels[index].name} at ${formatNumber(summary.close[index])}`,
    (times, x) => [Plot.line(times, { x, y: summary.close, stroke, z: null, strokeWidth: 1.25 })],
  );
}

export function returnPlot(summary: LabelSummary, zone: string): Plot.PlotOptions {
  const y = summary.returnSoFar;
  return timePlot(
    summary,
    zone,
    (index) => `Return: ${formatNumber(y[index])}`,
    (times, x) => [Plot.line(times, { x, y, stroke: 'var(--accent)' })],
  );
}
