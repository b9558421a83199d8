<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ScanReport, SymbolStats } from '@shared/api/backtest';
import { formatCount, formatPercent } from '@shared/market/format';
import { quantileOf } from '@shared/trend/distribution';
import SymbolTag from '../app/SymbolTag.vue';
import ScreenNotices from '../screener/ScreenNotices.vue';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import type { TableColumn, TableSort } from '../ui/table';
import { useBacktestStore } from './backtest-store';
import { FIGURES, HEADLINES, share } from './wording';

const COLUMNS: TableColumn<SymbolStats>[] = [
  { id: 'symbol', title: 'Symbol', width: 100, grow: true, value: ({ symbol }) => symbol },
  ...HEADLINES.map((id): TableColumn<SymbolStats> => {
    const { label, tip, text, tone } = FIGURES[id];
    return {
      id,
      title: label,
      tip,
      width: Math.max(tone || id === 'fees' ? 96 : 72, 28 + 6.5 * label.length),
      grow: true,
      numeric: true,
      value: (row) => row[id],
      text: (row) => text(row[id]),
      tone: (row) => tone?.(row[id]),
    };
  }),
];

const { scan } = defineProps<{ scan: ScanReport }>();
const store = useBacktestStore();
const sort = ref<TableSort | null>({ column: 'netReturn', descending: true });

const summary = computed(() => {
  const { rows } = scan;
  const total = (name: 'trades' | 'wins'): number => rows.reduce((sum, row) => sum + row[name], 0);
  const median = (name: 'netReturn' | 'buyAndHold'): string =>
    formatPercent(
      quantileOf(
        Float64Array.from(rows, (row) => row[name])
          .filter(Number.isFinite)
          .sort(),
        0.5,
      ),
    );
  const ahead = rows.filter(({ netReturn, buyAndHold }) => netReturn > buyAndHold).length;
  return [
    formatCount(rows.length, 'symbol'),
    `${formatCount(total('trades'), 'trade')}, ${share((100 * total('wins')) / total('trades'))} won`,
    `median return ${median('netReturn')}, held ${median('buyAndHold')}`,
    `${share((100 * ahead) / rows.length)} beat holding`,
  ].join(' · ');
});
</script>

<template>
  <EmptyState
    v-if="scan.rows.length === 0"
    :icon="FlaskConical"
    title="No symbols could be tested"
    :message="scan.notices[0]?.message ?? 'The list is empty.'"
  />
  <template v-else>
    <DataTable
      v-model:sort="sort"
      :rows="scan.rows"
      :columns="COLUMNS"
      :row-key="({ symbol }) => symbol"
      :selected="store.report?.symbol"
      pinned="symbol"
      label="Results by symbol"
      @select="store.inspect($event.symbol)"
      @open="store.view = 'overview'"
    >
      <template #symbol="{ row }"><SymbolTag :symbol="row.symbol" /></template>
    </DataTable>
    <div class="row summary">
      <span class="muted truncate grow">{{ summary }}</span>
      <ScreenNotices :notices="scan.notices" />
    </div>
  </template>
</template>

<style scoped>
.summary {
  height: var(--row);
  flex: none;
  padding: 0 10px;
  border-top: 1px solid var(--border);
  font-size: 12px;
}
</style>
