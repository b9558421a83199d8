import { Download, Pencil, Save, Trash2 } from '@lucide/vue';
import { nextTick } from 'vue';
import { studyCallName } from '@shared/formula/compile/studies';
import { SCREEN_PRESETS } from '@shared/screener/presets';
import { registerChangingCommands, registerCommands, type Command } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import { useFormulaWorkbench } from '../formula/workbench';
import { blankDraft, draftOfPreset } from './draft';
import { itemCommands } from './item-commands';
import { matchList } from './match-list';
import { useResultsStore } from './results';
import { editColumn, exportResults, renameScreen, saveScreenAs, screenWith } from './screen-actions';
import ScreenerPanel from './ScreenerPanel.vue';
import { useScreensStore } from './screens';

function screenerCommands(): Omit<Command, 'group'>[] {
  const screens = useScreensStore();
  const results = useResultsStore();
  const workbench = useFormulaWorkbench();
  const isSaved = (): boolean => screens.draft.id !== undefined;
  async function edit(mode: 'filters' | 'formula'): Promise<void> {
    results.editing = true;
    screens.setMode(mode);
    await nextTick();
    results.wantsFocus = true;
  }
  return [
    { id: 'screener.new', title: 'New screen', run: () => screens.open(blankDraft()) },
    { id: 'screener.run', title: 'Run the screen', run: results.run },
    { id: 'screener.save', title: 'Save screen as…', icon: Save, run: saveScreenAs },
    { id: 'screener.rename', title: 'Rename screen…', icon: Pencil, enabled: isSaved, run: renameScreen },
    {
      id: 'screener.delete',
      title: 'Delete screen',
      danger: true,
      icon: Trash2,
      enabled: isSaved,
      run: screens.remove,
    },
    { id: 'screener.column', title: 'Add a column to the screen…', run: () => editColumn() },
    {
      id: 'screener.export',
      title: 'Export the matches as CSV',
      icon: Download,
      enabled: () => !results.outdated && Boolean(results.result?.rows.length),
      run: exportResults,
    },
    {
      id: 'screener.as-of',
      title: 'Screen as of a past date…',
      enabled: () => useNavigationStore().until === null,
      run: () => nextTick(() => document.getElementById('screen-as-of')?.focus()),
    },
    {
      id: 'screener.latest',
      title: 'Screen the latest bars',
      enabled: () => results.chosenAsOf !== '',
      run: () => (results.chosenAsOf = ''),
    },
    {
      id: 'screener.editor',
      title: 'Show or hide the filters',
      run: () => (results.editing = !results.editing),
    },
    { id: 'screener.filters', title: 'Write the screen as filters', run: () => edit('filters') },
    { id: 'screener.formula', title: 'Write the screen as a formula', run: () => edit('formula') },
    {
      id: 'screener.heat',
      title: 'Switch the heat colours of the matches',
      run: () => (screens.draft.view.heat = !screens.draft.view.heat),
    },
    {
      id: 'screener.from-formula',
      title: 'Use the formula in the screener',
      enabled: () => useLayoutStore().isShown('formula') && workbench.source.trim() !== '',
      run() {
        const { saved, source } = workbench;
        // A call follows later edits of the saved formula.
        screenWith(
          saved?.name ?? 'Formula',
          saved?.source === source ? `${studyCallName(saved.id)}()` : source,
        );
      },
    },
    { id: 'screener.table', title: 'Show the matches as a table', run: () => (results.display = 'table') },
    {
      id: 'screener.charts',
      title: 'Show the matches as mini charts',
      run: () => (results.display = 'charts'),
    },
    {
      id: 'screener.history',
      title: 'Show the history of the screen',
      run: () => (results.display = 'history'),
    },
    ...SCREEN_PRESETS.map((preset) => ({
      id: `screener.preset.${preset.name}`,
      title: `Screen for: ${preset.name}`,
      run: () => screens.open(draftOfPreset(preset)),
    })),
  ];
}

/** Brings the screener into view first, and has Space step through its matches. */
function inScreener(command: Omit<Command, 'group'>): Command {
  return {
    ...command,
    group: 'Screener',
    run() {
      useLayoutStore().showPanel('bottom', 'screener');
      useNavigationStore().list = matchList;
      return command.run();
    },
  };
}

export const screenerFeature: WindowFeature = {
  setup() {
    registerCommands(screenerCommands().map(inScreener));
    registerChangingCommands('Screener', () => itemCommands().map(inScreener));
  },
  bottomPanels: [{ id: 'screener', title: 'Screener', order: 0, component: ScreenerPanel }],
};
