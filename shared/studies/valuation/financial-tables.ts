import type { MarketData } from '../../analysis/market-data';
import { formatCompact, formatNumber, formatSigned, MISSING } from '../../market/format';
import { DAY } from '../../market/timeframe';
import type { TableCell, TableShape } from '../../shapes/shape';
import { gradedCell } from '../tables';
import { againstHistory } from './multiples';
import { asPublished, quarterEnd, type Ledger } from './reports';

export const METRICS = [
  'eps',
  'book_value',
  'shares',
  'revenue',
  'gross_profit',
  'net_income',
  'total_assets',
  'total_debt',
  'dividend',
  'next_revenue',
  'next_eps',
] as const;

export type Books = Record<(typeof METRICS)[number], Ledger>;
type Table = Pick<TableShape, 'title' | 'header' | 'rows'>;

export const UNITS = {
  Auto: formatCompact,
  Millions: (value: number) => formatNumber(value / 1e6, 0),
  Billions: (value: number) => formatNumber(value / 1e9, 2),
};

export function booksOf(data: MarketData): Books {
  return Object.fromEntries(
    METRICS.map((metric) => [metric, asPublished(data, metric, () => 0).ledger]),
  ) as Books;
}

/** Nothing, where the divisor is a loss or nil and the ratio would mislead. */
export const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : NaN);

/** `strong` is the share at which the colour is full. */
function percentCell(share: number, strong: number, format = formatNumber): TableCell {
  return gradedCell(Number.isFinite(share) ? `${format(100 * share, 1)}%` : MISSING, share / strong);
}

const heading = (text: string, tooltip: string): TableCell => ({ text, color: 'muted', tooltip });

const explained = (cell: TableCell, tooltip: string): TableCell => ({ ...cell, tooltip });

const growthCell = (now: number, before: number): TableCell =>
  percentCell(ratio(now, before) - 1, 0.3, formatSigned);

/** By the month in which it ends. A 52-week year may spill a few days into the next. */
function quarterName(end: number): string {
  return new Date(end - 12 * DAY).toLocaleDateString('en-US', {
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC',
  });
}

/** Four quarters, their total, and the estimates for the next. */
export function resultsTable(books: Books, amount: (value: number) => string): Table | undefined {
  const end = books.revenue.latestPeriod || books.net_income.latestPeriod;
  if (Number.isNaN(end)) return undefined;
  type Figures = (back: number) => number;
  const withEstimate =
    (ledger: Ledger, estimate: number): Figures =>
    (back) =>
      back < 0 ? estimate : ledger.quarter(end, back);
  const quarterly = [
    withEstimate(books.revenue, books.next_revenue.quarter(end)),
    withEstimate(books.gross_profit, NaN),
    withEstimate(books.net_income, books.next_eps.quarter(end) * books.shares.latest),
  ];
  const yearly = quarterly.map(
    (of): Figures =>
      (back) =>
        of(back) + of(back + 1) + of(back + 2) + of(back + 3),
  );
  const row = (name: string, [revenue, gross, income]: Figures[], back: number): TableCell[][] => {
    if (Number.isNaN(revenue(back)) && Number.isNaN(income(back)) && back < 0) return [];
    const cells = (
      what: string,
      of: Figures,
      margin: string,
      profit: Figures,
      strong: number,
    ): TableCell[] => [
      { text: amount(of(back)) },
      explained(growthCell(of(back), of(back + 4)), `${what} against a year before`),
      explained(growthCell(of(back), of(back + 1)), `${what} against a quarter before`),
      explained(percentCell(ratio(profit(back), revenue(back)), strong), margin),
    ];
    const period = { text: name, ...(back < 0 && { tooltip: 'With the estimate for the next quarter' }) };
    return [
      [
        period,
        ...cells('Revenue', revenue, 'Gross profit ÷ revenue', gross, 0.8),
        ...cells('Net income', income, 'Net income ÷ revenue', income, 0.3),
      ],
    ];
  };
  return {
    title: 'Results',
    header: ['Quarter', 'Revenue', 'YoY', 'QoQ', 'Gross', 'Income', 'YoY', 'QoQ', 'Net'],
    rows: [
      ...[3, 2, 1, 0].flatMap((back) => row(quarterName(quarterEnd(end, back)), quarterly, back)),
      ...row('TTM', yearly, 0),
      ...row(`${quarterName(quarterEnd(end, -1))} (F)`, quarterly, -1),
      ...row('TTM (F)', yearly, -1),
    ],
  };
}

/** Multiples with their z-scores, beside returns, leverage and dividends. */
export function ratiosTable(
  books: Books,
  { time, close }: MarketData['bars'],
  pe: Float64Array,
  pb: Float64Array,
): Table {
  const last = time.length - 1;
  const multipleRow = (name: string, value: number, history: Float64Array): TableCell[] => [
    { text: name },
    { text: formatNumber(value, 2) },
    ...[365, 3 * 365].map((days) => {
      const { mean, lastDeviation } = againstHistory(time, history, days);
      const z = (value - mean[last]) / lastDeviation;
      const tooltip = `Standard deviations from the mean, ${formatNumber(mean[last], 2)}`;
      return { ...gradedCell(formatSigned(z, 2), -z / 2), ...(Number.isFinite(z) && { tooltip }) };
    }),
  ];
  const { eps, net_income, book_value, dividend } = books;
  const end = eps.latestPeriod;
  const income = net_income.year(net_income.latestPeriod);
  const growth = ratio(income, net_income.year(net_income.latestPeriod, 4)) - 1;
  const forwardEps = eps.year(end) - eps.quarter(end, 3) + books.next_eps.quarter(end);
  const paid = dividend.year(end);
  const [peg, leverage] = [ratio(pe[last], 100 * growth), ratio(books.total_debt.latest, book_value.latest)];
  const lowerIsBetter = (value: number): TableCell => gradedCell(formatNumber(value, 2), 1 - value);
  const payout = { text: percentCell(ratio(paid, eps.year(end)), 1).text };
  const multiples = [
    multipleRow('P/E', pe[last], pe),
    multipleRow('P/E (F)', ratio(close[last], forwardEps), pe),
    multipleRow('P/B', pb[last], pb),
  ];
  const others: TableCell[][] = [
    [
      heading('ROA', 'Trailing net income ÷ total assets'),
      percentCell(ratio(income, books.total_assets.latest), 0.15),
      heading('Debt/equity', 'Total debt ÷ equity'),
      lowerIsBetter(leverage),
    ],
    [
      heading('ROE', 'Trailing net income ÷ equity'),
      percentCell(ratio(income, book_value.latest), 0.3),
      heading('Payout', 'Trailing dividends ÷ earnings'),
      payout,
    ],
    [
      heading('PEG', 'P/E ÷ the growth of trailing net income, in percent'),
      lowerIsBetter(peg),
      heading('Yield', 'Trailing dividends ÷ price'),
      percentCell(ratio(paid, close[last]), 0.06),
    ],
  ];
  return {
    title: 'Ratios',
    header: ['Valuation', 'Now', 'z, 1 year', 'z, 3 years'],
    rows: [...multiples, ...others],
  };
}
