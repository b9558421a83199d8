<script setup lang="ts" generic="Item">
import { Search } from '@lucide/vue';
import { nextTick, ref, useId, watch } from 'vue';
import EmptyState from './EmptyState.vue';

/** A search field over a list that the arrow keys and Enter choose from. Shift+Enter marks an item. */
const { items } = defineProps<{ items: readonly Item[]; placeholder: string; nothing: string }>();
const query = defineModel<string>({ required: true });
const emit = defineEmits<{ pick: [item: Item]; mark: [item: Item] }>();

const listId = useId();
const active = ref(0);
watch(query, () => (active.value = 0));

async function move(by: number): Promise<void> {
  active.value = Math.max(0, Math.min(items.length - 1, active.value + by));
  await nextTick();
  document.getElementById(`${listId}-${active.value}`)?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <label class="search row">
    <Search class="muted" :size="16" />
    <input
      v-model="query"
      class="grow"
      role="combobox"
      spellcheck="false"
      autocomplete="off"
      :aria-label="placeholder"
      :aria-expanded="items.length > 0"
      :aria-controls="listId"
      :aria-activedescendant="items.length > 0 ? `${listId}-${active}` : undefined"
      :placeholder="placeholder"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.exact.prevent="active < items.length && emit('pick', items[active])"
      @keydown.shift.enter.prevent="active < items.length && emit('mark', items[active])"
    />
  </label>
  <ul v-show="items.length > 0" :id="listId" role="listbox" :aria-label="placeholder" tabindex="-1">
    <li
      v-for="(item, index) in items"
      :id="`${listId}-${index}`"
      :key="index"
      class="row"
      role="option"
      :aria-selected="index === active"
      @pointermove="active = index"
      @mousedown.prevent
      @click="emit('pick', item)"
    >
      <slot :item="item" />
    </li>
  </ul>
  <EmptyState v-if="items.length === 0" :icon="Search" :title="nothing" />
</template>

<style scoped>
.search {
  flex: none;
  padding: 0 18px;
  border-bottom: 1px solid var(--border);
}
input {
  height: 42px;
  border: 0;
  background: none;
  font-size: 14px;
  outline: none;
}
input::placeholder {
  color: var(--text-muted);
}
ul {
  flex: 1;
  padding: 6px;
  overflow-y: auto;
}
li {
  height: 32px;
  padding: 0 12px;
  border-radius: var(--radius);
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
