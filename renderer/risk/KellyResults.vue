<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact, formatNumber } from '@shared/market/format';
import type { Edge } from '@shared/risk/edge';
import { holdingPeriodReturn } from '@shared/risk/kelly';
import { replay, simulateFan } from '@shared/risk/simulate';
import FigureStrip from '../ui/FigureStrip.vue';
import PlotFigure from '../ui/PlotFigure.vue';
import UiButton from '../ui/UiButton.vue';
import { fanPlot } from './fan-plot';
import type { KellyInputs } from './risk-store';

const { edge, inputs, capital } = defineProps<{ edge: Edge; inputs: KellyInputs; capital: number }>();
const emit = defineEmits<{ adopt: [riskPercent: number] }>();

const percent = (part: number): string => `${formatNumber(100 * part, 1)}%`;

const stake = computed(() => (edge.best * inputs.share) / 100);
const risk = computed(() => stake.value * edge.worstLoss);
const fan = computed(() => simulateFan(edge.outcome, { ...inputs, capital, fraction: stake.value }));
const plot = computed(() => fanPlot(fan.value, edge.returns && replay(edge.returns, stake.value, capital)));

const stakes = computed(() => [
  {
    label: 'Simple Kelly',
    text: percent(edge.simple),
    tip: 'To risk on a trade: p − (1 − p) ÷ reward-to-risk',
  },
  { label: 'General Kelly', text: percent(edge.general), tip: 'To invest in a trade: p ÷ loss − q ÷ win' },
  ...(edge.returns
    ? [
        {
          label: 'From returns',
          text: percent(edge.best),
          tip: 'The investment that compounds these very returns fastest',
        },
      ]
    : []),
  {
    label: 'Your risk',
    text: percent(risk.value),
    tip: 'What the worst trade costs the account at your share of Kelly',
  },
  {
    label: 'Final fraction',
    text: percent(stake.value),
    tip: 'The position: your risk ÷ the worst loss. Above 100% it needs leverage',
  },
]);
const growth = computed(() => {
  const hpr = (trade: number): string =>
    formatNumber(holdingPeriodReturn(risk.value, trade, edge.worstLoss), 3);
  const mean = edge.growth(stake.value);
  return [
    {
      label: 'HPR, win / loss',
      text: `${hpr(edge.win)} / ${hpr(-edge.loss)}`,
      tip: 'What an average win and loss multiply the account by',
    },
    { label: 'GHPR', text: formatNumber(mean, 4), tip: 'The geometric mean multiplier of a trade' },
    {
      label: 'TWR',
      text: formatCompact(mean ** (edge.returns?.length ?? inputs.trades)),
      tip: `The multiplier of all ${edge.returns?.length ?? inputs.trades} trades`,
    },
    {
      label: 'Median drawdown',
      text: percent(fan.value.medianDrawdown),
      tip: 'The deepest fall of the middle run',
    },
    { label: 'Runs that lose', text: percent(fan.value.losing), tip: 'They end below their start' },
    {
      label: 'Halve from a peak',
      text: percent(fan.value.halved),
      tip: 'The runs that fall by half from a peak at some time',
    },
  ];
});
</script>

<template>
  <div class="results">
    <FigureStrip class="large" :figures="stakes" />
    <PlotFigure :options="plot" label="Simulated equity curves" />
    <FigureStrip :figures="growth" />
    <div class="row">
      <span class="muted grow key"
        >Equity by trade: the median, and the bands that hold half and nine tenths of the runs.<template
          v-if="edge.returns"
        >
          Orange is the actual order.</template
        ></span
      >
      <UiButton
        variant="outline"
        :disabled="risk > 1"
        @click="emit('adopt', Number((100 * risk).toPrecision(3)))"
        >Size with this risk</UiButton
      >
    </div>
  </div>
</template>

<style scoped>
.results {
  display: grid;
  min-height: 0;
  gap: 12px;
  grid-template-columns: minmax(0, 1fr);
  grid-template-rows: auto minmax(0, 1fr) auto auto;
}
.large {
  font-size: 16px;
}
.key {
  font-size: 12px;
}
</style>
