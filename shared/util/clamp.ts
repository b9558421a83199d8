/** `low` wins where it is above `high`, so an index into an empty list is 0. NaN stays NaN. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
