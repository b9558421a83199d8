<script setup lang="ts">
import { computed } from 'vue';
import type { ScreenOutcome } from '@shared/api/screener';
import { formatNumber, formatPercent } from '@shared/market/format';
import { useJobsStore } from '../app/jobs';
import ProgressBar from '../ui/ProgressBar.vue';
import { toneOf } from '../ui/table';
import { useResultsStore } from './results';
import ScreenNotices from './ScreenNotices.vue';

const results = useResultsStore();
const jobs = useJobsStore();

const job = computed(() => jobs.running.find(({ id }) => id === results.jobId));

const outcomes = computed(
  () =>
    (results.showsOutcome && results.result?.outcomes?.filter(({ universe }) => universe.count > 0)) || [],
);

function outcomeTip({ bars, matches, universe }: ScreenOutcome): string {
  const line = (name: string, { count, mean, median, winRate }: typeof matches): string =>
    `${name} (${formatNumber(count, 0)}): mean ${formatPercent(mean)}, median ${formatPercent(median)}, ${formatNumber(winRate, 0)}% rose`;
  return [`Returns ${bars} bars later`, line('Matches', matches), line('All screened', universe)].join('\n');
}
</script>

<template>
  <div class="summary">
    <template v-if="results.result">
      <span role="status">
        <strong>{{ formatNumber(results.result.rows.length, 0) }}</strong> of
        {{ formatNumber(results.result.screened, 0) }} match
      </span>
      <span v-if="results.fresh.size > 0" class="badge accent">{{ results.fresh.size }} new</span>
      <span
        v-if="results.result.repainting.length > 0"
        class="badge warning"
        :data-tip="`Past values of ${results.result.repainting.join(', ')} change as bars arrive`"
        >Hindsight</span
      >
      <span v-if="results.result.commonEnds.length > 0"
        >Data to {{ results.result.commonEnds.join(' and ') }}</span
      >
      <ScreenNotices :notices="results.result.notices" />
      <span class="grow" />
      <template v-if="outcomes.length > 0">
        <span v-for="outcome in outcomes" :key="outcome.bars" :data-tip="outcomeTip(outcome)">
          +{{ outcome.bars }}:
          <strong :class="toneOf(outcome.matches.mean)">{{ formatPercent(outcome.matches.mean) }}</strong>
          vs all {{ formatPercent(outcome.universe.mean) }}
        </span>
      </template>
      <span v-else-if="!job">{{ formatNumber(results.result.elapsedMillis, 0) }} ms</span>
    </template>
    <template v-if="job">
      <ProgressBar :value="job.progress" label="Screening" />
      <button type="button" class="link" @click="results.cancel">Cancel</button>
    </template>
  </div>
</template>

<style scoped>
.summary {
  display: flex;
  min-height: 26px;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  padding: 0 10px 0 8px;
  border-top: 1px solid var(--border);
  color: var(--text-muted);
  font-size: 12px;
  gap: 0 12px;
  white-space: nowrap;
}
strong:not(.up, .down) {
  color: var(--text);
}
</style>
