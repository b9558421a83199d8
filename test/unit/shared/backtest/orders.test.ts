import { expect, it } from 'vitest';
import { DAY } from '@shared/market/timeframe';
import { barsOfCloses, dataOf, weekdays } from '../../../support/bars';
import { FLAT, ledger, price, run, TEN } from './support';

const T = weekdays(10);
const near = (value: number) => expect.closeTo(value, 8);
const order = (kind: string, at: number, bars = 1) => ({ kind, price: String(at), bars });
const BRACKET = { ...TEN, stop: price('95'), target: price('110') };
const DIP = { ...BRACKET, order: order('limit', 98) };
const BREAK = { ...BRACKET, order: order('stop', 102) };
const SHORT = { ...TEN, side: 'short', stop: price('105'), target: price('90') };

it.each([
  ['a limit that is touched', DIP, [100, 101, 98, 99], 98, 99, 'end', false],
  ['a limit that is gapped', DIP, [97, 111, 96, 99], 97, 110, 'target', false],
  ['a limit and then its stop', DIP, [100, 101, 94, 99], 98, 95, 'stop', false],
  ['a target that may have come before the limit', DIP, [100, 111, 97, 105], 98, 105, 'end', false],
  ['a close that proves the target came after', DIP, [100, 112, 97, 111], 98, 110, 'target', false],
  ['a stop order and then its target', BREAK, [100, 111, 99, 104], 102, 110, 'target', false],
  ['a stop order that is gapped', BREAK, [104, 106, 103, 105], 104, 105, 'end', false],
  ['a stop that may have come before the order', BREAK, [100, 103, 94, 101], 102, 95, 'stop', true],
  ['a close that proves the stop came after', BREAK, [100, 103, 93, 94], 102, 95, 'stop', false],
  ['a short limit', { ...SHORT, order: order('limit', 102) }, [100, 103, 89, 95], 102, 95, 'end', false],
  ['a short stop order', { ...SHORT, order: order('stop', 98) }, [100, 101, 89, 95], 98, 90, 'target', false],
])('fills %s', (_, strategy, bar, entryPrice, exitPrice, reason, ambiguous) => {
  expect(ledger([bar], strategy).trades).toMatchObject([{ entryPrice, exitPrice, reason, ambiguous }]);
});

it('lets an order wait, expire or be replaced', () => {
  const rows = [FLAT, [100, 101, 97, 99]];
  const waited = ledger(rows, { ...TEN, order: order('limit', 98, 2), slippagePercent: 1 });
  // Only the exit slips: 99 less 1% is 98.01.
  expect(waited.trades).toMatchObject([{ entryTime: T[2], entryPrice: 98, profit: near(0.1) }]);
  expect([...waited.curve.equity]).toEqual([10000, 10000, 10000.1].map(near));
  expect(ledger(rows, DIP)).toMatchObject({ trades: [], warnings: [expect.stringContaining('not filled')] });
  const lowered = { kind: 'limit', price: '98 - 5 * bar_index', bars: 5 };
  expect(ledger(rows, { ...TEN, entry: 'true', order: lowered }).trades).toEqual([]);
});

it("measures distances and risk from the order's price", () => {
  const { trades } = ledger([[100, 101, 79, 81]], {
    ...TEN,
    order: order('limit', 80),
    stop: { kind: 'percent', percent: 5 },
    target: { kind: 'atr', length: 1, multiple: 3 },
    size: { kind: 'risk', value: 1 },
  });
  expect(trades).toMatchObject([{ stop: 76, target: 86, quantity: 25 }]);
});

it('closes whole lots at the target and holds the rest', () => {
  const rows = [FLAT, [105, 112, 104, 108], [107, 108, 94, 96]];
  const strategy = { ...BRACKET, targetPart: 45, lot: 1, feePerOrder: 1 };
  const { trades, curve } = ledger(rows, strategy);
  // 4 units gain 10 and 6 lose 5, over three orders.
  expect(trades).toMatchObject([
    {
      partial: { time: T[2], price: 110, quantity: 4 },
      exitPrice: 95,
      fees: 3,
      profit: near(7),
      points: near(1),
    },
  ]);
  expect([...curve.equity]).toEqual([10000, 9999, 10086, 10007].map(near));
  expect(ledger(rows, { ...strategy, lot: 10 }).trades).toMatchObject([{ reason: 'target', profit: 98 }]);
  expect(() => ledger(rows, { ...TEN, targetPart: 50 })).toThrow('needs a target');
});

it('trails a swing', () => {
  const stop = { kind: 'trailing-atr', length: 1, multiple: 1, swing: 1 };
  // 99 − 2, then 100 − 2.
  const { trades } = ledger(
    [
      [100, 102, 100, 102],
      [102, 102, 90, 91],
    ],
    { ...TEN, stop },
  );
  expect(trades).toMatchObject([{ stop: 97, exitPrice: 98, reason: 'trailing-stop' }]);
});

it('warns of leverage and of a rate that ended long before', () => {
  const risking = (value: number) => ledger([FLAT], { ...BRACKET, size: { kind: 'risk', value } }).warnings;
  // With the stop 5% away, a risk of 5% invests exactly the account.
  expect([risking(5), risking(6)]).toEqual([[], [expect.stringContaining('leverage')]]);
  const converted = (age: number) => {
    const rates = dataOf(barsOfCloses([2], Float64Array.of(T[1] - age * DAY)));
    return run({ ...dataOf(barsOfCloses([1, 2])), other: () => rates }, { ...TEN, rate: { symbol: 'FX' } })
      .warnings;
  };
  expect([converted(35), converted(36)]).toEqual([[], [expect.stringContaining('old rate')]]);
});

it('warns of an account that was empty, even if it came back', () => {
  const { stats, warnings } = ledger([[100, 210, 100, 210], FLAT], {
    entry: 'bar_index == 0',
    side: 'short',
  });
  expect([stats.netReturn, warnings]).toEqual([0, [expect.stringContaining('fell to nothing')]]);
});

it('gives the win rate that the payoff needs', () => {
  const rows = [
    [100, 111, 99, 100],
    [100, 101, 94, 100],
  ];
  const { stats } = ledger(rows, { ...BRACKET, entry: 'true' });
  expect(stats).toMatchObject({ payoffRatio: 2, breakEvenWinRate: near(100 / 3), points: 5 });
});
