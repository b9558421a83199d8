// An oscillator as a rotating arrow: its value along x, and its change from the bar before along y.
import { newSeries } from '../../ta';

export interface Oscillator {
  name: string;
  /** About -1 when oversold and 1 when overbought. */
  values: Float64Array;
  /** Left out on bars where it has no value. Without any other, the bar has no result. */
  optional?: boolean;
}

export const DEGREES = 180 / Math.PI;

/** In degrees, from -180 to 180. */
export function phaseAt({ values }: Oscillator, bar: number): number {
  return DEGREES * Math.atan2(values[bar] - values[bar - 1], values[bar]);
}

export function amplitudeAt({ values }: Oscillator, bar: number): number {
  return Math.hypot(values[bar] - values[bar - 1], values[bar]);
}

export type Alignment = Record<'coherence' | 'phase' | 'amplitude' | 'pairs' | 'locked', Float64Array>;

/**
 * Per bar: the length and angle of the mean unit arrow, the mean amplitude, how many pairs have |cos| of at least
 * `agreement`, and whether all lie within `tolerance` degrees of each other.
 */
export function alignment(
  oscillators: Oscillator[],
  count: number,
  agreement: number,
  tolerance: number,
): Alignment {
  const [coherence, phase, amplitude, pairs, locked] = [NaN, NaN, NaN, NaN, 0].map((value) =>
    newSeries(count).fill(value),
  );
  const lockedCosine = Math.cos(tolerance / DEGREES);
  const xs = new Float64Array(oscillators.length);
  const ys = new Float64Array(oscillators.length);
  const measure = (bar: number): void => {
    let active = 0;
    let sumX = 0;
    let sumY = 0;
    let lengths = 0;
    let agreeing = 0;
    let apart = 0;
    for (let k = 0; k < oscillators.length; k++) {
      const { values, optional } = oscillators[k];
      const change = values[bar] - values[bar - 1];
      const length = Math.sqrt(values[bar] * values[bar] + change * change);
      if (Number.isNaN(length)) {
        if (optional) continue;
        return;
      }
      const perLength = 1 / length;
      const x = length > 0 ? values[bar] * perLength : 1;
      const y = length > 0 ? change * perLength : 0;
      for (let other = 0; other < active; other++) {
        const cosine = x * xs[other] + y * ys[other];
        agreeing += +(Math.abs(cosine) >= agreement);
        apart += +(cosine <= lockedCosine);
      }
      xs[active] = x;
      ys[active++] = y;
      sumX += x;
      sumY += y;
      lengths += length;
    }
    if (active === 0) return;
    coherence[bar] = Math.sqrt(sumX * sumX + sumY * sumY) / active;
    phase[bar] = DEGREES * Math.atan2(sumY, sumX);
    amplitude[bar] = lengths / active;
    pairs[bar] = agreeing;
    locked[bar] = +(apart === 0);
  };
  for (let bar = 1; bar < count; bar++) measure(bar);
  return { coherence, phase, amplitude, pairs, locked };
}

/** Keeps every `rate`th value of the whole history, and repeats it until the next. */
export function holdSamples(values: Float64Array, rate: number, offset: number): void {
  for (let i = 1; rate > 1 && i < values.length; i++)
    if ((offset + i) % rate !== 0) values[i] = values[i - 1];
}
