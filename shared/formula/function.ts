import type { MarketData } from '../analysis/market-data';
import type { StudyNeeds } from '../studies/study';
import type { BarField } from '../market/bars';

/** An argument with a value per bar. A constant is spread over the bars; booleans are 1 and 0. */
export interface SeriesArgument {
  kind: 'series' | 'condition';
  /** A formula, such as `close`. Left out, the argument is required. */
  default?: string;
}

/** An argument that is the same on every bar and known before the formula runs. */
export interface NumberArgument {
  kind: 'int' | 'float';
  min: number;
  max: number;
  default?: number;
}
export interface BoolArgument {
  kind: 'bool';
  default?: boolean;
}
export interface TextArgument {
  kind: 'text';
  default?: string;
}

export type ArgumentSpec = SeriesArgument | NumberArgument | BoolArgument | TextArgument;
export type ArgumentSpecs = Record<string, ArgumentSpec>;

type ArgumentValue<Spec> = Spec extends SeriesArgument
  ? Float64Array
  : Spec extends NumberArgument
    ? number
    : Spec extends BoolArgument
      ? boolean
      : string;

export type Arguments<Specs> = { [Name in keyof Specs]: ArgumentValue<Specs[Name]> };
export type ConstantArguments<Specs> = {
  [Name in keyof Specs as Specs[Name] extends SeriesArgument ? never : Name]: ArgumentValue<Specs[Name]>;
};

/** A built-in of the formula language. Definitions that share a name are overloads, tried in order. */
export interface FormulaFunction<Specs extends ArgumentSpecs = ArgumentSpecs> {
  name: string;
  /** One line for completion and the reference. */
  summary: string;
  /** In call order, under Pine's names. */
  args: Specs;
  /** Written without brackets, like `ta.obv`. */
  variable?: boolean;
  /** A list names the members of a tuple of numbers. */
  returns: 'number' | 'boolean' | readonly string[];
  /** The tuple can also be used as its first member. */
  standsForFirst?: boolean;
  /** Hindsight: past values change as bars arrive. */
  repaints?: boolean;
  /** Bar columns it reads itself, besides time and close. */
  columns?: readonly BarField[];
  needs?(args: ConstantArguments<Specs>): StudyNeeds;
  /** Earlier values of its inputs that one result needs, as in `Requirements`. */
  lookback(args: ConstantArguments<Specs>): number;
  /** It looks at scattered bars of the whole history, but its results can still be worked out for the last few. */
  consultsHistory?: boolean;
  /** `data` may be just the last bars of `whole`, which is the whole history if it `consultsHistory`. */
  compute(
    args: Arguments<Specs>,
    data: MarketData,
    whole: MarketData,
  ): Float64Array | readonly Float64Array[];
}

export function defineFunction<Specs extends ArgumentSpecs>(
  definition: FormulaFunction<Specs>,
): FormulaFunction {
  return definition as unknown as FormulaFunction;
}

export const MAX_WINDOW = 100_000;

export const arg = {
  series: (fallback?: string): SeriesArgument => ({ kind: 'series', default: fallback }),
  condition: (fallback?: string): SeriesArgument => ({ kind: 'condition', default: fallback }),
  length: (fallback?: number, min = 1): NumberArgument => ({
    kind: 'int',
    min,
    max: MAX_WINDOW,
    default: fallback,
  }),
  float: (fallback?: number, min = -Infinity, max = Infinity): NumberArgument => ({
    kind: 'float',
    min,
    max,
    default: fallback,
  }),
  bool: (fallback?: boolean): BoolArgument => ({ kind: 'bool', default: fallback }),
  text: (fallback?: string): TextArgument => ({ kind: 'text', default: fallback }),
};
