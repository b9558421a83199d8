<script setup lang="ts">
import { computed } from 'vue';
import { MAX_MOVE_BARS, type Condition } from '@shared/alerts/condition';
import type { SavedScreen } from '@shared/api/screener';
import type { Drawing } from '@shared/drawings/drawing';
import { useChartStore } from '../chart/chart-store';
import { useStudyCatalogue } from '../chart/stores/catalogue';
import { declaredParams } from '../chart/studies/study-text';
import FormulaEditor from '../formula/FormulaEditor.vue';
import NumberInput from '../ui/NumberInput.vue';
import UiSelect from '../ui/UiSelect.vue';
import { choiceOf, CHOICES, outputsOf, studyOperand, withChoice } from './conditions';
import OperandField from './OperandField.vue';

const props = defineProps<{
  drawings: readonly Drawing[];
  screens: readonly SavedScreen[];
  price: number;
  intraday: boolean;
}>();
const model = defineModel<Condition>({ required: true });

const UNITS = [
  { value: 'percent', label: 'percent' },
  { value: 'points', label: 'points' },
];

const charts = useChartStore();
const catalogue = useStudyCatalogue();
const operand = computed(() => ({ drawings: props.drawings, price: props.price }));
const screenOptions = computed(() => props.screens.map(({ id, name }) => ({ value: id, label: name })));

const choice = computed({
  get: () => choiceOf(model.value),
  set(value: string) {
    const usable = catalogue.studies.filter((info) => !info.repaints && outputsOf(info, 'signal').length > 0);
    const charted = usable.find(({ id }) => charts.active.studies.some((study) => study.id === id));
    const study = charts.active.studies.find(({ id }) => id === charted?.id);
    const signal =
      charted && study
        ? studyOperand(charted, 'signal', declaredParams(study, charted))
        : studyOperand(usable.find(({ id }) => id === 'ma-cross') ?? usable[0], 'signal');
    model.value = withChoice(model.value, value, {
      ...operand.value,
      signal,
      percent: props.intraday ? 0.5 : 5,
      screen: props.screens[0]?.id ?? '',
    });
  },
});

function change(fields: Record<string, unknown>): void {
  model.value = { ...model.value, ...fields };
}
</script>

<template>
  <span>Condition</span>
  <UiSelect v-model="choice" :options="CHOICES" aria-label="Condition" />
  <OperandField
    v-if="'subject' in model"
    v-bind="operand"
    label="Source"
    part="subject"
    :model-value="model.subject"
    @update:model-value="change({ subject: $event })"
  />
  <OperandField
    v-if="'level' in model"
    v-bind="operand"
    label="Level"
    part="level"
    :model-value="model.level"
    @update:model-value="change({ level: $event })"
  />
  <template v-if="model.kind === 'channel'">
    <OperandField
      v-bind="operand"
      label="One side"
      part="level"
      :model-value="model.upper"
      @update:model-value="change({ upper: $event })"
    />
    <OperandField
      v-bind="operand"
      label="Other side"
      part="level"
      :model-value="model.lower"
      @update:model-value="change({ lower: $event })"
    />
  </template>
  <template v-else-if="model.kind === 'reaction'">
    <OperandField
      v-if="model.otherSide"
      v-bind="operand"
      label="Other side"
      part="level"
      :model-value="model.otherSide"
      @update:model-value="change({ otherSide: $event })"
    />
    <span>Buffer</span>
    <div class="row">
      <NumberInput
        class="short"
        aria-label="Buffer"
        :model-value="model.buffer"
        :min="0"
        :max="10"
        :step="0.05"
        @update:model-value="change({ buffer: $event })"
      />
      <span class="muted grow">× ATR(14)</span>
      <label class="row">
        <input
          type="checkbox"
          :checked="Boolean(model.otherSide)"
          @change="change({ otherSide: model.otherSide ? undefined : model.level })"
        />
        Zone
      </label>
    </div>
  </template>
  <template v-else-if="model.kind === 'move'">
    <span>By</span>
    <div class="row">
      <NumberInput
        class="short"
        aria-label="Size of the move"
        :model-value="model.amount"
        :min="0"
        @update:model-value="change({ amount: $event })"
      />
      <UiSelect
        class="grow"
        aria-label="Unit"
        :model-value="model.percent ? 'percent' : 'points'"
        :options="UNITS"
        @update:model-value="change({ percent: $event === 'percent' })"
      />
      <span class="muted">in</span>
      <NumberInput
        class="short"
        aria-label="Bars"
        integer
        :model-value="model.bars"
        :min="1"
        :max="MAX_MOVE_BARS"
        @update:model-value="change({ bars: $event })"
      />
      <span class="muted">bars</span>
    </div>
  </template>
  <OperandField
    v-else-if="model.kind === 'signal'"
    v-bind="operand"
    label="Signal"
    part="signal"
    :model-value="model.signal"
    @update:model-value="change({ signal: $event })"
  />
  <template v-else-if="model.kind === 'formula'">
    <span>Formula</span>
    <FormulaEditor
      single-line
      :model-value="model.formula"
      @update:model-value="change({ formula: $event })"
    />
  </template>
  <template v-else-if="model.kind === 'screen'">
    <span>Screen</span>
    <UiSelect
      v-if="screens.length > 0"
      aria-label="Screen"
      :model-value="model.id"
      :options="screenOptions"
      @update:model-value="change({ id: $event })"
    />
    <span v-else class="muted">Save a screen in the Screener first.</span>
  </template>
</template>

<style scoped>
.short {
  width: 50px;
}
</style>
