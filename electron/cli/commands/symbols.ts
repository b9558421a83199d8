import type { Command } from 'commander';
import { isoBarTime } from '@shared/market/format';
import { storedTimeframes, type SymbolSummary } from '@shared/market/symbol';
import { defaultTimeframe, type Timeframe } from '@shared/market/timeframe';
import { engineAction } from '../engine-action';
import { listResult } from '../table';

interface SymbolRow extends Pick<SymbolSummary, 'symbol' | 'name' | 'sector' | 'timezone' | 'simulated'> {
  timeframes: Timeframe[];
  bars: number;
  first: string | null;
  last: string | null;
}

/** The count and span are those of the default timeframe, which is what `bars` prints. */
function symbolRow(summary: SymbolSummary): SymbolRow {
  const { symbol, name, sector, timezone, simulated } = summary;
  const timeframes = storedTimeframes(summary);
  const series = summary.series.find(({ timeframe }) => timeframe === defaultTimeframe(timeframes));
  const [first, last] = series
    ? [series.first, series.last].map((time) => isoBarTime(time, series.timeframe))
    : [null, null];
  return { symbol, timeframes, bars: series?.bars ?? 0, first, last, name, sector, timezone, simulated };
}

export function symbolsCommand(program: Command): void {
  program
    .command('symbols')
    .description('list the stored symbols')
    .action(
      engineAction(async ({ engine }) => {
        const rows = (await engine.call('market.symbols', {})).map(symbolRow);
        return listResult(rows, 'No symbols yet. Run "chartroom import FILE" or "chartroom demo".', {
          symbol: (row) => row.symbol,
          timeframes: (row) => row.timeframes.join(' '),
          bars: (row) => row.bars,
          first: (row) => row.first,
          last: (row) => row.last,
          name: (row) => `${row.name ?? ''}${row.simulated ? ' (simulated)' : ''}`,
        });
      }),
    );
}
