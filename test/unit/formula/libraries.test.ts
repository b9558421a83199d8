import { describe, expect, it } from 'vitest';
import { compileFormula, compileLog } from '@shared/formula';
import { defaultSymbolInfo } from '@shared/market/symbol';
import { DAY, HOUR } from '@shared/market/timeframe';
import { barsOfCloses, dataOf, randomBars } from '../../support/bars';
import { errorOf, valuesOf } from './support';

const last = (source: string, data?) => valuesOf(source, data).at(-1);
/** Bars that close at 1, 2, 3 and so on. */
const at = (times: string[], timeframe = '1D', info = {}) =>
  dataOf(
    barsOfCloses(
      times.map((_, i) => i + 1),
      Float64Array.from(times, (time) => Date.parse(time)),
    ),
    timeframe,
    { ...defaultSymbolInfo('TEST'), ...info },
  );

describe('stats', () => {
  // Student's sleep data (1908): open and close are the two drugs. Expected values are SciPy 1.17's and NumPy's.
  const sleep = dataOf({
    ...barsOfCloses([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]),
    open: Float64Array.of(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2),
  });

  it.each<[string, number | Record<string, number>]>([
    ['paired_t(open, close, 10)', { t: -4.06212768, df: 9, p: 0.00283289 }],
    ['two_sample_t(open, close, 10)', { t: -1.86081347, df: 18, p: 0.07918671 }],
    ['two_sample_t(open, close, 10, welch = true)', { df: 17.77647352, p: 0.07939414 }],
    ['one_sample_t(open, 10)', { t: 1.32571014, p: 0.21759778 }],
    ['confidence_interval(open, 10)', { lower: -0.52978041, upper: 2.02978041 }],
    ['difference_interval(open, close, 10)', { lower: -3.36387403, upper: 0.20387403 }],
    [
      'normality(open, 10)',
      { skewness: 0.48987533, kurtosis: -0.9017177, statistic: 0.73875256, p: 0.69116529, skew: 0 },
    ],
    [
      'regression(close, open, 10)',
      { value: 3.44243707, slope: 0.88994966, intercept: 1.66253775, r2: 0.63229566, error: 1.28778591 },
    ],
    [
      'multiple_regression(close, open, bar_index, 10)',
      { slope1: 0.75082515, slope2: 0.17386037, intercept: 0.98450949, r2: 0.68595891, error: 1.27228235 },
    ],
    ['forecast(close, 10, 2)', { value: 2.54243886, lower: -2.79474829, upper: 7.87962601 }],
    ['correlation(-close, open, 10)', -Math.sqrt(0.63229566)],
    ['r_squared(close, open, 10)', 0.63229566],
    ['quadratic_correlation(close, open, 10)', 0.79900076],
    ['standard_error(close, open, 10)', 2.19601913],
    ['zscore(open, 10)', 0.73650563],
    ['effect_size(open, close, 10)', -0.83218108],
    ['p_value(4.062127683, 9)', 0.00283289],
    ['critical_t(10)', 2.22813885],
  ])('%s', (call, expected) => {
    for (const [name, value] of typeof expected === 'number' ? [['', expected]] : Object.entries(expected)) {
      expect(last(`stats.${call}${name && `.${name}`}`, sleep), `${name}`).toBeCloseTo(+value, 6);
    }
  });

  it('keeps its precision far from zero, and has no answer for gaps, constants or collinear predictors', () => {
    expect(last('stats.regression(close + 1e6, open + 1e6, 10).slope', sleep)).toBeCloseTo(0.88994966, 6);
    expect(valuesOf('stats.zscore(bar_index == 2 ? na : close, 2)')).toEqual([null, 1, null, null, 1, -1]);
    expect(last('stats.paired_t(0.3, 0.1, 5).p')).toBeNull();
    expect(last('stats.multiple_regression(close, open, 3 * open, 10).r', sleep)).toBeNull();
  });
});

