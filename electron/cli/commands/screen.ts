import { InvalidArgumentError, type Command } from 'commander';
import type { ScreenNotice } from '@shared/api/screener';
import { formatNumber, isoBarTime } from '@shared/market/format';
import { csvField } from '@shared/util/csv';
import { refuseCsvWithJson, timeframeOption, type TimeframeOption } from '../arguments';
import { engineAction } from '../engine-action';
import { tableLines, tableRecords, type Column } from '../table';
import { simulatedSymbols, typedValue } from '../values';

const FIXED_COLUMNS = ['symbol', 'time', 'close', 'simulated'];
const MAX_NAMED_SYMBOLS = 8;

interface NamedFormula {
  name: string;
  formula: string;
}

interface ScreenOptions extends TimeframeOption {
  column?: NamedFormula[];
  asOf?: string;
  watchlist?: string;
  csv?: boolean;
}

function addColumn(text: string, earlier: NamedFormula[] = []): NamedFormula[] {
  // The first `=` must not be part of a comparison.
  const match = /^([^=]*[^=<>!:\s])\s*=(?!=)(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError('Write it as NAME=FORMULA, such as rsi=ta.rsi(close, 14).');
  const name = match[1].trim();
  if (FIXED_COLUMNS.includes(name) || earlier.some((column) => column.name === name)) {
    throw new InvalidArgumentError(`There is already a column named "${name}".`);
  }
  return [...earlier, { name, formula: match[2] }];
}

function describeNotice({ message, symbols }: ScreenNotice): string {
  const more = symbols.length - MAX_NAMED_SYMBOLS;
  const names = symbols.slice(0, MAX_NAMED_SYMBOLS).join(', ');
  return `warning: ${message} (${names}${more > 0 ? ` and ${formatNumber(more, 0)} more` : ''})`;
}

function* csvLines(columns: Column[], count: number): Iterable<string> {
  yield columns.map(([name]) => csvField(name)).join();
  for (let row = 0; row < count; row++) yield columns.map(([, cell]) => csvField(cell(row))).join();
}

export function screenCommand(program: Command): void {
  program
    .command('screen')
    .description('list the symbols on whose last bar a formula is true')
    .argument('<formula>')
    .option('--column <name=formula>', 'add a column; may be repeated', addColumn)
    .option('--as-of <date>', 'use only what was known by the end of this date')
    .addOption(timeframeOption())
    .option('--watchlist <w>', 'screen only this watchlist')
    .option('--csv', 'print CSV for a spreadsheet')
    .hook('preAction', refuseCsvWithJson)
    .action(
      engineAction(async ({ engine, jobId }, formula: string, { column, csv, ...scope }: ScreenOptions) => {
        const result = await engine.call('screener.run', { formula, columns: column, ...scope, jobId });
        const simulated = await simulatedSymbols(engine);
        const { rows } = result;
        const columns: Column[] = [
          ['symbol', (row) => rows[row].symbol],
          ['time', (row) => isoBarTime(rows[row].time, rows[row].timeframe)],
          ['close', (row) => rows[row].close],
          ...result.columns.map(({ name, type }, i): Column => [
            name,
            (row) => typedValue(rows[row].values[i], type),
          ]),
        ];
        // By the folder and not the matches, so that a scheduled screen keeps its columns from run to run.
        if (simulated.size > 0) columns.push(['simulated', (row) => simulated.has(rows[row].symbol)]);
        const summary = `${formatNumber(rows.length, 0)} of ${formatNumber(result.screened, 0)} symbols match.`;
        return {
          json: () => tableRecords(columns, rows.length),
          text: () =>
            csv
              ? csvLines(columns, rows.length)
              : [...(rows.length > 0 ? tableLines(columns, rows.length) : []), summary],
          notices: result.notices.map(describeNotice),
        };
      }),
    );
}
