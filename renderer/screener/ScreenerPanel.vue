<script setup lang="ts">
import { ListFilter } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { useSteppedList } from '../app/stepped-list';
import EditorSplit from '../ui/EditorSplit.vue';
import EmptyState from '../ui/EmptyState.vue';
import UiButton from '../ui/UiButton.vue';
import { matchList } from './match-list';
import { useResultsStore } from './results';
import ResultsGrid from './ResultsGrid.vue';
import ResultsSummary from './ResultsSummary.vue';
import ResultsTable from './ResultsTable.vue';
import ScreenBar from './ScreenBar.vue';
import ScreenEditor from './ScreenEditor.vue';

const ScreenHistory = defineAsyncComponent(() => import('./ScreenHistory.vue'));

const results = useResultsStore();
useSteppedList('screener', matchList);
</script>

<template>
  <ScreenBar />
  <EditorSplit :editing="results.editing">
    <template #editor><ScreenEditor /></template>
    <EmptyState v-if="results.error" state="error" title="The screen cannot run" :message="results.error" />
    <ScreenHistory v-else-if="results.display === 'history'" />
    <template v-else>
      <EmptyState v-if="!results.result && results.loading" state="loading" title="Screening" />
      <EmptyState v-else-if="!results.result" :icon="ListFilter" title="Not run yet">
        <UiButton variant="outline" @click="results.run">Run the screen</UiButton>
      </EmptyState>
      <EmptyState
        v-else-if="results.result.screened === 0"
        :icon="ListFilter"
        title="No symbols to screen"
        message="Import price data, or choose another watchlist, timeframe or date."
      />
      <EmptyState
        v-else-if="results.result.rows.length === 0"
        :icon="ListFilter"
        title="Nothing matches"
        message="Loosen a filter, or look at the screen's history to see how often it finds anything."
      />
      <ResultsTable
        v-else-if="results.display === 'table'"
        class="matches"
        :aria-busy="results.outdated"
        @select="results.chart"
      />
      <ResultsGrid v-else class="matches" :aria-busy="results.outdated" @select="results.chart" />
      <ResultsSummary />
    </template>
  </EditorSplit>
</template>

<style scoped>
/* The delay spares a quick screen the flicker. */
.matches[aria-busy='true'] {
  opacity: 0.35;
  transition: opacity 120ms 300ms;
}
</style>
