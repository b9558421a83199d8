<script setup lang="ts">
import { Download, Eye, EyeOff, Lock, LockOpen, PencilLine, Trash2, Upload } from '@lucide/vue';
import { useVirtualList } from '@vueuse/core';
import { computed, watch } from 'vue';
import { showsOn, type Drawing } from '@shared/drawings/drawing';
import { drawingTitle } from '@shared/drawings/geometry';
import { formatCount, formatNumber } from '@shared/market/format';
import { clamp } from '@shared/util/clamp';
import { runCommand } from '../app/commands';
import { useNavigationStore } from '../app/navigation';
import { useThemeStore } from '../app/theme';
import EmptyState from '../ui/EmptyState.vue';
import IconButton from '../ui/IconButton.vue';
import { openContextMenu, placeBelow } from '../ui/menu';
import { deleteDrawings, editDrawing, idsOf, reveal, toggleFlag } from './actions';
import { selectionMenu } from './selection-menu';
import { useDrawingsStore } from './drawings-store';
import { toolIcon } from './icons';
import { holdsMod } from './snap';

const ROW_HEIGHT = 30;

const store = useDrawingsStore();
const navigation = useNavigationStore();
const theme = useThemeStore();
const rows = computed(() => store.current.toReversed());
const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(rows, {
  itemHeight: ROW_HEIGHT,
  overscan: 2,
});
const cursor = computed(() => rows.value.findIndex(({ id }) => id === [...store.selectedIds].at(-1)));

function detailOf(drawing: Drawing): string {
  if (!drawing.hidden && !showsOn(drawing, navigation.timeframe)) return `not on ${navigation.timeframe}`;
  if (drawing.pane) return `on ${drawing.pane}`;
  if (drawing.options.text) return String(drawing.options.text);
  return drawing.tool.startsWith('horizontal') ? formatNumber(drawing.points[0].price) : '';
}

function choose(event: MouseEvent, index: number): void {
  const [first, last] = [cursor.value, index].sort((a, b) => a - b);
  if (event.shiftKey && first >= 0) store.select(idsOf(rows.value.slice(first, last + 1)));
  else if (holdsMod(event)) store.toggleSelected(rows.value[index].id);
  else reveal(rows.value[index]);
}

function step(by: number): void {
  reveal(rows.value[clamp(cursor.value + by, 0, rows.value.length - 1)]);
}

function openMenu(event: MouseEvent, { id }: Drawing): void {
  if (!store.selectedIds.has(id)) store.select([id]);
  openContextMenu(event, selectionMenu(store.selected));
}

/** The menu key, or Shift+F10, aims at the list, which has the focus, and means what is selected. */
function onMenuKey(event: MouseEvent): void {
  const row = (event.currentTarget as Element).querySelector('[aria-selected="true"]');
  if (!row || event.button === 2) return;
  event.preventDefault();
  openContextMenu(placeBelow(row), selectionMenu(store.selected));
}

watch(cursor, (index) => {
  if (index >= 0 && !list.value.some((row) => row.index === index)) scrollTo(index);
});
</script>

<template>
  <div class="panel">
    <div class="panel-bar">
      <span class="grow truncate muted"
        >{{ formatCount(rows.length, 'drawing') }}{{ navigation.symbol && ` on ${navigation.symbol}` }}</span
      >
      <IconButton
        :icon="Upload"
        label="Import drawings"
        :disabled="!navigation.symbol"
        @click="runCommand('drawings.import')"
      />
      <IconButton
        :icon="Download"
        label="Export drawings"
        :disabled="rows.length === 0"
        @click="runCommand('drawings.export')"
      />
      <IconButton
        :icon="Trash2"
        label="Delete all drawings"
        :disabled="rows.length === 0"
        @click="runCommand('drawings.delete-all')"
      />
    </div>
    <EmptyState
      v-if="store.failure"
      state="error"
      title="The drawings could not be read"
      :message="store.failure"
    />
    <EmptyState v-else-if="navigation.symbol && !store.loaded" state="loading" title="Loading drawings" />
    <EmptyState
      v-else-if="rows.length === 0"
      :icon="PencilLine"
      title="No drawings yet"
      message="Pick a tool beside the chart, or press Alt+T for a trend line."
    />
    <div
      v-show="rows.length > 0"
      v-bind="containerProps"
      class="objects"
      role="grid"
      aria-label="Drawings"
      aria-multiselectable="true"
      tabindex="0"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @contextmenu.self="onMenuKey"
    >
      <div v-bind="wrapperProps" role="rowgroup">
        <div
          v-for="{ data: drawing, index } in list"
          :key="drawing.id"
          class="object"
          role="row"
          :class="{ faded: !showsOn(drawing, navigation.timeframe) }"
          :style="{ height: `${ROW_HEIGHT}px` }"
          :aria-label="drawingTitle(drawing)"
          :aria-selected="store.selectedIds.has(drawing.id)"
          @click="choose($event, index)"
          @dblclick="editDrawing(drawing)"
          @contextmenu.prevent="openMenu($event, drawing)"
        >
          <component
            :is="toolIcon(drawing.tool)"
            :size="18"
            class="glyph"
            aria-hidden="true"
            :style="{ color: theme.css(drawing.style.color).slice(0, 7) }"
          />
          <span class="grow truncate title" role="gridcell"
            >{{ drawingTitle(drawing) }} <span class="muted">{{ detailOf(drawing) }}</span></span
          >
          <span class="buttons" role="gridcell" @click.stop @dblclick.stop>
            <IconButton
              small
              :class="{ on: drawing.locked }"
              :icon="drawing.locked ? Lock : LockOpen"
              :label="drawing.locked ? 'Unlock' : 'Lock'"
              @click="toggleFlag([drawing], 'locked')"
            />
            <IconButton
              small
              :class="{ on: drawing.hidden }"
              :icon="drawing.hidden ? EyeOff : Eye"
              :label="drawing.hidden ? 'Show' : 'Hide'"
              @click="toggleFlag([drawing], 'hidden')"
            />
            <IconButton small :icon="Trash2" label="Delete" @click="deleteDrawings([drawing])" />
          </span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.objects {
  min-height: 0;
  flex: 1;
  outline-offset: -2px;
}
.object {
  display: flex;
  align-items: center;
  padding: 0 6px 0 10px;
  gap: 8px;
  user-select: none;
}
.object:hover {
  background: var(--hover);
}
.object[aria-selected='true'] {
  background: var(--accent-soft);
}
.glyph {
  flex: none;
}
.faded :is(.glyph, .title) {
  opacity: 0.5;
}
.buttons {
  display: flex;
  color: var(--text-muted);
}
.object:not(:hover, [aria-selected='true']) .buttons > :not(.on) {
  display: none;
}
</style>
