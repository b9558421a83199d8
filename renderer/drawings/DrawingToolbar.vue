<script setup lang="ts">
import { ChevronRight, Ellipsis, Eye, EyeOff, Magnet, MousePointer2 } from '@lucide/vue';
import { computed } from 'vue';
import { TOOL_GROUPS, type ToolGroup } from '@shared/drawings/registry';
import type { DrawingTool } from '@shared/drawings/tool';
import { commandMenuItem, runCommand, shortcutOf } from '../app/commands';
import IconButton from '../ui/IconButton.vue';
import { openContextMenu, type MenuItem } from '../ui/menu';
import UiMenu from '../ui/UiMenu.vue';
import { armTool, toolCommandId } from './commands';
import { toolIcon } from './icons';
import { DOCK_SIDES, MAGNET_MODES, useToolStore } from './tool-store';
import { MAGNET_LABELS } from './toolbar-commands';

const INWARD = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

const tools = useToolStore();
const side = computed(() => tools.toolbar.side);

function shownFor({ name, tools: members }: ToolGroup): DrawingTool {
  return members.find(({ id }) => id === tools.toolbar.recent[name]) ?? members[0];
}

function groupMenu(group: ToolGroup): MenuItem[] {
  const items = group.tools.map((tool) => ({
    label: tool.name,
    icon: toolIcon(tool.id),
    shortcut: shortcutOf(toolCommandId(tool)),
    run: () => armTool(tool),
  }));
  return [{ heading: group.name }, ...items];
}

function moreMenu(): MenuItem[] {
  const { toolbar } = tools;
  return [
    { ...commandMenuItem('drawings.keep-tool'), checked: toolbar.keepDrawing },
    {
      label: 'Magnet',
      items: MAGNET_MODES.map((mode) => ({
        label: MAGNET_LABELS[mode],
        checked: toolbar.magnet === mode,
        run: () => (toolbar.magnet = mode),
      })),
    },
    'separator',
    ...['lock-all', 'import', 'export', 'delete-all'].map((id) => commandMenuItem(`drawings.${id}`)),
    'separator',
    {
      label: 'Dock the toolbar',
      items: DOCK_SIDES.map((each) => ({
        label: each[0].toUpperCase() + each.slice(1),
        checked: toolbar.side === each,
        run: () => (toolbar.side = each),
      })),
    },
    { label: 'Hide the toolbar', run: () => (toolbar.shown = false) },
  ];
}
</script>

<template>
  <div
    class="drawing-toolbar"
    :class="side"
    role="toolbar"
    aria-label="Drawing tools"
    :aria-orientation="side === 'left' || side === 'right' ? 'vertical' : 'horizontal'"
    :data-tip-side="side === 'left' ? 'right' : undefined"
    @contextmenu.prevent="openContextMenu($event, moreMenu())"
  >
    <IconButton
      :icon="MousePointer2"
      label="Select"
      shortcut="Esc"
      :pressed="!tools.armed"
      @click="tools.arm(null)"
    />
    <div v-for="group in TOOL_GROUPS" :key="group.name" class="group">
      <button
        type="button"
        class="button square"
        :aria-label="shownFor(group).name"
        :aria-pressed="tools.armed === shownFor(group)"
        :data-tip="shownFor(group).name"
        :data-shortcut="shortcutOf(toolCommandId(shownFor(group)))"
        @click="tools.armed === shownFor(group) ? tools.arm(null) : armTool(shownFor(group))"
      >
        <component :is="toolIcon(shownFor(group).id)" :size="22" />
      </button>
      <UiMenu :items="() => groupMenu(group)" :side="INWARD[side]">
        <button type="button" class="button flyout" :aria-label="group.name" :data-tip="group.name">
          <ChevronRight :size="10" :stroke-width="2.5" />
        </button>
      </UiMenu>
    </div>
    <span class="rule" />
    <IconButton
      :icon="Magnet"
      label="Magnet: snap to open, high, low and close"
      :pressed="tools.toolbar.magnet !== 'off'"
      @click="runCommand('drawings.magnet')"
    />
    <IconButton
      :icon="tools.allHidden ? EyeOff : Eye"
      label="Hide all drawings"
      :shortcut="shortcutOf('drawings.hide-all')"
      :pressed="tools.allHidden"
      @click="runCommand('drawings.hide-all')"
    />
    <UiMenu :items="moreMenu" :side="INWARD[side]">
      <IconButton :icon="Ellipsis" label="More drawing options" />
    </UiMenu>
  </div>
</template>

<style scoped>
.drawing-toolbar {
  --control: 31px;
  display: flex;
  flex: none;
  flex-direction: column;
  align-items: flex-start;
  padding: 4px 0 4px 6px;
  overflow: auto;
  border: 0 solid var(--border);
  gap: 1px;
  scrollbar-width: none;
}
.left {
  border-right-width: 1px;
}
.right {
  border-left-width: 1px;
}
.top {
  border-bottom-width: 1px;
}
.bottom {
  border-top-width: 1px;
}
.top,
.bottom {
  flex-direction: row;
  align-items: center;
  padding: 3px 6px;
}
.group {
  display: flex;
  flex: none;
}
.flyout {
  width: 12px;
  padding: 0;
  color: var(--text-muted);
}
:is(.top, .bottom) .flyout svg {
  rotate: 90deg;
}
.rule {
  width: var(--control);
  height: 1px;
  flex: none;
  margin: 2px 0;
  background: var(--border);
}
:is(.top, .bottom) .rule {
  width: 1px;
  height: 20px;
  margin: 0 4px;
}
</style>
