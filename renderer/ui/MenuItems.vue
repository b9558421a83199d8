<script setup lang="ts">
import { Check, ChevronRight } from '@lucide/vue';
import {
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
} from 'reka-ui';
import { computed } from 'vue';
import { focusMenuOpener, type MenuAction, type MenuItem } from './menu';

const { items } = defineProps<{ items: MenuItem[] }>();

const hasIcons = computed(() =>
  items.some((item) => typeof item === 'object' && 'icon' in item && item.icon),
);

// After the menu has closed and given the focus back, so that a dialog it opens can take it and return it.
function choose(action: MenuAction, event: Event): void {
  if (action.keepOpen) event.preventDefault();
  setTimeout(async () => {
    focusMenuOpener();
    await action.run?.();
  });
}
</script>

<template>
  <template v-for="(item, index) in items" :key="index">
    <DropdownMenuSeparator v-if="item === 'separator'" class="menu-separator" />
    <DropdownMenuLabel v-else-if="'heading' in item" class="menu-heading section-title">
      {{ item.heading }}
    </DropdownMenuLabel>
    <DropdownMenuSub v-else-if="item.items">
      <DropdownMenuSubTrigger class="menu-item" :disabled="item.disabled">
        <span v-if="hasIcons" class="icon"
          ><component :is="item.icon" v-if="item.icon" :size="16" :stroke-width="1.75"
        /></span>
        <span class="grow truncate">{{ item.label }}</span>
        <ChevronRight class="muted" :size="14" />
      </DropdownMenuSubTrigger>
      <DropdownMenuPortal>
        <DropdownMenuSubContent
          class="menu floating"
          loop
          :side-offset="4"
          :align-offset="-4"
          :collision-padding="8"
          @keydown.tab.prevent
        >
          <MenuItems :items="item.items" />
        </DropdownMenuSubContent>
      </DropdownMenuPortal>
    </DropdownMenuSub>
    <DropdownMenuItem
      v-else
      class="menu-item"
      :tabindex="item.disabled ? -1 : 0"
      :class="{ danger: item.danger }"
      :disabled="item.disabled"
      :aria-current="item.checked || undefined"
      @select="choose(item, $event)"
    >
      <span v-if="hasIcons" class="icon"
        ><component :is="item.icon" v-if="item.icon" :size="16" :stroke-width="1.75"
      /></span>
      <span class="grow truncate">{{ item.label }}</span>
      <span v-if="item.detail" class="muted detail">{{ item.detail }}</span>
      <kbd v-if="item.shortcut" aria-hidden="true">{{ item.shortcut }}</kbd>
      <Check v-if="item.checked" class="check" :size="15" />
      <span v-else-if="item.detail && item.checked === false" class="check" />
    </DropdownMenuItem>
  </template>
</template>

<style scoped>
.icon {
  display: grid;
  min-width: 16px;
  flex: none;
}
.detail {
  flex: none;
  margin-left: 16px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.check {
  width: 15px;
  flex: none;
  color: var(--accent);
}
.danger {
  color: var(--danger);
}
</style>
