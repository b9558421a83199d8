import * as ta from '../../ta';

export const MAX_RUN = 10;

type Lines = Record<'jaw' | 'teeth' | 'lips', Float64Array>;

/** Per bar: 2, 1 or 0 for how cleanly the last five bars ran to `side` of an open Alligator. */
export function opening({ jaw, teeth, lips }: Lines, close: Float64Array, side: number): Float64Array {
  // A bit a bar, the latest lowest.
  let open = 0;
  let behind = 0;
  return ta.buildSeries(close.length, (i) => {
    const isOpen = ta.direction(lips[i], teeth[i]) === side && ta.direction(teeth[i], jaw[i]) === side;
    open = ((open << 1) | +isOpen) & 0b11111;
    behind = ((behind << 1) | +(ta.direction(close[i], lips[i]) === -side)) & 0b11111;
    if (i < 4 || Number.isNaN(jaw[i - 4])) return NaN;
    if (behind === 0) return open === 0b11111 ? 2 : +(open === 0b01111);
    if (open !== 0b11111) return 0;
    const others = behind & (behind - 1);
    if (others === 0) return +(behind !== 0b10);
    return +((others & (others - 1)) === 0 && (behind & 1) === 0);
  });
}

/** The swing between the range's two extremes, and whether the AO wave at its end is smaller than an earlier one. */
export function swings({ high, low }: ta.RangeBars, ao: Float64Array, range: number): Float64Array[] {
  const [top, bottom] = [ta.highestBars(high, range), ta.lowestBars(low, range)];
  const swing = ta.combine(top, bottom, (a, b) => Math.sign(a - b));
  let [start, end, earlier, latest] = [-1, -1, 0, 0];
  const divergence = ta.buildSeries(ao.length, (i) => {
    if (Number.isNaN(swing[i])) return NaN;
    const from = i + Math.min(top[i], bottom[i]);
    const to = i + Math.max(top[i], bottom[i]);
    let bar = i;
    if (from !== start || to !== end) [bar, start, end, earlier, latest] = [from | 0, from, to, 0, 0];
    for (; bar <= i; bar++) {
      const push = swing[i] * ao[bar];
      if (push > latest) latest = push;
      if (push > 0 || bar > end) continue;
      earlier = Math.max(earlier, latest);
      latest = 0;
    }
    return latest < earlier ? -swing[i] : 0;
  });
  return [swing, divergence];
}

/** How many bars in a row have had this sign, with the sign. */
export function runs(signs: Float64Array): Float64Array {
  let run = 0;
  return ta.buildSeries(signs.length, (i) => {
    run = i > 0 && signs[i] === signs[i - 1] ? Math.min(MAX_RUN, run + 1) : 1;
    return run * signs[i];
  });
}

/** A digit for each of the last `count` signs, oldest first: 2 for a rise, else 1. */
export function steps(signs: Float64Array, count: number): Float64Array {
  const oldest = 10 ** (count - 1);
  let [digits, known] = [0, 0];
  return ta.buildSeries(signs.length, (i) => {
    known = Number.isNaN(signs[i]) ? 0 : known + 1;
    if (digits >= oldest) digits -= digits >= 2 * oldest ? 2 * oldest : oldest;
    digits = 10 * digits + (signs[i] > 0 ? 2 : 1);
    return known >= count ? digits : NaN;
  });
}
