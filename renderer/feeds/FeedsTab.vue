<script setup lang="ts">
import { Plus, RadioTower } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { FeedStatus, TickerStatus } from '@shared/api/feeds';
import { formatBarTime, formatCount, MISSING } from '@shared/market/format';
import { useMarketStore } from '../app/market';
import { engine } from '../bridge/engine';
import { useDataView } from '../data/data-view';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import type { TableColumn } from '../ui/table';
import UiButton from '../ui/UiButton.vue';
import { editFeed, removeFeed, updateFeed } from './actions';
import { useFeedsStore } from './feeds-store';
import SourceList, { type SourceCard } from './SourceList.vue';
import { feedCondition, scheduleLabel, updatedLabel } from './wording';

const store = useFeedsStore();
const market = useMarketStore();
const view = useDataView();
const chosenId = ref<string>();
const selected = ref<string>();
const providerNames = computed(() =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    store.providers?.map(({ name }) => name) ?? [],
  ),
);
const chosen = computed(
  () => store.feeds?.find(({ feed }) => feed.id === chosenId.value) ?? store.feeds?.at(0),
);

function cardOf(status: FeedStatus): SourceCard {
  const { id, provider, timeframe, tickers, paused } = status.feed;
  const title = `${store.providerName(provider)} · ${timeframe}`;
  const detail = tickers.slice(0, 20).join(', ');
  return { id, title, detail, paused, condition: feedCondition(status), message: status.message };
}

function lastBar({ symbol, last }: TickerStatus): string {
  if (last === null || !chosen.value) return MISSING;
  return formatBarTime(last, chosen.value.feed.timeframe, market.find(symbol)?.timezone ?? 'UTC');
}

const COLUMNS: TableColumn<TickerStatus>[] = [
  {
    id: 'ticker',
    title: 'Ticker',
    width: 170,
    value: ({ ticker, symbol }) => (symbol === ticker ? ticker : `${ticker} as ${symbol}`),
  },
  {
    id: 'bars',
    title: 'Bars',
    width: 90,
    numeric: true,
    value: ({ bars }) => bars,
    text: ({ bars }) => bars.toLocaleString('en'),
  },
  {
    id: 'last',
    title: 'Last bar',
    width: 150,
    numeric: true,
    tip: 'In the exchange’s time zone',
    value: ({ last }) => last,
    text: lastBar,
  },
  { id: 'state', title: 'State', width: 300, grow: true, value: ({ problem }) => problem },
];

async function add(): Promise<void> {
  chosenId.value = (await editFeed())?.id ?? chosenId.value;
}

function chart({ symbol, bars }: TickerStatus): void {
  if (bars > 0) view.chart({ symbol, timeframe: chosen.value?.feed.timeframe });
}
</script>

<template>
  <div class="panel">
    <EmptyState
      v-if="store.feedsError"
      state="error"
      title="The feeds cannot be listed"
      :message="store.feedsError"
    />
    <EmptyState v-else-if="!store.feeds" state="loading" title="Loading feeds…" />
    <EmptyState
      v-else-if="!chosen"
      :icon="RadioTower"
      title="No feeds"
      :message="`A feed fetches a list of tickers from ${providerNames} and keeps them current. Nothing is fetched until you add one.`"
    >
      <UiButton variant="primary" :icon="Plus" @click="add">Add a feed…</UiButton>
    </EmptyState>
    <template v-else>
      <div class="panel-bar">
        <UiButton variant="primary" :icon="Plus" @click="add">Add a feed…</UiButton>
        <span class="muted">Feeds run while Chartroom is open, and catch up when it starts.</span>
      </div>
      <SourceList
        label="Feeds"
        :cards="store.feeds.map(cardOf)"
        :chosen="cardOf(chosen)"
        @choose="chosenId = $event"
        @update="updateFeed(chosen.feed.id)"
        @pause="engine.call('feeds.save', { ...chosen.feed, paused: !chosen.feed.paused })"
        @edit="editFeed(chosen.feed)"
        @remove="removeFeed(chosen.feed)"
      >
        <template #heading>
          {{ formatCount(chosen.tickers.length, 'ticker') }}
          <span class="muted"
            >· {{ scheduleLabel(chosen.feed.schedule).toLowerCase()
            }}{{ chosen.state === 'live' ? '' : updatedLabel(chosen.updatedAt) }}</span
          >
        </template>
        <DataTable
          label="Tickers"
          :rows="chosen.tickers"
          :columns="COLUMNS"
          :row-key="({ ticker }) => ticker"
          :selected="selected"
          @select="selected = $event.ticker"
          @open="chart"
        >
          <template #state="{ row }">
            <span v-if="row.problem" class="error-text truncate" :data-tip="row.problem">{{
              row.problem
            }}</span>
            <span v-else class="muted">{{ row.bars > 0 ? 'OK' : 'Not fetched yet' }}</span>
          </template>
        </DataTable>
      </SourceList>
    </template>
  </div>
</template>
