import { useEventListener } from '@vueuse/core';
import { matchesKeys } from '../ui/keys';
import { commands, isEnabled, runCommand } from './commands';

const TEXT_FIELDS = 'input, textarea, select, [contenteditable="true"]';
const OVERLAYS = '[role="dialog"], [role="menu"]';
const CONTROLS = 'button, a, summary, [role="tab"], [role="separator"]';
const CONTROL_KEYS = [' ', 'Enter', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];

/** Runs commands by their keys. Any other letter or digit, typed outside a field, goes to `onTyped`. */
export function useKeyboard(onTyped: (character: string) => void): void {
  // A button that was clicked keeps the focus, but Space should still step through the list.
  let focusedByPointer = false;
  useEventListener(window, 'pointerdown', () => (focusedByPointer = true), { capture: true });

  useEventListener(window, 'keydown', (event) => {
    if (event.key === 'Tab') focusedByPointer = false;
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.defaultPrevented || event.isComposing || target.closest(OVERLAYS)) return;
    if (document.querySelector('.dialog')) return;
    if (!focusedByPointer && target.closest(CONTROLS) && CONTROL_KEYS.includes(event.key)) return;

    const typing = target.closest(TEXT_FIELDS) !== null;
    const command = [...commands.values()].find(
      (candidate) =>
        (!typing || candidate.whileTyping) &&
        candidate.keys?.some((keys) => matchesKeys(event, keys)) &&
        isEnabled(candidate),
    );
    const plainKey = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (command) void runCommand(command.id);
    // Gives the keys back to the window.
    else if (typing && event.key === 'Escape') (target as HTMLElement).blur();
    else if (!typing && plainKey && /^[\p{L}\d^]$/u.test(event.key)) onTyped(event.key);
    else return;
    event.preventDefault();
  });
}
