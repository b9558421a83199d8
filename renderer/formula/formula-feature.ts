import { defineAsyncComponent } from 'vue';
import {
  registerChangingCommands,
  registerCommandGroup,
  registerKeyHints,
  runCommand,
} from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useLayoutStore } from '../app/layout';
import { useChartStore } from '../chart/chart-store';
import { openDialog } from '../ui/dialogs';
import { showToast } from '../ui/toasts';
import { EXAMPLES } from './examples';
import FormulaReference from './FormulaReference.vue';
import { useFormulaLibrary } from './library';
import { useFormulaWorkbench } from './workbench';

async function addToChart(): Promise<void> {
  const formula = await useFormulaWorkbench().save();
  if (!formula) return;
  const charts = useChartStore();
  useLayoutStore().bottom.maximized = false;
  // A plotted formula follows its saved text, so a second copy would only hide the first.
  if (charts.active.studies.some(({ id }) => id === formula.id)) {
    showToast({ message: `${formula.name} is on the chart, and up to date.` });
  } else await charts.addStudy(formula.id);
}

export const formulaFeature: WindowFeature = {
  setup() {
    const layout = useLayoutStore();
    const workbench = useFormulaWorkbench();
    const enabled = (): boolean => layout.isShown('formula') && workbench.source.trim() !== '';
    const isSaved = (): boolean => layout.isShown('formula') && workbench.saved !== undefined;
    const startNew = (from?: { source: string }): void => {
      layout.showPanel('bottom', 'formula');
      workbench.startNew(from);
    };
    const commands = [
      { id: 'formula.new', title: 'New formula', run: () => startNew() },
      {
        id: 'formula.save',
        title: 'Save the formula',
        keys: ['Mod+S'],
        whileTyping: true,
        enabled,
        run: workbench.save,
      },
      {
        id: 'formula.add-to-chart',
        title: 'Add the formula to the chart',
        keys: ['Mod+Enter'],
        enabled,
        run: addToChart,
      },
      {
        id: 'formula.rename',
        title: 'Rename the formula…',
        enabled: isSaved,
        run: () => workbench.saved && workbench.rename(workbench.saved),
      },
      {
        id: 'formula.copy',
        title: 'Edit a copy of the formula',
        enabled: isSaved,
        run: () => startNew(workbench.saved),
      },
      {
        id: 'formula.revert',
        title: 'Discard the changes to the formula',
        enabled: () => isSaved() && workbench.isEdited(workbench.openId),
        run: () => workbench.revert(workbench.openId),
      },
      {
        id: 'formula.delete',
        title: 'Delete the formula',
        enabled: isSaved,
        run: () => workbench.saved && workbench.remove(workbench.saved),
      },
      { id: 'formula.reference', title: 'Formula reference', run: () => openDialog(FormulaReference) },
      ...EXAMPLES.map((example) => ({
        id: `formula.example.${example.name}`,
        title: `Formula example: ${example.name}`,
        run: () => startNew(example),
      })),
    ];
    registerCommandGroup('Formulas', commands);
    registerKeyHints('Formulas', {
      'Run the screen or backtest': 'Mod+Enter',
      'Suggest names': 'Ctrl+Space',
      'Take the suggestion': ['Tab', 'Enter'],
      'Comment lines out or in': 'Mod+/',
    });
    const library = useFormulaLibrary();
    registerChangingCommands('Formulas', () =>
      library.formulas.map(({ id, name }) => ({
        id: `formula.open.${id}`,
        title: `Open the formula: ${name}`,
        run() {
          workbench.selected = id;
          return runCommand('panel.formula');
        },
      })),
    );
  },
  bottomPanels: [
    {
      id: 'formula',
      title: 'Formula',
      order: 10,
      component: defineAsyncComponent(() => import('./FormulaPanel.vue')),
    },
  ],
};
