import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Splitter } from '@engine/import/tables/splitter';
import { dateOf } from '@engine/import/values/dates';
import { readNumber, UNREADABLE } from '@engine/import/values/numbers';
import { StampReader } from '@engine/import/values/stamps';

const number = (text, decimal) => readNumber(text, 0, text.length, decimal);

test.each([
  ['0.000008', 'point', 0.000008],
  ['8E-06', 'point', 0.000008],
  ['-$37.63', 'point', -37.63],
  ['($1,037.63)', 'point', -1037.63],
  ['−1.5', 'point', -1.5],
  ['1,23,45,678', 'point', 12345678],
  ["1'234.50", 'point', 1234.5],
  ['82.95K', 'point', 82950],
  ['1.2万', 'point', 12000],
  ['R$ 12.855,99', 'comma', 12855.99],
  ['12\u00a0855,99 €', 'comma', 12855.99],
  ['9,55B', 'comma', 9.55e9],
  ['N/A', 'point', NaN],
  ['.', 'point', NaN],
  ['12,34', 'point', UNREADABLE],
  ['1.2.3', 'point', UNREADABLE],
  ['12abc', 'point', UNREADABLE],
  ['0x10', 'point', UNREADABLE],
  ['5%', 'point', UNREADABLE],
  ['1e999', 'point', UNREADABLE],
])('%s with a decimal %s is %s', (text, decimal, value) => expect(number(text, decimal)).toBe(value));

test('plain numbers are read to the last bit', () => {
  const written = fc.tuple(fc.nat(), fc.stringMatching(/^\d{0,16}$/)).map((parts) => parts.join('.'));
  fc.assert(
    fc.property(written, (text) => void expect(number(text, 'point')).toBe(Number(text))),
    { seed: 1, numRuns: 2000 },
  );
});

test('the calendar agrees with Date', () => {
  for (let time = Date.UTC(1700, 0, 1); time < Date.UTC(2199, 0, 1); time += 13 * 86_400_000) {
    const date = new Date(time);
    if (dateOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()) !== time)
      expect.fail(String(date));
  }
  expect([dateOf(2023, 2, 29), dateOf(1900, 2, 29), dateOf(2024, 4, 31)]).toEqual([NaN, NaN, NaN]);
});

test.each([
  ['2024-03-05T09:30:00-05:00', '2024-03-05T14:30'],
  ['2024-03-05T14:30Z', '2024-03-05T14:30'],
  ['3/5/2024 12:30 AM', '2024-03-05T00:30'],
  ['3/5/24 2:30:00 PM', '2024-03-05T14:30'],
  ['20240305  09:30:00 US/Eastern', '2024-03-05T14:30'],
  ['Tue Mar 05 2024 15:30:00 GMT+0100 (CET)', '2024-03-05T14:30'],
  ['Tuesday, March 5th, 2024', '2024-03-05T00:00'],
  ['5. März 2024', '2024-03-05T00:00'],
  ['5 de mar. de 2024', '2024-03-05T00:00'],
  ['05-Mar-87', '1987-03-05T00:00'],
  ['2024年3月5日', '2024-03-05T00:00'],
])('%s is %s', (text, instant) => {
  const reader = new StampReader('text', 'mdy');
  expect(reader.readAt(text, 0, text.length)).toBe(true);
  expect(new Date(reader.wall - reader.offset).toISOString().slice(0, 16)).toBe(instant);
});

test('rows come out the same wherever the text is cut into pieces', () => {
  const text = 'a, "b,""c""" ,d\r\n\r\n"x\ny",="01",\rlast,1';
  for (let cut = 0; cut <= text.length; cut++) {
    const rows = [];
    const splitter = new Splitter(',', (row) => void rows.push([row.line, ...row.cells()]), String);
    splitter.push(text.slice(0, cut));
    splitter.push(text.slice(cut));
    splitter.finish();
    expect(rows).toEqual([
      [1, 'a', 'b,"c"', 'd'],
      [3, 'x\ny', '01', ''],
      [5, 'last', '1'],
    ]);
  }
});

test('a number read while splitting is the one that its cell gives alone', () => {
  const cell = fc.oneof(fc.stringMatching(/^\d{0,9}\.?\d{0,9}$/), fc.stringMatching(/^[-\d.,eK é]{0,6}$/));
  const line = fc.array(cell, { minLength: 1, maxLength: 5 }).map((cells) => `X;${cells.join(';')}`);
  const agrees = (lines, decimal) => {
    let rows = 0;
    const visit = (row) => {
      rows++;
      const cells = row.cells();
      expect(cells.map((_, index) => row.number(index, decimal))).toEqual(
        cells.map((text) => number(text, decimal)),
      );
    };
    new Splitter(';', visit, String).push(`${lines.join('\n')}\n`);
    expect(rows).toBe(lines.length);
  };
  fc.assert(fc.property(fc.array(line), fc.constantFrom('point', 'comma'), agrees), {
    seed: 1,
    numRuns: 300,
  });
});
