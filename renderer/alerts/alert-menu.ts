import { AlarmClock, Copy, FlaskConical, Pause, Pencil, Play, RotateCcw, Trash2 } from '@lucide/vue';
import type { AlertStatus } from '@shared/alerts/alert';
import { DAY, HOUR, MINUTE } from '@shared/market/timeframe';
import type { Command } from '../app/commands';
import { backtestAlert } from '../backtest/actions';
import type { MenuAction, MenuItem } from '../ui/menu';
import { titleOf, useAlertsStore } from './alerts-store';
import { editAlert } from './new-alert';

const SNOOZES = {
  '15 minutes': 15 * MINUTE,
  '1 hour': HOUR,
  '4 hours': 4 * HOUR,
  '1 day': DAY,
  '1 week': 7 * DAY,
};

/** Stops an alert that is running, and starts one that is not. */
export function toggleAction(alert: AlertStatus): MenuAction {
  const store = useAlertsStore();
  if (alert.state === 'fired' || alert.state === 'expired')
    return { label: 'Restart', icon: RotateCcw, run: () => store.restart([alert.id]) };
  return {
    label: alert.paused ? 'Resume' : 'Pause',
    icon: alert.paused ? Play : Pause,
    run: () => store.save({ ...alert, paused: !alert.paused }),
  };
}

/** More would bury the other commands. */
const MAX_IN_PALETTE = 20;

/** The menus of the alerts that may concern `symbol`, as commands. */
export function alertCommands(symbol: string | null): Omit<Command, 'group'>[] {
  const flatten = (items: MenuItem[], title: string): { title: string; run(): unknown }[] =>
    items.flatMap((item) => {
      if (typeof item === 'string' || 'heading' in item || item.disabled) return [];
      const own = `${title} ${item.label}`;
      return item.items ? flatten(item.items, own) : { title: own, run: () => item.run?.() };
    });
  return (useAlertsStore().alerts ?? [])
    .filter(({ scope }) => scope.kind !== 'symbol' || scope.symbol === symbol)
    .slice(-MAX_IN_PALETTE)
    .flatMap((alert) =>
      flatten(alertMenu(alert), `Alert “${titleOf(alert)}”:`).map((command) => ({
        ...command,
        id: `alerts.one.${alert.id}.${command.title}`,
      })),
    );
}

export function alertMenu(alert: AlertStatus): MenuItem[] {
  const store = useAlertsStore();
  const snoozes = Object.entries(SNOOZES).map(([label, millis]) => ({
    label,
    run: () => store.save({ ...alert, snoozedUntil: Date.now() + millis }),
  }));
  return [
    { label: 'Edit…', icon: Pencil, run: () => editAlert(alert) },
    {
      label: 'Duplicate…',
      icon: Copy,
      run: () => editAlert({ ...alert, id: undefined, paused: false, snoozedUntil: null }),
    },
    { label: 'Backtest', icon: FlaskConical, run: () => backtestAlert(alert, titleOf(alert)) },
    toggleAction(alert),
    alert.state === 'snoozed'
      ? { label: 'End the snooze', icon: AlarmClock, run: () => store.save({ ...alert, snoozedUntil: null }) }
      : { label: 'Snooze', icon: AlarmClock, disabled: alert.state !== 'active', items: snoozes },
    'separator',
    { label: 'Delete', icon: Trash2, danger: true, run: () => store.remove([alert]) },
  ];
}
