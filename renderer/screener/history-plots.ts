import * as Plot from '@observablehq/plot';
import type { HistoryHorizon, ScreenHistory } from '@shared/api/screener';
import { formatNumber, formatSigned, isoBarTime } from '@shared/market/format';
import { DAY } from '@shared/market/timeframe';
import { DATE_LABELS_HEIGHT } from '../ui/figure';
import { pointerRule } from '../ui/plot-pointer';

/** The edge of single dates is mostly noise, so the line is its mean over this many. */
export const EDGE_WINDOW = 60;
const LONGEST_HOLIDAY = 10 * DAY;
/** A gap is more than this many mean steps between bars. */
const GAP_STEPS = 3;

export interface HistoryPoint {
  date: Date;
  matches: number;
  edge: number;
  meanEdge: number;
}

/** Where no symbol has bars for long, a missing point leaves that stretch empty, and the mean starts again. */
export function historyPoints({ time, matches }: ScreenHistory, horizon: HistoryHorizon): HistoryPoint[] {
  const edges = Array.from(horizon.matches, (value, i) => value - horizon.universe[i]);
  const longestStep = Math.max(
    LONGEST_HOLIDAY,
    (GAP_STEPS * (time[time.length - 1] - time[0])) / time.length,
  );
  let resumed = 0;
  return edges.flatMap((edge, i) => {
    const afterGap = time[i] - time[i - 1] > longestStep;
    if (afterGap) resumed = i;
    const recent = edges.slice(Math.max(resumed, i - EDGE_WINDOW + 1), i + 1).filter(Number.isFinite);
    const known = Number.isFinite(horizon.universe[i]) || i < edges.length - horizon.bars;
    const meanEdge = known ? recent.reduce((sum, value) => sum + value, 0) / recent.length : NaN;
    const point = { date: new Date(time[i]), matches: matches[i], edge, meanEdge };
    return afterGap
      ? [{ date: new Date(time[i - 1]), matches: NaN, edge: NaN, meanEdge: NaN }, point]
      : point;
  });
}

function pointer(history: ScreenHistory, plotted: HistoryPoint[]): Plot.Markish[] {
  const points = plotted.filter(({ matches }) => matches >= 0);
  const title = ({ date, matches, edge }: HistoryPoint): string =>
    `${isoBarTime(date.getTime(), history.timeframe)}\nMatches: ${formatNumber(matches, 0)}\nEdge: ${formatSigned(edge, 2)} points`;
  return pointerRule(points, { x: 'date', title });
}

export function countPlot(history: ScreenHistory, points: HistoryPoint[]): Plot.PlotOptions {
  return {
    marginBottom: DATE_LABELS_HEIGHT,
    x: { label: null },
    y: { label: null, grid: true, ticks: 3, zero: true },
    marks: [
      Plot.areaY(points, {
        x: 'date',
        y: 'matches',
        curve: 'step',
        fill: 'var(--accent)',
        fillOpacity: 0.75,
      }),
      ...pointer(history, points),
    ],
  };
}

export function edgePlot(history: ScreenHistory, points: HistoryPoint[]): Plot.PlotOptions {
  const area = (clamp: (a: number, b: number) => number, fill: string): Plot.Markish =>
    Plot.areaY(points, {
      x: 'date',
      y: ({ meanEdge }: HistoryPoint) => clamp(0, meanEdge),
      fill,
      fillOpacity: 0.7,
    });
  return {
    marginBottom: DATE_LABELS_HEIGHT,
    x: { label: null },
    y: { label: null, grid: true, ticks: 3 },
    marks: [
      area(Math.max, 'var(--up)'),
      area(Math.min, 'var(--down)'),
      Plot.ruleY([0], { stroke: 'var(--border-strong)' }),
      ...pointer(history, points),
    ],
  };
}
