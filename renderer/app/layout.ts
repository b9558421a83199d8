import { defineStore } from 'pinia';
import { computed } from 'vue';
import { z } from 'zod';
import { persisted } from './persisted';

const dockSchema = z.object({ tab: z.string(), open: z.boolean(), size: z.number(), maximized: z.boolean() });

export type DockName = 'side' | 'bottom';

/** Which panels are open, and how large. */
export const useLayoutStore = defineStore('layout', () => {
  const side = persisted('dock.side', dockSchema, {
    tab: 'watchlist',
    open: true,
    size: 304,
    maximized: false,
  });
  const bottom = persisted('dock.bottom', dockSchema, {
    tab: 'screener',
    open: true,
    size: Math.round(window.innerHeight * 0.31),
    maximized: false,
  });

  function showPanel(dock: DockName, tab: string): void {
    Object.assign((dock === 'side' ? side : bottom).value, { tab, open: true });
    if (dock === 'side') bottom.value.maximized = false;
  }

  const maximized = computed(() => bottom.value.open && bottom.value.maximized);

  function toggleMaximized(): void {
    Object.assign(bottom.value, { maximized: !maximized.value, open: true });
  }

  function isShown(tab: string): boolean {
    return [side.value, bottom.value].some((dock) => dock.open && dock.tab === tab);
  }

  return { side, bottom, maximized, toggleMaximized, showPanel, isShown };
});
