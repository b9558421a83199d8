import type { FilePreview, ImportOptions, ImportPreview } from '@shared/api/import';
import { BAR_FIELDS, buildBars } from '@shared/market/bars';
import { previewFacts } from './facts/read-facts';
import { recogniseFacts } from './facts/recognise';
import { toProblem } from './import-error';
import { detectLayout, detectShape } from './layout/layout';
import { Notices } from './notices';
import { barTime } from './reading/placement';
import { readTable, type Part } from './reading/read-table';
import type { BarSink } from './reading/row-reader';
import type { Known } from './reading/tracks';
import { isSideSheet, noBars } from './spool-files';
import { openTables } from './tables/open-tables';
import type { Table } from './tables/table';
import { optionsFor, type Reading, type TaskContext } from './tasks';

const ROWS_READ = 5000;
const ROWS_SHOWN = 12;
const BARS_KEPT = 100_000;
const BARS_SHOWN = 300;

/** Reads the start of each file just as an import would. */
export async function previewFiles(
  { request, known, limit }: Reading & { limit: number },
  context: TaskContext,
): Promise<ImportPreview> {
  const optionsOf = optionsFor(request);
  const files: FilePreview[] = [];
  for await (const opened of openTables(request.paths, {
    ...context,
    optionsFor: optionsOf,
    rowLimit: ROWS_READ,
  })) {
    if ('leftOut' in opened) continue;
    if (files.length === limit) return { files, more: true };
    if ('error' in opened) {
      files.push({ ...blank(opened), problem: toProblem(opened.error) });
      continue;
    }
    const options = optionsOf(opened.table.id);
    if (options) files.push(await previewTable(opened.table, options, known));
  }
  return { files, more: false };
}

function blank({ id, name }: { id: string; name: string }): FilePreview {
  const undecided = {
    format: null,
    encoding: null,
    separator: null,
    headerRows: null,
    dateOrder: null,
    decimal: null,
  };
  return {
    id,
    name,
    ...undecided,
    rows: [],
    columns: [],
    symbols: [],
    sample: null,
    notices: [],
    problem: null,
  };
}

async function previewTable(table: Table, options: ImportOptions, known: Known): Promise<FilePreview> {
  const { format, encoding = null, separator = null } = table;
  const preview: FilePreview = { ...blank(table), format, encoding, separator };
  try {
    const shape = await detectShape(table, options);
    preview.rows = shape.sample.slice(0, shape.header.rows + ROWS_SHOWN).map(({ cells }) => cells);
    preview.headerRows = shape.header.rows;
    preview.columns = shape.columns;
    const sheet = recogniseFacts(table, shape, options);
    if (sheet) return await previewFacts(preview, sheet, options, { sample: shape.sample, known });
    const notices = new Notices();
    if (isSideSheet(table, shape)) {
      notices.add('emptyFile', table.name);
      return { ...preview, notices: notices.list() };
    }
    if (shape.data.length === 0) throw noBars(table, shape);

    const layout = await detectLayout(table, shape, options);
    preview.dateOrder = layout.dateOrder ?? null;
    preview.decimal = layout.decimal;

    const rows: number[][] = [];
    const sink: BarSink = ({ slot, instant, offset }, values) => {
      if (rows.length < BARS_KEPT) rows.push([slot, instant, offset, ...values]);
    };
    const { parts } = await readTable(table, layout, options, {
      known,
      notices,
      sink,
      firstSlot: 0,
      rowLimit: ROWS_READ,
    });
    preview.notices = notices.list();
    preview.symbols = [...new Set(parts.map(({ symbol }) => symbol))];
    preview.partial = rows.length >= ROWS_READ * 0.9;
    if (parts.length > 0) preview.sample = sampleOf(parts[0], rows, known);
    else if (options.symbol === undefined) throw noBars(table, shape);
  } catch (error) {
    preview.problem = toProblem(error);
  }
  return preview;
}

function sampleOf(part: Part, rows: readonly number[][], known: Known): FilePreview['sample'] {
  const { symbol, timeframe } = part;
  const byTime = new Map<number, number[]>();
  for (const [slot, instant, offset, ...values] of rows) {
    const time = barTime(part.placement, instant, offset);
    if (slot === part.slot) byTime.set(time, [time, ...values]);
  }
  const shown = [...byTime.values()].sort((a, b) => a[0] - b[0]).slice(-BARS_SHOWN);
  const bars = buildBars((field) => Float64Array.from(shown, (bar) => bar[BAR_FIELDS.indexOf(field)]));
  return { symbol, timeframe, timezone: part.timezone ?? known.get(symbol)?.timezone ?? 'UTC', bars };
}
