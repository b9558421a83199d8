<script setup lang="ts">
import { Upload } from '@lucide/vue';
import { computed } from 'vue';
import { runCommand } from '../app/commands';
import { useMarketStore } from '../app/market';
import TabStrip from '../ui/TabStrip.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { DATA_TABS } from './data-tabs';
import { useDataView } from './data-view';
import { demoWork } from './demo';
import DemoWork from './DemoWork.vue';

const emit = defineEmits<{ close: [] }>();
const view = useDataView();
const market = useMarketStore();
const shown = computed(() => DATA_TABS.find(({ id }) => id === view.tab) ?? DATA_TABS[0]);
</script>

<template>
  <UiDialog title="Data" :width="1200" :height="840" flush @close="emit('close')">
    <div class="row strip">
      <TabStrip
        :model-value="shown.id"
        class="tab-list"
        :tabs="DATA_TABS"
        label="Data"
        @update:model-value="view.tab = $event!"
      />
      <DemoWork v-if="demoWork" />
      <UiButton v-else-if="market.hasDemo" small @click="runCommand('demo.remove')"
        >Remove demo data</UiButton
      >
      <UiButton v-else small @click="runCommand('demo.load')">Load demo data</UiButton>
      <UiButton small variant="outline" :icon="Upload" @click="runCommand('data.import')">Import…</UiButton>
    </div>
    <div class="content" role="tabpanel" :aria-label="shown.title"><component :is="shown.component" /></div>
  </UiDialog>
</template>

<style scoped>
.strip {
  flex: none;
  padding: 0 12px 0 8px;
  border-bottom: 1px solid var(--border);
}
.tab-list {
  margin-right: auto;
}
.content {
  min-height: 0;
  flex: 1;
  background: var(--surface);
}
.content :deep(.panel-bar) {
  padding: 8px 12px;
  gap: 8px;
}
</style>
