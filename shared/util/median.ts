/** The middle of the finite values, and the higher of two middles, so that it is always one of them. NaN of none. */
export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  return sorted[sorted.length >> 1] ?? NaN;
}
