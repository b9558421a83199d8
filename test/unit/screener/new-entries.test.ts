import { expect, it } from 'vitest';
import { nextSighting } from '@renderer/screener/new-entries';

const monday = nextSighting(null, { key: 'a', newest: 1, matches: ['A', 'B'] });
const tuesday = nextSighting(monday, { key: 'a', newest: 2, matches: ['B', 'C'] });

it('marks what a screen did not have before', () => {
  expect(monday.fresh).toEqual([]);
  expect(tuesday.fresh).toEqual(['C']);
});

it('keeps the marks until a newer bar arrives', () => {
  expect(nextSighting(tuesday, { key: 'a', newest: 2, matches: ['B', 'C', 'D'] }).fresh).toEqual(['C', 'D']);
  expect(nextSighting(tuesday, { key: 'a', newest: 3, matches: ['B', 'C', 'D'] }).fresh).toEqual(['D']);
});

it('marks nothing when the screen itself changes', () => {
  expect(nextSighting(tuesday, { key: 'b', newest: 2, matches: ['Z'] }).fresh).toEqual([]);
});

it('marks nothing when a universe is imported', () => {
  const small = nextSighting(null, { key: 'a', newest: 1, screened: 10, matches: ['A'] });
  const after = (screened: number) =>
    nextSighting(small, { key: 'a', newest: 1, screened, matches: ['A', 'B'] }).fresh;
  expect([after(11), after(500)]).toEqual([['B'], []]);
});
