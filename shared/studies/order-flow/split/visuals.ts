import type { MarketData } from '../../../analysis/market-data';
import { formatCompact } from '../../../market/format';
import { MINUTE, timeframeMillis } from '../../../market/timeframe';
import type { Shape } from '../../../shapes/shape';
import * as ta from '../../../ta';
import { lowerBound } from '../../../util/search';
import { tickAt } from '../tick';
import type { Params, Period, Series } from './declaration';

const AUTO_ROWS = 14;
const MOST_ROWS = 100;
const UPDATES = { 'Each quarter': 4, 'Each half': 2, 'Once a period': 1 };

/** The bar before which the histograms stop: in the latest period, the one after its last update. */
function updatedTo({ bars: { time }, timeframe }: MarketData, period: Period, params: Params): number {
  const { opens, end, complete } = period;
  if (params.updates === 'Each bar' || complete || end < time.length) return end;
  const every = (params.minutes * MINUTE) / UPDATES[params.updates];
  const elapsed = time[end - 1] + timeframeMillis(timeframe) - opens;
  return lowerBound(time, opens + Math.floor(elapsed / every) * every);
}

/** The rows that both halves share. Each holds `ticks` whole prices, counted from zero. */
function rowGrid(
  bottom: number,
  top: number,
  ticks: number,
  tick: number,
): { count: number; low: number; high: number } {
  if (ticks === 0) return { count: AUTO_ROWS, low: bottom, high: top };
  const size = ticks * Math.ceil((top - bottom) / tick / ticks / MOST_ROWS || 1);
  const [first, last] = [bottom, top].map((price) => Math.floor(Math.round(price / tick) / size));
  return {
    count: last - first + 1,
    low: (first * size - 0.5) * tick,
    high: ((last + 1) * size - 0.5) * tick,
  };
}

export function periodShapes(data: MarketData, period: Period, series: Series, params: Params): Shape[] {
  const { start, middle, end } = period;
  const [top, bottom, direction] = [series.high, series.low, series.direction].map(
    (values) => values[end - 1],
  );
  if (!(top >= bottom)) return [];
  const hue = direction > 0 ? 'up' : direction < 0 ? 'down' : 'blue';
  const stroke = { color: params.colored ? hue : 'text', width: 2 } as const;
  const x = middle - 0.5;
  const reach = 0.9 * Math.max(middle - start, end - middle);
  const grid = rowGrid(bottom, top, params.ticks, tickAt(data.info, top));
  const until = updatedTo(data, period, params);
  const halves = [
    { from: start, to: middle, way: -1, vwap: series.left[end - 1] },
    { from: middle, to: end, way: 1, vwap: series.right[end - 1] },
  ].map((half) => {
    const profile = ta.volumeProfile(data.bars, half.from, Math.min(half.to, until), grid.count, 70, grid);
    const rows = (profile?.rows ?? []).map(({ low, high, up, down }) => ({ low, high, value: up + down }));
    return { ...half, rows: rows.filter(({ value }) => value > 0) };
  });
  const busiest = halves.map(({ rows }) => Math.max(0, ...rows.map(({ value }) => value)));
  const shapes: Shape[] = [];
  if (params.spine)
    shapes.push({ kind: 'line', from: { x, y: top }, to: { x, y: bottom }, stroke, part: 'Spines' });
  halves.forEach(({ way, vwap, rows }, n) => {
    const [from, to] = [x, x + (way * reach) / 2].map((at) => ({ x: at, y: vwap }));
    if (params.histogram && rows.length > 0) {
      shapes.push({
        kind: 'profile',
        x,
        width: (way * reach * busiest[n]) / Math.max(...busiest),
        rows: rows.map(({ low, high, value }) => ({ low, high, parts: [{ value, color: `${hue}/65` }] })),
      });
    }
    if (params.vwaps && Number.isFinite(vwap))
      shapes.push({ kind: 'line', from, to, stroke, part: 'VWAP marks' });
    const number = { kind: 'label', size: 9, part: 'Volumes' } as const;
    const total = rows.reduce((sum, { value }) => sum + value, 0);
    if (params.volumes && total > 0)
      shapes.push({ ...number, at: { x: to.x, y: bottom }, text: formatCompact(total), side: 'below' });
    for (const { low, high, value } of params.rowVolumes ? rows : []) {
      const text = formatCompact(Number(value.toPrecision(3)));
      shapes.push({ ...number, at: { x, y: (low + high) / 2 }, text, side: way < 0 ? 'left' : 'right' });
    }
  });
  return shapes;
}
