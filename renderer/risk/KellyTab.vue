<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { computed } from 'vue';
import { toErrorInfo } from '@shared/errors';
import { formatNumber } from '@shared/market/format';
import { edgeOfOdds, edgeOfReturns, parseReturns, type Edge } from '@shared/risk/edge';
import { MAX_SIMULATED_RUNS, MAX_SIMULATED_TRADES } from '@shared/risk/simulate';
import { useBacktestStore } from '../backtest/backtest-store';
import EmptyState from '../ui/EmptyState.vue';
import NumberInput from '../ui/NumberInput.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import KellyResults from './KellyResults.vue';
import { useRiskStore } from './risk-store';

const SOURCES = [
  { value: 'odds', label: 'Odds' },
  { value: 'returns', label: 'Returns' },
  { value: 'backtest', label: 'Backtest' },
] as const;
const FEW_TRADES = 30;

const { preferBacktest } = defineProps<{ capital: number; preferBacktest: boolean }>();
const emit = defineEmits<{ adopt: [riskPercent: number] }>();

const inputs = useRiskStore().kelly;
const backtest = useBacktestStore();
if (preferBacktest && backtest.report?.trades.length) inputs.source = 'backtest';

/** Or what stands in the way. */
const edge = computed((): Edge | string => {
  if (inputs.source === 'odds') return edgeOfOdds(inputs.winRate / 100, inputs.win / 100, inputs.loss / 100);
  try {
    if (inputs.source === 'returns') return edgeOfReturns(parseReturns(inputs.returns));
    if (!backtest.report) return 'Run a backtest on one symbol first.';
    return edgeOfReturns(backtest.report.trades.map((trade) => trade.return / 100).filter(Number.isFinite));
  } catch (error) {
    return toErrorInfo(error).message;
  }
});
const fewTrades = computed(
  () => typeof edge.value !== 'string' && (edge.value.returns?.length ?? Infinity) < FEW_TRADES,
);
</script>

<template>
  <div class="kelly">
    <div class="form">
      <SegmentedControl
        v-model="inputs.source"
        class="wide"
        :options="SOURCES"
        label="Take the figures from"
      />
      <template v-if="inputs.source === 'odds'">
        <label><span>Win rate, %</span><NumberInput v-model="inputs.winRate" :min="0" :max="100" /></label>
        <label><span>Average win, %</span><NumberInput v-model="inputs.win" :min="0.001" :max="1e6" /></label>
        <label
          ><span>Average loss, %</span><NumberInput v-model="inputs.loss" :min="0.001" :max="100"
        /></label>
      </template>
      <template v-else>
        <textarea
          v-if="inputs.source === 'returns'"
          v-model="inputs.returns"
          class="input wide"
          rows="4"
          maxlength="200000"
          aria-label="Returns in percent"
          placeholder="Each trade's return in percent, such as 4.2 -1.5 3"
        />
        <p v-else-if="backtest.report" class="wide">
          {{ backtest.tested?.name }} on {{ backtest.report.symbol }}
        </p>
        <p v-if="typeof edge !== 'string'" class="wide muted">
          {{ edge.returns?.length }} trades, {{ formatNumber(100 * edge.winRate, 1) }}% won. The average win
          is {{ formatNumber(100 * edge.win, 2) }}% and the average loss
          {{ formatNumber(100 * edge.loss, 2) }}%.
        </p>
        <p v-if="fewTrades" class="wide notice warning">So few trades say little about the odds.</p>
      </template>
      <h3 class="section-title wide">Simulation</h3>
      <label
        ><span>Stake, % of Kelly</span><NumberInput v-model="inputs.share" :min="1" :max="400" :step="25"
      /></label>
      <label
        ><span>Trades</span
        ><NumberInput v-model="inputs.trades" :min="1" :max="MAX_SIMULATED_TRADES" :step="50" integer
      /></label>
      <label
        ><span>Runs</span
        ><NumberInput v-model="inputs.runs" :min="1" :max="MAX_SIMULATED_RUNS" :step="100" integer
      /></label>
      <label
        ><span>Seed</span><NumberInput v-model="inputs.seed" :min="0" :max="2 ** 32 - 1" integer
      /></label>
    </div>
    <EmptyState v-if="typeof edge === 'string'" :icon="Dices" title="Nothing to work from" :message="edge" />
    <EmptyState
      v-else-if="!(edge.best > 1e-12)"
      :icon="Dices"
      title="No edge"
      message="These trades make no money on average, so Kelly stakes nothing."
    />
    <KellyResults v-else :edge="edge" :inputs="inputs" :capital="capital" @adopt="emit('adopt', $event)" />
  </div>
</template>

<style scoped>
.kelly {
  display: grid;
  height: 440px;
  gap: 24px;
  grid-template-columns: 220px minmax(0, 1fr);
}
.form {
  align-content: start;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 8px 10px;
}
.form > label {
  display: contents;
}
.wide {
  grid-column: 1 / -1;
}
.section-title {
  margin-top: 10px;
}
</style>
