import { SECOND } from '@shared/market/timeframe';
import { unreadable, type Source } from '../files/source';
import type { Archive } from '../files/zip';
import { ImportError, quote } from '../import-error';
import { scanCells, type Table } from './table';
import { mendWorkbook } from './xlsx-parts';

const DEFAULT_SHEET_NAME =
  /^(sheet|tabelle|feuil|hoja|foglio|planilha|arkusz|blad|лист|data|prices|history)\s*\d*$/i;

/** One table for each sheet that has cells. */
export async function xlsxTables(
  source: Source,
  archive: Archive,
  fileTitle: string,
  chosen: string | undefined,
): Promise<Table[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  const { bytes, from1904 } = await mendWorkbook(archive);
  const workbook = await readWorkbook(bytes).catch((error: unknown) => {
    throw unreadable(source.name, error);
  });
  // A sheet that is only a chart has no data at all.
  const filled = workbook.filter(({ data }) => data?.length > 0);
  const sheets = chosen === undefined ? filled : filled.filter(({ sheet }) => sheet === chosen);
  if (chosen !== undefined && sheets.length === 0) {
    const names = filled.map(({ sheet }) => quote(sheet)).join(', ');
    throw new ImportError(
      'not-found',
      `${source.name} has no sheet ${quote(chosen)}. It has ${names}.`,
      'sheet',
    );
  }
  return sheets.map(({ sheet, data }) => {
    const alone = filled.length === 1;
    const name = alone ? source.name : `${source.name}, sheet ${sheet}`;
    function* rows(): Generator<string[]> {
      for (const cells of data) yield cells.map(cellText);
    }
    const width = data.reduce((widest, { length }) => Math.max(widest, length), 0);
    return {
      id: alone ? source.id : `${source.id}/${sheet}`,
      name,
      title: alone || DEFAULT_SHEET_NAME.test(sheet) ? fileTitle : sheet,
      format: 'xlsx',
      declared: { from1904 },
      found: source.found || sheets.length > 1,
      place: (line) => `${name}, row ${line}`,
      scan: scanCells(rows, width),
    };
  });
}

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return value === null || value === undefined ? '' : String(value);
  if (Number.isNaN(value.getTime())) return '#DATE';
  // A date is a fraction of days, a hair off the second, and a time of day alone falls on the workbook's day zero.
  const iso = new Date(Math.round(value.getTime() / SECOND) * SECOND).toISOString();
  if (/^(1899-12-3|1904-01-01)/.test(iso)) return iso.slice(11, 19);
  return iso.slice(0, 19).replace('T00:00:00', '');
}
