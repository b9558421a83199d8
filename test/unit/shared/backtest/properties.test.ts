import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CHANNEL_TESTS, COMPARISONS, MOVES, REACTIONS } from '@shared/alerts/condition';
import { compileCondition } from '@shared/alerts/judge';
import { ProgramCache } from '@shared/alerts/program-cache';
import { entryOfAlert } from '@shared/backtest/from-alert';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';
import { MAX_CURVE_POINTS } from '@shared/backtest/report';
import { compileFormula } from '@shared/formula';
import { sliceBars } from '@shared/market/bars';
import { STUDIES } from '@shared/studies/registry';
import { dataOf, randomBars } from '../../../support/bars';
import { run } from './support';

const strategies = fc
  .record({
    entry: fc.constantFrom('true', 'close > open', 'ta.crossover(close, ta.sma(close, 5))'),
    exit: fc.constantFrom(undefined, 'close < close[2]'),
    side: fc.constantFrom('long', 'short'),
    stop: fc.constantFrom(
      { kind: 'percent', percent: 1 },
      { kind: 'swing', length: 5 },
      { kind: 'trailing-atr', multiple: 1 },
    ),
    target: fc.constantFrom(undefined, { kind: 'reward-risk', ratio: 1 }, { kind: 'atr', multiple: 2 }),
    order: fc.constantFrom(
      undefined,
      { kind: 'limit', price: 'low', bars: 3 },
      { kind: 'stop', price: 'high' },
    ),
    targetPart: fc.constantFrom(100, 50),
    maxBars: fc.constantFrom(undefined, 1, 4),
    size: fc.record({
      kind: fc.constantFrom('equity', 'quantity', 'cash', 'risk', 'kelly'),
      value: fc.integer({ min: 1, max: 5 }),
    }),
    feePercent: fc.constantFrom(0, 0.1),
    slippagePercent: fc.constantFrom(0, 0.05),
    tickSize: fc.constantFrom(undefined, 0.05),
    rate: fc.constantFrom(undefined, { symbol: 'FX' }),
  })
  .filter(({ target, targetPart }) => target !== undefined || targetPart === 100);
const market = (seed: number, length: number) => {
  const rates = dataOf(sliceBars(randomBars(200, seed + 1), 0, length));
  return { ...dataOf(sliceBars(randomBars(200, seed), 0, length)), other: () => rates };
};
const RUNS = { seed: 9, numRuns: 100 };

it('adds up: trade profits and monthly returns both give the change in equity', () => {
  fc.assert(
    fc.property(strategies, fc.nat(1e6), (strategy, seed) => {
      const { trades, curve, stats, monthly } = run(market(seed, 200), strategy);
      const profit = trades.reduce((sum, trade) => sum + trade.profit, 0);
      expect(profit).toBeCloseTo(curve.equity.at(-1)! - 10_000, 6);
      const months = monthly.flatMap((year) => year.months).filter(Number.isFinite);
      if (stats.maxDrawdown < 100)
        expect(months.reduce((equity, month) => equity * (1 + month / 100), 10_000)).toBeCloseTo(
          stats.endEquity,
          5,
        );
      expect(trades.every((trade, i) => i === 0 || trade.entryTime > trades[i - 1].exitTime)).toBe(true);
    }),
    RUNS,
  );
});

it('never alters a closed trade when bars are appended', () => {
  fc.assert(
    fc.property(strategies, fc.nat(1e6), fc.integer({ min: 2, max: 199 }), (strategy, seed, length) => {
      const closed = run(market(seed, length), strategy).trades.filter(({ reason }) => reason !== 'end');
      expect(run(market(seed, 200), strategy).trades.slice(0, closed.length)).toEqual(closed);
    }),
    RUNS,
  );
});

it('keeps the deepest drawdown in a thinned curve', () => {
  const { curve, stats } = run(dataOf(randomBars(30_000)), { entry: 'true' });
  expect(curve.time.length).toBeLessThanOrEqual(MAX_CURVE_POINTS);
  expect(Math.max(...curve.drawdown)).toBeCloseTo(stats.maxDrawdown, 9);
  expect(curve.equity.at(-1)).toBe(stats.endEquity);
});

it.each(BACKTEST_PRESETS)('trades the preset $name', ({ strategy }) => {
  expect(run(dataOf(randomBars(3000)), strategy).trades.length).toBeGreaterThan(0);
});

it('refuses a hindsight study by name', () => {
  const { id, name } = STUDIES.find((study) => study.repaints && Object.keys(study.outputs).length > 0)!;
  const output = Object.keys(STUDIES.find((study) => study.id === id)!.outputs)[0];
  const entry = `not na(study.${id.replaceAll('-', '_')}().${output})`;
  expect(() => run(dataOf(randomBars(50)), { entry })).toThrow(`${name} cannot be tested on the past`);
});

const price = { kind: 'price' };
const level = { kind: 'value', value: 100 };
const average = {
  kind: 'study',
  id: 'ma-cross',
  params: { fast: 5, average: 'EMA', source: 'hl2' },
  output: 'fast',
};
const script = { kind: 'formula', formula: '// The mean\nn = 10\nta.sma(close, n)' };
it.each([
  ...[price, average].flatMap((subject) => [
    ...COMPARISONS.map((test) => ({ kind: 'compare', test, subject, level: script })),
    ...CHANNEL_TESTS.map((test) => ({ kind: 'channel', test, subject, upper: level, lower: script })),
    ...MOVES.map((test) => ({ kind: 'move', test, subject, amount: 2, percent: true, bars: 3 })),
  ]),
  ...REACTIONS.map((test) => ({ kind: 'reaction', test, level, buffer: 0.3 })),
  { kind: 'signal', signal: { ...average, output: 'bullish' } },
  ...['entering', 'leaving'].map((test) => ({ kind: 'screen', test, id: 'any' })),
])('enters where a $kind alert fires ($test)', (condition) => {
  const data = dataOf(randomBars(400));
  const screenFormula = 'up = close > open\nup and volume > 1e6';
  const judge = compileCondition(condition, { programs: new ProgramCache([]), screenFormula }).judge(
    data,
    0,
    null,
  );
  const [entries] = compileFormula(entryOfAlert(condition, screenFormula)).evaluate(data);
  const bars = [...entries.keys()].slice(30);
  const fired = bars.filter((bar) => judge.holds(bar));
  expect(fired.length).toBeGreaterThan(0);
  expect(bars.filter((bar) => entries[bar] === 1)).toEqual(fired);
});
