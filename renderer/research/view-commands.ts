import { registerCommands, type Command } from '../app/commands';
import { useLayoutStore } from '../app/layout';

/** The open view's buttons as commands, while the tab is in sight. */
export function registerViewCommands(added: Omit<Command, 'group'>[]): void {
  const layout = useLayoutStore();
  registerCommands(
    added.map((command) => ({
      ...command,
      group: 'Trends',
      enabled: () => layout.isShown('trends') && (command.enabled?.() ?? true),
    })),
  );
}