it.each([
  ['fraction.make(6, -8).numerator', -3],
  ['fraction.add(fraction.make(1, 6), fraction.make(1, 3)).denominator', 2],
  ['fraction.is_equal(fraction.add(0.1, 0.2), fraction.make(3, 10))', 1],
  ['fraction.to_decimal(fraction.divide(fraction.subtract(close, 0.75), fraction.make(5, 2)))', 4.5],
  ['fraction.multiply(1 / 3, 3 / 7).denominator', 7],
  ['fraction.from_decimal(-math.pi, 6).numerator', -355],
  ['fraction.from_decimal(110.515625).denominator', 64],
  ['fraction.from_decimal(1234.56789).denominator', 100000],
  ['fraction.is_smaller(fraction.negate(0.5), 0) and fraction.is_larger(1, 0.99)', 1],
  ['fraction.make(3, 8, -6).numerator', -9],
  ['fraction.make(3, 8, 0.5).numerator', null],
  ['fraction.make(1, 0).numerator', null],
  ['fraction.make(1.5, 2).numerator', null],
  ['fraction.divide(1, 0).numerator', null],
  ['fraction.multiply(1e14, 1e14).numerator', null],
  ['fraction.is_equal(na, na)', 0],
  ['math.decimals(0.1 + 0.2)', 1],
  ['math.decimals(-1.25e-7)', 9],
  ['math.decimals(close)', 0],
  ['math.decimals("1.50")', 2],
  ['math.decimals("1.5x")', null],
  ['math.decimals(na)', null],
  ['fib.bull_retracement(100, 200, 0.25)', 175],
  ['fib.bear_retracement(100, 200, 0.25)', 125],
  ['fib.bull_extension(100, 200, 150, 1.5)', 300],
  ['fib.bear_extension(100, 200, 180, 1.5)', 30],
  ['session.seconds("0930-1200,2300-0100")', 4.5 * 3600],
  ['session.hours("1800-1700").open', 18 * 3600],
  ['session.hours("0930-1200,1300-1600").close', 16 * 3600],
  ['session.is_overnight("1800-1700") and not session.is_overnight("1800-0000")', 1],
  ['session.window_seconds(1000, 61000)', 60],
  ['session.window_bars(timestamp("2024-03-01"), timestamp("2024-03-08 12:00"))', 8],
  ['session.month_milliseconds(2)', 28 * DAY],
  ['session.month_milliseconds(2, 2024)', 29 * DAY],
  ['session.month_milliseconds(13)', null],
  ['session.wrap(25, 0, 23) * 100 + session.wrap(-1, 0, 59)', 159],
  ['session.day_after(dayofweek.saturday)', 1],
  ['session.day_before(dayofweek.monday, 9)', 7],
  ['session.day_after(dayofweek.friday, 1, "0930-1600:23456")', 2],
  ['session.day_after(dayofweek.thursday, 7, "0930-1600:23456")', 2],
  ['session.day_before(dayofweek.sunday, 2, "0930-1600:246")', 4],
  ['session.day_after(8)', null],
  ['periodToTimestamp("1M", timestamp("2024-03-31"))', Date.parse('2024-02-29')],
  ['periodToTimestamp("YTD", timestamp("2024-03-31"))', Date.parse('2024-01-01')],
  ['periodToTimestamp("2W", na)', null],
])('%s', (source, expected) => expect(last(source)).toBe(expected));

it('measures candles', () => {
  const bars = {
    ...barsOfCloses([52]),
    open: Float64Array.of(50),
    high: Float64Array.of(53),
    low: Float64Array.of(43),
  };
  const calls =
    'body() body(true) upper_wick() lower_wick() body_percent() is_bullish() is_even() is_hammer() is_hammer(0.25) is_shooting_star() is_doji()';
  expect(calls.split(' ').map((call) => last(`candle.${call}`, dataOf(bars)))).toEqual([
    2, 4, 1, 7, 20, 1, 0, 1, 0, 0, 0,
  ]);
});

