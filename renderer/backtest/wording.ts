import type { ReportedTrade } from '@shared/backtest/report';
import type { ExitReason } from '@shared/backtest/ledger';
import type { Stats } from '@shared/backtest/stats';
import type { Strategy } from '@shared/backtest/strategy';
import { formatNumber, formatPercent, formatSigned, MISSING } from '@shared/market/format';
import { toneOf } from '../ui/table';

const REASONS: Record<ExitReason, string> = {
  signal: 'Exit rule',
  stop: 'Stop',
  'trailing-stop': 'Trailing stop',
  target: 'Target',
  time: 'Time limit',
  hours: 'End of hours',
  end: 'Still open',
};

export function reasonOf({ reason, ambiguous, partial }: ReportedTrade): string {
  const text = partial ? `Target, then ${REASONS[reason].toLowerCase()}` : REASONS[reason];
  return ambiguous ? `${text} (ambiguous)` : text;
}

export interface Figure {
  label: string;
  tip: string;
  text(value: number): string;
  tone?: typeof toneOf;
}

const amount = (value: number): string => formatNumber(value, 2);
const count = (value: number): string => formatNumber(value, 0);
export const share = (value: number): string =>
  Number.isFinite(value) ? `${formatNumber(value, 1)}%` : MISSING;
const change = { text: formatPercent, tone: toneOf };
const gain = { text: (value: number) => formatSigned(value, 2), tone: toneOf };

/** In the order of the statistics table. */
export const FIGURES: Record<keyof Stats, Figure> = {
  netReturn: { label: 'Net return', tip: 'The change in equity, after costs', ...change },
  buyAndHold: { label: 'Buy and hold', tip: 'From the first close to the last, without costs', ...change },
  cagr: { label: 'CAGR', tip: 'The yearly rate that compounds to the net return', ...change },
  maxDrawdown: { label: 'Max drawdown', tip: 'The deepest fall from a peak, on closing equity', text: share },
  meanDrawdown: { label: 'Mean drawdown', tip: 'The average distance below the peak', text: share },
  sharpe: { label: 'Sharpe', tip: 'Mean return per bar over its deviation, annualised', text: amount },
  exposure: { label: 'Exposure', tip: 'The share of bars with a position', text: share },
  trades: { label: 'Trades', tip: 'With the one still open at the end', text: count },
  winRate: { label: 'Win rate', tip: 'The share of trades with a profit after costs', text: share },
  breakEvenWinRate: { label: 'Break-even rate', tip: 'The win rate that this payoff needs', text: share },
  payoffRatio: { label: 'Payoff ratio', tip: 'The average win over the average loss', text: amount },
  profitFactor: { label: 'Profit factor', tip: 'All profits over all losses', text: amount },
  expectancy: { label: 'Expectancy', tip: 'The mean profit of a trade', ...gain },
  wins: { label: 'Wins', tip: 'Trades with a profit', text: count },
  losses: { label: 'Losses', tip: 'Trades with a loss', text: count },
  ambiguous: { label: 'Ambiguous', tip: 'Trades whose last bar touched both stop and target', text: count },
  startEquity: { label: 'Starting equity', tip: 'At the first close', text: amount },
  endEquity: { label: 'Final equity', tip: 'At the last close', text: amount },
  netProfit: { label: 'Net profit', tip: 'The change in equity', ...gain },
  averageWin: { label: 'Average win', tip: 'The mean profit of the wins', text: amount },
  averageLoss: { label: 'Average loss', tip: 'The mean size of the losses', text: amount },
  points: {
    label: 'Points',
    tip: 'The moves in price that the trades gained',
    text: formatSigned,
    tone: toneOf,
  },
  fees: { label: 'Fees', tip: 'Paid on the way in and out', text: amount },
};

/** The figures that sum up a test. */
export const HEADLINES = [
  'netReturn',
  'buyAndHold',
  'cagr',
  'maxDrawdown',
  'sharpe',
  'trades',
  'winRate',
  'profitFactor',
  'expectancy',
  'exposure',
  'fees',
] as const;

/** The settings that are out of sight, in a few words. */
export function settingsSummary(strategy: Strategy): string {
  const {
    capital,
    feePercent,
    feePerOrder,
    feePerUnit,
    slippagePercent,
    slippageTicks,
    from,
    to,
    hours,
    weekdays,
    rate,
  } = strategy;
  const fees = [
    feePercent && `${feePercent}%`,
    feePerOrder && `${feePerOrder} an order`,
    feePerUnit && `${feePerUnit} a unit`,
  ].filter(Boolean);
  return [
    `Capital ${count(capital)}`,
    fees.length > 0 ? `fee ${fees.join(' + ')}` : 'no fees',
    (slippagePercent || slippageTicks) && 'slippage',
    from && `from ${from}`,
    to && `to ${to}`,
    hours,
    weekdays && 'some weekdays',
    rate && `rate ${rate.symbol}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
