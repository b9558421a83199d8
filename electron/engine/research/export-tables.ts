import type { DuckDBConnection } from '@duckdb/node-api';
import type { ExportReport, ResultTable, TableField } from '@shared/api/research';
import { BAR_FIELDS } from '@shared/market/bars';
import { spreadsheetSafe } from '@shared/util/csv';
import { CLOSES } from '../compute/compute-service';
import type { Job } from '../jobs';
import type { Services } from '../services';
import { appendDoubles } from '../store/append-doubles';
import { exportFormat, mixedTimeframes, timeSql } from '../store/export-file';
import { writeWhole } from '../store/files';
import { sqlName, sqlText } from '../store/sql';
import type { MethodCall } from './research-tasks';
import { membersOf, nothingLeft, omissions, viewOf, type Scope } from './scope';

export const ALL_COLUMNS = { ...CLOSES, columns: BAR_FIELDS };

/** Results wait in memory for about this many bars at a time, and in a temporary table after that. */
const ROUND_BARS = 1_000_000;

function rounds(members: ReturnType<typeof membersOf>): string[][] {
  const groups: string[][] = [];
  let total = Infinity;
  for (const { symbol, bars } of members) {
    if ((total += bars) > ROUND_BARS) {
      groups.push([]);
      total = bars;
    }
    groups.at(-1)!.push(symbol);
  }
  return groups;
}

/** Turns a staged column of doubles back into its own type. */
function fieldSql(
  { name, kind, choices = [] }: TableField,
  { timeframe }: ResultTable,
  csv: boolean,
): string {
  const value = `(CASE WHEN isfinite(staged.${sqlName(name)}) THEN staged.${sqlName(name)} END)`;
  const texts = choices.map((text) => sqlText(csv && !/^-[\d.]+$/.test(text) ? spreadsheetSafe(text) : text));
  const typed = {
    number: value,
    integer: `${value}::BIGINT`,
    time: timeSql(`${value}::BIGINT`, timeframe, csv),
    text: `[${texts.join(', ')}][${value}::BIGINT + 1]`,
  };
  return `${typed[kind]} AS ${sqlName(name)}`;
}

export async function exportTables(
  services: Services,
  connection: DuckDBConnection,
  { path, method, params, ...scope }: MethodCall & Scope & { path: string },
  job: Job,
): Promise<ExportReport> {
  const { csv, options } = exportFormat(path);
  const members = membersOf(services, scope);
  const written: string[] = [];
  const warnings: string[] = [];
  let first: ResultTable | undefined;
  let [done, rows] = [0, 0];
  for (const symbols of rounds(members)) {
    const request = {
      symbols,
      ...viewOf(scope),
      requirements: ALL_COLUMNS,
      input: () => ({ method, params }),
    };
    const progress = (fraction: number): void =>
      job.progress((done + fraction * symbols.length) / members.length);
    const scan = await services.compute.scan('resultTable', request, { signal: job.signal, progress });
    done += symbols.length;
    warnings.push(...omissions(scan, scope));
    const tables = scan.outputs.flat();
    if (tables.length === 0) continue;
    first ??= tables[0];
    const odd = tables.find(({ timeframe }) => timeframe !== first?.timeframe);
    if (odd) throw mixedTimeframes(first, odd);
    const parts = tables.map(({ symbol, fields }) => {
      rows += fields[0].values.length;
      return [written.push(symbol), ...fields.map(({ values }) => values)];
    });
    await appendDoubles(connection, 'staged', ['slot', ...first.fields.map(({ name }) => name)], parts);
  }
  if (!first) throw nothingLeft(warnings);
  job.signal.throwIfAborted();
  job.signal.addEventListener('abort', () => connection.interrupt());
  const names = written.map((symbol) => sqlText(csv ? spreadsheetSafe(symbol) : symbol));
  const fields = first.fields.map((field) => fieldSql(field, first, csv));
  const query = `SELECT [${names.join(', ')}][slot::BIGINT] AS symbol, ${fields.join(', ')} FROM staged`;
  await writeWhole(path, (partial) => connection.run(`COPY (${query}) TO ${sqlText(partial)} (${options})`));
  return { path, symbols: written.length, rows, warnings };
}