describe('lookups by time', () => {
  const days = at(['2023-12-29', '2024-01-01', '2024-02-28', '2024-02-29', '2024-03-01', '2024-03-31']);

  it('takes the last bar at or before the moment', () => {
    expect(valuesOf('valueAtPeriodOffset(close, "1M")', days)).toEqual([null, null, 2, 2, 2, 4]);
    expect(valuesOf('valueAtPeriodOffset(close, "YTD")', days)).toEqual([null, 1, 1, 1, 1, 1]);
    expect(valuesOf(`valueAtTimeOffset(close, ${2 * DAY})`, days)).toEqual([null, 1, 2, 2, 3, 5]);
    expect(valuesOf('valueAtTime(close, timestamp(2024, 2, 29))', days)).toEqual([null, null, null, 4, 4, 4]);
    expect(last('valueAtPeriodOffset(close, "1W").time', days)).toBe(Date.parse('2024-03-01'));
    expect(errorOf('valueAtPeriodOffset(close, "5m")').message).toContain('"5m" is not a period');
  });

  it('takes several moments at once, and offsets that move', () => {
    const both = (call: string) => last(`[a, b] = ${call}\n10 * a + b`, days);
    expect(both('getDataAtPeriodOffsets(close, "1M, YTD")')).toBe(41);
    expect(both(`getDataAtTimeOffsets(close, 0, ${32 * DAY})`)).toBe(63);
    expect(both('getDataAtTimes(close, timestamp(2024, 1, 15), time[1])')).toBe(25);
    expect(valuesOf(`valueAtTimeOffset(close, (close - 2) * ${DAY})`, days)).toEqual([null, 2, 2, 2, 2, 5]);
    expect(errorOf('valueAtTimeOffset(close, -1)').message).toContain('0 or more');
    expect(errorOf('getDataAtPeriodOffsets(close, "1W, 5m")').message).toContain('"5m" is not a period');
    expect(errorOf('periodToTimestamp("soon")').message).toContain('"soon" is not a period');
  });

  it('reaches past its lookback when bars are finer than days', () => {
    const data = dataOf(
      randomBars(
        500,
        1,
        new Float64Array(500).map((_, i) => i * HOUR),
      ),
      '1h',
    );
    const program = compileFormula('valueAtPeriodOffset(close, "1W")');
    expect(program.atLastBar(data)(0)).toBe(data.bars.close[499 - 168]);
    expect(program.evaluateTail(data, 1)[0][0]).toBe(data.bars.close[499 - 168]);
  });
});

