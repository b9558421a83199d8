<script setup lang="ts">
import { Landmark, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount, isoBarTime } from '@shared/market/format';
import type { Fundamental } from '@shared/market/fundamental';
import { runCommand } from '@renderer/app/commands';
import SymbolTag from '@renderer/app/SymbolTag.vue';
import { engine } from '@renderer/bridge/engine';
import DataTable from '@renderer/ui/DataTable.vue';
import EmptyState from '@renderer/ui/EmptyState.vue';
import IconButton from '@renderer/ui/IconButton.vue';
import type { TableColumn, TableSort } from '@renderer/ui/table';
import { showUndo } from '@renderer/ui/toasts';
import UiButton from '@renderer/ui/UiButton.vue';
import { matching } from '../../ui/word-search';
import { useDataView } from '../data-view';
import SearchField from './SearchField.vue';
import { useCompanyData } from './use-company-data';

const SYMBOL_COLUMNS: TableColumn<string>[] = [{ id: 'symbol', title: 'Symbol', width: 100, grow: true }];
const COLUMNS: TableColumn<Fundamental>[] = [
  { id: 'metric', title: 'Metric', width: 160, grow: true, value: ({ metric }) => metric },
  {
    id: 'value',
    title: 'Value',
    width: 170,
    numeric: true,
    value: ({ value }) => value,
    text: ({ value }) => value.toLocaleString('en-US', { maximumSignificantDigits: 15 }),
  },
  {
    id: 'period',
    title: 'Period end',
    width: 120,
    numeric: true,
    value: ({ periodEnd }) => periodEnd,
    text: ({ periodEnd }) => isoBarTime(periodEnd, '1D'),
  },
  {
    id: 'published',
    title: 'Known from',
    width: 150,
    numeric: true,
    value: ({ published }) => published,
    text: ({ published }) =>
      new Date(published).toISOString().slice(0, 16).replace('T00:00', '').replace('T', ' '),
  },
  { id: 'remove', title: '', width: 48, numeric: true },
];

const view = useDataView();
const symbolQuery = ref('');
const metricQuery = ref('');
const sort = ref<TableSort | null>({ column: 'published', descending: true });

const { result: reporting, error } = useCompanyData(() => engine.call('company.reporting', {}));
const symbols = computed(() => matching(reporting.value ?? [], symbolQuery.value, String));
const symbol = computed(() => symbols.value.find((one) => one === view.symbol) ?? symbols.value.at(0));
const { result: facts } = useCompanyData(
  async () => (symbol.value ? engine.call('company.fundamentals', { symbol: symbol.value }) : []),
  symbol,
);
const rows = computed(() => matching(facts.value ?? [], metricQuery.value, ({ metric }) => metric));

async function remove(gone: readonly Fundamental[]): Promise<void> {
  await engine.call('company.edit', { fundamentals: { remove: [...gone] } });
  showUndo(`Removed ${formatCount(gone.length, 'figure')} of ${gone[0].symbol}.`, () =>
    engine.call('company.edit', { fundamentals: { put: [...gone] } }),
  );
}
</script>

<template>
  <div v-if="!reporting?.length" class="panel">
    <EmptyState v-if="error" state="error" title="The fundamentals cannot be read" :message="error" />
    <EmptyState v-else-if="!reporting" state="loading" title="Loading…" />
    <EmptyState
      v-else
      :icon="Landmark"
      title="No fundamentals"
      message="Import a file with the columns Symbol, Period, Published, Metric and Value, or with a column for each metric. A figure is known only from its publication date."
    >
      <UiButton variant="outline" @click="runCommand('data.import')">Import a file…</UiButton>
    </EmptyState>
  </div>
  <div v-else class="split">
    <div class="panel symbols">
      <div class="panel-bar"><SearchField v-model="symbolQuery" label="Search symbols" /></div>
      <DataTable
        label="Symbols with fundamentals"
        :rows="symbols"
        :columns="SYMBOL_COLUMNS"
        :row-key="String"
        :selected="symbol"
        opens-at-selected
        @select="view.symbol = $event"
        @open="view.chart({ symbol: $event })"
      >
        <template #symbol="{ row }"><SymbolTag :symbol="row" /></template>
      </DataTable>
    </div>
    <div class="panel grow">
      <div class="panel-bar">
        <SymbolTag v-if="symbol" :symbol="symbol" class="owner" />
        <SearchField v-model="metricQuery" label="Search metrics" />
        <span class="grow muted truncate">
          <template v-if="rows.length > 0"
            >In a formula: <code class="mono selectable">fundamental("{{ rows[0].metric }}")</code></template
          >
        </span>
        <UiButton v-if="rows.length > 0" variant="outline" @click="remove(rows)"
          >Remove {{ formatCount(rows.length, 'figure') }}</UiButton
        >
      </div>
      <EmptyState v-if="facts && rows.length === 0" title="Nothing matches" />
      <DataTable
        v-else
        v-model:sort="sort"
        label="Fundamentals"
        :rows="rows"
        :columns="COLUMNS"
        :row-key="({ metric, periodEnd, published }) => `${metric} ${periodEnd} ${published}`"
      >
        <template #remove="{ row }"
          ><IconButton small :icon="Trash2" label="Remove" @click="remove([row])"
        /></template>
      </DataTable>
    </div>
  </div>
</template>

<style scoped>
.split {
  display: flex;
  height: 100%;
}
.owner {
  flex: none;
  font-size: 14px;
}
/* Set apart, or its rows read as the first column of the figures. */
.symbols {
  --table-surface: var(--surface-sunken);
  background: var(--table-surface);
  width: 200px;
  flex: none;
  border-right: 1px solid var(--border);
}
</style>
