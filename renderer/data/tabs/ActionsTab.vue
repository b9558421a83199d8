<script setup lang="ts">
import { SearchX, Split, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { ADJUSTMENT_MODES, type CorporateAction } from '@shared/market/adjust';
import { isoBarTime } from '@shared/market/format';
import { formatSplit } from '@shared/market/split-ratio';
import { runCommand } from '@renderer/app/commands';
import { useMarketStore } from '@renderer/app/market';
import SymbolTag from '@renderer/app/SymbolTag.vue';
import { engine } from '@renderer/bridge/engine';
import DataTable from '@renderer/ui/DataTable.vue';
import EmptyState from '@renderer/ui/EmptyState.vue';
import IconButton from '@renderer/ui/IconButton.vue';
import SegmentedControl from '@renderer/ui/SegmentedControl.vue';
import type { TableColumn, TableSort } from '@renderer/ui/table';
import UiButton from '@renderer/ui/UiButton.vue';
import { matching } from '../../ui/word-search';
import { ADJUSTMENTS, useAdjustment } from '../adjustment';
import { useDataView } from '../data-view';
import ActionForm from './ActionForm.vue';
import { removeAction } from './edit-actions';
import SearchField from './SearchField.vue';
import { useCompanyData } from './use-company-data';

const MODES = ADJUSTMENT_MODES.map((value) => ({ value, label: ADJUSTMENTS[value].short }));

const market = useMarketStore();
const adjustment = useAdjustment();
const view = useDataView();

const cash = (value: number): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 8 });

function effectOf({ symbol, kind, date, value }: CorporateAction): string {
  if (!market.find(symbol)?.series.some(({ last }) => last >= date))
    return 'Waits for bars from this date on';
  if (!market.find(symbol)?.series.some(({ first }) => first < date))
    return 'None: it is before the first bar';
  if (adjustment.mode === 'raw') return 'Not applied while prices are raw';
  if (kind === 'dividend')
    return adjustment.mode === 'dividends'
      ? 'Earlier prices are scaled down by the dividend’s yield'
      : 'Applied when prices are fully adjusted';
  return `Earlier prices are ${value > 1 ? 'divided' : 'multiplied'} by ${Number(Math.max(value, 1 / value).toPrecision(5))}`;
}

const COLUMNS: TableColumn<CorporateAction>[] = [
  { id: 'symbol', title: 'Symbol', width: 120, value: ({ symbol }) => symbol },
  {
    id: 'date',
    title: 'Ex-date',
    width: 100,
    numeric: true,
    value: ({ date }) => date,
    text: ({ date }) => isoBarTime(date, '1D'),
  },
  {
    id: 'value',
    title: 'Ratio or cash',
    width: 130,
    numeric: true,
    value: ({ value }) => value,
    text: ({ kind, value }) => (kind === 'split' ? formatSplit(value) : cash(value)),
  },
  { id: 'kind', title: 'Kind', width: 120, value: ({ kind }) => (kind === 'split' ? 'Split' : 'Dividend') },
  { id: 'effect', title: 'Effect', width: 300, grow: true, text: effectOf, tone: () => 'muted' },
  { id: 'remove', title: '', width: 48, numeric: true },
];

const { result: actions, error } = useCompanyData(() => engine.call('company.actions', {}));
const query = ref('');
const sort = ref<TableSort | null>({ column: 'date', descending: true });
const selected = shallowRef<CorporateAction>();
const rows = computed(() =>
  matching(actions.value ?? [], query.value, ({ symbol, kind }) => `${symbol} ${kind}`),
);
const keyOf = ({ symbol, kind, date }: CorporateAction): string => `${symbol} ${kind} ${date}`;
</script>

<template>
  <div class="panel">
    <div class="panel-bar">
      <SearchField v-model="query" label="Search symbols" />
      <span class="grow muted num">Charts, screens and alerts use</span>
      <SegmentedControl
        :model-value="adjustment.mode"
        :options="MODES"
        label="Prices"
        @update:model-value="adjustment.set($event)"
      />
    </div>
    <ActionForm :from="selected" />
    <EmptyState v-if="error" state="error" title="The list cannot be read" :message="error" />
    <EmptyState v-else-if="!actions" state="loading" title="Loading…" />
    <EmptyState
      v-else-if="actions.length === 0"
      :icon="Split"
      title="No splits or dividends"
      message="Enter one above, or import a file of them. The Health tab finds splits that your prices are not adjusted for."
    >
      <UiButton variant="outline" @click="runCommand('data.import')">Import a file…</UiButton>
    </EmptyState>
    <EmptyState v-else-if="rows.length === 0" :icon="SearchX" title="Nothing matches" />
    <DataTable
      v-else
      v-model:sort="sort"
      label="Splits and dividends"
      :rows="rows"
      :columns="COLUMNS"
      :row-key="keyOf"
      :selected="selected && keyOf(selected)"
      @select="selected = $event"
      @open="view.chart({ symbol: $event.symbol, time: $event.date })"
      @remove="removeAction"
    >
      <template #symbol="{ row }"><SymbolTag :symbol="row.symbol" /></template>
      <template #remove="{ row }"
        ><IconButton small :icon="Trash2" label="Remove" @click.stop="removeAction(row)" @dblclick.stop
      /></template>
    </DataTable>
  </div>
</template>
