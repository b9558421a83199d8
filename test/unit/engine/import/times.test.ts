import { expect, test } from 'vitest';
import { readFile } from '../../../support/import';

const read = (times, options = {}) =>
  readFile(`time,close\n${times.map((time) => `${time},1\n`).join('')}`, options);
const epochs = (...times) => times.map((time) => Date.parse(time) / 1000);
const stored = (timezone, ...series) => ({
  known: {
    TEST: { timezone, series: series.map(([timeframe, last]) => ({ timeframe, last: Date.parse(last) })) },
  },
});

test.each([
  ['1W', ['2024-01-01', '2024-01-08', '2024-01-16', '2024-01-22']],
  ['1M', ['2024-01-31', '2024-02-29', '2024-03-28', '2024-04-30']],
  ['1D', ['2024-01-01', '2024-01-08']],
  ['1D', ['1/12/2024 16:00:00', '1/16/2024 16:00:00', '1/17/2024 16:00:00']],
  ['1h', ['09:30', '10:00', '11:00', '12:00', '13:00'].map((clock) => `2024-01-02 ${clock}`)],
  ['5m', ['09:30', '09:40', '09:55', '10:20'].map((clock) => `2024-01-02 ${clock}`)],
  ['1m', ['2022-03-11T14:30Z', '2022-03-14T13:30Z']],
])('the timeframe is %s for %j', async (timeframe, times) => {
  expect((await read(times)).timeframe).toBe(timeframe);
});

test.each([
  [
    '5m',
    '2024-01-03 09:35',
    [
      ['5m', '2024-01-02T15:55Z'],
      ['1D', '2024-01-02'],
    ],
  ],
  [
    '1D',
    '2024-01-03',
    [
      ['5m', '2024-01-02T15:55Z'],
      ['1D', '2024-01-02'],
      ['1W', '2024-01-01'],
    ],
  ],
  ['1W', '2024-01-08', [['1W', '2024-01-01']]],
  ['1h', '2024-01-03 00:00:00', [['1h', '2024-01-02T23:00Z']]],
  ['1D', epochs('2024-01-03T14:30Z')[0], [['1D', '2024-01-02']]],
])('one more row lands on the stored %s series', async (timeframe, time, series) => {
  expect((await read([time], stored('UTC', ...series))).timeframe).toBe(timeframe);
});

test('times with no zone are in the zone given, else the stored one, unless the file says', async () => {
  const times = ['2024-01-03 09:30', '2024-01-03 09:35'];
  const newYork = stored('America/New_York', ['5m', '2024-01-02T20:55Z']);
  expect((await read(times)).times[0]).toBe('2024-01-03T09:30:00Z');
  expect((await read(times, newYork)).times[0]).toBe('2024-01-03T14:30:00Z');
  expect((await read(times, { ...newYork, timezone: 'Asia/Tokyo' })).times[0]).toBe('2024-01-03T00:30:00Z');
  const inGmt = await readFile(`Gmt time,Close\n${times.join(',1\n')},1\n`, { timezone: 'Asia/Tokyo' });
  expect(inGmt.times[0]).toBe('2024-01-03T09:30:00Z');
});

test('reading times in another zone than the stored bars’ warns that those do not move', async () => {
  const times = ['2024-01-03 09:30', '2024-01-03 09:35'];
  const timezone = 'America/New_York';
  const warnings = async (options, rows = times) => (await read(rows, { ...options, timezone })).warnings;
  const inUtc = stored('UTC', ['5m', '2024-01-03T09:35Z']);
  expect(await warnings(inUtc)).toMatch(/another zone .* delete the symbol .*: TEST, stored in UTC\.$/);
  expect(await warnings(inUtc, ['2024-01-03T09:30Z', '2024-01-03T09:35Z'])).toBe('');
  expect(await warnings(stored(timezone, ['5m', '2024-01-03T14:35Z']))).toBe('');
  expect(await warnings(stored('UTC', ['1D', '2024-01-03']))).toBe('');
});

test('the hour that comes twice keeps both bars, in either row order', async () => {
  const times = ['00:00', '00:30', '01:00', '01:30', '01:00', '01:30', '02:00', '02:30'].map(
    (clock) => `2024-11-03 ${clock}`,
  );
  const expected = ['04:00', '04:30', '05:00', '05:30', '06:00', '06:30', '07:00', '07:30'].map(
    (clock) => `2024-11-03T${clock}:00Z`,
  );
  for (const rows of [times, times.toReversed()]) {
    expect((await read(rows, { timezone: 'America/New_York' })).times).toEqual(expected);
  }
});

test('written offsets give the exchange zone', async () => {
  const { timezone } = await read([
    '2024-03-08 15:55-05:00',
    '2024-03-11 09:30-04:00',
    '2024-03-11 09:35-04:00',
  ]);
  expect(timezone).toBe('America/New_York');
});

test('days stamped the evening before keep their trading date', async () => {
  const tokyoMidnights = epochs(...[14, 15, 16, 17, 18, 21].map((day) => `2024-01-${day}T15:00Z`));
  const dates = [15, 16, 17, 18, 19, 22].map((day) => `2024-01-${day}`);
  expect((await read(tokyoMidnights)).times).toEqual(dates);
  expect((await read(tokyoMidnights.slice(1, 2), { timezone: 'Asia/Tokyo' })).times).toEqual([dates[1]]);
});

test('the epoch unit may change from row to row', async () => {
  const { times } = await read([
    '1705276800',
    '1705363200000',
    '1705449600000000',
    '1705536000000000000',
    '1705622400.0',
  ]);
  expect(times).toEqual([15, 16, 17, 18, 19].map((day) => `2024-01-${day}`));
});

test.each([
  ['Date,Time,Close\n20240115,93000,1\n20240115,93500,1\n'],
  ['Time,Date,Close\n9:30 AM,1/15/2024,1\n9:35 AM,1/15/2024,1\n'],
  ['01/15/2024,0930,1,2,1,1,5\n01/15/2024,0935,1,2,1,1,7\n'],
])('a time of day in its own column: %j', async (text) => {
  expect((await readFile(text)).times).toEqual(['2024-01-15T09:30:00Z', '2024-01-15T09:35:00Z']);
});

test('flags a daily update too short to show whether its evening time opens the next day', async () => {
  const series = [{ timeframe: '1D', bars: 9, first: Date.UTC(2024, 0, 2), last: Date.UTC(2024, 0, 16) }];
  const known = { TEST: { timezone: 'America/New_York', series } };
  const warningsAt = async (time: string) => (await readFile(`Time,Close\n${time},1\n`, { known })).warnings;
  expect(await warningsAt('2024-01-16T22:00:00Z')).toMatch(/stamped in the evening/);
  // New York's close, and a Friday.
  for (const time of ['2024-01-16T21:00:00Z', '2024-01-19T22:00:00Z'])
    expect(await warningsAt(time)).not.toMatch(/stamped in the evening/);
});
