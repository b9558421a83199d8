<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '@shared/market/format';
import { useMarketStore } from '../app/market';
import { useNavigationStore } from '../app/navigation';
import UiSelect from '../ui/UiSelect.vue';
import { useWatchlistStore } from '../watchlist/watchlists';
import { ALL_SYMBOLS } from './use-answer';

/** A watchlist's id, `ALL_SYMBOLS`, or empty for the chart's symbol. */
const model = defineModel<string>({ required: true });

const navigation = useNavigationStore();
const market = useMarketStore();
const watchlists = useWatchlistStore();
const options = computed(() => [
  { value: '', label: navigation.symbol ?? '' },
  { value: ALL_SYMBOLS, label: `All symbols (${formatNumber(market.symbols.length, 0)})` },
  ...watchlists.lists.map(({ id, name, symbols }) => ({
    value: id,
    label: `${name} (${symbols.length})`,
    group: 'Watchlists',
  })),
]);
</script>

<template>
  <UiSelect v-model="model" :options="options" />
</template>
