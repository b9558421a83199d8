<script setup lang="ts">
import { reactive, useId } from 'vue';
import { paramProblem, type ChoiceParam, type ParamSpecs, type ParamValue } from '@shared/analysis/params';
import { capitalize } from '@shared/market/format';
import DateTimeInput from './DateTimeInput.vue';
import NumberInput from './NumberInput.vue';
import type { Option } from './options';
import UiSelect from './UiSelect.vue';

const { specs, sources = [] } = defineProps<{
  specs: ParamSpecs;
  /** Sources to offer besides prices, as formulas. */
  sources?: Option<string>[];
  /** The zone in which times are shown; left out, they are dates. */
  zone?: string;
}>();
/** Replaced, never mutated, and only with acceptable values. Missing ones show their default. */
const model = defineModel<Record<string, ParamValue>>({ required: true });

const PRICE_SOURCES = ['close', 'open', 'high', 'low', 'hl2', 'hlc3', 'ohlc4', 'hlcc4', 'volume'];
const CANDLE_SOURCES = [
  { value: 'candle.body_middle', label: 'Middle of the body' },
  { value: 'candle.trend_biased', label: 'Trend-biased' },
  { value: 'candle.trend_extreme', label: 'Trend-biased, extreme' },
  { value: 'candle.ha_close', label: 'Heikin-Ashi close' },
  { value: 'candle.ha_open', label: 'Heikin-Ashi open' },
  { value: 'candle.ha_hl2', label: 'Heikin-Ashi hl2' },
  { value: 'candle.ha_hlc3', label: 'Heikin-Ashi hlc3' },
  { value: 'candle.ha_trend_biased', label: 'Heikin-Ashi trend-biased' },
];
const formId = useId();
const problems = reactive(new Map<string, string>());

const valueOf = (name: string): ParamValue =>
  Object.hasOwn(model.value, name) ? model.value[name] : specs[name].default;
const asOption = (value: string): Option<string> => ({ value, label: value });

/** `top-right` reads as Top right. Anything that is not plain words, such as `1h` or `hlc3`, stays. */
function inWords(value: string): string {
  return /^[a-z]+([- ][a-z]+)*$/.test(value) ? capitalize(value.replaceAll('-', ' ')) : value;
}

function choiceOptions({ options, labels }: ChoiceParam): Option<string>[] {
  return options.map((value) => ({ value, label: labels?.[value] ?? inWords(value) }));
}

function sourceOptions(name: string): Option<string>[] {
  const offered = [...PRICE_SOURCES.map(asOption), ...CANDLE_SOURCES, ...sources];
  const current = String(valueOf(name));
  return offered.some(({ value }) => value === current) ? offered : [...offered, asOption(current)];
}

function set(name: string, value: ParamValue): void {
  const problem = paramProblem(specs[name], value);
  if (problem) return void problems.set(name, `${specs[name].label} ${problem}.`);
  problems.delete(name);
  model.value = { ...model.value, [name]: value };
}

const field = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
</script>

<template>
  <div class="form">
    <template v-for="(spec, name) in specs" :key="name">
      <label :for="`${formId}-${name}`">{{ spec.label }}</label>
      <NumberInput
        v-if="spec.kind === 'int' || spec.kind === 'float'"
        :id="`${formId}-${name}`"
        class="short"
        :model-value="Number(valueOf(name))"
        :min="spec.min"
        :max="spec.max"
        :step="spec.step"
        :integer="spec.kind === 'int'"
        @update:model-value="set(name, $event)"
      />
      <input
        v-else-if="spec.kind === 'bool'"
        :id="`${formId}-${name}`"
        type="checkbox"
        :checked="Boolean(valueOf(name))"
        @change="set(name, field($event).checked)"
      />
      <UiSelect
        v-else-if="spec.kind === 'choice' || spec.kind === 'source'"
        :id="`${formId}-${name}`"
        :model-value="String(valueOf(name))"
        :options="spec.kind === 'choice' ? choiceOptions(spec) : sourceOptions(name)"
        @update:model-value="set(name, $event)"
      />
      <DateTimeInput
        v-else-if="spec.kind === 'time'"
        :id="`${formId}-${name}`"
        :zone="zone"
        :model-value="Number(valueOf(name))"
        @update:model-value="set(name, $event)"
      />
      <input
        v-else
        :id="`${formId}-${name}`"
        class="input"
        :value="valueOf(name)"
        :placeholder="spec.kind === 'timeframe' ? 'Automatic, or 1h, 1D, 1W…' : undefined"
        :aria-invalid="problems.has(name)"
        @input="spec.kind === 'text' && set(name, field($event).value)"
        @change="set(name, field($event).value)"
      />
      <p v-if="problems.has(name)" class="error-text problem">{{ problems.get(name) }}</p>
    </template>
  </div>
</template>

<style scoped>
.short {
  width: 110px;
}
.problem {
  grid-column: 2;
}
</style>
