<script setup lang="ts">
import { computed } from 'vue';
import { engine } from '../bridge/engine';
import SegmentedControl from '../ui/SegmentedControl.vue';
import type { Exportable } from './ExportDialog.vue';
import { useLinkedStudy } from './linked-study';
import { movesOf } from './moves';
import MovesView from './MovesView.vue';
import { useResearchStore } from './research-store';
import { useAnswer } from './use-answer';

/** Detected trends, or with `windowed` the greatest move of each window. */
const { windowed } = defineProps<{ windowed?: boolean }>();

const DIRECTIONS = [
  { value: 'down', label: 'Falls' },
  { value: 'up', label: 'Rises' },
];

const { state } = useResearchStore();
const method = computed(() => (windowed ? state.windowStudy : 'trends'));
const study = useLinkedStudy(() => method.value);
const rising = computed(() => (windowed ? method.value === 'max-drawup' : study.params.trend === 'uptrend'));

async function setDirection(direction: string): Promise<void> {
  if (!windowed) return study.set({ trend: `${direction}trend` });
  await study.replace(() => (state.windowStudy = direction === 'up' ? 'max-drawup' : 'max-drawdown'));
}

const exportable = computed((): Exportable[] => {
  const window = Number(study.params.window);
  if (windowed)
    return [
      { title: 'The greatest move of each window', method: method.value, params: { window: window || null } },
    ];
  const span = { window, limit: Math.min(window, Number(study.params.limit)) };
  return [
    { title: 'The table of trends', method: 'trends', params: { ...span, trend: study.params.trend } },
    { title: 'Bars with trend labels', method: 'trend-labels', params: span },
  ];
});

const { answer: moves, error } = useAnswer(
  () => ({ method: method.value, params: exportable.value[0].params }),
  (input) => engine.call('research.table', input).then(movesOf),
);
</script>

<template>
  <MovesView
    :study="study"
    :exportable="exportable"
    :moves="moves"
    :error="error"
    :label="windowed ? 'Moves' : 'Trends'"
    :titles="rising ? ['Valley', 'Peak', 'Rise'] : ['Peak', 'Valley', 'Fall']"
    :hint="windowed ? 'Try a longer window.' : 'Try a longer window, or allow shorter trends.'"
  >
    <SegmentedControl
      label="Direction"
      :options="DIRECTIONS"
      :model-value="rising ? 'up' : 'down'"
      @update:model-value="setDirection"
    />
  </MovesView>
</template>
