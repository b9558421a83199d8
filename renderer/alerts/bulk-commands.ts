// Actions on many alerts at once: on those that the Alerts tab's filter shows or, from the palette, on all.
import type { AlertStatus } from '@shared/alerts/alert';
import type { Command } from '../app/commands';
import type { MenuAction } from '../ui/menu';
import { isWatching, useAlertsStore } from './alerts-store';

interface BulkAction {
  id: string;
  /** `which` is such as "all alerts". */
  title(which: string): string;
  danger?: boolean;
  suits(alert: AlertStatus): boolean;
  run(alerts: AlertStatus[]): Promise<void>;
}

const setPaused = (paused: boolean) => (alerts: AlertStatus[]) =>
  useAlertsStore().save(...alerts.map((alert) => ({ ...alert, paused })));
const remove = (alerts: AlertStatus[]): Promise<void> => useAlertsStore().remove(alerts);

const ACTIONS: BulkAction[] = [
  { id: 'pause', title: (which) => `Pause ${which}`, suits: isWatching, run: setPaused(true) },
  {
    id: 'resume',
    title: (which) => `Resume ${which}`,
    suits: ({ state }) => state === 'paused',
    run: setPaused(false),
  },
  {
    id: 'restart',
    title: () => 'Restart fired alerts',
    suits: ({ state }) => state === 'fired',
    run: (alerts) => useAlertsStore().restart(alerts.map(({ id }) => id)),
  },
  {
    id: 'delete-over',
    title: () => 'Delete fired and expired alerts',
    danger: true,
    suits: ({ state }) => state === 'fired' || state === 'expired',
    run: remove,
  },
  { id: 'delete', title: (which) => `Delete ${which}`, danger: true, suits: () => true, run: remove },
];

export function bulkMenu(alerts: readonly AlertStatus[], filtered: boolean): MenuAction[] {
  return ACTIONS.map(({ title, danger, suits, run }) => ({
    label: title(filtered ? 'those shown' : 'all alerts'),
    danger,
    disabled: !alerts.some(suits),
    run: () => run(alerts.filter(suits)),
  }));
}

export function bulkCommands(): Command[] {
  const all = (): AlertStatus[] => useAlertsStore().alerts ?? [];
  return ACTIONS.map(({ id, title, suits, run }) => ({
    id: `alerts.all.${id}`,
    group: 'Alerts',
    title: title('all alerts'),
    enabled: () => all().some(suits),
    run: () => run(all().filter(suits)),
  }));
}
