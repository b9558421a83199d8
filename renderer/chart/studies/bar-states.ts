// Which bars the chart has seen arrive, and the shapes that depend on it.
import { periodEnd } from '@shared/market/periods';
import type { BarState, Shape } from '@shared/shapes/shape';
import { floorIndex } from '@shared/util/search';
import { reachesEnd } from '../data/paging';
import type { ChartData } from '../chart-data';

export interface LiveBars {
  /** Another symbol or timeframe, and the start or end of a replay, begin the watch afresh. */
  watch: string;
  /** The time of the last bar that was already closed when the watch began; unknown until the end is loaded. */
  historicalThrough?: number;
  /** Chart indexes: the first bar that is not historical, and the forming bar. Infinity where there is none. */
  liveFrom: number;
  forming: number;
  last: number;
}

/** `until` is a replay's cut-off, which then stands in for the clock. */
export function followLiveBars(
  before: LiveBars | undefined,
  { symbol, timeframe, info, window }: ChartData,
  until: number | undefined,
  now: number,
): LiveBars {
  const { time } = window.bars;
  const last = time.length - 1;
  const watch = `${symbol} ${timeframe} ${until !== undefined}`;
  const atEnd = last >= 0 && reachesEnd(window);
  const isForming = atEnd && periodEnd(time[last], timeframe, info) > (until ?? now);
  let historicalThrough = before?.watch === watch ? before.historicalThrough : undefined;
  if (atEnd) historicalThrough = Math.min(historicalThrough ?? Infinity, time[last] - Number(isForming));
  const liveFrom = historicalThrough === undefined ? Infinity : floorIndex(time, historicalThrough) + 1;
  return { watch, historicalThrough, liveFrom, forming: isForming ? last : Infinity, last };
}

function latestBar(shape: Shape): number {
  if ('at' in shape) return shape.at.x;
  if (shape.kind === 'line' || shape.kind === 'box') return Math.max(shape.from.x, shape.to.x);
  return Infinity;
}

/** Cuts shapes to the bars that their `during` names. Their x = 0 is chart index `offset`. */
export function keepDuring(shapes: Shape[], live: LiveBars, offset: number): Shape[] {
  const [liveFrom, forming, last] = [live.liveFrom - offset, live.forming - offset, live.last - offset];
  const spans: Record<BarState, [from: number, to: number]> = {
    historical: [-Infinity, liveFrom - 1],
    elapsed: [liveFrom, forming - 1],
    forming: [forming, Infinity],
  };
  return shapes.flatMap((shape): Shape | Shape[] => {
    if (!shape.during) return shape;
    const wanted = shape.during.map((state) => spans[state]);
    const shows = (x: number): boolean =>
      wanted.some(
        ([from, to]) => Math.min(last, Math.round(x)) >= from && Math.min(last, Math.round(x)) <= to,
      );
    if (shape.kind === 'background' || shape.kind === 'bar-color') {
      return wanted
        .map(([from, to]) => ({ ...shape, from: Math.max(from, shape.from), to: Math.min(to, shape.to) }))
        .filter(({ from, to }) => from <= to);
    }
    if (shape.kind !== 'polyline') return shows(latestBar(shape)) ? shape : [];
    // The point before a stretch joins it to the line that it takes over from.
    const points = shape.points.filter(({ x }, i, all) => shows(x) || shows(all[i + 1]?.x ?? x));
    return points.length > 1 ? { ...shape, points } : [];
  });
}
