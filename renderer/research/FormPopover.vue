<script setup lang="ts">
import { ref, type Component } from 'vue';
import UiButton from '../ui/UiButton.vue';
import UiPopover from '../ui/UiPopover.vue';
import { registerViewCommands } from './view-commands';

const { title, command } = defineProps<{
  title: string;
  icon: Component;
  /** Its title in the palette. */
  command: string;
}>();

const open = ref(false);
registerViewCommands([
  { id: `research.${title.toLowerCase()}`, title: command, run: () => (open.value = true) },
]);
</script>

<template>
  <UiPopover v-model:open="open" side="top">
    <template #trigger
      ><UiButton :icon="icon">{{ title }}</UiButton></template
    >
    <div class="stack content" role="group" :aria-label="title"><slot /></div>
  </UiPopover>
</template>

<style scoped>
.content {
  max-height: calc(var(--reka-popover-content-available-height) - 32px);
  padding: 6px;
  overflow-y: auto;
}
</style>
