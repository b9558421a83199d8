import { expect, test } from 'vitest';
import { renameInFormula } from '@shared/formula/rename';

const library = [
  { id: 'ratio', name: 'Ratio', source: 'close / request.security(input.symbol("X"), "", close)' },
];

// @ marks the texts that name the symbol D.
test.each([
  'request.security("@", "D", close)',
  'request.security(timeframe = "D", expression = close, symbol = \'@\')',
  'peer = "@"\nperiod = "D"\nplot(request.security(peer, period, close), "D") // "D"',
  'of(name) => request.security(name, "D", close)\nof("@") > 1',
  'study.ratio("@") > 1',
  'syminfo.ticker != "@" and "@" == syminfo.tickerid',
  'unfinished + request.security("@", "D",',
])('renames the symbol alone in %j', (source) => {
  const renamed = renameInFormula(source.replaceAll('@', 'D'), { from: 'D', to: 'DOM', library });
  expect(renamed).toBe(source.replaceAll('@', 'DOM'));
});

test('a quote in the new name stays inside the text', () => {
  expect(renameInFormula("input.symbol('a')", { from: 'A', to: "L'OR", library })).toBe(
    "input.symbol('L\\'OR')",
  );
});
