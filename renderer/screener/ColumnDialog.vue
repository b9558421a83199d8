<script setup lang="ts">
import { computed, defineAsyncComponent, reactive, ref } from 'vue';
import type { ScreenColumn } from '@shared/api/screener';
import { formatWords, parseWords } from '@shared/screener/column-text';
import { fieldFormula, fieldTitle, type FieldUse } from '@shared/screener/fields';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';
import FieldPicker from './FieldPicker.vue';

const FormulaEditor = defineAsyncComponent(() => import('../formula/FormulaEditor.vue'));
const KINDS = [
  { value: 'field', label: 'Field' },
  { value: 'formula', label: 'Formula' },
] as const;
const SHOWN_AS = [
  { value: 'number', label: 'A number' },
  { value: 'change', label: 'A percent change' },
  { value: 'words', label: 'Words' },
  { value: 'steps', label: 'Rises and falls: a digit each, 2 or 1' },
] as const;

const { column, taken } = defineProps<{ column?: ScreenColumn; taken: string[] }>();
const emit = defineEmits<{ close: [column?: ScreenColumn] }>();

const kind = ref<'field' | 'formula'>(column ? 'formula' : 'field');
const field = ref<FieldUse>({ field: 'change', length: 21 });
const form = reactive({ name: '', formula: '', rank: false, ...column });
const formulaIsWrong = ref(false);
const shownAs = ref<(typeof SHOWN_AS)[number]['value']>(column?.show ?? 'number');
const wordsText = ref(column?.words ? formatWords(column.words) : '1 = Up, 0 = Flat, -1 = Down');
const show = computed(() => (form.rank || shownAs.value === 'number' ? undefined : shownAs.value));
const words = computed(() => (show.value === 'words' ? parseWords(wordsText.value) : undefined));

const formula = computed(() => (kind.value === 'field' ? fieldFormula(field.value) : form.formula.trim()));
const suggestedName = computed(() => {
  const base =
    kind.value === 'field' ? fieldTitle(field.value) : formula.value.replace(/\s+/g, ' ').slice(0, 40);
  return form.rank ? `${base} rank` : base;
});
const name = computed(() => form.name.trim() || suggestedName.value);
const ready = computed(
  () =>
    formula.value !== '' &&
    !taken.includes(name.value) &&
    typeof words.value !== 'string' &&
    !(kind.value === 'formula' && formulaIsWrong.value),
);

function submit(): void {
  if (!ready.value) return;
  emit('close', {
    name: name.value,
    formula: formula.value,
    rank: form.rank,
    ...(show.value && { show: show.value }),
    ...(Array.isArray(words.value) && { words: words.value }),
  });
}
</script>

<template>
  <UiDialog
    :title="column ? 'Edit column' : 'Add column'"
    :width="540"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="form">
      <span>Show a</span>
      <SegmentedControl v-model="kind" :options="KINDS" label="Kind of column" />
      <span>Value</span>
      <FieldPicker
        v-if="kind === 'field'"
        :model-value="field"
        label="Field"
        @update:model-value="field = $event as FieldUse"
      />
      <FormulaEditor
        v-else
        v-model="form.formula"
        class="editor"
        label="Column formula"
        placeholder="ta.atr(14) / close * 100"
        @problem="formulaIsWrong = $event !== undefined"
        @submit="submit"
      />
      <label for="column-name">Name</label>
      <input
        id="column-name"
        v-model="form.name"
        class="input"
        maxlength="100"
        :placeholder="suggestedName"
        :aria-invalid="taken.includes(name)"
      />
      <p v-if="taken.includes(name)" class="error-text second">A column already has that name.</p>
      <label for="column-show">Write as</label>
      <UiSelect id="column-show" v-model="shownAs" :options="SHOWN_AS" :disabled="form.rank" />
      <template v-if="words">
        <label for="column-words">Words</label>
        <input
          id="column-words"
          v-model="wordsText"
          class="input"
          :aria-invalid="typeof words === 'string'"
        />
        <p v-if="typeof words === 'string'" class="error-text second">{{ words }}</p>
      </template>
      <label class="row second">
        <input v-model="form.rank" type="checkbox" />
        As a percentile rank among all screened symbols
      </label>
    </div>
    <template #footer>
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="!ready">{{ column ? 'Save' : 'Add' }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  grid-template-columns: 60px minmax(0, 1fr);
}
.second {
  grid-column: 2;
}
.editor {
  height: 110px;
}
</style>
