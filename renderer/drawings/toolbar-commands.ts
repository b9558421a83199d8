import { Magnet } from '@lucide/vue';
import type { Command } from '../app/commands';
import { DOCK_SIDES, MAGNET_MODES, useToolStore } from './tool-store';

export const MAGNET_LABELS = { off: 'Off', weak: 'Weak, near a price', strong: 'Strong, always' };

/** How the drawing toolbar looks, and how its tools behave. */
export function toolbarCommands(): Omit<Command, 'group'>[] {
  const tools = useToolStore();
  return [
    {
      id: 'drawings.magnet',
      title: 'Turn the magnet on or off',
      icon: Magnet,
      run: () => (tools.toolbar.magnet = tools.toolbar.magnet === 'off' ? 'weak' : 'off'),
    },
    ...MAGNET_MODES.map((mode) => ({
      id: `drawings.magnet.${mode}`,
      title: `Magnet: ${MAGNET_LABELS[mode]}`,
      run: () => (tools.toolbar.magnet = mode),
    })),
    {
      id: 'drawings.keep-tool',
      title: 'Keep the tool after drawing',
      run: () => (tools.toolbar.keepDrawing = !tools.toolbar.keepDrawing),
    },
    {
      id: 'drawings.toolbar',
      title: 'Show or hide the drawing toolbar',
      run: () => (tools.toolbar.shown = !tools.toolbar.shown),
    },
    ...DOCK_SIDES.map((side) => ({
      id: `drawings.dock.${side}`,
      title: `Dock the drawing toolbar at the ${side}`,
      run: () => Object.assign(tools.toolbar, { side, shown: true }),
    })),
  ];
}
