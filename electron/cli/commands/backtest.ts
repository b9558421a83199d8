import { InvalidArgumentError, Option, type Command } from 'commander';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';
import type { Report } from '@shared/backtest/report';
import { SIZE_KINDS, type SizeKind, type StrategyInput } from '@shared/backtest/strategy';
import { monthRows, statRows, TRADE_FIELDS, tradeRows, type Row } from '@shared/backtest/tables';
import { ChartroomError } from '@shared/errors';
import { isoBarTime, WEEKDAY_NAMES } from '@shared/market/format';
import { csvField } from '@shared/util/csv';
import { refuseCsvWithJson, timeframeOption, type TimeframeOption } from '../arguments';
import { engineAction } from '../engine-action';
import { asWarnings } from '../output';
import { tableLines } from '../table';
import { simulatedNotices } from '../values';

interface BacktestOptions extends TimeframeOption, Omit<StrategyInput, 'entry' | 'stop' | 'target' | 'rate'> {
  preset?: string;
  entry?: string;
  stop?: string;
  target?: string;
  limitEntry?: string;
  stopEntry?: string;
  orderBars?: number;
  trail?: number;
  trailSwing?: number;
  rewardRisk?: number;
  short?: boolean;
  fee?: number;
  slippage?: number;
  rate?: string;
  invertRate?: boolean;
  csv?: boolean;
}

const WEEKDAYS = WEEKDAY_NAMES.map((name) => name.toLowerCase());

function number(text: string): number {
  const value = /^\s*[-+]?[\d.]+(e[-+]?\d+)?%?\s*$/i.test(text) ? Number(text.replace('%', '')) : NaN;
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number, such as 0.1.');
}

function size(text: string): StrategyInput['size'] {
  const [kind, value] = text.split('=') as [SizeKind, string?];
  if (SIZE_KINDS.includes(kind) && value) return { kind, value: number(value) };
  throw new InvalidArgumentError(`Write it like risk=1. The kinds are ${SIZE_KINDS.join(', ')}.`);
}

function weekdays(text: string): number[] {
  const days = text.split(',').map((day) => WEEKDAYS.indexOf(day.trim().toLowerCase()));
  if (!days.includes(-1)) return [...new Set(days)];
  throw new InvalidArgumentError(`Write them like mon,tue. The days are ${WEEKDAYS.join(', ')}.`);
}

function orderOf({ limitEntry, stopEntry, orderBars: bars }: BacktestOptions): StrategyInput['order'] {
  if (limitEntry !== undefined) return { kind: 'limit', price: limitEntry, bars };
  if (stopEntry !== undefined) return { kind: 'stop', price: stopEntry, bars };
  if (bars === undefined) return undefined;
  throw new ChartroomError('invalid', '--order-bars needs --limit-entry or --stop-entry.');
}

function strategyOf(options: BacktestOptions): StrategyInput {
  const { preset, entry, stop, target, trail, rewardRisk, short, fee, slippage, rate, invertRate, ...rest } =
    options;
  const base = BACKTEST_PRESETS.find(({ id }) => id === preset)?.strategy;
  const rule = entry ?? base?.entry;
  if (rule === undefined)
    throw new ChartroomError('invalid', 'Give an entry rule with --entry, or choose a --preset.');
  if (invertRate && !rate) throw new ChartroomError('invalid', '--invert-rate needs a --rate symbol.');
  if (rest.trailSwing !== undefined && trail === undefined)
    throw new ChartroomError('invalid', '--trail-swing needs --trail.');
  return {
    ...base,
    ...rest,
    entry: rule,
    side: short ? 'short' : 'long',
    order: orderOf(options),
    feePercent: fee,
    slippagePercent: slippage,
    ...(stop !== undefined && { stop: { kind: 'formula', formula: stop } }),
    ...(trail !== undefined && { stop: { kind: 'trailing-atr', multiple: trail, swing: rest.trailSwing } }),
    ...(target !== undefined && { target: { kind: 'formula', formula: target } }),
    ...(rewardRisk !== undefined && { target: { kind: 'reward-risk', ratio: rewardRisk } }),
    ...(rate !== undefined && { rate: { symbol: rate, invert: invertRate } }),
  };
}

/** Money and percentages are shown to two places; prices and quantities in full. */
function table(rows: Row[], exact: string[] = []): Iterable<string> {
  const cell = (name: string, value: Row[string]): Row[string] =>
    typeof value === 'number' && !exact.includes(name) ? Math.round(value * 100) / 100 : value;
  return tableLines(
    Object.keys(rows[0]).map((name) => [name, (row) => cell(name, rows[row][name])]),
    rows.length,
  );
}

