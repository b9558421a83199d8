import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { EngineClient } from '@shared/api';
import type { ResultTable } from '@shared/api/research';
import { ChartroomError } from '@shared/errors';
import { formatCount, isoBarTime } from '@shared/market/format';
import { METHOD_NAMES } from '@shared/trend/methods';
import { paramsOption, timeframeOption, type TimeframeOption } from '../arguments';
import { engineAction, type GlobalOptions } from '../engine-action';
import { asWarnings, type Result } from '../output';
import { listLines, tableLines, type Column } from '../table';
import { simulatedNotices } from '../values';

interface AnalyzeOptions extends TimeframeOption {
  params?: Record<string, unknown>;
  watchlist?: string;
}

function methodCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<method>', METHOD_NAMES.join(', '))
    .argument('[symbol...]')
    .addOption(paramsOption())
    .addOption(timeframeOption());
}

const named = (symbols: string[]): string[] | undefined => (symbols.length > 0 ? symbols : undefined);

async function noticesFor(
  engine: EngineClient,
  symbols: string[],
  warnings: string[] = [],
): Promise<string[]> {
  return [...asWarnings(warnings), ...(await simulatedNotices(engine, symbols))];
}

function resultLines({ fields, timeframe }: ResultTable): Iterable<string> {
  const columns = fields.map(({ name, kind, values, choices = [] }): Column => {
    if (kind === 'text') return [name, (row) => choices[values[row]]];
    if (kind !== 'time') return [name, (row) => values[row]];
    return [name, (row) => (Number.isNaN(values[row]) ? null : isoBarTime(values[row], timeframe))];
  });
  const count = fields[0].values.length;
  return count > 0 ? tableLines(columns, count) : ['Nothing was found.'];
}

export function analyzeCommand(program: Command): void {
  methodCommand(program, 'analyze', "find a symbol's trendlines, trends, drawdowns or trend labels")
    .option('--watchlist <w>', 'for optimize: fit one set of parameters to this watchlist')
    .action(
      engineAction(
        async (
          { engine, jobId },
          method: string,
          symbols: string[],
          options: AnalyzeOptions,
          command: Command,
        ): Promise<Result> => {
          if (method === 'optimize') {
            const request = { symbols: named(symbols), ...options, jobId };
            const { warnings, ...best } = await engine.call('research.optimize', request);
            const rows = Object.entries({ ...best.params, target: best.target });
            return {
              json: () => best,
              text: () => listLines(rows, { name: ([name]) => name, value: ([, value]) => String(value) }),
              notices: await noticesFor(engine, symbols, warnings),
            };
          }
          if (symbols.length !== 1 || options.watchlist !== undefined)
            throw new ChartroomError(
              'invalid',
              'Name one symbol. For several, use "chartroom export-analysis".',
            );
          const request = { method, symbol: symbols[0], ...options, jobId };
          const asJson = command.optsWithGlobals<GlobalOptions>().json;
          const reply = await engine.call(asJson ? 'research.analyze' : 'research.table', request);
          return {
            json: () => reply,
            text: () => resultLines(reply as ResultTable),
            notices: await noticesFor(engine, symbols),
          };
        },
      ),
    );
}

export function exportAnalysisCommand(program: Command): void {
  methodCommand(
    program,
    'export-analysis',
    "write many symbols' labels or trend tables to a CSV or Parquet file",
  )
    .option('--watchlist <w>', 'export this watchlist')
    .option('--all', 'export every stored symbol')
    .requiredOption('--out <file>', 'the file to write, ending in .csv or .parquet')
    .action(
      engineAction(
        async (
          { engine, jobId },
          method: string,
          symbols: string[],
          { out, all, ...options }: AnalyzeOptions & { out: string; all?: boolean },
        ) => {
          if (
            Number(symbols.length > 0) + Number(options.watchlist !== undefined) + Number(all === true) !==
            1
          )
            throw new ChartroomError('invalid', 'Give one of: some symbols, --watchlist or --all.');
          const chosen = all
            ? (await engine.call('market.symbols', {})).map(({ symbol }) => symbol)
            : named(symbols);
          const request = { method, symbols: chosen, ...options, path: resolve(out), jobId };
          const done = await engine.call('research.export', request);
          return {
            json: () => done,
            text: () => [
              `Wrote ${formatCount(done.rows, 'row')} of ${formatCount(done.symbols, 'symbol')} to ${done.path}.`,
            ],
            notices: await noticesFor(engine, symbols, done.warnings),
          };
        },
      ),
    );
}
