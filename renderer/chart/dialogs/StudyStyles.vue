<script setup lang="ts">
import { computed } from 'vue';
import type { OutputSpec, OutputSpecs, StudyInfo } from '@shared/studies/study';
import type { OutputStyle, StudyLook } from '../chart-state';
import { lookInventory } from '../studies/look-inventory';
import type { StudyPlot } from '../studies/study-plot';
import OutputStyles from './OutputStyles.vue';
import ShapeStyles from './ShapeStyles.vue';

const { info, plot } = defineProps<{ info: StudyInfo; plot?: StudyPlot }>();
const styles = defineModel<Record<string, OutputStyle>>('styles', { required: true });
const look = defineModel<StudyLook | undefined>('look', { required: true });

const isPainted = (output: OutputSpec): boolean =>
  output.kind === 'series' ? output.plot !== 'none' : output.marker !== undefined;

function outputsWhere(painted: boolean): OutputSpecs | undefined {
  const entries = Object.entries(info.outputs).filter(([, output]) => isPainted(output) === painted);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

const painted = computed(() => outputsWhere(true));
const unpainted = computed(() => outputsWhere(false));
const inventory = computed(() =>
  lookInventory(plot?.unstyled ?? { shapes: [], barColors: [], markers: false }, info, look.value),
);
</script>

<template>
  <OutputStyles v-if="painted" v-model="styles" :outputs="painted" />
  <ShapeStyles v-model="look" :inventory="inventory" />
  <p v-if="!plot?.unstyled" class="muted">Its shapes can be styled while the study shows on the chart.</p>
  <details v-if="unpainted" :open="!painted && inventory.groups.length === 0">
    <summary class="section-title">More outputs</summary>
    <OutputStyles v-model="styles" :outputs="unpainted" />
  </details>
</template>

<style scoped>
summary {
  margin: 6px 0;
  cursor: pointer;
}
</style>
