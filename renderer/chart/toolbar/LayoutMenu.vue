<script setup lang="ts">
import { commandMenuItem } from '@renderer/app/commands';
import type { MenuItem } from '@renderer/ui/menu';
import UiButton from '@renderer/ui/UiButton.vue';
import UiMenu from '@renderer/ui/UiMenu.vue';
import { LAYOUT_LABELS, LINKS } from '../chart-commands';
import { LAYOUTS } from '../chart-state';
import { checkedItem } from '../menus';
import { useWorkspaceStore } from '../stores/workspaces';

const LINK_LABELS = { symbol: 'Symbol', crosshair: 'Crosshair', range: 'Date range' };
const workspaces = useWorkspaceStore();

function items(): MenuItem[] {
  const { layout, links, name } = workspaces.current;
  return [
    { heading: 'Layout' },
    ...LAYOUTS.map((each) => checkedItem(`chart.layout.${each}`, each === layout, LAYOUT_LABELS[each].label)),
    { heading: 'Link between charts' },
    ...LINKS.map((link) => ({
      ...checkedItem(`chart.link.${link}`, links[link], LINK_LABELS[link]),
      keepOpen: true,
    })),
    { heading: 'Workspaces' },
    ...workspaces.all.map((each) =>
      checkedItem(`workspace.open.${each.name}`, each.name === name, each.name),
    ),
    'separator',
    ...['workspace.save-as', 'workspace.rename', 'workspace.delete'].map(commandMenuItem),
  ];
}
</script>

<template>
  <UiMenu :items="items">
    <UiButton
      :icon="LAYOUT_LABELS[workspaces.current.layout].icon"
      tip="Layout and workspaces"
      aria-label="Layout and workspaces"
    >
      <span class="truncate name">{{ workspaces.current.name }}</span>
    </UiButton>
  </UiMenu>
</template>

<style scoped>
.name {
  max-width: 88px;
}
</style>
