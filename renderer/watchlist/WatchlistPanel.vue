<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronDown, List, Plus, Trash2 } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, type ComponentPublicInstance } from 'vue';
import { z } from 'zod';
import { percentMove } from '@shared/market/change';
import { formatNumber, formatPercent } from '@shared/market/format';
import { commandMenuItem, runCommand } from '../app/commands';
import { useMarketStore } from '../app/market';
import { useNavigationStore, type SymbolList } from '../app/navigation';
import { persisted } from '../app/persisted';
import { useSteppedList } from '../app/stepped-list';
import SymbolTag from '../app/SymbolTag.vue';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import IconButton from '../ui/IconButton.vue';
import { openContextMenu, type MenuItem, type MenuPlace } from '../ui/menu';
import SparkLine from '../ui/SparkLine.vue';
import { fitted, tableSortSchema, toneOf, type TableColumn } from '../ui/table';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import { useQuotes } from './quotes';
import { addToWatchlistMenu } from './watchlist-actions';
import { useWatchlistStore } from './watchlists';

const store = useWatchlistStore();
const market = useMarketStore();
const navigation = useNavigationStore();
const table = useTemplateRef<SymbolList & ComponentPublicInstance>('table');
const sort = persisted('watchlist.sort', z.nullable(tableSortSchema), null);

const symbols = computed(() => store.current?.symbols ?? []);
const quotes = useQuotes(() => symbols.value);
const lastOf = (symbol: string): number => quotes.value.get(symbol)?.close ?? NaN;

function changeOf(symbol: string): number {
  return percentMove(quotes.value.get(symbol)?.previousClose ?? NaN, lastOf(symbol));
}

const COLUMNS: TableColumn<string>[] = [
  { id: 'symbol', title: 'Symbol', width: 80, grow: true, value: (symbol) => symbol },
  {
    id: 'last',
    title: 'Last',
    width: 74,
    numeric: true,
    value: lastOf,
    text: (symbol) => formatNumber(lastOf(symbol)),
  },
  {
    id: 'change',
    title: 'Change',
    width: 70,
    numeric: true,
    value: changeOf,
    text: (symbol) => formatPercent(changeOf(symbol)),
    tone: (symbol) => toneOf(changeOf(symbol)),
  },
  { id: 'spark', title: 'Trend', width: 58 },
];
const { width: room } = useElementSize(table);

/** The figures come first: the trend shows only if they leave room for it. */
const columns = computed(() => {
  const all = COLUMNS.map((column) => fitted(column, symbols.value));
  const needed = all.reduce((sum, { width }) => sum + width, 0);
  return room.value > 0 && needed > room.value ? all.slice(0, -1) : all;
});

const steppable: SymbolList = { step: (by) => table.value?.step(by) };
useSteppedList('watchlist', steppable);

function listMenu(): MenuItem[] {
  const lists = store.lists.map(({ id, name }) => ({
    label: name,
    checked: id === store.current?.id,
    run: () => (store.chosenId = id),
  }));
  const actions = ['watchlist.new', 'watchlist.rename', 'watchlist.export', 'watchlist.delete'].map(
    commandMenuItem,
  );
  return lists.length > 0 ? [...lists, 'separator', ...actions] : actions;
}

function rowMenu(symbol: string, place: MenuPlace): void {
  const list = store.current;
  if (!list) return;
  const index = list.symbols.indexOf(symbol);
  const sorted = sort.value !== null;
  openContextMenu(place, [
    {
      label: 'Move up',
      icon: ArrowUp,
      disabled: sorted || index === 0,
      run: () => store.place(list.id, symbol, index - 1),
    },
    {
      label: 'Move down',
      icon: ArrowDown,
      disabled: sorted || index === list.symbols.length - 1,
      run: () => store.place(list.id, symbol, index + 1),
    },
    addToWatchlistMenu('Add to another watchlist', [symbol], { except: list }),
    'separator',
    {
      label: `Remove ${symbol}`,
      icon: Trash2,
      shortcut: 'Delete',
      danger: true,
      run: () => store.drop(list, symbol),
    },
  ]);
}
</script>

<template>
  <div class="panel-bar">
    <UiMenu :items="listMenu">
      <UiButton class="chooser" tip="Watchlists">
        <span class="truncate">{{ store.current?.name ?? 'Watchlist' }}</span>
        <span class="muted">{{ symbols.length || '' }}</span>
        <ChevronDown class="muted" :size="14" />
      </UiButton>
    </UiMenu>
    <span class="grow" />
    <IconButton :icon="Plus" label="Add a symbol" @click="runCommand('watchlist.pick')" />
  </div>
  <DataTable
    v-if="symbols.length > 0"
    ref="table"
    v-model:sort="sort"
    label="Watchlist"
    :rows="symbols"
    :columns="columns"
    :row-key="(symbol) => symbol"
    :selected="navigation.symbol"
    :reorderable="sort === null"
    @move-row="(symbol, to) => store.current && store.place(store.current.id, symbol, to)"
    @select="navigation.show({ symbol: $event })"
    @remove="store.current && store.drop(store.current, $event)"
    @row-menu="rowMenu"
  >
    <template #symbol="{ row }">
      <SymbolTag
        :symbol="row"
        :class="{ muted: !market.find(row) }"
        :data-tip="market.find(row) ? market.find(row)?.name : 'No data is stored for this symbol'"
      />
    </template>
    <template #spark="{ row }"><SparkLine :values="quotes.get(row)?.spark ?? []" :width="42" /></template>
  </DataTable>
  <EmptyState
    v-else-if="store.loaded"
    :icon="List"
    title="Nothing on this list yet"
    message="Add the symbols that you follow, or send a screen's matches here."
  >
    <UiButton variant="outline" :icon="Plus" @click="runCommand('watchlist.pick')">Add a symbol</UiButton>
  </EmptyState>
</template>

<style scoped>
.chooser {
  min-width: 0;
  flex: 0 1 auto;
  padding: 0 6px;
  margin-left: -4px;
}
</style>
