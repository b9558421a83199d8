import type { Signature } from './compile/arguments';
import type { Form } from './form';
import { CALENDAR_FORMS } from './forms/calendar';
import { COLOR_FORMS } from './forms/color';
import { CORE_FORMS } from './forms/core';
import { FIBONACCI_FORMS } from './forms/fibonacci';
import { FRACTION_FORMS } from './forms/fraction';
import { INPUT_FORMS } from './forms/input';
import { LOG_FORMS } from './forms/log';
import { LOOKUP_FORMS } from './forms/lookup';
import { MATH_FORMS } from './forms/math';
import { ORDER_FORMS } from './forms/orders';
import { PLOT_FORMS } from './forms/plot';
import { REQUEST_FORMS } from './forms/request';
import { SESSION_BUILTINS } from './forms/session';
import { SESSION_DAY_FORMS } from './forms/session-days';
import { SHADING_FORMS } from './forms/shading';
import { STYLE_FORMS } from './forms/style';
import { SYMBOL_FORMS } from './forms/symbol';
import { VERDICT_FORMS } from './forms/verdicts';
import type { FormulaFunction } from './function';
import { CANDLE_PRICES } from './functions/candle-prices';
import { CANDLE_FUNCTIONS } from './functions/candles';
import { DRAWING_FUNCTIONS } from './functions/drawings';
import { FUNDAMENTAL_FUNCTIONS } from './functions/fundamental';
import { KELLY_FUNCTIONS } from './functions/kelly';
import { LOOKUP_FUNCTIONS } from './functions/lookup';
import { SERIES_FUNCTIONS } from './functions/series';
import { STATS_FUNCTIONS } from './functions/stats';
import { TA_FUNCTIONS } from './functions/ta';
import { TIMEFRAME_FUNCTIONS } from './functions/timeframe';

export type Builtin = Form | FormulaFunction;

/** Every name the language knows, under the headings of the reference. A new library is one more line. */
export const LIBRARIES: Readonly<Record<string, readonly Builtin[]>> = {
  'Bars and missing values': [...CORE_FORMS, ...SERIES_FUNCTIONS],
  Indicators: TA_FUNCTIONS,
  'Candles and Fibonacci levels': [...CANDLE_FUNCTIONS, ...CANDLE_PRICES, ...FIBONACCI_FORMS],
  Maths: MATH_FORMS,
  Fractions: FRACTION_FORMS,
  Statistics: [...STATS_FUNCTIONS, ...VERDICT_FORMS],
  Time: [...CALENDAR_FORMS, ...TIMEFRAME_FUNCTIONS, ...LOOKUP_FUNCTIONS, ...LOOKUP_FORMS],
  Sessions: [...SESSION_BUILTINS, ...SESSION_DAY_FORMS],
  'Symbol, timeframe and text': SYMBOL_FORMS,
  'Other data': [...REQUEST_FORMS, ...FUNDAMENTAL_FUNCTIONS],
  Drawings: DRAWING_FUNCTIONS,
  'Position sizing': KELLY_FUNCTIONS,
  Orders: ORDER_FORMS,
  Inputs: INPUT_FORMS,
  Plots: [...PLOT_FORMS, ...SHADING_FORMS],
  Logging: LOG_FORMS,
  Colours: COLOR_FORMS,
  Styles: STYLE_FORMS,
};

export function isForm(builtin: Builtin): builtin is Form {
  return 'compile' in builtin;
}

/** Whether it is written without brackets. */
export function isVariable(builtin: Builtin): boolean {
  return isForm(builtin) ? builtin.params === undefined : (builtin.variable ?? false);
}

export function signatureOf(builtin: Builtin): Signature {
  const { name } = builtin;
  if (!isForm(builtin)) {
    const params = Object.entries(builtin.args).map(([argument, spec]) => ({
      name: argument,
      required: spec.default === undefined,
      default: spec.kind === 'text' ? JSON.stringify(spec.default) : `${spec.default}`.replace('NaN', 'na'),
    }));
    return { name, params };
  }
  const words = builtin.params?.split(' ') ?? [];
  const params = words
    .filter((word) => /\w/.test(word))
    .map((word) => ({
      name: word.replace(/[~?=]/, ''),
      required: !/[~?=]/.test(word),
      ...(word.endsWith('=') && { named: true, default: 'true' }),
      ignored: word[0] === '~',
    }));
  return { name, params, variadic: words.includes('...') };
}

export const VARIABLES = new Map<string, Builtin>();
/** Overloads, in the order they are tried. */
export const CALLABLES = new Map<string, Builtin[]>();

for (const builtin of Object.values(LIBRARIES).flat()) {
  if (isVariable(builtin)) VARIABLES.set(builtin.name, builtin);
  else CALLABLES.set(builtin.name, [...(CALLABLES.get(builtin.name) ?? []), builtin]);
}
