<script setup lang="ts">
import { CircleAlert, CircleHelp } from '@lucide/vue';
import type { FilePreview } from '@shared/api/import';
import { formatCount } from '@shared/market/format';
import type { ImportSession } from './import-session';
import { KIND_NAMES } from './wording';

const { session } = defineProps<{ session: ImportSession; shown: string }>();
const emit = defineEmits<{ show: [id: string] }>();

function summary({ problem, facts, sample, symbols, partial }: FilePreview): string {
  if (problem) return problem.code === 'ambiguous' ? 'Needs an answer' : 'Cannot be read';
  if (facts) return KIND_NAMES[facts.kind];
  if (symbols.length === 0) return 'No prices';
  return [
    symbols.length > 1 ? formatCount(symbols.length, 'symbol') + (partial ? ' or more' : '') : sample?.symbol,
    sample?.timeframe,
  ].join(' · ');
}

function toggle(id: string): void {
  if (!session.skipped.delete(id)) session.skipped.add(id);
}
</script>

<template>
  <ul class="files" aria-label="Files">
    <li v-for="file in session.files" :key="file.id" class="row" :class="{ shown: file.id === shown }">
      <input
        type="checkbox"
        :checked="!session.skipped.has(file.id)"
        :aria-label="`Import ${file.name}`"
        @change="toggle(file.id)"
      />
      <button type="button" class="grow" :aria-current="file.id === shown" @click="emit('show', file.id)">
        <span class="truncate">{{ file.name.replace(/^.*\//, '') }}</span>
        <small class="truncate muted">{{ session.skipped.has(file.id) ? 'Left out' : summary(file) }}</small>
      </button>
      <template v-if="file.problem && !session.skipped.has(file.id)">
        <CircleHelp v-if="file.problem.code === 'ambiguous'" class="asks" :size="16" />
        <CircleAlert v-else class="error-text" :size="16" />
      </template>
    </li>
    <li v-if="session.more" class="muted more">More files follow. They are read in the same way.</li>
  </ul>
</template>

<style scoped>
.files {
  width: 240px;
  flex: none;
  padding: 6px;
  border-right: 1px solid var(--border);
  margin: 0;
  list-style: none;
  overflow-y: auto;
}
li {
  padding: 0 8px;
  border-radius: var(--radius);
}
li.row:hover {
  background: var(--hover);
}
li.row.shown {
  background: var(--accent-soft);
}
button {
  display: grid;
  padding: 5px 0;
  text-align: left;
}
.asks {
  color: var(--warning);
}
.more {
  padding: 8px;
}
</style>
