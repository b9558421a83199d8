<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { ref } from 'vue';
import type { TableColumn, TableSort } from './table';

defineProps<{ columns: readonly TableColumn<Row>[]; pinned?: string; arrangeable?: boolean }>();
const sort = defineModel<TableSort | null>('sort', { required: true });
const emit = defineEmits<{
  resize: [id: string, width: number];
  move: [id: string, to: number];
  menu: [id: string, event: MouseEvent];
}>();

const MIN_WIDTH = 44;
const dragged = ref<string>();
let resizeFrom: number | undefined;

/** First the natural direction, then the other, then unsorted. */
function cycleSort({ id, numeric = false }: TableColumn<Row>): void {
  if (sort.value?.column !== id) sort.value = { column: id, descending: numeric };
  else sort.value = sort.value.descending === numeric ? { column: id, descending: !numeric } : null;
}

function direction(id: string): 'ascending' | 'descending' | undefined {
  if (sort.value?.column !== id) return undefined;
  return sort.value.descending ? 'descending' : 'ascending';
}

function grabEdge(event: PointerEvent): void {
  const edge = event.target as HTMLElement;
  resizeFrom = edge.parentElement?.getBoundingClientRect().left;
  edge.setPointerCapture(event.pointerId);
}

function dragEdge(id: string, event: PointerEvent): void {
  if (resizeFrom !== undefined)
    emit('resize', id, Math.max(MIN_WIDTH, Math.round(event.clientX - resizeFrom)));
}
</script>

<template>
  <div class="table-header" role="row">
    <div
      v-for="(column, index) in columns"
      :key="column.id"
      class="heading"
      :class="{ numeric: column.numeric, pinned: column.id === pinned }"
      role="columnheader"
      :aria-sort="direction(column.id)"
      :draggable="arrangeable"
      @dragstart="dragged = column.id"
      @dragend="dragged = undefined"
      @dragover="dragged && $event.preventDefault()"
      @drop="dragged && emit('move', dragged, index)"
      @contextmenu.prevent="emit('menu', column.id, $event)"
    >
      <button
        v-if="column.value"
        type="button"
        class="title"
        :data-tip="column.tip"
        @click="cycleSort(column)"
      >
        <span class="truncate">{{ column.title }}</span>
        <component :is="sort?.descending ? ArrowDown : ArrowUp" v-if="direction(column.id)" :size="12" />
      </button>
      <span v-else class="title" :data-tip="column.tip"
        ><span class="truncate">{{ column.title }}</span></span
      >
      <span
        v-if="arrangeable"
        class="edge"
        @pointerdown.prevent="grabEdge"
        @pointermove="dragEdge(column.id, $event)"
        @lostpointercapture="resizeFrom = undefined"
      />
    </div>
  </div>
</template>

<style scoped>
.table-header {
  position: sticky;
  z-index: 1;
  top: 0;
  display: grid;
  height: var(--row);
  background: var(--table-surface, var(--surface));
  box-shadow: inset 0 -1px var(--border);
  color: var(--text-muted);
  font-size: 11.5px;
  grid-template-columns: var(--columns);
}
.heading {
  position: relative;
  min-width: 0;
}
.heading.pinned {
  position: sticky;
  z-index: 2;
  left: 0;
  background: inherit;
  box-shadow: inherit;
}
.title {
  display: flex;
  width: 100%;
  height: 100%;
  align-items: center;
  padding: 0 8px;
  font-weight: 500;
  gap: 2px;
}
.numeric .title {
  flex-direction: row-reverse;
}
button.title:hover,
[aria-sort] .title {
  color: var(--text);
}
.edge {
  position: absolute;
  z-index: 1;
  inset: 5px -3px 5px auto;
  width: 7px;
  cursor: col-resize;
}
.table-header:hover .edge {
  background: linear-gradient(var(--border-strong), var(--border-strong)) center / 1px 100% no-repeat;
}
</style>
