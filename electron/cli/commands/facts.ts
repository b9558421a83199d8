import type { Command } from 'commander';
import { isoBarTime } from '@shared/market/format';
import { DAY } from '@shared/market/timeframe';
import { engineAction } from '../engine-action';
import { listResult } from '../table';

/** A publication's time of day is the exchange's own, so it has no zone. */
const written = (time: number): string =>
  time % DAY === 0 ? isoBarTime(time, '1D') : new Date(time).toISOString().slice(0, 19);

export function factsCommands(program: Command): void {
  program
    .command('actions')
    .description('list splits and dividends')
    .argument('[symbol]')
    .action(
      engineAction(async ({ engine }, symbol: string | undefined) => {
        const rows = (await engine.call('company.actions', { symbol })).map((action) => ({
          ...action,
          date: written(action.date),
        }));
        return listResult(rows, 'No splits or dividends.', {
          symbol: (row) => row.symbol,
          date: (row) => row.date,
          kind: (row) => row.kind,
          value: (row) => row.value,
        });
      }),
    );
  program
    .command('fundamentals')
    .description("list a symbol's fundamentals")
    .argument('<symbol>')
    .action(
      engineAction(async ({ engine }, symbol: string) => {
        const rows = (await engine.call('company.fundamentals', { symbol })).map(
          ({ metric, periodEnd, published, value }) => {
            return { metric, period: written(periodEnd), published: written(published), value };
          },
        );
        return listResult(rows, 'No fundamentals.', {
          metric: (row) => row.metric,
          period: (row) => row.period,
          published: (row) => row.published,
          value: (row) => row.value,
        });
      }),
    );
}
