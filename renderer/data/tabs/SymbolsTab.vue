<script setup lang="ts">
import { Database, SearchX, Undo2 } from '@lucide/vue';
import { computed, reactive, ref, useTemplateRef } from 'vue';
import { formatCount, formatNumber, isoBarTime } from '@shared/market/format';
import { storedTimeframes, type SymbolSummary } from '@shared/market/symbol';
import { runCommand } from '@renderer/app/commands';
import { useMarketStore } from '@renderer/app/market';
import SymbolTag from '@renderer/app/SymbolTag.vue';
import DataTable from '@renderer/ui/DataTable.vue';
import EmptyState from '@renderer/ui/EmptyState.vue';
import type { TableColumn } from '@renderer/ui/table';
import UiButton from '@renderer/ui/UiButton.vue';
import { matching } from '../../ui/word-search';
import { useDataView } from '../data-view';
import SearchField from './SearchField.vue';
import { deleteSymbols, undoDeletion } from './symbol-actions';
import SymbolEditor from './SymbolEditor.vue';

const barsOf = ({ series }: SymbolSummary): number => series.reduce((sum, { bars }) => sum + bars, 0);
const firstOf = ({ series }: SymbolSummary): number => Math.min(...series.map(({ first }) => first));
const lastOf = ({ series }: SymbolSummary): number => Math.max(...series.map(({ last }) => last));
const day = (time: number): string => (Number.isFinite(time) ? isoBarTime(time, '1D') : '');

const COLUMNS: TableColumn<SymbolSummary>[] = [
  { id: 'tick', title: '', width: 32 },
  { id: 'symbol', title: 'Symbol', width: 104, value: ({ symbol }) => symbol },
  { id: 'name', title: 'Name', width: 150, grow: true, value: ({ name }) => name },
  { id: 'sector', title: 'Sector', width: 168, value: ({ sector }) => sector, tone: () => 'muted' },
  { id: 'timeframes', title: 'Timeframes', width: 88, value: (row) => storedTimeframes(row).join(' ') },
  {
    id: 'bars',
    title: 'Bars',
    width: 80,
    numeric: true,
    value: barsOf,
    text: (row) => formatNumber(barsOf(row), 0),
  },
  { id: 'first', title: 'From', width: 104, numeric: true, value: firstOf, text: (row) => day(firstOf(row)) },
  { id: 'last', title: 'To', width: 104, numeric: true, value: lastOf, text: (row) => day(lastOf(row)) },
];

const market = useMarketStore();
const view = useDataView();
const table = useTemplateRef('table');
const query = ref('');
const ticked = reactive(new Set<string>());

const rows = computed(() =>
  matching(
    market.symbols,
    query.value,
    ({ symbol, name, sector }) => `${symbol} ${name ?? ''} ${sector ?? ''}`,
  ),
);
// What a search hides is never acted on.
const tickedRows = computed(() => rows.value.filter(({ symbol }) => ticked.has(symbol)));
const current = computed(() => rows.value.find(({ symbol }) => symbol === view.symbol) ?? rows.value.at(0));
const chosen = computed(() =>
  tickedRows.value.length > 0 ? tickedRows.value : current.value ? [current.value] : [],
);
const allTicked = computed(() => rows.value.length > 0 && tickedRows.value.length === rows.value.length);

function tickAll(): void {
  if (allTicked.value) ticked.clear();
  else for (const { symbol } of rows.value) ticked.add(symbol);
}

/** With Shift, everything from the highlighted row to this one. */
function tick({ symbol }: SymbolSummary, event: MouseEvent): void {
  const order = (table.value?.sorted ?? []).map((row) => row.symbol);
  const ends = [
    order.indexOf(symbol),
    order.indexOf(event.shiftKey ? (current.value?.symbol ?? symbol) : symbol),
  ];
  const on = !ticked.has(symbol);
  for (const one of order.slice(Math.min(...ends), Math.max(...ends) + 1)) ticked[on ? 'add' : 'delete'](one);
}
</script>

<template>
  <div class="split">
    <div class="panel grow">
      <div class="panel-bar">
        <SearchField v-model="query" label="Search symbol, name or sector" />
        <label class="row">
          <input
            type="checkbox"
            :checked="allTicked"
            :indeterminate="tickedRows.length > 0 && !allTicked"
            :disabled="rows.length === 0"
            @change="tickAll"
          />
          Select all
        </label>
        <span class="grow" />
        <UiButton v-if="view.lastDeletion" small :icon="Undo2" @click="undoDeletion(view.lastDeletion.undoId)"
          >Bring back {{ view.lastDeletion.name }}</UiButton
        >
        <span class="muted num"
          >{{ query ? `${formatNumber(rows.length, 0)} of ` : ''
          }}{{ formatCount(market.symbols.length, 'symbol') }}</span
        >
      </div>
      <EmptyState
        v-if="market.symbols.length === 0"
        :icon="Database"
        title="No symbols yet"
        message="Import your price files, or drop them anywhere on the window."
      >
        <UiButton variant="primary" @click="runCommand('data.import')">Import files…</UiButton>
      </EmptyState>
      <EmptyState v-else-if="rows.length === 0" :icon="SearchX" title="No symbol matches" />
      <DataTable
        v-else
        ref="table"
        label="Symbols"
        :rows="rows"
        :columns="COLUMNS"
        :row-key="({ symbol }) => symbol"
        :selected="current?.symbol"
        opens-at-selected
        @select="view.symbol = $event.symbol"
        @open="view.chart({ symbol: $event.symbol })"
        @remove="deleteSymbols(chosen)"
      >
        <template #tick="{ row }">
          <input
            type="checkbox"
            :checked="ticked.has(row.symbol)"
            :aria-label="`Select ${row.symbol}`"
            @click="tick(row, $event)"
            @dblclick.stop
          />
        </template>
        <template #symbol="{ row }"><SymbolTag :symbol="row.symbol" /></template>
      </DataTable>
    </div>
    <SymbolEditor v-if="chosen.length > 0" :key="`${chosen.length} ${chosen[0].symbol}`" :symbols="chosen" />
  </div>
</template>

<style scoped>
.split {
  display: flex;
  height: 100%;
}
</style>
