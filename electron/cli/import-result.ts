import type { ImportReport } from '@shared/api/import';
import { describeFacts } from '@shared/market/facts-text';
import { formatCount, formatNumber } from '@shared/market/format';
import { asWarnings, printable, type Result } from './output';

const MAX_NAMED_SYMBOLS = 5;

export function importResult(report: ImportReport): Result {
  const { symbols, bars, skipped, warnings, added, replaced, unchanged, facts } = report;
  const few = symbols.length > 0 && symbols.length <= MAX_NAMED_SYMBOLS;
  const subject = few ? printable(symbols.join(', ')) : formatCount(symbols.length, 'symbol');
  const counts = Object.entries({ added, replaced, unchanged, skipped })
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `${formatNumber(count, 0)} ${name}`);
  const ofBars = `Imported ${formatCount(bars, 'bar')} of ${subject}${counts.length > 0 ? `: ${counts.join(', ')}` : ''}.`;
  return {
    json: () => ({ ...report, symbols: symbols.length, symbolNames: symbols }),
    text: () => [
      ...(facts && bars === 0 ? [] : [ofBars]),
      ...(facts ? [printable(describeFacts(facts))] : []),
    ],
    notices: asWarnings(warnings),
  };
}
