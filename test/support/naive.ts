// Definitions written out on plain arrays, sharing nothing with the code that they check.
import { compileStudy } from '@shared/formula';
import type { Bars } from '@shared/market/bars';
import { dataOf } from './bars';

export const seriesOf = (id: string, bars: Bars, params = {}) =>
  compileStudy(id, params).run(dataOf(bars)).series;
export const firing = (signal: Float64Array) => [...signal.keys()].filter((bar) => signal[bar] === 1);

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const mean = (values: number[]) => sum(values) / values.length;
export const deviation = (values: number[]) => Math.sqrt(mean(values.map((v) => (v - mean(values)) ** 2)));
export const zOfLast = (values: number[]) => (values.at(-1)! - mean(values)) / deviation(values);
export const weighted = (values: number[]) =>
  sum(values.map((value, i) => value * (i + 1))) / sum(values.map((_, i) => i + 1));

/** `statistic` of each window that is full of real values. */
export function rolling(source: ArrayLike<number>, length: number, statistic: (window: number[]) => number) {
  const values = Array.from(source);
  return values.map((_, i) => {
    const window = values.slice(Math.max(0, i - length + 1), i + 1);
    return window.length === length && window.every(Number.isFinite) ? statistic(window) : NaN;
  });
}

/** Starts from the simple average. */
export function ema(source: ArrayLike<number>, length: number, alpha = 2 / (length + 1)) {
  let average = NaN;
  return rolling(source, length, mean).map(
    (start, i) => (average = Number.isNaN(average) ? start : alpha * source[i] + (1 - alpha) * average),
  );
}

/** Starts from the first value that has a length. */
export function varyingEma(source: ArrayLike<number>, lengths: number[]) {
  let average = NaN;
  return lengths.map((length, i) => {
    const from = Number.isNaN(average) ? source[i] : average;
    return (average = from + (2 / (length + 1)) * (source[i] - from));
  });
}

const dot = (a: number[], b: number[]) => sum(a.map((value, i) => value * b[i]));
const transposed = (rows: number[][]) => rows[0].map((_, j) => rows.map((row) => row[j]));

/** By squaring the matrix until only its largest eigenvalue is left. */
function leadingVector(symmetric: number[][]) {
  let power = symmetric;
  for (let step = 0; step < 24; step++) {
    const trace = sum(power.map((row, i) => row[i]));
    const rows = power.map((row) => row.map((value) => value / trace));
    power = rows.map((a) => rows.map((b) => dot(a, b)));
  }
  const longest = power.reduce((a, b) => (dot(a, a) > dot(b, b) ? a : b));
  return longest.map((value) => value / Math.sqrt(dot(longest, longest)));
}

/** Textbook SSA: embed, peel off the leading singular triples one by one, and average the antidiagonals. */
export function naiveSsa(values: number[], lag: number, components: number) {
  const centre = mean(values);
  const embedded = values
    .slice(lag - 1)
    .map((_, k) => values.slice(k, k + lag).map((value) => value - centre));
  let rest = embedded;
  for (let component = 0; component < components; component++) {
    const columns = transposed(rest);
    const vector = leadingVector(columns.map((a) => columns.map((b) => dot(a, b))));
    rest = rest.map((row) => row.map((value, i) => value - dot(row, vector) * vector[i]));
  }
  return values.map(
    (_, bar) =>
      centre + mean(embedded.flatMap((row, k) => (bar - k in row ? row[bar - k] - rest[k][bar - k] : []))),
  );
}
