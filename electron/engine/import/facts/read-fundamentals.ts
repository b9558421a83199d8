import { normalizeMetric, type Fundamental } from '@shared/market/fundamental';
import { quote } from '../import-error';
import { detached } from '../values/stamps';
import type { SheetReader } from './sheet-reader';

const MAX_METRIC_LENGTH = 100;
const YEAR_FIRST = /^(?:FY ?)?((?:19|20)\d\d)(?:[ /-]?(?:Q([1-4])|H([12])|FY))?$/i;
const YEAR_LAST = /^(?:Q([1-4])|H([12])|([1-4])Q)[ /'-]?(?:FY ?)?((?:19|20)?\d\d)$/i;

/** The calendar end of a period written like `2023`, `FY2023`, `2023Q1`, `Q1 2023` or `1Q23`. */
function endOfLabel(text: string): number | undefined {
  const first = YEAR_FIRST.exec(text);
  const last = YEAR_LAST.exec(text);
  if (!first && !last) return undefined;
  const [year, quarter, half] = first ? first.slice(1) : [last![4], last![1] ?? last![3], last![2]];
  return Date.UTC(
    Number(year.padStart(4, '20')),
    quarter ? Number(quarter) * 3 : half ? Number(half) * 6 : 12,
    0,
  );
}

export async function readFundamentals(reader: SheetReader): Promise<Fundamental[]> {
  const figures = reader.columnsOf('figure');
  const long = reader.has('metric') && reader.has('value');
  reader.expect(
    reader.has('published'),
    'publication dates, before which a figure must stay unknown,',
    'Published',
  );
  reader.expect(reader.has('period'), 'periods', 'Period');
  reader.expect(
    long || figures.length > 0,
    reader.has('metric') ? 'values' : 'metrics',
    reader.has('metric') ? 'Value' : 'Metric',
  );
  await reader.settle(['period', 'published'], ['value', 'figure']);

  const facts = new Map<string, Fundamental>();
  await reader.each(() => {
    const symbol = reader.symbol();
    if (!symbol) return;
    const published = reader.time('published', symbol);
    if (Number.isNaN(published)) return reader.note('unpublished');
    const labelled = endOfLabel(reader.text('period'));
    const periodEnd = labelled ?? reader.date('period', symbol);
    if (periodEnd === undefined) return;
    // A fiscal label may run ahead of the calendar, but a date cannot.
    if (labelled === undefined && published < periodEnd) return reader.note('publishedEarly');

    const cells = long
      ? [{ name: reader.text('metric'), at: 'value' as const }]
      : figures.map((at) => ({ name: reader.sheet.headings[at] ?? '', at }));
    let any = false;
    for (const { name, at } of cells) {
      const value = reader.number(at, reader.text(at).replace(/\s*%$/, ''));
      if (Number.isNaN(value)) continue;
      const metric = normalizeMetric(reader.label(name));
      if (metric === '' || metric.length > MAX_METRIC_LENGTH)
        throw reader.fault(`a metric needs a name of 1 to ${MAX_METRIC_LENGTH} characters`);
      const key = JSON.stringify([symbol, metric, periodEnd, published]);
      const earlier = facts.get(key)?.value;
      if (earlier !== undefined && earlier !== value) {
        throw reader.fault(
          `${symbol} already has another ${quote(metric)} for this period and publication date. Give yearly and quarterly figures different metric names`,
          'ambiguous',
        );
      }
      if (earlier !== undefined && !any) reader.note('repeatedFact');
      facts.set(key, { symbol, metric: detached(metric), periodEnd, published, value });
      any = true;
    }
    if (!any) reader.note('noValue');
  });
  return [...facts.values()];
}
