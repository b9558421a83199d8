export type CsvValue = string | number | boolean | null | undefined;

/** What a spreadsheet would run as a formula, even behind spaces or in full-width form. */
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before text that a spreadsheet would run. */
export function spreadsheetSafe(text: string): string {
  const guard = (part: string): string => (FORMULA_START.test(part) ? `'${part}` : part);
  // Spreadsheets in many countries split on semicolons or tabs, so each such part must be harmless too.
  return guard(text.replace(/[^;\t\r\n]+/g, guard));
}

/** One CSV field: text is made safe, numbers are written in full, and a missing one is left empty. */
export function csvField(value: CsvValue): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  if (typeof value !== 'string') return String(value ?? '');
  const safe = spreadsheetSafe(value);
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** One line, with its line break. */
function csvLine(values: readonly CsvValue[]): string {
  return `${values.map(csvField).join(',')}\n`;
}

export function csvText(header: readonly string[], rows: readonly (readonly CsvValue[])[]): string {
  return csvLine(header) + rows.map(csvLine).join('');
}
