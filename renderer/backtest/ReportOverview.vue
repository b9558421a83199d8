<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Report } from '@shared/backtest/report';
import { useNavigationStore } from '../app/navigation';
import FigureStrip from '../ui/FigureStrip.vue';
import PlotFigure from '../ui/PlotFigure.vue';
import { curvePoints, drawdownPlot, equityPlot, type CurvePoint } from './report-plots';
import { FIGURES, HEADLINES } from './wording';

const { report } = defineProps<{ report: Report }>();
const navigation = useNavigationStore();

const { height } = useElementSize(useTemplateRef<HTMLElement>('plots'));
const tall = computed(() => height.value > 300);

const figures = computed(() =>
  HEADLINES.map((name) => {
    const { label, tip, text, tone } = FIGURES[name];
    return { label, tip, text: text(report.stats[name]), tone: tone?.(report.stats[name]) };
  }),
);
const points = computed(() => curvePoints(report));
const equity = computed(() => equityPlot(report, points.value, navigation.timeZone));
const drawdown = computed(() => drawdownPlot(report, points.value, navigation.timeZone, tall.value));

function showDate(point: unknown): void {
  navigation.show({
    symbol: report.symbol,
    timeframe: report.timeframe,
    time: (point as CurvePoint).date.getTime(),
  });
}
</script>

<template>
  <FigureStrip class="strip" :figures="figures" />
  <div ref="plots" class="plots">
    <div class="row legend muted">
      <i class="own" />Strategy <i />Buy and hold <i class="fall" />Drawdown
      <template v-if="report.split"><i class="later" />Out of sample</template>
    </div>
    <PlotFigure :options="equity" label="Equity beside buy and hold" @pick="showDate" />
    <PlotFigure :options="drawdown" label="Drawdown beside that of buy and hold" @pick="showDate" />
  </div>
</template>

<style scoped>
.strip {
  padding: 5px 14px 2px;
}
.plots {
  position: relative;
  display: grid;
  min-height: 0;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  grid-template-rows: minmax(0, 1fr) max(46px, 28%);
}
.legend {
  position: absolute;
  top: 8px;
  left: 54px;
  font-size: 11px;
  gap: 5px;
  pointer-events: none;
}
i {
  width: 10px;
  height: 2px;
  margin-left: 6px;
  background: var(--text-muted);
}
.own {
  background: var(--accent);
}
.later {
  height: 9px;
  background: var(--pressed);
}
.fall {
  height: 7px;
  background: var(--down);
  opacity: 0.55;
}
@container (min-height: 320px) {
  .strip {
    padding: 12px 14px;
    font-size: 15px;
  }
}
</style>
