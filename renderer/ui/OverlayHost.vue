<script setup lang="ts">
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import { openDialogs } from './dialogs';
import { closeContextMenu, contextMenu } from './menu';
import MenuItems from './MenuItems.vue';
import ToastStack from './ToastStack.vue';
import TooltipLayer from './TooltipLayer.vue';
</script>

<template>
  <component
    :is="dialog.component"
    v-for="dialog in openDialogs"
    :key="dialog.id"
    v-bind="dialog.props"
    @close="dialog.close"
  />
  <DropdownMenuRoot
    v-if="contextMenu"
    :key="`${contextMenu.x},${contextMenu.y}`"
    open
    :modal="false"
    @update:open="closeContextMenu"
  >
    <DropdownMenuTrigger as-child>
      <span
        role="button"
        aria-label="Context menu"
        :style="{ position: 'fixed', left: `${contextMenu.x}px`, top: `${contextMenu.y}px` }"
      />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu floating"
        loop
        align="start"
        side="right"
        :side-offset="2"
        :collision-padding="8"
        @keydown.tab.prevent
        @contextmenu.prevent
      >
        <MenuItems :items="contextMenu.items" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
  <ToastStack />
  <TooltipLayer />
</template>
