import { BellPlus, Pencil, Trash2 } from '@lucide/vue';
import { nextTick } from 'vue';
import { drawingIdsOf } from '@shared/alerts/condition';
import type { Drawing } from '@shared/drawings/drawing';
import { hasPrice } from '@shared/drawings/geometry';
import { formatCount } from '@shared/market/format';
import { registerChangingCommands, registerCommands, registerKeyHints } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import { engine, onEngineEvent } from '../bridge/engine';
import { useChartStore } from '../chart/chart-store';
import {
  registerChartMenu,
  registerChartPlugin,
  registerLegendAction,
  type ChartMenuContext,
  type ChartMenuItem,
} from '../chart/surface';
import { useDrawingsStore } from '../drawings/drawings-store';
import { registerDeleteGuard, registerDrawingAction } from '../drawings/extensions';
import { saveScreenAs } from '../screener/screen-actions';
import { useScreensStore } from '../screener/screens';
import { openDialog } from '../ui/dialogs';
import { confirm } from '../ui/questions';
import AlertButton from './AlertButton.vue';
import AlertLogPanel from './AlertLogPanel.vue';
import AlertSettings from './AlertSettings.vue';
import AlertsPanel from './AlertsPanel.vue';
import { alertCommands } from './alert-menu';
import { titleOf, useAlertsStore } from './alerts-store';
import { announce } from './announce';
import { bulkCommands } from './bulk-commands';
import { attachAlerts, levelAt } from './chart-layer';
import { clearLog } from './clear-log';
import { alertAtPrice, alertOnDrawing, alertOnScreen, alertOnStudy, editAlert } from './new-alert';
import WebhookDialog from './WebhookDialog.vue';

/** On the selected drawing, else at the last price. */
async function newAlert(): Promise<void> {
  const surface = useChartStore().activeView;
  const { selected } = useDrawingsStore();
  if (surface)
    await (selected.length === 1 && hasPrice(selected[0])
      ? alertOnDrawing(surface, selected[0])
      : alertAtPrice(surface));
}

async function findAlert(): Promise<void> {
  useLayoutStore().showPanel('side', 'alerts');
  await nextTick();
  document.getElementById('alert-filter')?.focus();
}

async function newScreenAlert(): Promise<void> {
  const screens = useScreensStore();
  if (!screens.draft.id) await saveScreenAs();
  const { id, watchlist, timeframe } = screens.draft;
  if (id) await alertOnScreen({ id, watchlist, timeframe });
}

function menuItems({ surface, pointer }: ChartMenuContext): ChartMenuItem[] {
  const { pane, point } = pointer;
  const under = levelAt(surface, pointer)?.alert;
  if (under) {
    return [
      { label: 'Edit the alert…', icon: Pencil, run: () => editAlert(under) },
      { label: 'Delete the alert', icon: Trash2, danger: true, run: () => useAlertsStore().remove([under]) },
    ];
  }
  const { study } = pane;
  const value = study ? Number(point.y.toPrecision(4)) : surface.roundPrice(point.y);
  if (!surface.data || !Number.isFinite(value)) return [];
  const run = (): Promise<void> =>
    study ? alertOnStudy(surface, study, value) : alertAtPrice(surface, value);
  return [{ label: `Add an alert at ${pane.formatValue(value)}…`, icon: BellPlus, run }];
}

function confirmDeletion(drawings: readonly Drawing[]): boolean | Promise<boolean> {
  const doomed = new Set(drawings.map(({ id }) => id));
  const following = (useAlertsStore().alerts ?? []).filter(
    ({ condition, state }) =>
      state !== 'fired' && state !== 'expired' && drawingIdsOf(condition).some((id) => doomed.has(id)),
  );
  if (following.length === 0) return true;
  const which =
    following.length === 1 ? `The alert “${titleOf(following[0])}”` : formatCount(following.length, 'alert');
  return confirm({
    title:
      drawings.length === 1 ? 'Delete a drawing that has an alert?' : 'Delete drawings that have alerts?',
    message: `${which} will stop watching and be listed as broken. Undoing the deletion starts the watch again.`,
    action: 'Delete',
    danger: true,
  });
}

export const alertsFeature: WindowFeature = {
  setup() {
    const navigation = useNavigationStore();
    const store = useAlertsStore();
    onEngineEvent('alerts.fired', announce);
    registerCommands([
      {
        id: 'alerts.new',
        group: 'Alerts',
        title: 'New alert…',
        keys: ['Alt+A'],
        icon: BellPlus,
        enabled: () => navigation.symbol !== null,
        run: newAlert,
      },
      {
        id: 'alerts.find',
        group: 'Alerts',
        title: 'Find an alert',
        keys: ['Alt+Shift+A'],
        run: findAlert,
      },
      ...bulkCommands(),
      {
        id: 'alerts.sort',
        group: 'Alerts',
        title: 'Sort alerts by nearest or newest',
        run: () => (store.nearestFirst = !store.nearestFirst),
      },
      {
        id: 'alerts.add-webhook',
        group: 'Alerts',
        title: 'Add a webhook…',
        run: () => openDialog(WebhookDialog),
      },
      {
        id: 'alerts.mark-read',
        group: 'Alerts',
        title: 'Mark the alert log as read',
        enabled: () => store.unread > 0,
        run: () => engine.call('alerts.markRead', {}),
      },
      { id: 'alerts.clear-log', group: 'Alerts', title: 'Clear the alert log…', run: () => clearLog() },
      {
        id: 'screener.alert',
        group: 'Alerts',
        title: 'Alert when a symbol enters this screen…',
        icon: BellPlus,
        run: newScreenAlert,
      },
    ]);
    registerChangingCommands('Alerts', () => alertCommands(navigation.symbol));
    registerKeyHints('Alerts', {
      'Edit the alert in focus': 'Enter',
      'Pause, resume or restart it': 'Space',
      'Delete it': 'Delete',
    });
    registerChartPlugin({ attach: attachAlerts });
    registerChartMenu({ order: 95, items: menuItems });
    registerLegendAction({
      label: 'Add an alert…',
      icon: BellPlus,
      run: (surface, study) => void alertOnStudy(surface, study),
    });
    registerDrawingAction({
      label: 'Add an alert…',
      icon: BellPlus,
      available: hasPrice,
      run(drawing) {
        const surface = useChartStore().activeView;
        return surface && alertOnDrawing(surface, drawing);
      },
    });
    registerDeleteGuard(confirmDeletion);
  },
  toolbar: [{ order: 40, side: 'left', component: AlertButton }],
  sidePanels: [{ id: 'alerts', title: 'Alerts', order: 10, component: AlertsPanel }],
  bottomPanels: [
    {
      id: 'alert-log',
      title: 'Alert log',
      order: 40,
      component: AlertLogPanel,
      badge: () => useAlertsStore().unread,
    },
  ],
  settings: [{ id: 'alerts', title: 'Alerts', order: 40, component: AlertSettings }],
};
