import { expect, test } from 'vitest';
import { predict } from '@native/gaussian-process';
import { analyze, labelReturn, labelTrends, optimizeLabeller, tuneLabels } from '@shared/trend';
import { fitProcess } from '@shared/trend/optimize/gaussian-process';
import { seededRandom } from '@shared/util/random';
import { randomBars } from '../../../support/bars';
import { plainPrediction } from '../../../support/plain-prediction';

const PRICES = [100, 102, 105, 103, 98, 97, 99, 102, 104];
const BINARY = { labeller: 'binaryCtl', omega: 0.02 } as const;
const near = (values: ArrayLike<number>) => Array.from(values, (value) => expect.closeTo(value, 8));

// Expected values in the next three tests were recorded from tstrends.
test.each([
  [BINARY, [1, 1, 1, -1, -1, -1, 1, 1, 1]],
  [{ labeller: 'oracleBinary', transactionCost: 0.001 }, [1, 1, 1, -1, -1, 1, 1, 1, 1]],
  [
    { labeller: 'oracleTernary', transactionCost: 0.001, neutralRewardFactor: 0.5 },
    [1, 1, 1, 0, 0, 1, 1, 1, 1],
  ],
])('labels by %j', (options, labels) => {
  expect([...labelTrends(PRICES, options)]).toEqual(labels);
});

test('returns pay entry and holding fees', () => {
  const labels = labelTrends(PRICES, { labeller: 'ternaryCtl', marginalChangeThres: 0.03, windowSize: 10 });
  const fees = {
    lpTransactionFees: 0.001,
    spTransactionFees: 0.003,
    lpHoldingFees: 0.01,
    spHoldingFees: 0.02,
  };
  expect(labelReturn(PRICES, labels, fees)).toBeCloseTo(19.372, 9);
});

test('tuned labels are the move that remains', () => {
  expect(analyze('tuned-labels', PRICES, BINARY).values).toEqual([5, 3, 0, -6, -1, 0, 5, 2, 0]);
});

test.each([
  [{ type: 'shifter', periods: -1 }, [0, 0, 6, 0, 0, 0, 0]],
  [{ type: 'simpleMovingAverage' }, [0, 0, 0, 2, 2, 2, 0]],
  [{ type: 'linearWeightedAverage' }, [0, 0, 0, 3, 2, 1, 0]],
  [{ type: 'linearWeightedAverage', direction: 'right' }, [0, 3, 2, 1, 0, 0, 0]],
  [
    { type: 'linearWeightedAverage', direction: 'centered', windowSize: 4 },
    [0, 0, 0.75, 2.25, 2.25, 0.75, 0],
  ],
])('%j on one spike', (step, values) => {
  const tuned = tuneLabels([1, 1, 1, 1, 7, 7, 7], [0, 0, 0, 1, 0, 0, 0], { postprocessors: [step] });
  expect([...tuned]).toEqual(near(values));
});

test('the filter scales values by the efficiency of what follows', () => {
  const step = { type: 'forwardLookingFilter', forwardWindow: 2, smoothingWindow: 1, quantile: 1 } as const;
  const tuned = tuneLabels([100, 400, 300, 200, 900], [1, 1, 1, 1, 1], { postprocessors: [step] });
  expect([...tuned]).toEqual([800 / 2, 500, (600 * 6) / 8, 0, 0].map((value) => expect.closeTo(value, 4)));
});

test.each([
  ['labels', [1], BINARY, 'at least 2 bars'],
  ['labels', [1, -1], BINARY, 'not negative'],
  ['labels', PRICES, {}, 'labeller must be one of'],
  ['labels', PRICES, { labeller: 'binaryCtl' }, 'omega is required'],
  ['label-returns', PRICES, { ...BINARY, fees: { lpHoldingFees: -1 } }, 'lpHoldingFees must be'],
  ['tuned-labels', PRICES, { ...BINARY, postprocessors: [{ type: 'shifter', periods: 0 }] }, 'other than 0'],
  [
    'tuned-labels',
    PRICES,
    { ...BINARY, postprocessors: [{ type: 'forwardLookingFilter' }] },
    'give forwardWindow',
  ],
  ['optimize', PRICES, { labeller: 'binaryCtl', bounds: { omega: [1, 0] } }, '[low, high]'],
  ['optimize', PRICES, { labeller: 'binaryCtl', bounds: { windowSize: [1, 2] } }, 'no parameter'],
])('%s refuses %j with %j', (method, prices, params, message) => {
  expect(() => analyze(method, prices, params)).toThrow(message);
});

test.each(['ucb', 'ei', 'pi'] as const)(
  '%s matches a grid of more points, repeatably and on budget',
  (acquisition) => {
    const series = [1, 2].map((seed) => randomBars(400, seed).close);
    const fees = { lpTransactionFees: 0.02, spTransactionFees: 0.02 };
    const returnAt = (omega: number) =>
      series.reduce((sum, y) => sum + labelReturn(y, labelTrends(y, { ...BINARY, omega }), fees), 0);
    const options = {
      labeller: 'binaryCtl',
      fees,
      bounds: { omega: [0, 0.5] },
      nbIter: 70,
      acquisition,
    } as const;
    const fractions: number[] = [];
    const best = optimizeLabeller(series, options, (fraction) => fractions.push(fraction));
    expect(best.target).toBe(returnAt(best.params.omega));
    expect(best.target).toBeGreaterThanOrEqual(
      Math.max(...Array.from({ length: 97 }, (_, i) => returnAt(i / 194))),
    );
    expect(best.params.omega).toBe(Number(best.params.omega.toPrecision(4)));
    expect([fractions.length, fractions.at(-1)]).toEqual([80, 1]);
    expect(optimizeLabeller(series, options)).toEqual(best);
  },
);

test('the optimiser copes with constant prices and fixed parameters', () => {
  const bounds = { windowSize: [7, 7] } as const;
  const best = optimizeLabeller([5, 5, 5], { labeller: 'ternaryCtl', bounds, nbIter: 20 });
  expect(best).toEqual({
    params: { marginalChangeThres: expect.closeTo(0.05, 0), windowSize: 7 },
    target: 0,
  });
});

test.each([1, 2])(
  'the process passes through its points, and its kernel agrees with plain code in %iD',
  (axes) => {
    const random = seededRandom(axes);
    const draw = (length: number) => Float64Array.from({ length }, random);
    const [points, targets, candidates] = [draw(5 * axes), draw(5), draw(21 * axes)];
    const process = fitProcess(points, axes, targets, 0.05);
    expect([...predict(process, points).mean]).toEqual(
      Array.from(targets, (value) => expect.closeTo(value, 3)),
    );
    const [ours, plain] = [predict(process, candidates), plainPrediction(process, candidates)];
    expect([...ours.mean, ...ours.variance]).toEqual(near([...plain.mean, ...plain.variance]));
  },
);
