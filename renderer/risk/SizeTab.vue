<script setup lang="ts">
import { ArrowLeftRight, Search } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount, formatNumber } from '@shared/market/format';
import { formatUnits, sizePosition, type PositionPlan } from '@shared/risk/size';
import { useNavigationStore } from '../app/navigation';
import { pickSymbol } from '../app/pick-symbol';
import { engine } from '../bridge/engine';
import FigureStrip from '../ui/FigureStrip.vue';
import IconButton from '../ui/IconButton.vue';
import NumberInput from '../ui/NumberInput.vue';
import { showToast } from '../ui/toasts';

const { tickSize } = defineProps<{ problem: string; tickSize?: number | null }>();
const plan = defineModel<PositionPlan>({ required: true });

const result = computed(() => sizePosition(plan.value));
const figures = computed(() => {
  const { size, loss, gain, value, rewardToRisk } = result.value;
  return [
    { label: plan.value.stop < plan.value.entry ? 'Buy' : 'Sell short', text: formatUnits(size) },
    { label: 'Value', text: formatNumber(value, 2) },
    { label: 'Loss at the stop', text: formatNumber(loss, 2), tone: 'down' },
    { label: 'Gain at the target', text: formatNumber(gain, 2), tone: 'up' },
    { label: 'Reward/risk', text: formatNumber(rewardToRisk, 2) },
  ];
});
const note = computed(() => {
  const { size, value, rewardToRisk } = result.value;
  const { account, lot, entry, stop, target } = plan.value;
  const away = (price: number): string =>
    formatUnits(Number((Math.abs(price - entry) / (tickSize ?? 1)).toPrecision(6)));
  return [
    lot > 1 && size >= lot && `That is ${formatCount(Math.round(size / lot), 'lot')}.`,
    `The stop is ${away(stop)} ${tickSize ? 'ticks' : 'points'} away and the target ${away(target)}.`,
    `It breaks even at a win rate of ${formatNumber(100 / (1 + rewardToRisk), 1)}%.`,
    size < lot && 'This risk does not pay for a whole lot.',
    value > account &&
      `The position is ${formatNumber(value / account, 2)} times the account, so it needs leverage.`,
  ]
    .filter(Boolean)
    .join(' ');
});

async function takeRate(): Promise<void> {
  const symbol = await pickSymbol({ title: 'Rate symbol' });
  if (!symbol) return;
  const until = useNavigationStore().until ?? undefined;
  const [quote] = await engine.call('bars.quotes', { symbols: [symbol], until });
  if (quote?.close > 0) plan.value.rate = quote.close;
  else showToast({ message: `${symbol} has no close above 0 to take as the rate.` });
}
</script>

<template>
  <div class="columns">
    <div class="form">
      <label
        ><span>Account</span><NumberInput v-model="plan.account" :min="0.01" :max="1e15" :step="1000"
      /></label>
      <label><span>Risk, %</span><NumberInput v-model="plan.risk" :min="0" :max="100" :step="0.25" /></label>
      <label><span>Lot size</span><NumberInput v-model="plan.lot" :min="1e-8" :max="1e9" /></label>
      <span data-tip="Account currency per unit of the symbol's currency">Rate</span>
      <div class="row rate">
        <NumberInput
          v-model="plan.rate"
          class="grow"
          :min="1e-12"
          :max="1e12"
          :step="0.01"
          aria-label="Conversion rate"
        />
        <IconButton :icon="Search" label="Take the last close of a rate symbol" small @click="takeRate" />
        <IconButton
          :icon="ArrowLeftRight"
          label="Invert the rate"
          small
          @click="plan.rate = Number((1 / plan.rate).toPrecision(8))"
        />
      </div>
    </div>
    <div class="form">
      <label><span>Entry</span><NumberInput v-model="plan.entry" /></label>
      <label><span>Stop</span><NumberInput v-model="plan.stop" /></label>
      <label><span>Target</span><NumberInput v-model="plan.target" /></label>
      <label data-tip="The symbol's own, set under Data"
        ><span>Point value</span><NumberInput :model-value="plan.pointValue" disabled
      /></label>
    </div>
  </div>
  <div class="stack outcome" role="status" aria-label="Position size">
    <p v-if="problem" class="error-text">{{ problem }}</p>
    <template v-else>
      <FigureStrip class="large" :figures="figures" />
      <p class="muted">{{ note }}</p>
    </template>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  gap: 28px;
  grid-template-columns: 1fr 1fr;
}
.form {
  grid-template-columns: 74px minmax(0, 1fr);
  gap: 8px;
}
.form > label {
  display: contents;
}
.rate {
  gap: 2px;
}
.outcome {
  min-height: 112px;
  padding: 12px;
  border-radius: var(--radius);
  margin-top: 16px;
  background: var(--hover);
}
.large {
  font-size: 16px;
}
</style>
