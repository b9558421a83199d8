import { useEventListener } from '@vueuse/core';
import { matchesKeys } from '../ui/keys';
import { commands, isEnabled, runCommand, type Command } from './commands';

const TEXT_FIELDS = 'input, textarea, select, [contenteditable="true"]';
const OVERLAYS = '[role="dialog"], [role="menu"]';
const CONTROLS = 'button, a, summary, [role="tab"], [role="separator"]';
const CONTROL_KEYS = [' ', 'Enter', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const MENU_BUTTONS = 'button[aria-haspopup="menu"]';
const STEP_KEYS = [' ', 'ArrowDown'];

const targetOf = ({ target }: Event): Element => (target instanceof Element ? target : document.body);

/** Menus and dialogs keep their keys to themselves. */
function isForWindow(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.isComposing) return false;
  return !targetOf(event).closest(OVERLAYS) && !document.querySelector('.dialog');
}

function commandFor(event: KeyboardEvent): Command | undefined {
  const typing = targetOf(event).closest(TEXT_FIELDS) !== null;
  return [...commands.values()].find(
    (candidate) =>
      (!typing || candidate.whileTyping) &&
      candidate.keys?.some((keys) => matchesKeys(event, keys)) &&
      isEnabled(candidate),
  );
}

/** Runs commands by their keys. Any other letter or digit, typed outside a field, goes to `onTyped`. */
export function useKeyboard(onTyped: (character: string) => void): void {
  // A button that was clicked keeps the focus, but Space should still step through the list.
  let focusedByPointer = false;
  useEventListener(window, 'pointerdown', () => (focusedByPointer = true), { capture: true });

  function beforeControls(event: KeyboardEvent): void {
    const command = isForWindow(event) && commandFor(event);
    // A menu's button would take these keys, and open its menu again.
    const steps = focusedByPointer && STEP_KEYS.includes(event.key) && targetOf(event).matches(MENU_BUTTONS);
    if (!command || !(steps || command.overControls)) return;
    event.preventDefault();
    event.stopPropagation();
    void runCommand(command.id, { byKey: true });
  }
  useEventListener(window, 'keydown', beforeControls, { capture: true });

  useEventListener(window, 'keydown', (event) => {
    if (event.key === 'Tab') focusedByPointer = false;
    const target = targetOf(event);
    if (!isForWindow(event)) return;
    if (!focusedByPointer && target.closest(CONTROLS) && CONTROL_KEYS.includes(event.key)) return;

    const typing = target.closest(TEXT_FIELDS) !== null;
    const command = commandFor(event);
    const plainKey = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (command) void runCommand(command.id, { byKey: true });
    // Gives the keys back to the window.
    else if (typing && event.key === 'Escape') (target as HTMLElement).blur();
    else if (!typing && plainKey && /^[\p{L}\d^]$/u.test(event.key)) onTyped(event.key);
    else return;
    event.preventDefault();
  });
}
