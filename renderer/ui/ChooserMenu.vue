<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import type { MenuItem } from './menu';
import UiButton from './UiButton.vue';
import UiMenu from './UiMenu.vue';

/** The name of what a panel is working on, which opens the others to choose from. */
defineProps<{ name: string; tip: string; items: () => MenuItem[] }>();
</script>

<template>
  <UiMenu :items="items">
    <UiButton class="chooser" :tip="tip">
      <span class="truncate">{{ name }}</span>
      <ChevronDown class="muted" :size="14" />
    </UiButton>
  </UiMenu>
</template>

<style scoped>
.chooser {
  min-width: 60px;
  max-width: 280px;
  flex: 0 1 auto;
  font-weight: 600;
}
svg {
  flex: none;
}
</style>
