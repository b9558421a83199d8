import { criticalT } from './distributions';
import { fitLine } from './regression';
import type { Sample } from './samples';

export type Projection = [forecast: number, lower: number, upper: number, r2: number];

/** Makes, for windows of one length, the function that carries a window `ahead` bars past its end. */
export type Model = (length: number, confidence: number) => (window: Sample, ahead: number) => Projection;

/** Fits y to x, then feeds the line its own results. The error after h steps has variance σ²(1 + b² + … + b²⁽ʰ⁻¹⁾). */
export function carryForward(y: Sample, x: Sample, ahead: number, t: number): Projection {
  const { slope, intercept, error, r2 } = fitLine(y, x);
  let [value, spread] = [y[y.length - 1], 0];
  for (let step = 0; step < ahead; step++) {
    value = intercept + slope * value;
    spread = 1 + slope * slope * spread;
  }
  const margin = t * error * Math.sqrt(spread);
  return [value, value - margin, value + margin, r2];
}

/** Each value on the one before. */
export const autoregression: Model = (length, confidence) => {
  const t = criticalT(confidence, length - 3);
  return (window, ahead) => carryForward(window.subarray(1), window.subarray(0, -1), ahead, t);
};

/** Values on their position, with the prediction interval t·s·√(1 + 1/n + (x − x̄)² / Sxx). */
export const trendLine: Model = (length, confidence) => {
  const t = criticalT(confidence, length - 2);
  const positions = new Float64Array(length).map((_, i) => i - (length - 1) / 2);
  const squares = (length * (length * length - 1)) / 12;
  return (window, ahead) => {
    const { slope, intercept, error, r2 } = fitLine(window, positions);
    const x = positions[length - 1] + ahead;
    const value = intercept + slope * x;
    const margin = t * error * Math.sqrt(1 + 1 / length + (x * x) / squares);
    return [value, value - margin, value + margin, r2];
  };
};
