<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watchEffect } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';
import type { PositionPlan } from '@shared/risk/size';
import { useChartStore } from '../chart/chart-store';
import { useDrawingsStore } from '../drawings/drawings-store';
import TabStrip from '../ui/TabStrip.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import KellyTab from './KellyTab.vue';
import { drawPlan, planOfDrawing, startingBar, withPlan } from './position-link';
import { useRiskStore } from './risk-store';
import SizeTab from './SizeTab.vue';

const TABS = [
  { id: 'size', title: 'Position size' },
  { id: 'kelly', title: 'Kelly' },
] as const;

const { first, drawing } = defineProps<{ first: 'size' | 'kelly'; drawing?: Drawing }>();
const emit = defineEmits<{ close: [] }>();

const store = useRiskStore();
const drawings = useDrawingsStore();
const chart = useChartStore().activeView;
const tab = ref<'size' | 'kelly' | undefined>(first);

const last = chart?.data?.window.bars.close[startingBar(chart)] ?? 100;
const near = (move: number): number => {
  const price = last + move * Math.abs(last);
  return chart?.data ? chart.roundPrice(price) : price;
};
const plan = ref<PositionPlan>({
  ...store.account,
  rate: 1,
  pointValue: chart?.data?.info.pointValue ?? 1,
  entry: near(0),
  stop: near(-0.02),
  target: near(0.04),
  ...(drawing && planOfDrawing(drawing)),
});

const problem = computed(() => {
  const { entry, stop, target } = plan.value;
  if (entry === stop) return 'The stop must differ from the entry.';
  return (target - entry) * (entry - stop) > 0
    ? ''
    : 'The target and the stop must lie on opposite sides of the entry.';
});

watchEffect(() => {
  if (drawing) drawings.preview = problem.value ? undefined : withPlan(drawing, plan.value);
  else store.account = { account: plan.value.account, risk: plan.value.risk, lot: plan.value.lot };
});
onBeforeUnmount(() => (drawings.preview = undefined));

function adoptRisk(percent: number): void {
  plan.value.risk = percent;
  tab.value = 'size';
}

function submit(): void {
  if (problem.value || tab.value !== 'size') return;
  if (drawing) void drawings.update([drawing.id], (current) => withPlan(current, plan.value));
  else drawPlan(plan.value);
  emit('close');
}
</script>

<template>
  <UiDialog
    title="Risk calculator"
    :width="tab === 'size' ? 560 : 900"
    :clear="Boolean(drawing)"
    @close="emit('close')"
    @submit="submit"
  >
    <TabStrip v-model="tab" class="strip" :tabs="TABS" label="Calculator" />
    <SizeTab
      v-if="tab === 'size'"
      v-model="plan"
      :problem="problem"
      :tick-size="chart?.data?.info.tickSize"
    />
    <KellyTab v-else :capital="plan.account" :prefer-backtest="first === 'kelly'" @adopt="adoptRisk" />
    <template v-if="tab === 'size'" #footer>
      <UiButton variant="outline" @click="emit('close')">Close</UiButton>
      <UiButton variant="primary" type="submit" :disabled="problem !== '' || !chart?.data">{{
        drawing ? 'Update the drawing' : 'Draw on the chart'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.strip {
  height: 32px;
  margin-bottom: 14px;
  border-bottom: 1px solid var(--border);
}
</style>