describe('sessions', () => {
  // New York's clocks went forward on Sunday 10 March 2024, and here Tuesday is a holiday.
  const times = ['08T14:30', '08T15:30', '08T16:30', '11T13:30', '11T14:30', '11T15:30', '13T13:30'].map(
    (time) => `2024-03-${time}Z`,
  );
  const data = at(times, '1h', { timezone: 'America/New_York', session: '0930-1200' });

  it.each([
    ['session.contains("1000-1200")', '0110110'],
    ['session.contains("09:30-10:00,11:30-12:00:2")', '0001010'],
    ['session.contains("1600-1400:2", "UTC")', '0001000'],
    ['not na(time(timeframe.period, "1000-1200"))', '0110110'],
    ['session.starts("1000-1200")', '0100100'],
    ['session.ends("0900-1100")', '0100100'],
    ['session.contains_next("0930-1000")', '0010010'],
    ['session.next_in_window(timestamp(2024, 3, 11), timestamp(2024, 3, 12))', '0011100'],
    ['session.isfirstbar', '1001001'],
    ['session.islastbar', '0010010'],
    ['session.isirregular', '0000001'],
    ['session.bars("0930-1200")', '3333333'],
    ['session.today', '6662224'],
    ['session.tomorrow', '7773335'],
    ['dayofweek(session.bar_ahead(4))', '2233345'],
    ['hour(session.bar_ahead(2).close) - 9', '3123123'],
    ['session.contains_time(session.bar_ahead(2), "0930-1000")', '0100100'],
  ])('%s', (source, expected) => expect(valuesOf(source, data).join('')).toBe(expected));

  it('puts sessions into words, and finds the one that the bars show', () => {
    const said = (call: string) => compileLog(`log.info(session.${call})`).run(data).lines[0].text;
    expect(said('to_string("1800-1700,1715-1745:21")')).toBe('18:00-17:00, 17:15-17:45 Mon Sun');
    expect(said('to_session_string("9:30-16:00")')).toBe('0930-1600:1234567');
    expect(said('to_session_string()')).toBe('0930-1200:246');
    expect(said('day_name(session.today)')).toBe('Wed');
  });

  it('counts days ahead over weekends only for a market that rests', () => {
    expect(last('dayofmonth(session.bar_ahead(16))', at(['2024-03-01', '2024-03-04']))).toBe(26);
    expect(last('dayofmonth(session.bar_ahead(25))', at(['2024-03-02', '2024-03-03']))).toBe(28);
  });

  it('learns extended hours and weekend trading from the bars', () => {
    const hours = ['04T08', '04T09', '04T10', '05T08', '05T09', '05T10'].map((time) => `2024-03-${time}:00Z`);
    const extended = at(hours, '1h', { session: '0900-1000' });
    expect(valuesOf('session.ispostmarket - session.ispremarket', extended)).toEqual([-1, 0, 1, -1, 0, 1]);
    expect(valuesOf('hour(session.next_time)', extended).slice(3)).toEqual([9, 10, 8]);
    expect(last('dayofmonth(session.next_time)', at(['2024-03-01', '2024-03-08']))).toBe(11);
    expect(last('dayofmonth(session.next_time)', at(['2024-03-02', '2024-03-08']))).toBe(9);
  });

  it.each(['9-5', '0930-1600:08', ''])('refuses %j', (session) =>
    expect(errorOf(`session.contains("${session}")`).message).toMatch(/column 18: .* is not /),
  );
});

describe('logs', () => {
  const logOf = (source: string, closes = [10, 1234.5]) =>
    compileLog(source).run(dataOf(barsOfCloses(closes)));

  it.each([
    ['"{1} at {0,number,#,###.00}", close, close > 20', ['true at 1,234.50', 'false at 10.00']],
    ['"Was", close[1], when = close < 20', ['Was na']],
    ['close > 20 ? syminfo.ticker + " " + str.tostring(close / 7, "#.##") : na', ['TEST 176.36']],
    [
      'str.format("{0,date}", time), fraction.to_string(close, true)',
      ['2020-01-07 1234 1/2', '2020-01-06 10'],
    ],
  ])('log.info(%s)', (args, texts) => {
    expect(logOf(`log.info(${args})`).lines.map(({ text }) => text)).toEqual(texts);
  });

  it('keeps an old error behind any amount of chatter', () => {
    const { lines, truncated } = logOf(
      'log.debug("tick")\nlog.error("first", when = bar_index == 0)',
      Array(1500).fill(1),
    );
    expect([lines.length, truncated]).toEqual([1001, true]);
    expect(lines.at(-1)).toMatchObject({ bar: 0, level: 'error', span: { line: 2 } });
  });

  it('costs a screen nothing, and refuses faulty or explosive text', () => {
    expect(compileFormula('log.info("{0}", ta.sma(volume, 50))\nclose').requirements).toMatchObject({
      lookback: 0,
      columns: ['time', 'close'],
    });
    expect(errorOf('log.info("{1}", close)').message).toContain('has no value for {1}');
    const doubling = Array.from({ length: 40 }, (_, i) => `s${i + 1} = s${i} + s${i}`).join('\n');
    expect(errorOf(`s0 = str.tostring(close)\n${doubling}\nlog.info(s40)`).message).toContain('pieces');
  });
});
