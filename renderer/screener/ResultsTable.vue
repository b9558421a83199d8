<script setup lang="ts">
import { ArrowLeft, ArrowRight, EyeOff, Pencil, Plus, Trash2 } from '@lucide/vue';
import type { ScreenRow } from '@shared/api/screener';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import DataTable from '../ui/DataTable.vue';
import { openContextMenu } from '../ui/menu';
import SparkLine from '../ui/SparkLine.vue';
import MatchSymbol from './MatchSymbol.vue';
import { formulaColumnId } from './draft';
import { useResultColumns } from './result-columns';
import { editColumn, openMatchMenu, removeColumn } from './screen-actions';
import { useScreensStore } from './screens';

const emit = defineEmits<{ select: [row: ScreenRow] }>();
const screens = useScreensStore();
const columns = useResultColumns();
const layout = useLayoutStore();
const navigation = useNavigationStore();

function columnMenu(id: string, event: MouseEvent): void {
  const index = columns.shown.findIndex((column) => column.id === id);
  const own = screens.draft.columns.find(({ name }) => formulaColumnId(name) === id);
  openContextMenu(event, [
    { label: 'Move left', icon: ArrowLeft, disabled: index === 0, run: () => columns.move(id, index - 1) },
    {
      label: 'Move right',
      icon: ArrowRight,
      disabled: index === columns.shown.length - 1,
      run: () => columns.move(id, index + 1),
    },
    'separator',
    { label: 'Add column…', icon: Plus, run: () => editColumn() },
    ...(own
      ? [
          { label: 'Edit column…', icon: Pencil, run: () => editColumn(own) },
          { label: 'Remove column', icon: Trash2, danger: true, run: () => removeColumn(own) },
        ]
      : [{ label: 'Hide column', icon: EyeOff, disabled: id === 'symbol', run: () => columns.toggle(id) }]),
  ]);
}
</script>

<template>
  <DataTable
    v-model:sort="screens.draft.view.sort"
    label="Screen results"
    :rows="columns.rows"
    :columns="columns.shown"
    :row-key="(row) => row.symbol"
    :selected="navigation.symbol"
    pinned="symbol"
    arrangeable
    @select="emit('select', $event)"
    @open="layout.bottom.maximized = false"
    @row-menu="openMatchMenu"
    @column-menu="columnMenu"
    @resize-column="columns.resize"
    @move-column="columns.move"
  >
    <template #symbol="{ row }"><MatchSymbol :row="row" /></template>
    <template #spark="{ row }"><SparkLine :values="row.spark ?? []" /></template>
    <template
      v-for="{ id, steps, text } in columns.shown.filter((each) => each.steps)"
      #[id]="{ row }"
      :key="id"
    >
      <span v-if="steps!(row)" class="steps" role="img" :aria-label="text!(row)">
        <i v-for="(rose, at) in steps!(row)" :key="at" :class="{ rose }" />
      </span>
      <template v-else>{{ text!(row) }}</template>
    </template>
  </DataTable>
</template>

<style scoped>
.steps {
  display: flex;
  height: 14px;
  gap: 3px;
}
.steps i {
  width: 7px;
  height: 9px;
  align-self: end;
  border-radius: 1px;
  background: var(--down);
}
.steps .rose {
  align-self: start;
  background: var(--up);
}
</style>
