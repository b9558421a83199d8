<script setup lang="ts">
import { ChevronDown, ChevronUp, Maximize2, Minimize2 } from '@lucide/vue';
import { useWindowSize } from '@vueuse/core';
import { computed, nextTick, reactive, useTemplateRef, watchEffect } from 'vue';
import IconButton from '../ui/IconButton.vue';
import PanelBoundary from '../ui/PanelBoundary.vue';
import ResizeHandle from '../ui/ResizeHandle.vue';
import TabStrip from '../ui/TabStrip.vue';
import { registerCommands, runCommand, shortcutOf } from './commands';
import type { PanelTab } from './feature';
import { useLayoutStore, type DockName } from './layout';

const { name, tabs } = defineProps<{ name: DockName; tabs: PanelTab[] }>();

const MIN_SIZE = { side: 260, bottom: 150 };
/** Pixels of the window that a dock leaves to the chart and the bars. */
const KEPT_FREE = { side: 640, bottom: 240 };

const layout = useLayoutStore();
const { width, height } = useWindowSize();
const dock = computed(() => layout[name]);
const label = name === 'side' ? 'Side panel' : 'Bottom panel';
const maxSize = computed(() =>
  Math.max(MIN_SIZE[name], (name === 'side' ? width : height).value - KEPT_FREE[name]),
);
const active = computed(() =>
  dock.value.open ? (tabs.find(({ id }) => id === dock.value.tab) ?? tabs[0])?.id : undefined,
);
const visited = reactive(new Set<string | undefined>());
watchEffect(() => visited.add(active.value));

const root = useTemplateRef('root');
const maximized = computed(() => name === 'bottom' && layout.maximized);

/** Tab then goes on from the panel, not from the top of the window. */
async function enter(id: string): Promise<void> {
  layout.showPanel(name, id);
  await nextTick();
  root.value?.querySelector<HTMLElement>(`[data-panel="${id}"]`)?.focus();
}

registerCommands(
  tabs.map(({ id, title }) => ({
    id: `panel.${id}`,
    title: `Show ${title}`,
    group: 'Window',
    run: () => enter(id),
  })),
);
</script>

<template>
  <section
    v-show="dock.open || name === 'bottom'"
    ref="root"
    class="dock"
    :class="[name, { maximized }]"
    :style="{ flexBasis: dock.open ? `${Math.min(dock.size, maxSize)}px` : 'auto' }"
    :aria-label="label"
  >
    <ResizeHandle
      v-if="dock.open && !maximized"
      v-model="dock.size"
      :axis="name === 'side' ? 'x' : 'y'"
      :min="MIN_SIZE[name]"
      :max="maxSize"
      :label="`Resize the ${label.toLowerCase()}`"
    />
    <div class="strip">
      <TabStrip
        :model-value="active"
        :tabs="tabs"
        :label="label"
        @update:model-value="$event && layout.showPanel(name, $event)"
      />
      <template v-if="name === 'bottom'">
        <span class="grow" />
        <IconButton
          :icon="maximized ? Minimize2 : Maximize2"
          :label="maximized ? 'Restore the panel' : 'Maximise the panel'"
          :shortcut="shortcutOf('dock.maximize')"
          small
          @click="layout.toggleMaximized"
        />
        <IconButton
          :icon="dock.open ? ChevronDown : ChevronUp"
          :label="dock.open ? 'Collapse the panel' : 'Open the panel'"
          :shortcut="shortcutOf('dock.bottom')"
          small
          @click="runCommand('dock.bottom')"
        />
      </template>
    </div>
    <template v-for="tab in tabs" :key="tab.id">
      <div
        v-if="visited.has(tab.id)"
        v-show="tab.id === active"
        class="panel content"
        role="tabpanel"
        tabindex="-1"
        :data-panel="tab.id"
        :aria-label="tab.title"
      >
        <PanelBoundary><component :is="tab.component" /></PanelBoundary>
      </div>
    </template>
  </section>
</template>

<style scoped>
.dock {
  position: relative;
  display: flex;
  min-width: 0;
  min-height: 0;
  flex: none;
  flex-direction: column;
  background: var(--surface);
}
.side {
  border-left: 1px solid var(--border);
}
.bottom {
  border-top: 1px solid var(--border);
}
.maximized {
  position: absolute;
  z-index: 20;
  inset: 0;
  border: 0;
}
.strip {
  display: flex;
  flex: none;
  align-items: center;
  padding: 0 8px 0 4px;
  box-shadow: inset 0 -1px var(--border);
  gap: 4px;
}
.content {
  flex: 1 1 0;
  overflow: hidden;
  outline: none;
}
</style>
