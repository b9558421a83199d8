import * as Plot from '@observablehq/plot';
import { keyPoints, type Report } from '@shared/backtest/report';
import { formatBarTime, formatCompact, formatNumber, MONTH_NAMES } from '@shared/market/format';
import { DAY } from '@shared/market/timeframe';
import { pointerRule } from '../ui/plot-pointer';

const MAX_PLOTTED = 2000;

export interface CurvePoint {
  date: Date;
  equity: number;
  buyAndHold: number;
  drawdown: number;
  buyAndHoldDrawdown: number;
}

export function curvePoints({ curve }: Report): CurvePoint[] {
  return keyPoints(curve.equity, curve.drawdown, MAX_PLOTTED).map((i) => ({
    date: new Date(curve.time[i]),
    equity: curve.equity[i],
    buyAndHold: curve.buyAndHold[i],
    drawdown: -curve.drawdown[i],
    buyAndHoldDrawdown: -curve.buyAndHoldDrawdown[i],
  }));
}

function outOfSample({ split, curve }: Report): Plot.Markish {
  return (
    split &&
    Plot.rect([split], {
      x1: ({ time }) => new Date(time),
      x2: () => new Date(curve.time.at(-1)!),
      fill: 'var(--hover)',
    })
  );
}

function pointer({ timeframe }: Report, points: CurvePoint[], zone: string): Plot.Markish[] {
  const line = (name: string, value: number, fall: number): string =>
    `${name}: ${formatNumber(value, 2)} (${formatNumber(-fall, 1)}% below its peak)`;
  const title = (point: CurvePoint): string =>
    [
      formatBarTime(point.date.getTime(), timeframe, zone),
      line('Strategy', point.equity, point.drawdown),
      line('Buy and hold', point.buyAndHold, point.buyAndHoldDrawdown),
    ].join('\n');
  return pointerRule(points, { x: 'date', title, lineWidth: 40, lineHeight: 1.35 });
}

export function equityPlot(report: Report, points: CurvePoint[], zone: string): Plot.PlotOptions {
  // Where one curve has grown many times over, the other would be a flat line on a linear scale.
  const values = points.flatMap(({ equity, buyAndHold }) => [equity, buyAndHold]).filter(Number.isFinite);
  const log = Math.min(...values) > 0 && Math.max(...values) > 20 * Math.min(...values);
  return {
    marginTop: 8,
    marginBottom: 4,
    x: { axis: null },
    y: {
      label: null,
      grid: true,
      tickSpacing: 36,
      type: log ? 'log' : 'linear',
      tickFormat: formatCompact,
    },
    marks: [
      outOfSample(report),
      Plot.lineY(points, { x: 'date', y: 'buyAndHold', stroke: 'var(--text-muted)', strokeWidth: 1 }),
      Plot.lineY(points, { x: 'date', y: 'equity', stroke: 'var(--accent)', strokeWidth: 1.75 }),
      ...pointer(report, points, zone),
    ],
  };
}

export function drawdownPlot(
  report: Report,
  points: CurvePoint[],
  zone: string,
  tall: boolean,
): Plot.PlotOptions {
  const days = (report.curve.time.at(-1)! - report.curve.time[0]) / DAY;
  const deepest = Math.min(
    ...points.flatMap((point) => [point.drawdown, point.buyAndHoldDrawdown]).filter(Number.isFinite),
  );
  // One line for each label, as there is no room for two.
  const tickFormat = (date: Date): string => {
    const text = formatBarTime(date.getTime(), days > 7 ? '1D' : report.timeframe, zone);
    if (days <= 2 * 365) return days > 7 ? text : text.slice(5, 16);
    return date.getUTCMonth() === 0 ? text.slice(0, 4) : MONTH_NAMES[date.getUTCMonth()];
  };
  return {
    marginTop: 6,
    marginBottom: 18,
    x: { label: null, tickFormat, tickSpacing: 110 },
    y: {
      label: null,
      grid: true,
      ticks: tall ? 4 : [0, deepest],
      tickFormat: (value: number) => `${Number(value.toPrecision(value > -100 ? 2 : 3))}%`,
    },
    marks: [
      outOfSample(report),
      Plot.areaY(points, { x: 'date', y: 'drawdown', fill: 'var(--down)', fillOpacity: 0.55 }),
      Plot.lineY(points, { x: 'date', y: 'buyAndHoldDrawdown', stroke: 'var(--text-muted)', strokeWidth: 1 }),
      ...pointer(report, points, zone),
    ],
  };
}
