// Draws the report's trades on every chart of its symbol and timeframe, while the Backtest tab is in view.
import { watch } from 'vue';
import type { Report, ReportedTrade } from '@shared/backtest/report';
import { formatPercent } from '@shared/market/format';
import type { Color } from '@shared/shapes/color';
import type { Point, Shape } from '@shared/shapes/shape';
import { floorIndex } from '@shared/util/search';
import { useLayoutStore } from '../app/layout';
import { paintShapes } from '../chart/paint-shapes';
import { PRICE_PANE, type ChartSurface, type Dispose } from '../chart/surface';
import { useBacktestStore } from './backtest-store';
import { reasonOf } from './wording';

/** With more trades than this in view, only the selected one is labelled. */
const MAX_LABELLED = 25;
const MAX_DRAWN = 2000;

function tradeShapes(
  trade: ReportedTrade,
  long: boolean,
  time: Float64Array,
  labelled: boolean,
  selected: boolean,
): Shape[] {
  const entry: Point = { x: floorIndex(time, trade.entryTime), y: trade.entryPrice };
  const exit: Point = { x: floorIndex(time, trade.exitTime), y: trade.exitPrice };
  const part = trade.partial && { x: floorIndex(time, trade.partial.time), y: trade.partial.price };
  const tone = trade.profit >= 0 ? 'up' : 'down';
  const [left, right] = [entry.x - 0.5, exit.x + 0.5];
  const level = (first: number, color: Color, moves: [number, number][] = [], end = right): Shape[] => {
    if (Number.isNaN(first)) return [];
    const points: Point[] = [{ x: left, y: first }];
    for (const [at, y] of moves) {
      const x = floorIndex(time, at) - 0.5;
      points.push({ x, y: points.at(-1)!.y }, { x, y });
    }
    points.push({ x: end, y: points.at(-1)!.y });
    return [{ kind: 'polyline', points, stroke: { color, width: selected ? 2 : 1 } }];
  };
  const shapes: Shape[] = [
    {
      kind: 'box',
      from: { x: left, y: entry.y },
      to: { x: right, y: exit.y },
      fill: `${tone}/${selected ? 22 : 10}`,
    },
    ...level(trade.stop, 'down', trade.trail),
    ...level(trade.target, 'up', [], part && part.x + 0.5),
  ];
  // An end beyond the loaded bars has no place yet.
  const [entered, exited] = [entry.x >= 0, trade.exitTime <= time[time.length - 1]];
  if (entered && exited)
    shapes.push({ kind: 'line', from: entry, to: exit, stroke: { color: 'muted', dash: 'dashed' } });
  if (entered)
    shapes.push({
      kind: 'marker',
      at: entry,
      glyph: long ? 'triangle-up' : 'triangle-down',
      color: 'accent',
      side: 'center',
      size: 12,
    });
  if (exited)
    shapes.push({ kind: 'marker', at: exit, glyph: 'diamond', color: 'orange', side: 'center', size: 10 });
  if (part && part.x >= 0 && trade.partial!.time <= time[time.length - 1])
    shapes.push({ kind: 'marker', at: part, glyph: 'diamond', color: 'up', side: 'center', size: 10 });
  if (exited && (labelled || selected)) {
    const text = `${reasonOf(trade)} ${formatPercent(trade.return)}`;
    shapes.push({
      kind: 'label',
      at: exit,
      text,
      background: tone,
      side: exit.y >= entry.y ? 'above' : 'below',
      pointer: true,
      pinned: selected,
    });
  }
  return shapes;
}

export function attachTrades(surface: ChartSurface): Dispose {
  const store = useBacktestStore();
  const layout = useLayoutStore();
  const drawn = (): Report | undefined =>
    store.drawTrades && layout.isShown('backtest') ? store.report : undefined;

  function tradesIn(from: number, to: number): ReportedTrade[] {
    const report = drawn();
    const { data } = surface;
    if (!report || data?.symbol !== report.symbol || data.timeframe !== report.timeframe) return [];
    const { time } = data.window.bars;
    const [first, last] = [
      time[Math.max(0, Math.floor(from))],
      time[Math.min(time.length - 1, Math.ceil(to))],
    ];
    return report.trades
      .filter(({ entryTime, exitTime }) => exitTime >= first && entryTime <= last)
      .slice(-MAX_DRAWN);
  }

  const stopWatching = watch([drawn, () => store.selected], () => surface.requestPaint());
  const removeLayer = surface.addLayer({
    order: 3,
    paint(ctx, projection, pane) {
      const trades = pane.id === PRICE_PANE ? tradesIn(projection.from, projection.to) : [];
      if (trades.length === 0) return;
      const long = store.tested?.strategy.side === 'long';
      const { time } = surface.data!.window.bars;
      const labelled = trades.length <= MAX_LABELLED;
      const shapes = trades.flatMap((trade) =>
        tradeShapes(trade, long, time, labelled, trade === store.selected),
      );
      paintShapes(ctx, projection, shapes);
    },
    extent(pane, from, to) {
      const { selected } = store;
      if (pane.id !== PRICE_PANE || !selected || !tradesIn(from, to).includes(selected)) return null;
      const prices = [selected.entryPrice, selected.stop, selected.target].filter(Number.isFinite);
      return { min: Math.min(...prices), max: Math.max(...prices) };
    },
  });
  return () => {
    stopWatching();
    removeLayer();
  };
}
