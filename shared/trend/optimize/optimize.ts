import { param, paramProblem } from '../../analysis/params';
import {
  checkLabellable,
  LABELLERS,
  type Bounds,
  type LabellerName,
  type LabellerParams,
} from '../labels/labellers';
import { readFees, sumReturn, type Fees } from '../labels/returns';
import { asRecord, invalid, readChoice, readOptions } from '../options';
import type { Prices } from '../prices';
import { maximize, type Acquisition } from './search';
import { SEARCH_SPECS } from './settings';

export interface OptimizeOptions<Name extends LabellerName = LabellerName> {
  labeller: Name;
  fees?: Fees | null;
  /** By parameter. One that is left out keeps its default bounds, and equal ends fix it. */
  bounds?: Partial<Record<keyof LabellerParams[Name], Bounds>> | null;
  /** Evaluations spread over the bounds; 10 if left out. */
  initialPoints?: number;
  /** Evaluations proposed by the Gaussian process; 1000 if left out. */
  nbIter?: number;
  /** `ucb` if left out. */
  acquisition?: Acquisition;
  /** For `ucb`: standard deviations added to the mean; 2 if left out. */
  kappa?: number;
  /** For `ei` and `pi`: the least improvement that counts, in standard deviations of the returns; 0.01. */
  xi?: number;
  /** The same seed gives the same result; 0 if left out. */
  seed?: number;
}

export interface Optimum<Name extends LabellerName = LabellerName> {
  params: LabellerParams[Name];
  /** The return at `params`, summed over the series. */
  target: number;
}

const OWNER = 'optimize';
const MAX_SHORT_DIGITS = 8;

function readBounds(name: LabellerName, given: unknown): [string, Bounds][] {
  const { params, bounds: defaults } = LABELLERS[name];
  const bounds = asRecord(OWNER, 'bounds', given ?? {});
  readOptions(name, {}, bounds, Object.keys(params));
  return Object.entries(params).map(([key, { min, max }]) => {
    const pair = bounds[key] ?? defaults[key];
    const fits = (end: unknown): boolean => !paramProblem(param.float(key, min, min, max), end);
    if (!Array.isArray(pair) || pair.length !== 2 || !pair.every(fits) || pair[0] > pair[1])
      invalid(OWNER, `the bounds of ${key} must be [low, high], in that order, from ${min} to ${max}`);
    return [key, [pair[0], pair[1]]];
  });
}

interface Found {
  params: Record<string, number>;
  target: number;
}

/** Labels change in steps, so a few digits nearly always return as much as all seventeen, and can be written down. */
function shortened(
  found: Found,
  bounds: [string, Bounds][],
  returnAt: (params: Found['params']) => number,
): Found {
  for (let digits = 2; digits <= MAX_SHORT_DIGITS; digits++) {
    const params = Object.fromEntries(
      bounds.map(([key, [low, high]]) => {
        const value = found.params[key];
        const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(digits));
        return [key, Math.min(high, Math.max(low, rounded))];
      }),
    );
    const target = returnAt(params);
    if (target >= found.target) return { params, target };
  }
  return found;
}

function isList(prices: Prices | readonly Prices[]): prices is readonly Prices[] {
  return Array.isArray(prices) && typeof prices[0] === 'object' && prices[0] !== null;
}

/**
 * Searches for the parameters whose labels have the greatest return, on one series or summed over several.
 * `progress` hears the fraction done after each evaluation, and may throw to stop the search.
 */
export function optimizeLabeller<Name extends LabellerName>(
  prices: Prices | readonly Prices[],
  options: OptimizeOptions<Name>,
  progress?: (fraction: number) => void,
): Optimum<Name> {
  const settings = readOptions(OWNER, SEARCH_SPECS, options, ['labeller', 'fees', 'bounds']);
  const name = readChoice(OWNER, 'labeller', options.labeller, LABELLERS);
  const fees = readFees(OWNER, options.fees);
  const bounds = readBounds(name, options.bounds);
  const series = (isList(prices) ? prices : [prices]).map((one) => checkLabellable(name, one));
  const { params: specs, label } = LABELLERS[name];
  const free = bounds.filter(([, [low, high]]) => low < high).map(([key]) => key);

  const paramsAt = (point: readonly number[]): Record<string, number> =>
    Object.fromEntries(
      bounds.map(([key, [low, high]]) => {
        const value = Math.min(high, low + (point[free.indexOf(key)] ?? 0) * (high - low));
        return [key, specs[key].kind === 'int' ? Math.trunc(value) : value];
      }),
    );
  const returnAt = (params: Record<string, number>): number =>
    series.reduce((sum, y) => sum + sumReturn(y, label(y, params), fees), 0);
  let evaluations = 0;
  const objective = (point: readonly number[]): number => {
    const total = returnAt(paramsAt(point));
    progress?.(++evaluations / (settings.initialPoints + settings.nbIter));
    return total;
  };
  const { point, target } =
    free.length > 0 ? maximize(objective, free.length, settings) : { point: [], target: objective([]) };
  return shortened({ params: paramsAt(point), target }, bounds, returnAt) as Optimum<Name>;
}
