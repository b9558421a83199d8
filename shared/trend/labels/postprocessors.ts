import { param } from '../../analysis/params';
import { clamp } from '../../util/clamp';
import { quantileOf } from '../distribution';
import { asRecord, invalid, MAX_BARS, readChoice, readOptions } from '../options';
import { eachRun } from './labellers';
import { linearAverage, simpleAverage, type SmoothingDirection } from './smoothers';

export interface Shifter {
  type: 'shifter';
  /** Not zero. Positive periods move values later. */
  periods: number;
}

export interface Smoother {
  type: 'simpleMovingAverage' | 'linearWeightedAverage';
  /** At least 2; 3 if left out. */
  windowSize?: number;
  /** `left` if left out. */
  direction?: SmoothingDirection;
}

/** Each window is given in bars or, as `…Rel`, as a fraction of the trend's length. Bars win. */
export interface ForwardLookingFilter {
  type: 'forwardLookingFilter';
  forwardWindow?: number | null;
  forwardWindowRel?: number | null;
  smoothingWindow?: number | null;
  smoothingWindowRel?: number | null;
  /** The efficiency from which values pass whole; 0.95 if left out. */
  quantile?: number;
}

export type Postprocessor = Shifter | Smoother | ForwardLookingFilter;

type Step = (values: Float64Array, y: Float64Array, labels: Int8Array) => Float64Array;
type Given = Record<string, unknown>;

const MAX_STEPS = 32;
const MAX_SMOOTHING = 1_000_000;
const EPSILON = 1e-8;
const FILTER = 'forwardLookingFilter';

const SHIFTER_SPECS = { periods: param.int('Periods', 0, -MAX_BARS, MAX_BARS) };
const SMOOTHER_SPECS = {
  windowSize: param.int('Window', 3, 2, MAX_SMOOTHING),
  direction: param.choice('Direction', ['left', 'centered', 'right']),
};
const FILTER_SPECS = {
  forwardWindow: param.int('Horizon', 1, 1, MAX_BARS),
  forwardWindowRel: param.float('Relative horizon', 0, 0, 1),
  smoothingWindow: param.int('Smoothing', 1, 1, MAX_BARS),
  smoothingWindowRel: param.float('Relative smoothing', 0, 0, 1),
  quantile: param.float('Quantile', 0.95, 0, 1),
};

function shifter(given: Given): Step {
  const { periods } = readOptions('shifter', SHIFTER_SPECS, given);
  if (periods === 0) invalid('shifter', 'periods must be a whole number other than 0');
  return (values) =>
    values.map((_, bar) => (bar >= periods && bar - periods < values.length ? values[bar - periods] : 0));
}

function smoother(owner: string, average: typeof simpleAverage): (given: Given) => Step {
  return (given) => {
    const { windowSize, direction } = readOptions(owner, SMOOTHER_SPECS, given);
    return (values) => average(values, windowSize, direction);
  };
}

function roundHalfToEven(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** The bars that a window of the filter covers, given the length of a trend. */
function filterWindow(given: Given, name: string): (length: number) => number {
  const [bars, share] = [given[name], given[`${name}Rel`]];
  if (typeof bars === 'number') return () => bars;
  if (typeof share !== 'number' || share === 0 || share === 1)
    invalid(FILTER, `give ${name} in bars, or ${name}Rel above 0 and below 1`);
  return (length) => clamp(roundHalfToEven(share * length), 1, length - 1);
}

/** |net move| / path length over the next `horizon` bars; 0 where the trend ends sooner. */
function forwardEfficiency(y: Float64Array, horizon: number): Float64Array {
  const steps = y.subarray(1).map((price, bar) => Math.abs(price - y[bar]));
  const meanStep = simpleAverage(steps, horizon, 'right');
  return y.map((price, bar) =>
    bar + horizon < y.length ? Math.abs(y[bar + horizon] - price) / (meanStep[bar] * horizon + EPSILON) : 0,
  );
}

function forwardLookingFilter(given: Given): Step {
  const { quantile } = readOptions(FILTER, FILTER_SPECS, given);
  if (quantile === 0) invalid(FILTER, 'quantile must be above 0');
  const horizonOf = filterWindow(given, 'forwardWindow');
  const widthOf = filterWindow(given, 'smoothingWindow');
  return (values, y, labels) => {
    const filtered = values.slice();
    eachRun(labels, (label, start, end) => {
      const length = end - start;
      const horizon = horizonOf(length);
      if (label === 0 || length <= horizon) return;
      // A wider window adds only zeros, so it is enough to scale the mean.
      const width = Math.min(widthOf(length), 2 * length);
      const efficiency = forwardEfficiency(y.subarray(start, end), horizon);
      const smoothed = simpleAverage(efficiency, width, 'centered').map(
        (mean) => (mean * width) / widthOf(length),
      );
      const whole = quantileOf(smoothed.toSorted(), quantile) + EPSILON;
      smoothed.forEach((value, bar) => (filtered[start + bar] *= Math.min(1, value / whole)));
    });
    return filtered;
  };
}

const STEPS: Record<Postprocessor['type'], (given: Given) => Step> = {
  shifter,
  simpleMovingAverage: smoother('simpleMovingAverage', simpleAverage),
  linearWeightedAverage: smoother('linearWeightedAverage', linearAverage),
  forwardLookingFilter,
};

/** Checks the list, and gives the step that applies it in order. */
export function readPostprocessors(owner: string, list: unknown): Step {
  if (!Array.isArray(list) || list.length > MAX_STEPS)
    invalid(owner, `postprocessors must be a list of at most ${MAX_STEPS} steps`);
  const steps = list.map((entry) => {
    const { type, ...given } = asRecord(owner, 'each postprocessor', entry);
    return STEPS[readChoice(owner, "a postprocessor's type", type, STEPS)](given);
  });
  return (values, y, labels) => steps.reduce((latest, step) => step(latest, y, labels), values);
}
