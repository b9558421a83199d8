<script setup lang="ts">
import { computed } from 'vue';
import { formatCount, formatNumber, formatPercent } from '@shared/market/format';
import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import type { Exportable } from './ExportDialog.vue';
import { useLinkedStudy } from './linked-study';
import { movesOf } from './moves';
import MovesView from './MovesView.vue';
import { peakPlot, underWaterPlot } from './plots';
import { useAnswer } from './use-answer';

const EXPORTABLE: Exportable[] = [
  { title: 'Every period under water', method: 'time-under-water', params: {} },
  { title: 'The current drawdown', method: 'current-drawdown', params: {} },
];

const navigation = useNavigationStore();
const study = useLinkedStudy(() => 'time-under-water');
const { answer, error } = useAnswer(
  () => ({}),
  async (series) => {
    const [table, overview] = await Promise.all([
      engine.call('research.table', { ...series, method: 'time-under-water' }),
      engine.call('research.overview', series),
    ]);
    return { periods: movesOf(table), overview };
  },
);

const moves = computed(() =>
  answer.value?.periods.filter(({ percent }) => -percent >= Number(study.params.depth)),
);
const overview = computed(() => answer.value?.overview);
const curves = computed(
  () =>
    overview.value && [
      { title: 'Drawdown', options: underWaterPlot(overview.value, navigation.timeZone) },
      { title: 'Peak', options: peakPlot(overview.value, navigation.timeZone) },
    ],
);
</script>

<template>
  <MovesView
    :study="study"
    :exportable="EXPORTABLE"
    :moves="moves"
    :error="error"
    :curves="curves"
    label="Periods under water"
    :titles="['Peak', 'Recovery', 'Depth']"
    hint="The price never fell this far below its peak."
  >
    <span v-if="overview" class="truncate">
      <template v-if="overview.drawdown.at(-1)! < 0">
        Now <strong class="down">{{ formatPercent(overview.drawdown.at(-1)) }}</strong>
        <span class="muted">
          from {{ formatNumber(overview.peak.at(-1)) }},
          {{ formatCount(overview.barsSincePeak, 'bar') }} ago</span
        >
      </template>
      <template v-else>Now at its peak</template>
    </span>
  </MovesView>
</template>
