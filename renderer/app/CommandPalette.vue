<script setup lang="ts">
import { computed, ref } from 'vue';
import PickList from '../ui/PickList.vue';
import UiDialog from '../ui/UiDialog.vue';
import { wordMatcher } from '../ui/word-search';
import { commands, isEnabled, shortcutOf, type Command } from './commands';

/** `recent` has the ids last chosen, newest first. They lead the list until something is typed. */
const { recent } = defineProps<{ recent: string[] }>();
const emit = defineEmits<{ close: [commandId?: string] }>();

const query = ref('');
const matches = computed(() => {
  const words = query.value.toLowerCase().split(/\s+/).filter(Boolean);
  const mentions = wordMatcher(query.value);
  // Starting with all that was typed counts twice.
  const startsRight = ({ title }: Command): number =>
    [words[0] ?? '', words.join(' ')].filter((start) => title.toLowerCase().startsWith(start)).length;
  const recency = ({ id }: Command): number => (words.length === 0 ? recent.toReversed().indexOf(id) : -1);
  return [...commands.values()]
    .filter((command) => command.id !== 'palette.open' && isEnabled(command))
    .filter(({ title, group }) => mentions(`${title} ${group}`))
    .sort(
      (a, b) => recency(b) - recency(a) || startsRight(b) - startsRight(a) || a.group.localeCompare(b.group),
    );
});
</script>

<template>
  <UiDialog title="Commands" :width="560" :height="480" flush @close="emit('close')">
    <PickList
      v-slot="{ item }"
      v-model="query"
      :items="matches"
      placeholder="What do you want to do?"
      nothing="No command matches"
      @pick="emit('close', $event.id)"
    >
      <span class="muted truncate group">{{ item.group }}</span>
      <span class="grow truncate">{{ item.title }}</span>
      <kbd>{{ shortcutOf(item.id) }}</kbd>
    </PickList>
  </UiDialog>
</template>

<style scoped>
.group {
  width: 84px;
}
</style>
