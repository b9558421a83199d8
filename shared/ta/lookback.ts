/**
 * A recursive average never quite forgets. It counts as settled once older bars weigh this little, which
 * keeps it within 1e-9 of the whole-history value even if they were a billion times larger.
 */
const SETTLED_WEIGHT = 1e-20;

/** Bars until an average that moves `alpha` of the way to each new value has forgotten its start. */
export function settlingBars(alpha: number): number {
  return alpha >= 1 ? 0 : Math.ceil(Math.log(SETTLED_WEIGHT) / Math.log1p(-alpha));
}

export function emaLookback(length: number): number {
  return length - 1 + settlingBars(2 / (length + 1));
}

export function rmaLookback(length: number): number {
  return length - 1 + settlingBars(1 / length);
}

let doubts = 0;

/**
 * Notes that a result may depend on more bars than its lookback says: a window reached across a gap, or
 * prices stood still for so long that only older bars tell an average's parts from each other.
 */
export function doubtTrim(): void {
  doubts = (doubts + 1) | 0;
}

/** If this changes during a run on trimmed history, the run must be repeated on the whole history. */
export function trimDoubts(): number {
  return doubts;
}
