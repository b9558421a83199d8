<script lang="ts">
import { reactive } from 'vue';

/** How far the bar has been dragged. It stays there from one selection to the next. */
const offset = reactive({ x: 0, y: 0 });
</script>

<script setup lang="ts">
import { Ellipsis, GripVertical, Lock, LockOpen, Settings, Trash2 } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { withStyle, type DrawingStyle } from '@shared/drawings/drawing';
import { clamp } from '@shared/util/clamp';
import { runCommand, shortcutOf } from '../app/commands';
import IconButton from '../ui/IconButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import { restyle, toggleFlag } from './actions';
import { selectionMenu } from './selection-menu';
import { useDrawingsStore } from './drawings-store';
import { actionsFor } from './extensions';
import LineControls from './LineControls.vue';

const store = useDrawingsStore();
const bar = useTemplateRef('bar');
const locked = computed(() => store.selected.every((drawing) => drawing.locked));

function change(style: Partial<DrawingStyle>): void {
  // A colour arrives many times over while its slider moves.
  const mergeKey = style.color ? 'color' : style.fill && 'fill';
  restyle(store.selected, (drawing) => withStyle(drawing, style), mergeKey);
}

function move(event: PointerEvent): void {
  if (!(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
  const own = bar.value!.getBoundingClientRect();
  const frame = bar.value!.parentElement!.getBoundingClientRect();
  offset.x += clamp(event.movementX, frame.left - own.left, frame.right - own.right);
  offset.y += clamp(event.movementY, frame.top - own.top, frame.bottom - own.bottom);
}

function grip(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}
</script>

<template>
  <div
    ref="bar"
    class="style-bar floating"
    role="toolbar"
    aria-label="Selected drawing"
    :style="{ '--x': `${offset.x}px`, '--y': `${offset.y}px` }"
  >
    <span class="grip" @pointerdown="grip" @pointermove="move"><GripVertical :size="14" /></span>
    <span v-if="store.selected.length > 1" class="muted count">{{ store.selected.length }} selected</span>
    <LineControls :drawings="store.selected" @change="change" />
    <span class="divider" />
    <IconButton
      v-for="action in actionsFor(store.selected)"
      :key="action.label"
      :icon="action.icon"
      :label="action.label"
      @click="action.run(store.selected[0])"
    />
    <IconButton
      v-if="store.selected.length === 1"
      :icon="Settings"
      label="Drawing settings"
      @click="runCommand('drawings.edit')"
    />
    <IconButton
      :icon="locked ? Lock : LockOpen"
      label="Lock"
      :pressed="locked"
      @click="toggleFlag(store.selected, 'locked')"
    />
    <IconButton
      :icon="Trash2"
      label="Delete"
      :shortcut="shortcutOf('drawings.delete')"
      @click="runCommand('drawings.delete')"
    />
    <UiMenu :items="() => selectionMenu(store.selected)" align="end">
      <IconButton :icon="Ellipsis" label="More" />
    </UiMenu>
  </div>
</template>

<style scoped>
/* Clamped, so that a smaller chart never leaves it out of reach. */
.style-bar {
  position: absolute;
  top: clamp(0px, 34px + var(--y), 100% - 36px);
  left: clamp(170px, 58% + var(--x), 100% - 170px);
  display: flex;
  align-items: center;
  padding: 3px 4px 3px 0;
  gap: 2px;
  pointer-events: auto;
  translate: -50%;
}
.grip {
  display: grid;
  width: 18px;
  align-self: stretch;
  color: var(--text-muted);
  cursor: grab;
  place-items: center;
  touch-action: none;
}
.count {
  padding-right: 6px;
  white-space: nowrap;
}
</style>
