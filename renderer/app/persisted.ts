import { ref, watch, type Ref } from 'vue';
import type { z } from 'zod';
import { engine, onEngineEvent } from '../bridge/engine';

const SAVE_DELAY_MILLIS = 150;

const stored = new Map<string, unknown>();
const live = new Map<string, Ref<unknown>>();
const unsaved = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

export async function loadSettings(): Promise<void> {
  for (const [key, value] of Object.entries(await engine.call('settings.all', {}))) stored.set(key, value);
  window.addEventListener('beforeunload', save);
  document.addEventListener('visibilitychange', save);
  // What this window holds is now out of date, and must not be saved over the backup.
  onEngineEvent('backup.restored', () => {
    unsaved.clear();
    location.reload();
  });
}

function save(): void {
  timer = undefined;
  for (const key of unsaved) {
    void engine.call('settings.put', { key, value: JSON.parse(JSON.stringify(stored.get(key) ?? null)) });
  }
  unsaved.clear();
}

/** Every setting as this window holds it, to change in place. Those in use are reactive, and save themselves. */
export function heldSettings(): unknown[] {
  return [...stored.values(), ...Array.from(live.values(), ({ value }) => value)];
}

/** A ref that saves itself in the data folder. A stored value that does not fit `schema` gives `fallback`. */
export function persisted<Value>(
  key: string,
  schema: z.ZodType<Value>,
  fallback: NoInfer<Value>,
): Ref<Value> {
  const parsed = stored.has(key) ? schema.safeParse(stored.get(key)) : undefined;
  const state = ref(parsed?.success ? parsed.data : fallback) as Ref<Value>;
  live.set(key, state);
  watch(
    state,
    (value) => {
      stored.set(key, value);
      unsaved.add(key);
      timer ??= setTimeout(save, SAVE_DELAY_MILLIS);
    },
    { deep: true },
  );
  return state;
}
