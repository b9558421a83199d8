// The loops that a simulation runs over every bar, kept small so that they compile well.

const DOUBLES_IN_CACHE_LINE = 8;
/** Written to so that the reads of `prefetch` are not optimised away. */
const prefetched = new Float64Array(1);

/** Fills read a few scattered opens, each a wait for main memory. Streaming them all into the cache is quicker. */
export function prefetch(column: Float64Array, from: number, to: number): void {
  for (let i = from; i <= to; i += DOUBLES_IN_CACHE_LINE) prefetched[0] = column[i];
}

/** Carries the cash forward to the next signal, or to the last bar, whose signal has no open to fill at. */
export function waitForSignal(
  entry: Float64Array,
  equity: Float64Array,
  cash: number,
  from: number,
  last: number,
): number {
  let bar = from;
  for (; bar < last && entry[bar] !== 1; bar++) equity[bar] = cash;
  equity[bar] = cash;
  return bar;
}

export function nextTrue(condition: Float64Array, from: number, to: number): number {
  let bar = from;
  while (bar < to && condition[bar] !== 1) bar++;
  return bar;
}

export function markToMarket(
  equity: Float64Array,
  close: Float64Array,
  rates: Float64Array | undefined,
  cash: number,
  entry: number,
  perPoint: number,
  from: number,
  to: number,
): void {
  if (rates) for (let i = from; i < to; i++) equity[i] = cash + (close[i] - entry) * perPoint * rates[i];
  else for (let i = from; i < to; i++) equity[i] = cash + (close[i] - entry) * perPoint;
}
