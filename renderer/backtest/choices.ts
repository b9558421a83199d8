// What the Backtest bar and the palette both offer.
import type { SavedRun } from '@shared/api/backtest';
import { formatBarTime, formatPercent } from '@shared/market/format';
import { useNavigationStore } from '../app/navigation';
import { useWatchlistStore } from '../watchlist/watchlists';
import { useBacktestStore, type ReportView } from './backtest-store';

const VIEWS: { value: ReportView; label: string }[] = [
  { value: 'symbols', label: 'Symbols' },
  { value: 'overview', label: 'Overview' },
  { value: 'trades', label: 'Trades' },
  { value: 'statistics', label: 'Statistics' },
  { value: 'months', label: 'Months' },
];

/** The parts of the result on show. */
export function reportViews(): typeof VIEWS {
  const { scan, report } = useBacktestStore();
  if (scan) return VIEWS;
  return report ? VIEWS.slice(1) : [];
}

export function testScopes(): { value: string; label: string; group?: string }[] {
  return [
    { value: 'chart', label: "Chart's symbol" },
    { value: 'all', label: 'All symbols' },
    ...useWatchlistStore().lists.map(({ id, name }) => ({ value: id, label: name, group: 'Watchlists' })),
  ];
}

/** `until` is when the last bar closed, which may be the next midnight. */
export function upTo(until: number): string {
  return `Up to ${formatBarTime(until - 1, '1m', useNavigationStore().timeZone).slice(0, 10)}`;
}

export function runLabel(run: SavedRun): string {
  const where =
    run.ranOn ?? testScopes().find(({ value }) => value === (run.watchlist ?? 'all'))?.label ?? 'A watchlist';
  return [run.name, where, run.until !== undefined && upTo(run.until), formatPercent(run.netReturn)]
    .filter(Boolean)
    .join(' · ');
}
