import { Download, FlaskConical, Pin, Play, Trash2 } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';
import type { Strategy } from '@shared/backtest/strategy';
import { curveRows, monthRows, statRows, tradeRows } from '@shared/backtest/tables';
import { registerChangingCommands, registerCommandGroup, type Command } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useLayoutStore } from '../app/layout';
import { plain } from '../bridge/plain';
import { registerChartPlugin } from '../chart/surface';
import { openDialog } from '../ui/dialogs';
import { backtestScreen, deleteRun, exportRows, keepRun } from './actions';
import { useBacktestStore } from './backtest-store';
import { attachTrades } from './chart-layer';
import { reportViews, runLabel, testScopes } from './choices';
import SettingsDialog from './SettingsDialog.vue';

const EXPORTS = { trades: tradeRows, statistics: statRows, equity: curveRows, months: monthRows };

async function editSettings(): Promise<void> {
  const store = useBacktestStore();
  useLayoutStore().showPanel('bottom', 'backtest');
  const edited = await openDialog<Strategy>(SettingsDialog, { strategy: plain(store.draft.strategy) });
  if (!edited) return;
  store.draft.strategy = edited;
  if (store.tested) await store.run();
}

function backtestCommands(): Omit<Command, 'group'>[] {
  const store = useBacktestStore();
  const isSaved = (): boolean => store.savedRun !== undefined;
  return [
    { id: 'backtest.new', title: 'New backtest', run: () => store.start('Untitled', { entry: '' }) },
    {
      id: 'backtest.run',
      title: 'Run the backtest',
      icon: Play,
      run() {
        useLayoutStore().showPanel('bottom', 'backtest');
        return store.run();
      },
    },
    {
      id: 'backtest.settings',
      title: 'Backtest setup: account, fees, dates and hours…',
      run: editSettings,
    },
    {
      id: 'backtest.draw',
      title: 'Show or hide the trades on the chart',
      run: () => (store.drawTrades = !store.drawTrades),
    },
    { id: 'backtest.keep', title: 'Keep this run…', icon: Pin, enabled: isSaved, run: keepRun },
    {
      id: 'backtest.delete',
      title: 'Delete this run',
      danger: true,
      icon: Trash2,
      enabled: isSaved,
      run: deleteRun,
    },
    ...Object.entries(EXPORTS).map(([what, rowsOf]) => ({
      id: `backtest.export.${what}`,
      title: `Export the ${what} as CSV`,
      icon: Download,
      enabled: () => Boolean(store.report?.trades.length),
      run: () => exportRows(`${store.report!.symbol} ${what}`, rowsOf(store.report!)),
    })),
    {
      id: 'backtest.export.symbols',
      title: 'Export the symbols as CSV',
      icon: Download,
      enabled: () => Boolean(store.scan?.rows.length),
      run: () =>
        exportRows(
          'symbols',
          store.scan!.rows.map((row) => ({ ...row })),
        ),
    },
    { id: 'screener.backtest', title: 'Backtest this screen', icon: FlaskConical, run: backtestScreen },
    ...BACKTEST_PRESETS.map(({ id, name, strategy }) => ({
      id: `backtest.preset.${id}`,
      title: `Backtest: ${name}`,
      run: () => store.start(name, strategy),
    })),
  ];
}

/** One for each scope, each part of the report, and each saved run. */
function choiceCommands(): Omit<Command, 'group'>[] {
  const store = useBacktestStore();
  const command = (id: string, title: string, run: () => unknown): Omit<Command, 'group'> => ({
    id: `backtest.${id}`,
    title,
    run() {
      useLayoutStore().showPanel('bottom', 'backtest');
      return run();
    },
  });
  // Of runs that read alike, the newest.
  const runs = new Map(store.runs.toReversed().map((run) => [runLabel(run), run]));
  return [
    ...testScopes().map(({ value, label }) =>
      command(`scope.${value}`, `Run the backtest on: ${label}`, () => {
        store.draft.scope = value;
        return store.run();
      }),
    ),
    ...reportViews().map(({ value, label }) =>
      command(`view.${value}`, `Show in the report: ${label}`, () => (store.view = value)),
    ),
    ...Array.from(runs, ([label, run]) =>
      command(`reopen.${run.id}`, `Open the run: ${label}`, () => store.reopen(run)),
    ),
  ];
}

export const backtestFeature: WindowFeature = {
  setup() {
    registerCommandGroup('Backtest', backtestCommands());
    registerChangingCommands('Backtest', choiceCommands);
    registerChartPlugin({ attach: attachTrades });
  },
  bottomPanels: [
    {
      id: 'backtest',
      title: 'Backtest',
      order: 30,
      component: defineAsyncComponent(() => import('./BacktestPanel.vue')),
    },
  ],
};
