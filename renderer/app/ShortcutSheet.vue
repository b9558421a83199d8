<script setup lang="ts">
import { formatKeys } from '../ui/keys';
import UiDialog from '../ui/UiDialog.vue';
import { commands, keyHints } from './commands';

const emit = defineEmits<{ close: [] }>();

/** These lead, in an order that fills four columns evenly. */
const FIRST_GROUPS = ['Symbols', 'Window', 'Tables', 'Data', 'Watchlist', 'Chart', 'Replay'];

const bound = [...commands.values(), ...keyHints].filter(({ keys }) => keys?.length);
const groups = [...new Set([...FIRST_GROUPS, ...bound.map(({ group }) => group)])].map((name) => ({
  name,
  members: bound.filter(({ group }) => group === name),
}));
</script>

<template>
  <UiDialog title="Keyboard shortcuts" :width="1220" @close="emit('close')">
    <div class="sheet" tabindex="0" role="group" aria-label="Shortcuts">
      <section v-for="group in groups" :key="group.name">
        <h3 class="section-title">{{ group.name }}</h3>
        <p v-for="command in group.members" :key="command.title" class="row">
          <span class="grow">{{ command.title }}</span>
          <kbd v-for="keys in command.keys" :key="keys">{{ formatKeys(keys) }}</kbd>
        </p>
      </section>
    </div>
    <p class="muted">Start typing anywhere outside a field to search for a symbol.</p>
  </UiDialog>
</template>

<style scoped>
.sheet {
  columns: 4 240px;
  column-gap: 28px;
  font-size: 12px;
}
section {
  margin-bottom: 12px;
  break-inside: avoid;
}
section p {
  min-height: 20px;
  gap: 4px;
}
kbd {
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--hover);
  color: var(--text);
}
</style>
