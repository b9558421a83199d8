import { BringToFront, Eye, EyeOff, Lock, LockOpen } from '@lucide/vue';
import type { Drawing } from '@shared/drawings/drawing';
import { commandMenuItem } from '../app/commands';
import type { MenuAction, MenuItem } from '../ui/menu';
import { toggleFlag } from './actions';
import { actionsFor } from './extensions';

/** The menu of the selected drawings. */
export function selectionMenu(selected: readonly Drawing[]): MenuItem[] {
  const item = (id: string, label: string): MenuAction => ({ ...commandMenuItem(`drawings.${id}`), label });
  const all = (flag: 'locked' | 'hidden'): boolean => selected.every((drawing) => drawing[flag]);
  return [
    ...actionsFor(selected).map(({ label, icon, run }) => ({ label, icon, run: () => run(selected[0]) })),
    item('edit', 'Settings…'),
    item('clone', 'Clone'),
    item('copy', 'Copy'),
    {
      label: 'Order',
      icon: BringToFront,
      items: ['front', 'forward', 'backward', 'back'].map((id) => commandMenuItem(`drawings.${id}`)),
    },
    {
      label: all('locked') ? 'Unlock' : 'Lock',
      icon: all('locked') ? LockOpen : Lock,
      run: () => toggleFlag(selected, 'locked'),
    },
    {
      label: all('hidden') ? 'Show' : 'Hide',
      icon: all('hidden') ? Eye : EyeOff,
      run: () => toggleFlag(selected, 'hidden'),
    },
    'separator',
    item('delete', 'Delete'),
  ];
}