function* readable(report: Report): Iterable<string> {
  if (report.trades.length > 0)
    yield* table(tradeRows(report), [
      'entryPrice',
      'exitPrice',
      'quantity',
      'stop',
      'target',
      'points',
      'partialPrice',
      'partialQuantity',
    ]);
  else yield 'No trades.';
  yield '';
  yield* table(statRows(report));
}

function* csvLines(report: Report): Iterable<string> {
  const rows = tradeRows(report);
  yield (rows.length > 0 ? Object.keys(rows[0]) : TRADE_FIELDS).join();
  for (const row of rows) yield Object.values(row).map(csvField).join();
}

export function backtestCommand(program: Command): void {
  program
    .command('backtest')
    .description('trade a rule on the history of a symbol')
    .argument('<symbol>')
    .option('--entry <formula>', 'enter at the open after this is true')
    .option('--exit <formula>', 'leave at the open after this is true')
    .option('--stop <formula>', 'a price, taken at the signal bar')
    .option('--target <formula>', 'a price, taken at the signal bar')
    .option('--short', 'sell first and buy back')
    .option('--fee <percent>', "of each order's value, in and out", number)
    .addOption(
      new Option('--preset <id>', 'rules to start from').choices(BACKTEST_PRESETS.map(({ id }) => id)),
    )
    .addOption(
      new Option('--trail <multiple>', 'a stop that trails the close by ATR(14)s')
        .argParser(number)
        .conflicts('stop'),
    )
    .addOption(
      new Option('--reward-risk <ratio>', 'a target at this multiple of the risk')
        .argParser(number)
        .conflicts('target'),
    )
    .option(
      '--trail-swing <bars>',
      'trail the lowest low, or highest high, of this many bars instead',
      number,
    )
    .option('--target-part <percent>', 'close only this much at the target (default: 100)', number)
    .option('--limit-entry <formula>', 'enter at this price or better')
    .addOption(new Option('--stop-entry <formula>', 'enter once this price trades').conflicts('limitEntry'))
    .option('--order-bars <count>', 'how long such an order waits (default: 1)', number)
    .option('--max-bars <count>', 'leave after this many bars', number)
    .option('--capital <money>', 'the starting equity (default: 10000)', number)
    .option('--size <kind=value>', `${SIZE_KINDS.join(', ')} (default: equity=100)`, size)
    .option('--lot <units>', 'round sizes down to a multiple of this (default: fractions allowed)', number)
    .option('--fee-per-order <money>', 'a flat fee, in and out', number)
    .option('--fee-per-unit <money>', 'a fee per share or contract, in and out', number)
    .option('--slippage <percent>', 'against every market and stop order', number)
    .option('--slippage-ticks <ticks>', 'the same in ticks', number)
    .option('--tick-size <price>', "in place of the symbol's", number)
    .option('--point-value <money>', "in place of the symbol's", number)
    .option('--rate <symbol>', "its close converts the symbol's currency into the account's")
    .option('--invert-rate', 'divide by the rate')
    .option('--from <date>', 'the first date tested')
    .option('--to <date>', 'the last date tested')
    .option('--hours <hhmm-hhmm>', 'enter only within these hours at the exchange')
    .option('--weekdays <days>', 'enter only on these days, such as mon,tue', weekdays)
    .option('--close-after-hours', 'leave when those hours end')
    .option('--out-of-sample <percent>', 'report the last so many bars apart (default: 30)', number)
    .addOption(timeframeOption())
    .option('--csv', 'print the trades as CSV')
    .hook('preAction', refuseCsvWithJson)
    .action(
      engineAction(
        async ({ engine, jobId }, symbol: string, { timeframe, csv, ...options }: BacktestOptions) => {
          const report = await engine.call('backtest.run', {
            symbol,
            timeframe,
            strategy: strategyOf(options),
            jobId,
          });
          const { stats, split, warnings } = report;
          return {
            json: () => ({
              trades: tradeRows(report),
              stats,
              split: split && { ...split, time: isoBarTime(split.time, report.timeframe) },
              monthly: monthRows(report),
              warnings,
            }),
            text: () => (csv ? csvLines(report) : readable(report)),
            notices: [...asWarnings(warnings), ...(await simulatedNotices(engine, symbol))],
          };
        },
      ),
    );
}
