<script setup lang="ts">
import { Star } from '@lucide/vue';
import { computed } from 'vue';
import type { ScreenRow } from '@shared/api/screener';
import { isoBarTime } from '@shared/market/format';
import SymbolTag from '../app/SymbolTag.vue';
import { useWatchlistStore } from '../watchlist/watchlists';
import { useResultsStore } from './results';

const { row } = defineProps<{ row: ScreenRow }>();
const results = useResultsStore();
const watchlists = useWatchlistStore();

// A badge on every row would say nothing; the line under the table says it once.
const old = computed(() => row.stale && !results.result?.commonEnds.includes(isoBarTime(row.time, '1D')));
const listed = computed(
  () => watchlists.isListed(row.symbol) && results.question.watchlist !== watchlists.current?.id,
);
</script>

<template>
  <SymbolTag :symbol="row.symbol" />
  <span
    v-if="listed"
    class="listed"
    role="img"
    aria-label="On the watchlist"
    :data-tip="`On the watchlist ${watchlists.current?.name}`"
    ><Star :size="11" fill="currentColor"
  /></span>
  <span v-if="results.fresh.has(row.symbol)" class="badge accent" data-tip="Came in with the latest data"
    >NEW</span
  >
  <span v-if="old" class="badge" :data-tip="`Its last bar is of ${isoBarTime(row.time, row.timeframe)}`"
    >OLD</span
  >
</template>

<style scoped>
.listed {
  display: grid;
  flex: none;
  color: var(--accent);
}
</style>
