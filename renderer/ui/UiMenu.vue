<script setup lang="ts">
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import { noteMenuOpener, type MenuItem } from './menu';
import MenuItems from './MenuItems.vue';

const { align = 'start', side = 'bottom' } = defineProps<{
  /** A function is called only while the menu is open. */
  items: MenuItem[] | (() => MenuItem[]);
  align?: 'start' | 'end';
  side?: 'top' | 'right' | 'bottom' | 'left';
}>();
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="$event && noteMenuOpener()">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu floating"
        loop
        :align="align"
        :side="side"
        :side-offset="4"
        :collision-padding="8"
        @keydown.tab.prevent
      >
        <MenuItems :items="typeof items === 'function' ? items() : items" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
