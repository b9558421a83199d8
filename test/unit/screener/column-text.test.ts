import { expect, it } from 'vitest';
import { compileFormula } from '@shared/formula';
import { formatWords, parseWords, shownText } from '@shared/screener/column-text';
import { SCREEN_PRESETS } from '@shared/screener/presets';
import { barsOfCloses } from '../../support/bars';
import { worldOf } from '../shared/studies/world';

it('reads words as typed, and says what is wrong with others', () => {
  const words = parseWords(' 1=Buy, −1 = a = b, 0 =,');
  expect(formatWords(words)).toBe('1 = Buy, -1 = a = b, 0 =');
  expect([1, 0, 7, NaN].map((value) => shownText({ show: 'words', words }, value))).toEqual([
    'Buy',
    '',
    '7',
    '–',
  ]);
  expect(parseWords('Buy')).toMatch(/not a number and its word/);
  expect(parseWords('1 = a, 1.0 = b')).toMatch(/two words/);
  expect(parseWords('')).toMatch(/from 1 to 20/);
});

it('writes digits as rises and falls', () => {
  expect([2112, 305].map((value) => shownText({ show: 'steps' }, value))).toEqual(['↑↓↓↑', '305']);
});

it.each([
  [
    'alligator-multi-timeframe-screener',
    1,
    { Alligator: '↑ Open', AO: '↑↑↑↑↑', swing: '↑ Up', volume: '', '%': '+1.00%' },
  ],
  ['alligator-multi-timeframe-screener', -1, { Alligator: '↓ Open', swing: '↓ Down' }],
  ['moving-stop-screener', 1, { signal: '↑ Buy' }],
  ['moving-stop-screener', -1, { signal: '↓ Sell' }],
])('%s reads a steady move of %i%% a bar in words', (id, percent, expected) => {
  const data = worldOf(
    barsOfCloses(Array.from({ length: 200 }, (_, i) => 100 * (1 + percent / 100) ** i)),
    '1D',
  );
  const { columns } = SCREEN_PRESETS.find((preset) => preset.id === id)!;
  for (const [name, text] of Object.entries(expected)) {
    const column = columns.find((each) => each.name === `1D ${name}`)!;
    expect(shownText(column, compileFormula(column.formula).atLastBar(data)(0))).toBe(text);
  }
});
