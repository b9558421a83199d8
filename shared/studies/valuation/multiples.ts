import { DAY } from '../../market/timeframe';
import { constantSeries } from '../../ta/series';

/** The mean of a multiple over the last `days`, and its z-score. Neither exists until it has been known that long. */
export function againstHistory(
  time: Float64Array,
  multiple: Float64Array,
  days: number,
): { mean: Float64Array; z: Float64Array; lastDeviation: number } {
  const [mean, z] = [constantSeries(time.length, NaN), constantSeries(time.length, NaN)];
  let lastDeviation = NaN;
  const first = multiple.findIndex(Number.isFinite);
  let [count, sum, squares] = [0, 0, 0];
  const include = (bar: number, weight: 1 | -1): void => {
    const offset = multiple[bar] - multiple[first];
    if (Number.isNaN(offset)) return;
    count += weight;
    sum += weight * offset;
    squares += weight * offset * offset;
  };
  for (let i = first, oldest = first; first >= 0 && i < time.length; i++) {
    include(i, 1);
    while (time[oldest] <= time[i] - days * DAY) include(oldest++, -1);
    if (oldest === first || count < 2) continue;
    mean[i] = multiple[first] + sum / count;
    const deviation = Math.sqrt(squares / count - (sum / count) ** 2);
    if (!(deviation > 1e-6 * mean[i])) continue;
    z[i] = (multiple[i] - mean[i]) / deviation;
    if (i === time.length - 1) lastDeviation = deviation;
  }
  return { mean, z, lastDeviation };
}
