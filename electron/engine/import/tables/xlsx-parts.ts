import { readWhole } from '../files/source';
import type { Archive } from '../files/zip';

/** Stands in a cell for a formula that no spreadsheet has worked out yet. */
export const UNCALCULATED = '#UNCALCULATED';

const EMPTY_FORMULA = /<c ((?:[rs]="\w+" ?)+)(?:t="n" ?)?><f[^<]*(?:<\/f>|\/>)(?:<v ?\/>|<v><\/v>)?<\/c>/g;
const ZERO_FORMULA = /<c ((?:[rs]="\w+" ?)+)><f[^<]*(?:<\/f>|\/>)<v>0<\/v><\/c>/g;
const ZONELESS_DATE = /(t="d"[^<>]*><v>)([\d-]+T)?(\d\d:[\d:.]+)</g;

/**
 * The workbook again, mended where the reader would go wrong unseen. It takes ISO times in this machine's zone,
 * knows one spelling of the 1904 flag, and gives a blank or 0 for formulas that a script wrote with no result.
 */
export async function mendWorkbook({ members }: Archive): Promise<{ bytes: Buffer; from1904: boolean }> {
  const parts = new Map<string, string>();
  for (const part of members)
    if (/\.(xml|rels)$/.test(part.member)) parts.set(part.member, (await readWhole(part)).toString('latin1'));
  const book = (parts.get('xl/workbook.xml') ?? '').replace('date1904="true"', 'date1904="1"');
  parts.set('xl/workbook.xml', book);

  const marked = `<c $1 t="str"><v>${UNCALCULATED}</v></c>`;
  const zeroIsNoResult = /fullCalcOnLoad="(1|true)"/.test(book);
  const mend = (sheet: string): string =>
    (zeroIsNoResult ? sheet.replace(ZERO_FORMULA, marked) : sheet)
      .replace(EMPTY_FORMULA, marked)
      .replace(ZONELESS_DATE, (_, start, date = '1899-12-30T', clock) => `${start}${date}${clock}Z<`);
  const files = Array.from(parts, ([name, xml]) => [
    name,
    Buffer.from(name.includes('/worksheets/') ? mend(xml) : xml, 'latin1'),
  ]);
  const { zipSync } = await import('fflate');
  const { buffer, byteOffset, length } = zipSync(Object.fromEntries(files), { level: 0 });
  return { bytes: Buffer.from(buffer, byteOffset, length), from1904: book.includes('date1904="1"') };
}
