// Candle prices, verdicts, orders and the console's table, by hand.
import { describe, expect, it } from 'vitest';
import { BODY_TEMPLATES } from '@shared/alerts/order-templates';
import { fillTemplate } from '@shared/alerts/message';
import { compileLog } from '@shared/formula';
import { barsOfCloses, dataOf } from '../../support/bars';
import { barsOfRows, INFO } from '../shared/studies/worked';
import { errorOf, valuesOf } from './support';

const data = dataOf(
  barsOfRows([
    [10, 14, 8, 12],
    [12, 13, 6, 9],
    [9, 10, 8, 9],
  ]),
  '1D',
  INFO,
);
const logOf = (source: string, closes = [1, 2, 3, 4]) => compileLog(source).run(dataOf(barsOfCloses(closes)));
const texts = (source: string) => logOf(source).lines.map(({ text }) => text);

it.each<[string, (number | null)[]]>([
  ['candle.body_middle', [11, 10.5, 9]],
  ['candle.trend_biased', [13, 7.5, 9]],
  ['candle.trend_extreme', [14, 6, 9]],
  ['candle.ha_close', [11, 10, 9]],
  ['candle.ha_open', [11, 11, 10.5]],
  ['candle.ha_high', [14, 13, 10.5]],
  ['candle.ha_trend_extreme', [11, 6, 8]],
  ['candle.body(ticks = true)', [200, 300, 0]],
  ['candle.lower_wick(bars_back = 1)', [null, 2, 3]],
  ['candle.is_bullish(1)', [0, 1, 0]],
  ['order.percent_to_price(-10)', [10.8, 8.1, 8.1]],
  ['order.percent_to_ticks(2.5, open)', [25, 30, 23]],
  ['order.ticks_to_price(7)', [12.07, 9.07, 9.07]],
  ['order.quantity(100 / close, 0.001)', [8.333, 11.111, 11.111]],
  ['order.quantity(0.3, 0.1)', [0.3, 0.3, 0.3]],
  ['order.quantity(-close, leverage = 3, contract_size = 10)', [-3, -2, -2]],
])('%s', (source, expected) => expect(valuesOf(source, data)).toEqual(expected));

it('has no ticks without a tick size, and refuses two units at once', () => {
  expect(valuesOf('order.ticks_to_price(1)')[0]).toBeNull();
  expect(errorOf('candle.body(true, true)').message).toMatch(/not both/);
});

it("sends a limit order's quantity and price from plots", () => {
  const { body } = BODY_TEMPLATES.find(({ name }) => name.startsWith('Limit'))!;
  expect(JSON.parse(fillTemplate(body, { plot_0: 0.25, plot_1: 99.5 }))).toMatchObject({
    quantity: '0.25',
    price: '99.5',
  });
});

describe('stats', () => {
  it.each([
    ['[v, a, b, c, d, e] = stats.regression(2 * close + 1, close, 4, 50)', 101],
    [
      '[v, a, b, c, d, e, f] = stats.multiple_regression(2 * close - bar_index + 1, close, bar_index, 5, 50, 7)',
      94,
    ],
    // From y = 25 at the last close of 12: 51, then 103.
    ['[v, a, b] = stats.forecast_from(2 * close + 1, close, 4, 2)', 103],
  ])('%s', (source, expected) => expect(valuesOf(`${source}\nv`).at(-1)).toBeCloseTo(expected, 9));

  it('judges t against the table: 2.262 at 95% and 3.250 at 99%, on 9 degrees of freedom', () => {
    const verdicts = ['2.26, 9', '-2.27, 9', '3.24, 9, 99', '3.26, 9, 99', 'na, 9'];
    expect(verdicts.map((args) => valuesOf(`stats.significant(${args})`)[0])).toEqual([0, 1, 0, 1, 0]);
    expect(texts('log.info(stats.verdict(close, 9))').slice(1, 3)).toEqual([
      'Significant',
      'Not significant',
    ]);
    expect(valuesOf('plot(close, color = stats.verdict_color(close, 9))')[0]).toBe(10);
  });

  it('names a distribution', () => {
    expect(texts('log.info(stats.distribution(close - 2, close == 1 ? 1 : 0))').slice(1)).toEqual([
      'Skewed right, normal tails',
      'Normal',
      'Skewed left, fat tails',
    ]);
    expect(texts('log.info(stats.implication(0, 1))')[0]).toBe('extremes are commoner than normal');
  });
});

describe('the console', () => {
  it('takes columns, codes and a status', () => {
    const log = logOf(
      'log.headers("A", "B")\nlog.level(8, "Mine", color.green)\nlog.row(close + 4, close, close > 3 ? "top" : na, when = close > 2)\nlog.status("At {0}", close, when = close < 3)',
    );
    expect(log).toMatchObject({
      headers: ['A', 'B'],
      levels: [{ code: 8, name: 'Mine', color: 'green' }],
      status: 'At 2',
      lines: [
        { code: 8, level: 'info', cells: ['4', 'top'] },
        { code: 7, level: 'fatal', cells: ['3', ''] },
      ],
    });
  });

  it.each([
    ['log.info("a{0}", close)\nlog.clear(close == 3)\nlog.info("b{0}", close)', ['b4', 'a4', 'b3']],
    ['log.page()\nlog.info(close, when = close < 4)\nlog.info("x", when = close == 3)', ['x', '3']],
    ['log.page(1)\nlog.info(close, when = close != 3)', ['4', '2']],
    ['log.resize(3)\nlog.info(close)', ['4', '3', '2']],
    ['log.clear(false)\nlog.info(close, when = close == 1)', ['1']],
  ])('keeps what %j asks for', (source, expected) => expect(texts(source)).toEqual(expected));

  it.each([
    ['log.row(1, 1, 2, 3, 4, 5, 6, 7)', /6 columns/],
    ['log.level(99, "x")', /from 0 to 36/],
    ['log.resize(0)', /from 1 to 1000/],
  ])('refuses %s', (source, message) => expect(errorOf(`${source}\nclose`).message).toMatch(message));
});
