import { Database, FolderOpen, Upload } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { renameInWork } from '@shared/formula/rename-in-work';
import { ADJUSTMENT_MODES } from '@shared/market/adjust';
import { registerCommandGroup } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useMarketStore } from '../app/market';
import { heldSettings } from '../app/persisted';
import { onEngineEvent } from '../bridge/engine';
import { useChartPreferences } from '../chart/stores/preferences';
import { useFormulaLibrary } from '../formula/library';
import { ADJUSTMENTS, useAdjustment } from './adjustment';
import { openDataView } from './open-data-view';
import DataButtons from './DataButtons.vue';
import DataStatusItems from './DataStatusItems.vue';
import { demoWork, loadDemo, removeDemo } from './demo';
import DropOverlay from './import/DropOverlay.vue';
import { startImport } from './import/start-import';
import { chooseFiles, chooseFolder } from './import/sources';

function followRenames(): void {
  const library = useFormulaLibrary();
  const { precisions } = storeToRefs(useChartPreferences());
  onEngineEvent('market.renamed', ({ from, to }) => {
    renameInWork(heldSettings(), { from, to, library: library.formulas });
    const { [from]: precision, ...others } = precisions.value;
    if (precision) precisions.value = { ...others, [to]: precision };
  });
}

function setup(): void {
  followRenames();
  const market = useMarketStore();
  const adjustment = useAdjustment();
  const commands = [
    {
      id: 'data.import',
      title: 'Import files…',
      icon: Upload,
      keys: ['Mod+O'],
      whileTyping: true,
      run: () => startImport(chooseFiles),
    },
    {
      id: 'data.importFolder',
      title: 'Import a folder…',
      icon: FolderOpen,
      run: () => startImport(chooseFolder),
    },
    { id: 'data.open', title: 'Open the Data view', icon: Database, run: () => openDataView() },
    { id: 'data.symbol', title: 'Edit this symbol’s details…', run: () => openDataView('symbols') },
    { id: 'data.health', title: 'Check data health', run: () => openDataView('health') },
    { id: 'data.actions', title: 'Splits and dividends…', run: () => openDataView('actions') },
    { id: 'data.fundamentals', title: 'Fundamentals…', run: () => openDataView('fundamentals') },
    { id: 'data.backups', title: 'Back up or restore…', run: () => openDataView('backups') },
    {
      id: 'demo.remove',
      title: 'Remove demo data',
      danger: true,
      enabled: () => market.hasDemo && !demoWork.value,
      run: removeDemo,
    },
    {
      id: 'demo.load',
      title: 'Load demo data',
      enabled: () => !market.hasDemo && !demoWork.value,
      run: loadDemo,
    },
    ...ADJUSTMENT_MODES.map((mode) => ({
      id: `adjustment.${mode}`,
      title: ADJUSTMENTS[mode].title,
      run: () => adjustment.set(mode),
    })),
  ];
  registerCommandGroup('Data', commands);
}

export const dataFeature: WindowFeature = {
  setup,
  toolbar: [{ order: 50, side: 'right', component: DataButtons }],
  status: [{ order: 40, side: 'right', component: DataStatusItems }],
  overlay: DropOverlay,
};
