import { getCurrentScope, onScopeDispose, shallowReactive, watch, type Component } from 'vue';
import { formatKeys } from '../ui/keys';
import type { MenuAction } from '../ui/menu';
import { showError } from '../ui/toasts';

/** An action that the palette, the shortcut sheet, menus and keys all reach. */
export interface Command {
  id: string;
  title: string;
  group: string;
  /** Such as `Mod+Shift+Z`, `Alt+T` or `Delete`. `Mod` is Ctrl, or ⌘ on a Mac. The first is shown. */
  keys?: string[];
  icon?: Component;
  /** It deletes something, so menus show it in red. */
  danger?: boolean;
  /** Also works while the user types in a field. */
  whileTyping?: boolean;
  /** Its key is not left to the button or list that has the focus. */
  overControls?: boolean;
  enabled?(): boolean;
  run(): unknown;
  /** What its key does, if that differs from choosing it in a list. */
  runByKey?(): unknown;
}

export const commands = shallowReactive(new Map<string, Command>());

/** The commands last as long as the calling component or store. */
export function registerCommands(added: readonly Command[]): void {
  for (const command of added) commands.set(command.id, command);
  if (getCurrentScope()) onScopeDispose(() => added.forEach(({ id }) => commands.delete(id)));
}

export function registerCommandGroup(group: string, added: readonly Omit<Command, 'group'>[]): void {
  registerCommands(added.map((command) => ({ ...command, group })));
}

/** For the shortcut sheet alone: keys that work within one list, or together with the mouse. */
export const keyHints: Pick<Command, 'title' | 'group' | 'keys'>[] = [];

export function registerKeyHints(group: string, keysByTitle: Record<string, string | string[]>): void {
  for (const [title, keys] of Object.entries(keysByTitle))
    keyHints.push({ group, title, keys: [keys].flat() });
}

/** Commands that come and go, such as one for each saved screen. */
export function registerChangingCommands(group: string, list: () => Omit<Command, 'group'>[]): void {
  watch(
    list,
    (listed, _before, onCleanup) => {
      for (const command of listed) commands.set(command.id, { ...command, group });
      onCleanup(() => listed.forEach(({ id }) => commands.delete(id)));
    },
    { immediate: true },
  );
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export async function runCommand(id: string, { byKey = false } = {}): Promise<void> {
  const command = commands.get(id);
  try {
    if (command && isEnabled(command)) await (byKey && command.runByKey ? command.runByKey() : command.run());
  } catch (error) {
    showError(error);
  }
}

export function shortcutOf(id: string): string | undefined {
  const keys = commands.get(id)?.keys?.[0];
  return keys && formatKeys(keys);
}

export function commandMenuItem(id: string): MenuAction {
  const command = commands.get(id);
  return {
    label: command?.title ?? id,
    icon: command?.icon,
    danger: command?.danger,
    shortcut: shortcutOf(id),
    disabled: !command || !isEnabled(command),
    run: () => runCommand(id),
  };
}
