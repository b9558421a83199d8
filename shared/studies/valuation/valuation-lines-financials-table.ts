import { param } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import type { Shape } from '../../shapes/shape';
import { combine, constantSeries, mapSeries } from '../../ta/series';
import { demoHint } from '../demo-hint';
import { defineStudy, output } from '../study';
import { cornerParam } from '../tables';
import { booksOf, METRICS, ratio, ratiosTable, resultsTable, UNITS } from './financial-tables';
import { againstHistory } from './multiples';
import { asPublished } from './reports';

export const valuationStudy = defineStudy({
  id: 'valuation-lines-financials-table',
  name: 'Valuation Lines and Financials',
  shortName: 'Valuation',
  family: 'Valuation',
  description:
    'The prices at which the P/E and P/B would be at their averages, with tables of results and ratios.',
  method:
    "Reads the quarterly fundamentals eps, book_value (total equity) and shares, and for the tables revenue, gross_profit, net_income, total_assets, total_debt, dividend (per share), and next_revenue and next_eps (estimates for the quarter after the one they are filed under). Each counts from its publication; per-share figures must be on the prices' split basis. A trailing year needs four quarters in a row, a loss has no P/E, and an average starts once its whole period is covered. ROE is trailing income over equity, and the forecast P/E is scored against the history of the trailing one.",
  placement: 'overlay',
  params: {
    days: param.int('Average over, in days', 365, 30, 3650),
    bookLine: param.bool('Line at average P/B', false),
    results: param.bool('Table of results', true),
    ratios: param.bool('Table of ratios', true),
    units: param.choice('Amounts in', ['Auto', 'Millions', 'Billions']),
    corner: cornerParam('bottom-left'),
    lowestPb: param.float('Average P/B: count at least', 0, 0, 1000),
    highestPb: param.float('Average P/B: count at most (0: no limit)', 0, 0, 1000),
  },
  outputs: {
    atAveragePe: output.line('At average P/E', 'blue', { width: 2 }),
    atAveragePb: output.hidden('At average P/B'),
    bookLine: output.line('P/B line', 'pink', { width: 2 }),
    pe: output.reading('P/E'),
    averagePe: output.reading('Average P/E', 'Average'),
    peZ: output.reading('P/E z-score', 'z'),
    pb: output.reading('P/B'),
    averagePb: output.hidden('Average P/B'),
    pbZ: output.hidden('P/B z-score'),
  },
  colorNames: { up: 'Good figures', down: 'Poor figures' },
  columns: [],
  needs: () => ({ fundamentals: [...METRICS] }),
  lookback: () => Infinity,
  compute(data, { days, bookLine, results, ratios, units, corner, lowestPb, highestPb }) {
    const { time, close } = data.bars;
    if (!data.fundamental('eps')?.value.length && !data.fundamental('book_value')?.value.length) {
      const message = `${data.info.symbol} has no fundamentals. Import its quarterly eps, or book_value and shares.${demoHint(data.info)}`;
      throw new ChartroomError('missing-data', message);
    }
    const earnings = asPublished(data, 'eps', (ledger) => ledger.year(ledger.latestPeriod)).series;
    const [equity, shares] = ['book_value', 'shares'].map(
      (metric) => asPublished(data, metric, ({ latest }) => latest).series,
    );
    const book = combine(equity, shares, ratio);
    const [pe, pb] = [combine(close, earnings, ratio), combine(close, book, ratio)];
    const limitedPb = mapSeries(pb, (value) => Math.min(highestPb || Infinity, Math.max(lowestPb, value)));
    const [byEarnings, byBook] = [againstHistory(time, pe, days), againstHistory(time, limitedPb, days)];
    const priceAt = (multiple: number, perShare: number): number =>
      perShare > 0 ? multiple * perShare : NaN;
    const atAveragePb = combine(byBook.mean, book, priceAt);
    const visuals = (): { shapes: Shape[] } => {
      const books = booksOf(data);
      const tables = [
        results && resultsTable(books, UNITS[units]),
        ratios && ratiosTable(books, data.bars, pe, pb),
      ];
      return { shapes: tables.flatMap((table) => (table ? { kind: 'table', corner, ...table } : [])) };
    };
    return {
      series: {
        atAveragePe: combine(byEarnings.mean, earnings, priceAt),
        atAveragePb,
        bookLine: bookLine ? atAveragePb : constantSeries(time.length, NaN),
        pe,
        averagePe: byEarnings.mean,
        peZ: byEarnings.z,
        pb,
        averagePb: byBook.mean,
        pbZ: byBook.z,
      },
      visuals,
    };
  },
});
