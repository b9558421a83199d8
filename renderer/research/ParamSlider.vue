<script setup lang="ts">
import { computed } from 'vue';
import type { NumberParam } from '@shared/analysis/params';
import { clamp } from '@shared/util/clamp';
import NumberInput from '../ui/NumberInput.vue';

const { spec, end = undefined } = defineProps<{
  spec: NumberParam;
  /** Given, the slider stops here and is finer near its start, where a small change matters most. */
  end?: number;
}>();
const model = defineModel<number>({ required: true });

const STEPS = 100;
const span = computed(() => (end ?? spec.max) - spec.min);
const power = computed(() => (end === undefined ? 1 : 2));
const position = computed(() => STEPS * ((model.value - spec.min) / span.value) ** (1 / power.value));

function valueAt(step: number): number {
  const value = spec.min + span.value * (clamp(step, 0, STEPS) / STEPS) ** power.value;
  return spec.kind === 'int' ? Math.round(value) : Number(value.toPrecision(3));
}

/** A whole number spans several steps near the start, and a key must still move it. */
function nudge(by: 1 | -1): void {
  const value = valueAt(Math.round(position.value) + by);
  const stuck = value === model.value && spec.kind === 'int';
  model.value = stuck ? Math.max(spec.min, value + by) : value;
}
</script>

<template>
  <div class="slider">
    <span class="muted truncate">{{ spec.label }}</span>
    <NumberInput
      v-model="model"
      :aria-label="spec.label"
      :min="spec.min"
      :max="spec.max"
      :step="spec.step"
      :integer="spec.kind === 'int'"
    />
    <input
      type="range"
      :aria-label="spec.label"
      :aria-valuetext="String(model)"
      min="0"
      :max="STEPS"
      :value="position"
      @input="model = valueAt(($event.target as HTMLInputElement).valueAsNumber)"
      @keydown.right.prevent="nudge(1)"
      @keydown.left.prevent="nudge(-1)"
    />
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  align-items: center;
  gap: 0 8px;
  grid-template-columns: minmax(0, 1fr) 76px;
}
.input {
  height: var(--control);
  grid-area: 1 / 2 / 3;
}
[type='range'] {
  width: 100%;
  height: 14px;
  background: linear-gradient(var(--border-strong) 0 0) center / 100% 3px no-repeat;
  appearance: none;
}
[type='range']::-webkit-slider-thumb {
  width: 12px;
  height: 12px;
  border-radius: 50%;
  background: var(--accent);
  appearance: none;
}
</style>
