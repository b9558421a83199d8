import type { Command } from 'commander';
import { formatCount, isoBarTime } from '@shared/market/format';
import { engineAction } from '../engine-action';
import { listResult } from '../table';

export function healthCommand(program: Command): void {
  program
    .command('health')
    .description('list gaps, spikes, inconsistent bars and suspected splits')
    .action(
      engineAction(async ({ engine, jobId }) => {
        const { findings, omitted, symbols } = await engine.call('market.health', { jobId });
        const rows = findings.map(({ symbol, timeframe, time, kind, message, split }) => {
          return {
            symbol,
            timeframe,
            time: isoBarTime(time, timeframe),
            kind,
            message,
            ratio: split?.value ?? null,
          };
        });
        return {
          ...listResult(rows, `Nothing doubtful in ${formatCount(symbols, 'symbol')}.`, {
            symbol: (row) => row.symbol,
            time: (row) => row.time,
            kind: (row) => row.kind,
            finding: (row) => row.message,
          }),
          notices:
            omitted > 0
              ? [`${formatCount(omitted, 'more finding is', 'more findings are')} not listed.`]
              : [],
        };
      }),
    );
}
