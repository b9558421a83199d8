/** A return in percent. NaN from a price that is not above zero, where a return means nothing. */
export function percentChange(from: number, to: number): number {
  return from > 0 ? (to / from - 1) * 100 : NaN;
}

/** A quote's move in percent, which has the sign of the move even below zero. NaN from zero. */
export function percentMove(from: number, to: number): number {
  return from === 0 ? NaN : (100 * (to - from)) / Math.abs(from);
}
