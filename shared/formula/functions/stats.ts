import { criticalT, twoSidedP } from '../../stats/distributions';
import { autoregression, carryForward } from '../../stats/forecast';
import { differenceInterval, effectSize, meanInterval, oneSampleT, twoSampleT } from '../../stats/hypothesis';
import { fitLine, fitPlane, quadraticCorrelation } from '../../stats/regression';
import { meanAndVariance, normality, type Sample } from '../../stats/samples';
import { overWindows } from '../../stats/windows';
import { combine, constantSeries } from '../../ta/series';
import { arg, defineFunction, type Arguments, type ArgumentSpecs, type FormulaFunction } from '../function';

interface Statistic<Specs> {
  summary: string;
  /** The names of its series. */
  of: string[];
  /** The shortest window that leaves a degree of freedom. */
  least: number;
  /** The names of series that follow the length, of which only this bar's value is read. */
  at?: string[];
  more?: Specs;
  returns?: string[];
  compute(windows: Sample[], args: Arguments<Specs>, at: number[]): readonly number[];
}

function statistic<Specs extends ArgumentSpecs>(name: string, spec: Statistic<Specs>): FormulaFunction {
  const { summary, of, at = [], least, more, returns } = spec;
  const series = (names: string[]): ArgumentSpecs =>
    Object.fromEntries(names.map((each) => [each, arg.series()]));
  return {
    name: `stats.${name}`,
    summary,
    args: { ...series(of), length: arg.length(undefined, least), ...series(at), ...more },
    returns: returns ?? 'number',
    lookback: ({ length }) => Number(length) - 1,
    compute(args) {
      const sources = of.map((source) => args[source] as Float64Array);
      const results = overWindows(sources, Number(args.length), returns?.length ?? 1, (windows, bar) =>
        spec.compute(
          windows,
          args as Arguments<Specs>,
          at.map((each) => (args[each] as Float64Array)[bar]),
        ),
      );
      return returns ? results : results[0];
    },
  };
}

const confidence = arg.float(95, 1, 99.999);
const AHEAD = { ahead: { kind: 'int', min: 1, max: 500, default: 1 }, confidence } as const;
const T_TEST = ['t', 'df', 'p'];
const last = (window: Sample): number => window[window.length - 1];
const differences = (a: Sample, b: Sample): Sample => a.map((value, i) => value - b[i]);

