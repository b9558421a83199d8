import { commandMenuItem, registerKeyHints } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import {
  registerChartMenu,
  registerChartPlugin,
  type ChartMenuContext,
  type ChartMenuItem,
} from '../chart/surface';
import { drawingsPlugin } from './chart-plugin';
import { useClipboard } from './clipboard';
import { registerDrawingCommands } from './commands';
import DrawingFrame from './DrawingFrame.vue';
import ObjectList from './ObjectList.vue';
import { useToolStore } from './tool-store';
import UndoButtons from './UndoButtons.vue';

function menuItems({ area }: ChartMenuContext): ChartMenuItem[] {
  if (area !== 'pane') return [];
  return [
    ...(useClipboard().drawings.length > 0 ? ['drawings.paste'] : []),
    ...(useToolStore().toolbar.shown ? [] : ['drawings.toolbar']),
  ].map(commandMenuItem);
}

export const drawingsFeature: WindowFeature = {
  setup() {
    registerDrawingCommands();
    registerKeyHints('With the mouse', {
      Measure: 'Shift+drag',
      'Keep to 45° or to one axis': 'Shift',
      'Turn the magnet the other way': 'Mod',
      'Select several drawings': 'Mod+click',
      'Select an area, or clone': 'Mod+drag',
    });
    registerChartPlugin(drawingsPlugin);
    registerChartMenu({ order: 90, items: menuItems });
  },
  centerFrame: DrawingFrame,
  toolbar: [{ order: 55, side: 'left', component: UndoButtons }],
  sidePanels: [{ id: 'objects', title: 'Objects', order: 20, component: ObjectList }],
};
