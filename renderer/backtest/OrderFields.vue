<script setup lang="ts">
import { computed } from 'vue';
import type { Order, Strategy } from '@shared/backtest/strategy';
import FormulaEditor from '../formula/FormulaEditor.vue';
import NumberInput from '../ui/NumberInput.vue';
import UiSelect from '../ui/UiSelect.vue';

const KINDS = [
  { value: undefined, label: 'Market' },
  { value: 'limit', label: 'Limit' },
  { value: 'stop', label: 'Stop' },
] as const;

const emit = defineEmits<{ submit: [] }>();
const strategy = defineModel<Strategy>({ required: true });

const long = computed(() => strategy.value.side === 'long');
const trail = computed(() =>
  strategy.value.stop?.kind === 'trailing-atr' ? strategy.value.stop : undefined,
);
const anchors = computed(() => [
  { value: 'close', label: 'The close' },
  { value: 'swing', label: long.value ? 'The lowest low' : 'The highest high' },
]);

function chooseOrder(kind: Order['kind'] | undefined): void {
  const price = (kind === 'stop') === long.value ? 'high' : 'low';
  strategy.value.order = kind && { kind, price, bars: strategy.value.order?.bars ?? 1 };
}
</script>

<template>
  <span class="muted">Order</span>
  <div class="row">
    <UiSelect
      :model-value="strategy.order?.kind"
      :options="KINDS"
      aria-label="Entry order"
      @update:model-value="chooseOrder"
    />
    <template v-if="strategy.order">
      <FormulaEditor
        v-model="strategy.order.price"
        class="grow"
        single-line
        label="Order price"
        @submit="emit('submit')"
      />
      <span class="muted">for</span>
      <NumberInput
        v-model="strategy.order.bars"
        :min="1"
        :max="100000"
        integer
        aria-label="Bars that the order waits"
      />
      <span class="muted">bars</span>
    </template>
    <span v-else class="muted">at the next open</span>
  </div>
  <template v-if="trail">
    <span class="muted">Trail</span>
    <div class="row">
      <UiSelect
        :model-value="trail.swing ? 'swing' : 'close'"
        :options="anchors"
        aria-label="What the stop trails"
        @update:model-value="trail.swing = $event === 'swing' ? 7 : undefined"
      />
      <template v-if="trail.swing">
        <span class="muted">of</span>
        <NumberInput v-model="trail.swing" :min="1" :max="100000" integer aria-label="Bars of the swing" />
        <span class="muted">bars</span>
      </template>
    </div>
  </template>
  <template v-if="strategy.target">
    <span class="muted">Close</span>
    <label class="row">
      <NumberInput
        :model-value="strategy.targetPart ?? 100"
        :min="1"
        :max="100"
        :step="25"
        @update:model-value="strategy.targetPart = $event"
      />
      <span class="muted">% of the position at the target</span>
    </label>
  </template>
</template>

<style scoped>
input {
  width: 56px;
}
</style>
