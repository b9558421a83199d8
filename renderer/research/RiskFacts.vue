<script setup lang="ts">
import { computed } from 'vue';
import { param } from '@shared/analysis/params';
import { formatNumber, formatPercent } from '@shared/market/format';
import { quantileOf } from '@shared/trend/distribution';
import FactList from './FactList.vue';
import type { Move } from './moves';
import ParamSlider from './ParamSlider.vue';
import { useResearchStore } from './research-store';

const { moves = [] } = defineProps<{ moves?: Move[] }>();

const QUANTILE = param.float('Quantile, %', 95, 50, 100, 0.5);
const { state } = useResearchStore();

const facts = computed(() => {
  const sizes = moves.map(({ percent }) => percent).sort((a, b) => Math.abs(a) - Math.abs(b));
  return [
    {
      name: sizes[0] > 0 ? 'Drawup at quantile' : 'Drawdown at risk',
      value: formatPercent(quantileOf(sizes, state.quantile / 100)),
      tip: `${state.quantile}% of these moves were no larger`,
    },
    {
      name: sizes.length > 0 ? `Median of ${formatNumber(sizes.length, 0)}` : 'Median',
      value: formatPercent(quantileOf(sizes, 0.5)),
    },
  ];
});
</script>

<template>
  <ParamSlider v-model="state.quantile" :spec="QUANTILE" />
  <FactList :facts="facts" />
</template>
