// Conditions are 1 or 0. A missing value counts as false.
import { direction } from './arithmetic';
import { doubtTrim } from './lookback';
import { buildSeries, constantSeries } from './series';

/** Most bars stay on the side that `lead` is on. This skips them. */
function nextTurn(a: Float64Array, b: Float64Array, lead: number, from: number): number {
  const count = a.length | 0;
  let i = from | 0;
  if (!(lead > 0 || lead < 0)) return i;
  const upper = lead > 0 ? a : b;
  const lower = lead > 0 ? b : a;
  // Four at a time, since going round the loop costs more than comparing.
  for (; i + 3 < count; i += 4) {
    if (!(upper[i] > lower[i])) return i;
    if (!(upper[i + 1] > lower[i + 1])) return i + 1;
    if (!(upper[i + 2] > lower[i + 2])) return i + 2;
    if (!(upper[i + 3] > lower[i + 3])) return i + 3;
  }
  return i;
}

/** Compares each bar with the last one on which both had a value. */
function crossing(a: Float64Array, b: Float64Array | number, over: boolean, under: boolean): Float64Array {
  const other = typeof b === 'number' ? constantSeries(a.length, b) : b;
  const result = constantSeries(a.length, 0);
  let before = NaN;
  for (let i = 0; i < a.length; i = nextTurn(a, other, before, i + 1)) {
    const lead = a[i] - other[i];
    if (Number.isNaN(lead)) {
      if (!Number.isNaN(before)) doubtTrim();
      continue;
    }
    if ((over && lead > 0 && before <= 0) || (under && lead < 0 && before >= 0)) result[i] = 1;
    before = lead;
  }
  return result;
}

export function crossOver(a: Float64Array, b: Float64Array | number): Float64Array {
  return crossing(a, b, true, false);
}

export function crossUnder(a: Float64Array, b: Float64Array | number): Float64Array {
  return crossing(a, b, false, true);
}

export function cross(a: Float64Array, b: Float64Array | number): Float64Array {
  return crossing(a, b, true, true);
}

function streak(source: Float64Array, length: number, wanted: 1 | -1): Float64Array {
  let run = 0;
  let previous = NaN;
  return buildSeries(source.length, (i) => {
    if (Number.isNaN(source[i])) {
      if (!Number.isNaN(previous)) doubtTrim();
      return 0;
    }
    run = direction(source[i], previous) === wanted ? run + 1 : 0;
    previous = source[i];
    return run >= length ? 1 : 0;
  });
}

/** Whether each of the last `length` values is above the one before it. */
export function rising(source: Float64Array, length: number): Float64Array {
  return streak(source, length, 1);
}

export function falling(source: Float64Array, length: number): Float64Array {
  return streak(source, length, -1);
}

export function barsSince(condition: Float64Array): Float64Array {
  let last = NaN;
  return buildSeries(condition.length, (i) => {
    if (condition[i]) last = i;
    return i - last;
  });
}

/** `source` when `condition` last held, or `occurrence` times before that. */
export function valueWhen(condition: Float64Array, source: Float64Array, occurrence = 0): Float64Array {
  const seen: number[] = [];
  return buildSeries(condition.length, (i) => {
    if (condition[i]) seen.push(source[i]);
    return seen.length > occurrence ? seen[seen.length - 1 - occurrence] : NaN;
  });
}
