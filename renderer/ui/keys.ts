const IS_MAC = navigator.platform.startsWith('Mac');

const KEY_LABELS: Record<string, string> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  // In words, since our font has no sideways arrows.
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  Escape: 'Esc',
  ',': 'Comma',
};

/** `Mod++` is Mod and the plus key. */
function splitKeys(keys: string): string[] {
  return keys.split(/\+(?!$)/);
}

export function formatKeys(keys: string): string {
  return splitKeys(keys)
    .map((key) => KEY_LABELS[key] ?? key)
    .join('+');
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const modifiers = splitKeys(keys);
  const key = modifiers.pop() as string;
  const punctuation = /^\W$/.test(key);
  if (modifiers.includes('Mod') !== (IS_MAC ? event.metaKey : event.ctrlKey)) return false;
  if (modifiers.includes('Alt') !== event.altKey) return false;
  // Whether punctuation takes Shift depends on the keyboard.
  if (!punctuation && modifiers.includes('Shift') !== event.shiftKey) return false;
  if (event.key.toLowerCase() === (key === 'Space' ? ' ' : key.toLowerCase())) return true;
  // Option on a Mac, and non-Latin layouts, type another character: go by the key's position.
  return !/^[a-z]$/i.test(event.key) && (event.code === `Key${key}` || event.code === `Digit${key}`);
}
