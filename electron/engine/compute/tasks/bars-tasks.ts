import type { BarsReply } from '@shared/api/compute';
import type { Adjustments } from '@shared/market/adjust';
import { buildBars } from '@shared/market/bars';
import { floorIndex } from '@shared/util/search';
import type { TaskContext } from '../task';
import { resolveRange, type BarRange } from './range';

export function barsTask(range: BarRange, { symbols }: TaskContext): BarsReply {
  const { info, timeframe, bars, offset } = symbols.data(0);
  const total = offset + bars.time.length;
  const { from, to } = resolveRange(range, total);
  const window = buildBars((field) => bars[field].slice(from - offset, to - offset));
  return { symbol: info.symbol, timeframe, bars: window, offset: from, total };
}

export function adjustmentsTask(_input: null, { symbols }: TaskContext): Adjustments {
  return symbols.adjustments(0);
}

export function timesTask(_input: null, { symbols }: TaskContext): Float64Array {
  return symbols.data(0).bars.time.slice();
}

export function locateTask(times: number[], { symbols }: TaskContext): number[] {
  const { bars, offset } = symbols.data(0);
  return times.map((time) => offset + floorIndex(bars.time, time));
}
