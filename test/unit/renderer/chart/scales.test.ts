import { describe, expect, test } from 'vitest';
import { nextSpan } from '@renderer/chart/data/paging';
import { alignCloses } from '@renderer/chart/data/compare-line';
import { planRange, rangeStart } from '@renderer/chart/data/ranges';
import { decimalsOfBars, formatThirtySeconds, priceFormatFor } from '@renderer/chart/scales/price-format';
import { tickLabel, tickWeight, TimeAxis } from '@renderer/chart/scales/time-axis';
import { heikinAshi } from '@shared/ta/heikin-ashi';
import { defaultSymbolInfo } from '@shared/market/symbol';
import { barsOfCloses } from '../../../support/bars';

const at = (text) => Date.parse(text.length > 10 ? `${text}Z` : text);
const column = (...values) => Float64Array.from(values);

describe('price precision', () => {
  test.each([
    ['whole prices', [100, 101, 99], 2],
    ['cents through 32-bit floats', [172.169998, 171.110001, 169.229996], 2],
    ['a currency pair', [1.08345, 1.08351, 1.0836], 5],
    ['yen', [151.234, 151.241, 151.25], 3],
    ['a tiny coin', [0.00000812, 0.00000799, 0.000008], 8],
    ['adjusted prices on no grid', [24.1234567, 24.7654321, 23.9182736], 2],
    ['negative prices', [-37.63, 10.01, -2.5], 2],
  ])('%s', (_name, closes, places) => expect(decimalsOfBars(barsOfCloses(closes))).toBe(places));

  test.each([
    [110.5, 32, "110'16"],
    [110.03125, 32, "110'01"],
    [110.999, 32, "111'00"],
    [110.515625, 64, "110'165"],
    [110.5078125, 128, "110'162"],
    [110.5234375, 128, "110'167"],
    [-0.25, 32, "-0'08"],
  ])('%d in 1/%d is %s', (price, denominator, text) =>
    expect(formatThirtySeconds(price, denominator)).toBe(text),
  );

  test('a known tick decides the format and the rounding', () => {
    const bars = barsOfCloses([110]);
    expect(priceFormatFor(bars, 1 / 32, 'auto').format(110.25)).toBe("110'08");
    expect(priceFormatFor(bars, 0.25, 'auto').round(4500.37)).toBe(4500.25);
    expect(priceFormatFor(bars, 0.25, '0').format(4500.37)).toBe('4,500');
  });
});

describe('the time axis', () => {
  test('labels the largest unit that turns', () => {
    const label = (before, after) => tickLabel(at(after), tickWeight(at(before), at(after)));
    expect(label('2019-12-31', '2020-01-02')).toBe('2020');
    expect(label('2020-01-31', '2020-02-03')).toBe('Feb');
    expect(label('2020-02-03T15:55', '2020-02-04T09:30')).toBe('4');
    expect(label('2020-02-04T09:55', '2020-02-04T10:00')).toBe('10:00');
  });

  test('shifts instants into the zone, and never a trading date', () => {
    const axis = Object.assign(new TimeAxis(), { zone: 'America/New_York', timeframe: '5m' });
    expect(axis.format(at('2024-03-08T14:30'))).toBe('Fri 8 Mar 2024  09:30');
    expect(axis.format(at('2024-03-11T13:30'))).toBe('Mon 11 Mar 2024  09:30');
    axis.timeframe = '1D';
    expect(axis.format(at('2024-03-11'))).toBe('Mon 11 Mar 2024');
  });
});

describe('paging', () => {
  const loaded = { from: 5000, to: 7000 };

  test('waits until the view nears an edge that has more behind it', () => {
    expect(nextSpan(loaded, 9000, { from: 5900, to: 6000 }, true)).toBeNull();
    expect(nextSpan({ from: 0, to: 300 }, 300, { from: -20, to: 320 }, true)).toBeNull();
    expect(nextSpan(loaded, 9000, { from: 5100, to: 5200 }, true)).toEqual({ from: 4100, to: 7000 });
    expect(nextSpan(loaded, 7500, { from: 6800, to: 6900 }, true)).toEqual({ from: 5000, to: 7500 });
  });

  test('drops the far end of a long stretch, but only once the view is at rest', () => {
    const long = { from: 5000, to: 26_000 };
    expect(nextSpan(long, 26_000, { from: 5100, to: 5200 }, true)).toEqual({ from: 4100, to: 6200 });
    expect(nextSpan(long, 26_000, { from: 5100, to: 5200 }, false)).toEqual({ from: 4100, to: 26_000 });
  });
});

describe('range buttons', () => {
  const daily = { timeframe: '1D', bars: 5000, first: at('2004-06-01'), last: at('2024-03-28') };
  const minutes = {
    timeframe: '1m',
    bars: 7800,
    first: at('2024-03-01T14:30'),
    last: at('2024-03-28T19:59'),
  };
  const summary = (...series) => ({ ...defaultSymbolInfo('X'), timezone: 'America/New_York', series });

  test('a month before the 31st is the end of the shorter month', () => {
    expect(rangeStart('1M', at('2024-03-31'))).toBe(at('2024-02-29'));
  });

  test('keep the timeframe where it suits, and change it where it does not', () => {
    expect(planRange('1Y', summary(daily), '1D')).toEqual({
      timeframe: '1D',
      from: at('2023-03-28'),
      to: daily.last,
    });
    expect(planRange('All', summary(daily), '1D')?.timeframe).toBe('1M');
    expect(planRange('1D', summary(daily), '1D')).toBeNull();
    expect(planRange('1D', summary(minutes, daily), '1D')).toMatchObject({
      timeframe: '1m',
      from: at('2024-03-28T04:00'),
    });
  });

  test('end on the replayed day, though its bar closes at the next midnight', () => {
    const newYear = at('2024-01-01T05:00');
    expect(planRange('YTD', summary(daily), '1D', newYear)).toEqual({
      timeframe: '1D',
      from: at('2023-01-01'),
      to: at('2023-12-31'),
    });
    expect(planRange('1D', summary(minutes), '1m', at('2024-03-21T04:00'))?.from).toBe(
      at('2024-03-20T04:00'),
    );
  });

  test('do not choose intraday bars that cover only part of the range', () => {
    expect(planRange('1Y', summary(minutes, daily), '1h')?.timeframe).toBe('1D');
  });
});

test('Heikin-Ashi candles', () => {
  const bars = { ...barsOfCloses([12, 15]), open: column(10, 14), high: column(13, 16), low: column(9, 13) };
  expect(heikinAshi(bars)).toMatchObject({
    open: column(11, 11),
    high: column(13, 16),
    low: column(9, 11),
    close: column(11, 14.5),
  });
});

test('a compared symbol holds its close over a holiday, and has none outside its history', () => {
  const other = barsOfCloses([10, 11], column(2, 4));
  expect(alignCloses(other, column(1, 2, 3, 4, 5), true)).toEqual(column(NaN, 10, 10, 11, NaN));
});
