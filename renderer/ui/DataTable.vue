<script setup lang="ts" generic="Row">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue';
import { clamp } from '@shared/util/clamp';
import { placeBelow, type MenuPlace } from './menu';
import { sortRows, type TableColumn, type TableSort } from './table';
import TableHeader from './TableHeader.vue';

const props = defineProps<{
  rows: readonly Row[];
  columns: readonly TableColumn<Row>[];
  rowKey: (row: Row) => string | number;
  label: string;
  /** The key of the highlighted row. */
  selected?: string | number | null;
  /** Starts scrolled to the highlighted row. */
  opensAtSelected?: boolean;
  /** The id of the column that stays in sight when the table scrolls sideways. */
  pinned?: string;
  /** Columns can be resized and moved; the owner stores the result. */
  arrangeable?: boolean;
  /** Rows can be dragged into another order; the owner stores the result. */
  reorderable?: boolean;
}>();
const sort = defineModel<TableSort | null>('sort', { default: null });
const emit = defineEmits<{
  select: [row: Row];
  open: [row: Row];
  remove: [row: Row];
  rowMenu: [row: Row, place: MenuPlace];
  columnMenu: [id: string, event: MouseEvent];
  resizeColumn: [id: string, width: number];
  moveRow: [row: Row, to: number];
  moveColumn: [id: string, to: number];
}>();

const ROW_HEIGHT = 26;
const KEY_STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const scroller = useTemplateRef<HTMLElement>('scroller');
const sorted = computed(() => sortRows(props.rows, props.columns, sort.value));
const selectedIndex = computed(() => sorted.value.findIndex((row) => props.rowKey(row) === props.selected));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: sorted.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 8,
  })),
);
const visible = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .filter(({ index }) => index < sorted.value.length)
    .map(({ index, start }) => ({ index, start, row: sorted.value[index] })),
);
const sheetStyle = computed(() => ({
  '--columns': props.columns
    .map(({ width, grow }) => (grow ? `minmax(${width}px, 1fr)` : `${width}px`))
    .join(' '),
  minWidth: `${props.columns.reduce((sum, { width }) => sum + width, 0)}px`,
  height: `${virtualizer.value.getTotalSize()}px`,
}));

function revealSelected(): void {
  if (selectedIndex.value >= 0) virtualizer.value.scrollToIndex(selectedIndex.value);
}
watch(() => props.selected, revealSelected);
// The virtualizer takes hold of the element a tick after it is mounted.
onMounted(() => props.opensAtSelected && nextTick(revealSelected));

const shifted = ref(false);

function titleIfCut({ target }: Event): void {
  const text = target as HTMLElement;
  text.title = text.scrollWidth > text.clientWidth ? text.innerText : '';
}

function step(by: number): void {
  const index = clamp(selectedIndex.value + by, 0, sorted.value.length - 1);
  if (index < sorted.value.length) emit('select', sorted.value[index]);
}

function onKey(event: KeyboardEvent): void {
  const row = sorted.value[selectedIndex.value];
  if (event.key in KEY_STEPS) step(KEY_STEPS[event.key]);
  else if (event.key === ' ') step(event.shiftKey ? -1 : 1);
  else if (row && event.key === 'Enter') emit('open', row);
  else if (row && event.key === 'Delete') emit('remove', row);
  else return;
  event.preventDefault();
}

/** The menu key, or Shift+F10, aims at the table, which has the focus, and means its selected row. */
function onMenuKey(event: MouseEvent): void {
  const row = sorted.value[selectedIndex.value];
  if (!row || event.button === 2) return;
  event.preventDefault();
  const shown = scroller.value?.querySelector('[aria-selected="true"]');
  emit('rowMenu', row, shown ? placeBelow(shown) : event);
}

const drag = ref<{ from: number; to: number }>();

function dragOver(index: number, event: DragEvent): void {
  if (!drag.value) return;
  event.preventDefault();
  drag.value.to = index;
}

function dropSide(index: number): string | undefined {
  if (drag.value?.to !== index || drag.value.from === index) return undefined;
  return index < drag.value.from ? 'drop-above' : 'drop-below';
}

defineExpose({ step, sorted });
</script>

<template>
  <div
    ref="scroller"
    class="table"
    :class="{ shifted }"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    @scroll.passive="shifted = scroller!.scrollLeft > 0"
    @keydown.self="onKey"
    @contextmenu.self="onMenuKey"
  >
    <div class="sheet" role="rowgroup" :style="sheetStyle">
      <TableHeader
        v-model:sort="sort"
        :columns="columns"
        :pinned="pinned"
        :arrangeable="arrangeable"
        @resize="(id, width) => emit('resizeColumn', id, width)"
        @move="(id, to) => emit('moveColumn', id, to)"
        @menu="(id, event) => emit('columnMenu', id, event)"
      />
      <div
        v-for="{ index, start, row } in visible"
        :key="rowKey(row)"
        class="table-row"
        :class="dropSide(index)"
        role="row"
        :draggable="reorderable"
        :aria-rowindex="index + 2"
        :aria-selected="index === selectedIndex"
        :style="{ top: `${start}px` }"
        @click="emit('select', row)"
        @dragstart="drag = { from: index, to: index }"
        @dragover="dragOver(index, $event)"
        @drop="drag && emit('moveRow', sorted[drag.from], index)"
        @dragend="drag = undefined"
        @dblclick="emit('open', row)"
        @contextmenu.prevent="emit('rowMenu', row, $event)"
      >
        <div
          v-for="column in columns"
          :key="column.id"
          class="cell"
          :class="[column.tone?.(row), { num: column.numeric, pinned: column.id === pinned }]"
          :style="{ background: column.background?.(row) }"
          role="gridcell"
        >
          <slot :name="column.id" :row="row">
            <span class="truncate" @pointerenter="titleIfCut">{{
              column.text ? column.text(row) : column.value?.(row)
            }}</span>
          </slot>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.table {
  min-height: 0;
  flex: 1;
  overflow: auto;
  font-size: 12.5px;
}
.table:focus-visible {
  outline: none;
}
.table:focus-visible:not(:has([aria-selected='true'])),
.table:focus-visible [aria-selected='true']::after {
  outline: 1px solid var(--accent);
  outline-offset: -1px;
}
/* Carries the focus ring, above the pinned cell. */
.table-row[aria-selected='true']::after {
  position: absolute;
  inset: 0;
  content: '';
  pointer-events: none;
}
.sheet {
  position: relative;
}
.table-row {
  --tint: transparent;
  position: absolute;
  right: 0;
  left: 0;
  display: grid;
  height: var(--row);
  background: var(--tint);
  grid-template-columns: var(--columns);
}
.table-row:hover {
  --tint: var(--hover);
}
.table-row[aria-selected='true'] {
  --tint: var(--accent-soft);
}
.drop-above {
  box-shadow: inset 0 2px var(--accent);
}
.drop-below {
  box-shadow: inset 0 -2px var(--accent);
}
.cell {
  display: flex;
  min-width: 0;
  align-items: center;
  padding: 0 8px;
  overflow: hidden;
  gap: 5px;
  white-space: nowrap;
}
.cell.pinned {
  position: sticky;
  left: 0;
  /* The tint is translucent, and the other cells pass underneath. */
  background: linear-gradient(var(--tint), var(--tint)) var(--table-surface, var(--surface));
}
.shifted :deep(.pinned) {
  border-right: 1px solid var(--border-strong);
}
.cell.num {
  justify-content: flex-end;
}
</style>
