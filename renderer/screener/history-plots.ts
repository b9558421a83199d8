import * as Plot from '@observablehq/plot';
import type { HistoryHorizon, ScreenHistory } from '@shared/api/screener';
import { formatNumber, formatSigned, isoBarTime } from '@shared/market/format';

/** The edge of single dates is mostly noise, so the line is its mean over this many. */
const EDGE_WINDOW = 60;

export interface HistoryPoint {
  date: Date;
  matches: number;
  edge: number;
  meanEdge: number;
}

export function historyPoints(history: ScreenHistory, horizon: HistoryHorizon): HistoryPoint[] {
  const edges = Array.from(horizon.matches, (value, i) => value - horizon.universe[i]);
  return edges.map((edge, i) => {
    const recent = edges.slice(Math.max(0, i - EDGE_WINDOW + 1), i + 1).filter(Number.isFinite);
    const known = Number.isFinite(horizon.universe[i]) || i < edges.length - horizon.bars;
    const meanEdge = known ? recent.reduce((sum, value) => sum + value, 0) / recent.length : NaN;
    return { date: new Date(history.time[i]), matches: history.matches[i], edge, meanEdge };
  });
}

function pointer(history: ScreenHistory, points: HistoryPoint[]): Plot.Markish[] {
  const title = ({ date, matches, edge }: HistoryPoint): string =>
    `${isoBarTime(date.getTime(), history.timeframe)}\nMatches: ${formatNumber(matches, 0)}\nEdge: ${formatSigned(edge, 2)} points`;
  return [
    Plot.ruleX(points, Plot.pointerX({ x: 'date', stroke: 'var(--text-muted)' })),
    Plot.tip(
      points,
      Plot.pointerX({ x: 'date', title, fill: 'var(--surface-raised)', stroke: 'var(--border-strong)' }),
    ),
  ];
}

export function countPlot(history: ScreenHistory, points: HistoryPoint[]): Plot.PlotOptions {
  return {
    marginBottom: 6,
    x: { axis: null },
    y: { label: 'Matches', grid: true, ticks: 3, zero: true },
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
    x: { label: null },
    y: { label: `Edge in percentage points, smoothed over ${EDGE_WINDOW} bars`, grid: true, ticks: 3 },
    marks: [
      area(Math.max, 'var(--up)'),
      area(Math.min, 'var(--down)'),
      Plot.ruleY([0], { stroke: 'var(--border-strong)' }),
      ...pointer(history, points),
    ],
  };
}
