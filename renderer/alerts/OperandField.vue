<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Operand } from '@shared/alerts/condition';
import { alertPaths } from '@shared/alerts/operands';
import type { Drawing } from '@shared/drawings/drawing';
import { drawingTitle, hasPrice } from '@shared/drawings/geometry';
import { formatNumber } from '@shared/market/format';
import { useChartStore } from '../chart/chart-store';
import { useStudyCatalogue } from '../chart/stores/catalogue';
import { declaredParams, studyTitle } from '../chart/studies/study-text';
import { activeChart } from '../drawings/charts';
import FormulaEditor from '../formula/FormulaEditor.vue';
import IconButton from '../ui/IconButton.vue';
import NumberInput from '../ui/NumberInput.vue';
import type { Option } from '../ui/options';
import ParamForm from '../ui/ParamForm.vue';
import UiPopover from '../ui/UiPopover.vue';
import UiSelect from '../ui/UiSelect.vue';
import { outputsOf, PRICE, studyOperand } from './conditions';

const props = defineProps<{
  label: string;
  /** A subject moves, a level is met, and a signal is true or false. */
  part: 'subject' | 'level' | 'signal';
  drawings: readonly Drawing[];
  price: number;
}>();
const model = defineModel<Operand>({ required: true });

const COLUMNS = { close: 'Close', volume: 'Volume' };

const catalogue = useStudyCatalogue();
const charts = useChartStore();
const outputKind = computed(() => (props.part === 'signal' ? 'signal' : 'series'));

const offers = computed(() => {
  const list: (Option<string> & { operand: Operand })[] = [];
  const offer = (value: string, label: string, operand: Operand, group?: string): number =>
    list.push({ value, label, operand, group });
  if (props.part === 'subject') {
    offer('price', 'Price, high and low included', PRICE);
    for (const [formula, label] of Object.entries(COLUMNS))
      offer(formula, label, { kind: 'formula', formula });
  }
  if (props.part === 'level') offer('value', 'Value', { kind: 'value', value: props.price });
  if (props.part !== 'signal') offer('formula', 'Formula', { kind: 'formula', formula: 'ta.sma(close, 20)' });
  for (const drawing of props.part === 'level' ? props.drawings.filter(hasPrice) : []) {
    const label = drawing.name || `${drawingTitle(drawing)} from ${formatNumber(drawing.points[0].price)}`;
    offer(`drawing ${drawing.id}`, label, { kind: 'drawing', id: drawing.id, line: 0 }, 'Drawings');
  }
  const operand = model.value;
  if (operand.kind === 'drawing' && !props.drawings.some(({ id }) => id === operand.id))
    offer(`drawing ${operand.id}`, 'A deleted drawing', operand, 'Drawings');
  const usable = catalogue.studies.filter(
    (info) => !info.repaints && outputsOf(info, outputKind.value).length > 0,
  );
  for (const study of charts.active.studies) {
    const info = usable.find(({ id }) => id === study.id);
    if (info)
      offer(
        `chart ${study.key}`,
        studyTitle(study, info),
        studyOperand(info, outputKind.value, declaredParams(study, info)),
        'On this chart',
      );
  }
  for (const info of usable)
    offer(`study ${info.id}`, info.name, studyOperand(info, outputKind.value), info.family);
  return list;
});

/** Keeps the editor open while `close` is typed on the way to a longer formula. */
const typed = ref(model.value.kind === 'formula' && !Object.hasOwn(COLUMNS, model.value.formula));

const choice = computed({
  get(): string {
    const operand = model.value;
    if (operand.kind === 'study' || operand.kind === 'drawing') return `${operand.kind} ${operand.id}`;
    const isColumn =
      props.part === 'subject' && operand.kind === 'formula' && Object.hasOwn(COLUMNS, operand.formula);
    return isColumn && !typed.value ? operand.formula : operand.kind;
  },
  set(value: string) {
    typed.value = value === 'formula';
    model.value = offers.value.find((each) => each.value === value)?.operand ?? model.value;
  },
});

const study = computed(() => (model.value.kind === 'study' ? catalogue.find(model.value.id) : undefined));
const outputs = computed(() => outputsOf(study.value, outputKind.value));

const lines = computed((): Option<number>[] => {
  const operand = model.value;
  const drawing = operand.kind === 'drawing' && props.drawings.find(({ id }) => id === operand.id);
  const placer = activeChart()?.scene.placer;
  const placed = drawing && placer?.place(drawing);
  if (!placed) return [];
  const last = placed.input.bars.time.length - 1;
  return alertPaths(placed).map((path, value) => ({
    value,
    label: `Line ${value + 1} · ${formatNumber(path(last))}`,
  }));
});

function change(fields: Record<string, unknown>): void {
  model.value = { ...model.value, ...fields };
}
</script>

<template>
  <span>{{ label }}</span>
  <div class="row">
    <UiSelect v-model="choice" class="grow" :options="offers" :aria-label="label" />
    <NumberInput
      v-if="model.kind === 'value'"
      class="detail"
      :model-value="model.value"
      :aria-label="`${label} value`"
      autofocus
      @update:model-value="change({ value: $event })"
    />
    <UiSelect
      v-if="model.kind === 'drawing' && lines.length > 1"
      class="detail"
      :model-value="model.line"
      :options="lines"
      :aria-label="`${label} line`"
      @update:model-value="change({ line: $event })"
    />
    <template v-if="model.kind === 'study' && study">
      <UiPopover v-if="Object.keys(study.params).length > 0" align="end">
        <template #trigger
          ><IconButton :icon="SlidersHorizontal" :label="`Settings of ${study.name}`"
        /></template>
        <ParamForm
          class="params"
          :specs="study.params"
          :model-value="model.params"
          @update:model-value="change({ params: $event })"
        />
      </UiPopover>
    </template>
  </div>
  <UiSelect
    v-if="model.kind === 'study' && outputs.length > 1"
    class="under"
    :model-value="model.output"
    :options="outputs"
    :aria-label="`${label} output`"
    @update:model-value="change({ output: $event })"
  />
  <FormulaEditor
    v-if="model.kind === 'formula' && choice === 'formula'"
    class="under"
    single-line
    :label="`${label} formula`"
    :model-value="model.formula"
    @update:model-value="change({ formula: $event })"
  />
</template>

<style scoped>
.detail {
  width: 112px;
}
.under {
  grid-column: 2;
}
</style>
