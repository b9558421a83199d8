<script setup lang="ts">
import { computed } from 'vue';
import { FILE_KINDS } from '@shared/api/facts';
import type { FilePreview, ImportOptions } from '@shared/api/import';
import type { Option } from '@renderer/ui/options';
import UiSelect from '@renderer/ui/UiSelect.vue';
import { ENCODING_OPTIONS } from '../encodings';
import { ZONE_OPTIONS } from '../zones';
import { KIND_NAMES } from './wording';

type Choice = string | number | undefined;

const { file, options } = defineProps<{ file: FilePreview; options: ImportOptions }>();
const emit = defineEmits<{ correct: [change: ImportOptions] }>();

const labelled = (labels: Record<string, string>): Option<Choice>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
const plainly = (values: Choice[]): Option<Choice>[] =>
  values.map((value) => ({ value, label: String(value) }));

const TIMEFRAMES = plainly('1s 1m 2m 3m 5m 10m 15m 30m 1h 2h 4h 1D 1W 1M'.split(' '));
const DATE_ORDERS = labelled({ dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' });
const DECIMALS = labelled({ point: '1,234.56', comma: '1.234,56' });
const SEPARATORS = labelled({ ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Space' });
const SPLIT_FACTORS = labelled({ shares: '2 is 2-for-1', price: '0.5 is 2-for-1' });

const kind = computed(() => file.facts?.kind ?? 'bars');

function select(
  key: keyof ImportOptions,
  label: string,
  choices: readonly Option<Choice>[],
  found?: Choice | null,
): { key: keyof ImportOptions; label: string; choices: Option<Choice>[] } {
  const name = choices.find(({ value }) => value === found)?.label.split(' · ')[0];
  const detected = options[key] === undefined ? (name ?? found) : undefined;
  const automatic = {
    value: undefined,
    label: detected === undefined || detected === null ? 'Automatic' : `${detected} (auto)`,
  };
  return { key, label, choices: [automatic, ...choices] };
}

const selects = computed(() => {
  const bars = kind.value === 'bars';
  const text = file.format === 'text';
  const list = kind.value === 'symbols';
  return [
    select(
      'kind',
      'The file holds',
      FILE_KINDS.map((value) => ({ value, label: KIND_NAMES[value] })),
      kind.value,
    ),
    bars && select('timezone', 'Time zone', ZONE_OPTIONS, file.sample?.timezone),
    bars && select('timeframe', 'Timeframe', TIMEFRAMES, file.sample?.timeframe),
    (kind.value === 'splits' || kind.value === 'actions') &&
      select('splitFactor', 'Split ratios', SPLIT_FACTORS),
    !list && select('dateOrder', 'Dates', DATE_ORDERS, file.dateOrder),
    select('decimal', 'Numbers', DECIMALS, file.decimal),
    select('headerRows', 'Header rows', plainly([...Array(21).keys()]), file.headerRows),
    text && select('separator', 'Separator', SEPARATORS, file.separator),
    file.encoding !== null && select('encoding', 'Encoding', ENCODING_OPTIONS, file.encoding),
  ].filter((one) => one !== false);
});

const symbolHint = computed(() => file.symbols.slice(0, 3).join(', ') + (file.symbols.length > 3 ? '…' : ''));
const typed = (event: Event): string | undefined =>
  (event.target as HTMLInputElement).value.trim() || undefined;

/** Columns that were named under another kind or separator no longer mean anything. */
function choose(key: keyof ImportOptions, value: Choice): void {
  const reshapes = key === 'kind' || key === 'separator';
  emit('correct', { [key]: value, ...(reshapes && { columns: undefined, fields: undefined }) });
}
</script>

<template>
  <div class="options">
    <label v-if="kind === 'symbols'">
      <span class="muted">Add to the watchlist</span>
      <input
        class="input"
        maxlength="200"
        :value="options.watchlist"
        :placeholder="file.facts?.watchlist ?? 'None'"
        @change="emit('correct', { watchlist: typed($event) })"
      />
    </label>
    <label v-else>
      <span class="muted">{{
        file.symbols.length > 1 || file.facts?.fields.includes('symbol') ? 'Only this symbol' : 'Symbol'
      }}</span>
      <input
        class="input"
        maxlength="64"
        spellcheck="false"
        :value="options.symbol"
        :placeholder="symbolHint"
        @change="emit('correct', { symbol: typed($event) })"
      />
    </label>
    <label v-for="{ key, label, choices } in selects" :key="key">
      <span class="muted">{{ label }}</span>
      <UiSelect
        :model-value="options[key] as Choice"
        :options="choices"
        :aria-label="label"
        @update:model-value="choose(key, $event)"
      />
    </label>
  </div>
</template>

<style scoped>
.options {
  display: grid;
  align-content: start;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 10px 8px;
}
label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}
span {
  font-size: 11.5px;
}
.input {
  width: 100%;
}
</style>
