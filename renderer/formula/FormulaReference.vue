<script setup lang="ts">
import { computed, ref } from 'vue';
import { listStudies } from '@shared/formula';
import { BUILTIN_ENTRIES, studyEntry, usageOf } from '@shared/formula/assist/reference';
import EmptyState from '../ui/EmptyState.vue';
import UiDialog from '../ui/UiDialog.vue';
import { wordMatcher } from '../ui/word-search';
import { useFormulaLibrary } from './library';

const emit = defineEmits<{ close: [] }>();

const entries = [...BUILTIN_ENTRIES, ...listStudies(useFormulaLibrary().formulas).map(studyEntry)];
const query = ref('');
const shown = computed(() => {
  const matching = wordMatcher(query.value);
  const byName = entries.filter(({ name }) => matching(name));
  return [...new Set([...byName, ...entries.filter(({ name, summary }) => matching(`${name} ${summary}`))])];
});
</script>

<template>
  <UiDialog title="Formula reference" :width="720" :height="560" flush @close="emit('close')">
    <input
      v-model="query"
      class="input search"
      aria-label="Search the reference"
      placeholder="Search functions and studies"
    />
    <ul v-if="shown.length > 0" class="selectable" tabindex="0" aria-label="Functions">
      <li v-for="(entry, i) in shown" :key="i">
        <code class="mono">
          <strong>{{ entry.name }}</strong>{{ usageOf(entry).slice(entry.name.length) }}
        </code>
        <p class="muted">{{ entry.summary }}</p>
      </li>
    </ul>
    <EmptyState v-else title="Nothing matches" message="Try a shorter word, such as average or volume." />
  </UiDialog>
</template>

<style scoped>
.search {
  flex: none;
  margin: 12px 18px;
}
ul {
  overflow-y: auto;
}
li {
  padding: 7px 18px;
  border-top: 1px solid var(--border);
}
strong {
  color: var(--accent);
  font-weight: 500;
}
</style>