export const STATS_FUNCTIONS: readonly FormulaFunction[] = [
  ...[[], ['at']].map((at) =>
    statistic('regression', {
      summary:
        "Least squares of y on x: the fitted value at this bar's x, or at the one given, the line, and the standard error of the residuals.",
      of: ['y', 'x'],
      at,
      least: 3,
      returns: ['value', 'slope', 'intercept', 'r', 'r2', 'error'],
      compute([y, x], _, [where = last(x)]) {
        const { slope, intercept, r, r2, error } = fitLine(y, x);
        return [intercept + slope * where, slope, intercept, r, r2, error];
      },
    }),
  ),
  ...[[], ['at1', 'at2']].map((at) =>
    statistic('multiple_regression', {
      summary: 'The same on two predictors; na where they are collinear.',
      of: ['y', 'x1', 'x2'],
      at,
      least: 4,
      returns: ['value', 'slope1', 'slope2', 'intercept', 'r', 'r2', 'error'],
      compute([y, a, b], _, [whereA = last(a), whereB = last(b)]) {
        const { slope1, slope2, intercept, r, r2, error } = fitPlane(y, a, b);
        return [intercept + slope1 * whereA + slope2 * whereB, slope1, slope2, intercept, r, r2, error];
      },
    }),
  ),
  statistic('standard_error', {
    summary: 'Of any estimate, such as an average: √(Σ residual² / (length − 2)).',
    of: ['actual', 'estimate'],
    least: 3,
    compute: ([actual, estimate]) => [
      Math.sqrt(actual.reduce((sum, value, i) => sum + (value - estimate[i]) ** 2, 0) / (actual.length - 2)),
    ],
  }),
  statistic('correlation', {
    summary: "Pearson's r.",
    of: ['y', 'x'],
    least: 2,
    compute: ([y, x]) => [fitLine(y, x).r],
  }),
  statistic('r_squared', {
    summary: 'Its square.',
    of: ['y', 'x'],
    least: 2,
    compute: ([y, x]) => [fitLine(y, x).r2],
  }),
  statistic('quadratic_correlation', {
    summary: 'The correlation of y with its best parabola in x, from 0 to 1.',
    of: ['y', 'x'],
    least: 3,
    compute: ([y, x]) => [quadraticCorrelation(y, x)],
  }),
  statistic('zscore', {
    summary:
      'Standard deviations from the mean: those of the population, as in ta.stdev, or else of a sample.',
    of: ['source'],
    least: 2,
    more: { biased: arg.bool(true) },
    compute([source], { biased }) {
      const [mean, variance] = meanAndVariance(source);
      return [(last(source) - mean) / Math.sqrt(biased ? variance * (1 - 1 / source.length) : variance)];
    },
  }),
  statistic('effect_size', {
    summary: "Cohen's d: the difference of the means in pooled standard deviations.",
    of: ['a', 'b'],
    least: 2,
    compute: ([a, b]) => [effectSize(a, b)],
  }),
  statistic('confidence_interval', {
    summary: "For the mean, by Student's t.",
    of: ['source'],
    least: 2,
    more: { confidence },
    returns: ['lower', 'upper'],
    compute: ([source], args) => meanInterval(source, args.confidence),
  }),
  statistic('difference_interval', {
    summary: 'For the mean of a less that of b, with pooled variance.',
    of: ['a', 'b'],
    least: 2,
    more: { confidence },
    returns: ['lower', 'upper'],
    compute: ([a, b], args) => differenceInterval(a, b, args.confidence),
  }),
  statistic('one_sample_t', {
    summary: 'Tests whether the mean differs from a given one.',
    of: ['source'],
    least: 2,
    more: { mean: arg.float(0) },
    returns: T_TEST,
    compute: ([source], { mean }) => oneSampleT(source, mean),
  }),
  statistic('paired_t', {
    summary: 'Tests whether a and b differ, bar for bar.',
    of: ['a', 'b'],
    least: 2,
    returns: T_TEST,
    compute: ([a, b]) => oneSampleT(differences(a, b), 0),
  }),
  statistic('two_sample_t', {
    summary: "Tests whether two independent means differ: Student's test, or Welch's for unequal variances.",
    of: ['a', 'b'],
    least: 2,
    more: { welch: arg.bool(false) },
    returns: T_TEST,
    compute: ([a, b], { welch }) => twoSampleT(a, b, welch),
  }),
  defineFunction({
    name: 'stats.p_value',
    summary: 'The two-sided p of a t statistic.',
    args: { t: arg.series(), df: arg.series() },
    returns: 'number',
    lookback: () => 0,
    compute: ({ t, df }) => combine(t, df, twoSidedP),
  }),
  defineFunction({
    name: 'stats.critical_t',
    summary: 'The t beyond which a two-sided test is significant.',
    args: { df: arg.float(undefined, 1, 100_000), confidence },
    returns: 'number',
    lookback: () => 0,
    compute: (args, { bars }) => constantSeries(bars.time.length, criticalT(args.confidence, args.df)),
  }),
  statistic('normality', {
    summary:
      'Moment skewness, excess kurtosis and the Jarque–Bera test. skew and tails are 1 or -1 where those are over two standard errors from normal, else 0.',
    of: ['source'],
    least: 4,
    returns: ['skewness', 'kurtosis', 'statistic', 'p', 'skew', 'tails'],
    compute([source]) {
      const { skewness, kurtosis, statistic, p } = normality(source);
      const side = (value: number, variance: number): number =>
        Math.sign(value) * Number(Math.abs(value) > 2 * Math.sqrt(variance / source.length)) + 0;
      return [skewness, kurtosis, statistic, p, side(skewness, 6), side(kurtosis, 24)];
    },
  }),
  statistic('forecast', {
    summary: 'Regresses each value on the one before and carries that ahead, with bounds.',
    of: ['source'],
    least: 4,
    more: AHEAD,
    returns: ['value', 'lower', 'upper'],
    compute: ([source], args) => autoregression(source.length, args.confidence)(source, args.ahead),
  }),
  statistic('forecast_from', {
    summary:
      'The same from a line of y on x, such as close on close[1]: it takes the last y as the next x, and so on.',
    of: ['y', 'x'],
    least: 3,
    more: AHEAD,
    returns: ['value', 'lower', 'upper'],
    compute: ([y, x], args) => carryForward(y, x, args.ahead, criticalT(args.confidence, y.length - 2)),
  }),
];
