<script setup lang="ts">
import { Play } from '@lucide/vue';
import { defineAsyncComponent, useTemplateRef, watchPostEffect } from 'vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import FilterBuilder from './FilterBuilder.vue';
import { useResultsStore } from './results';
import { useScreensStore } from './screens';

const FormulaEditor = defineAsyncComponent(() => import('../formula/FormulaEditor.vue'));
const MODES = [
  { value: 'filters', label: 'Filters' },
  { value: 'formula', label: 'Formula' },
] as const;
const MATCHES = [
  { value: 'all', label: 'Match all' },
  { value: 'any', label: 'Match any' },
] as const;

const screens = useScreensStore();
const results = useResultsStore();
const filters = useTemplateRef('filters');
const formula = useTemplateRef<{ focus(): void }>('formula');

watchPostEffect(() => {
  const field =
    results.wantsFocus && (formula.value ?? filters.value?.querySelector<HTMLElement>('select, button'));
  if (!field) return;
  field.focus();
  results.wantsFocus = false;
});
</script>

<template>
  <div class="panel editor">
    <div class="row modes">
      <SegmentedControl
        :model-value="screens.draft.mode"
        :options="MODES"
        label="Write the screen as"
        @update:model-value="screens.setMode"
      />
      <span class="grow" />
      <UiSelect
        v-if="screens.draft.mode === 'filters'"
        v-model="screens.draft.filters.match"
        :options="MATCHES"
        aria-label="Filters to match"
      />
      <UiButton v-else :icon="Play" variant="outline" tip="Run the screen again" @click="results.run"
        >Run</UiButton
      >
    </div>
    <template v-if="screens.draft.mode === 'filters'">
      <div ref="filters" class="grow filters"><FilterBuilder v-model="screens.draft.filters" /></div>
      <p class="mono muted selectable made" data-tip="The formula that these filters make">
        {{ results.question.formula }}
      </p>
    </template>
    <FormulaEditor
      v-else
      ref="formula"
      v-model="screens.draft.formula"
      class="grow formula"
      label="Screen formula"
      placeholder="close > ta.sma(close, 200) and ta.rsi(close, 14) < 40"
      @submit="results.run"
    />
  </div>
</template>

<style scoped>
.editor {
  border-right: 1px solid var(--border);
}
.modes {
  --control: 26px;
  padding: 6px 8px;
  font-size: 12px;
}
.filters {
  min-height: 0;
  padding: 0 4px 4px 8px;
  overflow-y: auto;
}
.made {
  /* Borders, as padding would show a slice of the third line. */
  max-height: calc(2lh + 8px);
  flex: none;
  padding: 0 10px;
  border-block: 4px solid transparent;
  overflow-y: auto;
  background: var(--surface-sunken);
  font-size: 11px;
}
.formula {
  min-height: 0;
  margin: 0 8px 8px;
}
</style>
