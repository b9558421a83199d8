<script setup lang="ts">
import { TrendingUp } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useLayoutStore } from '../app/layout';
import { useMarketStore } from '../app/market';
import { useNavigationStore } from '../app/navigation';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import type { Figure } from '../ui/figure';
import FigureStack from '../ui/FigureStack.vue';
import type { TableSort } from '../ui/table';
import type { Exportable } from './ExportDialog.vue';
import type { LinkedStudy } from './linked-study';
import { moveColumns, rangeAround, type Move } from './moves';
import { histogram, showPicked } from './plots';
import { useResearchStore } from './research-store';
import RiskFacts from './RiskFacts.vue';
import ViewFrame from './ViewFrame.vue';

const {
  moves,
  titles,
  curves = [],
} = defineProps<{
  study: LinkedStudy;
  exportable: Exportable[];
  /** Left out while they load. */
  moves?: Move[];
  error?: string;
  /** The table's name, in the plural. */
  label: string;
  titles: readonly [start: string, end: string, size: string];
  /** What to try when there are none. */
  hint: string;
  curves?: Figure[];
}>();

const SCROLLBAR_WIDTH = 16;

const navigation = useNavigationStore();
const layout = useLayoutStore();
const market = useMarketStore();
const { state } = useResearchStore();
const sort = ref<TableSort | null>({ column: 'size', descending: true });
const selected = ref<number | null>(null);
watch(
  () => moves?.length,
  () => (selected.value = null),
);

const columns = computed(() => moveColumns(titles, navigation.timeframe, navigation.timeZone));
const tableWidth = computed(() => columns.value.reduce((sum, { width }) => sum + width, SCROLLBAR_WIDTH));
const figures = computed((): Figure[] => {
  const found = moves ?? [];
  const color = found[0].percent > 0 ? 'var(--up)' : 'var(--down)';
  const sizes = found.map(({ percent }) => Math.abs(percent));
  const lengths = found.map(({ bars }) => bars);
  return [
    ...curves,
    { title: `${titles[2]}s`, options: histogram(sizes, state.quantile, color, '%') },
    { title: 'Lengths', options: histogram(lengths, state.quantile, 'var(--accent)', ' bars') },
  ];
});

function zoomTo(move: Move): void {
  selected.value = move.key;
  const stored = market.find(navigation.symbol ?? '')?.series ?? [];
  const latest = navigation.until ?? Math.max(...stored.map(({ last }) => last));
  navigation.show({ range: rangeAround(move, navigation.timeframe, latest) });
}
</script>

<template>
  <ViewFrame :study="study" :exportable="exportable">
    <template #bar><slot /></template>
    <template #facts><RiskFacts :moves="moves" /></template>
    <EmptyState v-if="error" state="error" title="This cannot be worked out" :message="error" />
    <EmptyState v-else-if="!moves" state="loading" title="Reading the history" />
    <EmptyState
      v-else-if="moves.length === 0"
      :icon="TrendingUp"
      :title="`No ${label.toLowerCase()}`"
      :message="hint"
    />
    <div v-else class="split" :style="{ '--table-width': `${tableWidth}px` }">
      <DataTable
        v-model:sort="sort"
        class="table"
        :label="label"
        :rows="moves"
        :columns="columns"
        :row-key="({ key }) => key"
        :selected="selected"
        @select="zoomTo"
        @open="layout.bottom.maximized = false"
      />
      <FigureStack :figures="figures" @pick="showPicked" />
    </div>
  </ViewFrame>
</template>

<style scoped>
.split {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, var(--table-width)) minmax(270px, 1fr);
}
.table {
  border-right: 1px solid var(--border);
}
</style>
