<script setup lang="ts">
import { Download, Eye } from '@lucide/vue';
import { useNavigationStore } from '../app/navigation';
import SymbolTag from '../app/SymbolTag.vue';
import HindsightBadge from '../chart/components/HindsightBadge.vue';
import { openDialog } from '../ui/dialogs';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiButton from '../ui/UiButton.vue';
import ExportDialog, { type Exportable } from './ExportDialog.vue';
import type { LinkedStudy } from './linked-study';
import ParamSlider from './ParamSlider.vue';
import { useResearchStore, VIEWS } from './research-store';
import { slidersOf } from './sliders';
import { registerViewCommands } from './view-commands';

const { study, exportable } = defineProps<{ study: LinkedStudy; exportable: Exportable[] }>();

const navigation = useNavigationStore();
const { state } = useResearchStore();

const toggleStudy = (): Promise<void> => study.show(!study.shown);
const openExport = (): Promise<void> => openDialog(ExportDialog, { exportable });
registerViewCommands([
  { id: 'research.study', title: 'Show or hide this view on the chart', run: toggleStudy },
  { id: 'research.export', title: 'Export these labels or trends…', run: openExport },
]);
</script>

<template>
  <div class="panel">
    <div class="panel-bar">
      <SegmentedControl v-model="state.view" label="View" :options="VIEWS" />
      <span class="divider" />
      <slot name="bar" />
      <span class="grow" />
      <span class="row series">
        <SymbolTag :symbol="navigation.symbol ?? ''" />
        <span class="muted">{{ navigation.timeframe }}</span>
        <HindsightBadge />
      </span>
      <UiButton :icon="Eye" :pressed="study.shown" @click="toggleStudy">Show on chart</UiButton>
      <UiButton :icon="Download" @click="openExport">Export</UiButton>
    </div>
    <div class="grow body">
      <div class="controls">
        <ParamSlider
          v-for="{ name, spec, end } in slidersOf(study.specs)"
          :key="name"
          :spec="spec"
          :end="end"
          :model-value="Number(study.params[name])"
          @update:model-value="study.preview({ [name]: $event })"
        />
        <slot name="facts" />
      </div>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.panel-bar {
  overflow-x: auto;
  white-space: nowrap;
}
.series {
  margin-right: 8px;
}
.body {
  display: grid;
  min-height: 0;
  grid-template: minmax(0, 1fr) / 208px minmax(0, 1fr);
}
.controls {
  display: grid;
  align-content: start;
  padding: 4px 10px;
  border-right: 1px solid var(--border);
  font-size: 12px;
  gap: 4px;
  grid-template-columns: minmax(0, 1fr);
  overflow-y: auto;
}
</style>
