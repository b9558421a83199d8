<script setup lang="ts">
import { computed } from 'vue';
import type { SizeKind, Stop, Target } from '@shared/backtest/strategy';
import FormulaEditor from '../formula/FormulaEditor.vue';
import NumberInput from '../ui/NumberInput.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useBacktestStore } from './backtest-store';
import LevelField from './LevelField.vue';
import OrderFields from './OrderFields.vue';

const SIDES = [
  { value: 'long', label: 'Long' },
  { value: 'short', label: 'Short' },
] as const;
const SIZES: { value: SizeKind; label: string; first: number }[] = [
  { value: 'equity', label: '% of equity', first: 100 },
  { value: 'risk', label: '% at risk', first: 1 },
  { value: 'kelly', label: '% of Kelly', first: 50 },
  { value: 'cash', label: 'Cash', first: 1000 },
  { value: 'quantity', label: 'Quantity', first: 1 },
];

const store = useBacktestStore();
const strategy = computed(() => store.draft.strategy);
const long = computed(() => strategy.value.side === 'long');
const stops = computed<Stop[]>(() => [
  { kind: 'atr', length: 14, multiple: 2 },
  { kind: 'trailing-atr', length: 14, multiple: 3 },
  { kind: 'swing', length: 10 },
  { kind: 'percent', percent: 5 },
  { kind: 'formula', formula: long.value ? 'low - ta.atr(14)' : 'high + ta.atr(14)' },
]);
const targets = computed<Target[]>(() => [
  { kind: 'reward-risk', ratio: 2 },
  { kind: 'atr', length: 14, multiple: 4 },
  { kind: 'swing', length: 50 },
  { kind: 'percent', percent: 10 },
  { kind: 'formula', formula: long.value ? 'close * 1.1' : 'close * 0.9' },
]);

function chooseSize(kind: SizeKind): void {
  strategy.value.size = { kind, value: SIZES.find(({ value }) => value === kind)!.first };
}

function chooseTarget(target: Target | undefined): void {
  strategy.value.target = target;
  if (!target) strategy.value.targetPart = undefined;
}

function runFromField({ target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement) void store.run();
}
</script>

<template>
  <div class="rules" role="group" aria-label="Rules of the backtest" @keydown.enter="runFromField">
    <span class="muted">Entry</span>
    <FormulaEditor
      v-model="strategy.entry"
      single-line
      label="Entry rule"
      placeholder="close > ta.highest(high, 20)[1]"
      @submit="store.run"
    />
    <span class="muted">Exit</span>
    <FormulaEditor
      :model-value="strategy.exit ?? ''"
      single-line
      label="Exit rule"
      placeholder="None"
      @update:model-value="strategy.exit = $event || undefined"
      @submit="store.run"
    />
    <LevelField v-model="strategy.stop" label="Stop" :choices="stops" @submit="store.run" />
    <LevelField
      :model-value="strategy.target"
      label="Target"
      :choices="targets"
      @update:model-value="chooseTarget"
      @submit="store.run"
    />
    <span class="muted">Trade</span>
    <div class="row">
      <UiSelect v-model="strategy.side" :options="SIDES" aria-label="Side" />
      <NumberInput v-model="strategy.size.value" :min="1e-8" :max="1e15" aria-label="Size" />
      <UiSelect
        :model-value="strategy.size.kind"
        :options="SIZES"
        aria-label="Size by"
        @update:model-value="chooseSize"
      />
      <label class="row limit" data-tip="Leave after this many bars; 0 for no limit">
        <span class="muted">Max bars</span>
        <NumberInput
          :model-value="strategy.maxBars ?? 0"
          :min="0"
          :max="1e9"
          integer
          @update:model-value="strategy.maxBars = $event || undefined"
        />
      </label>
    </div>
    <OrderFields v-model="store.draft.strategy" @submit="store.run" />
  </div>
</template>

<style scoped>
.rules {
  --control: 24px;
  display: grid;
  align-content: start;
  align-items: center;
  padding: 4px 10px;
  border-right: 1px solid var(--border);
  gap: 4px 10px;
  grid-auto-rows: max-content;
  grid-template-columns: max-content minmax(0, 1fr);
  overflow-y: auto;
}
input {
  width: 58px;
}
.limit {
  margin-left: auto;
  white-space: nowrap;
}
.limit input {
  width: 42px;
}
.rules :deep(.single-line) {
  --editor-padding: 1px;
}
@container (min-height: 240px) {
  .rules {
    --control: 28px;
    padding: 12px 10px;
    row-gap: 8px;
  }
  .rules :deep(.single-line) {
    --editor-padding: 3px;
  }
}
</style>
