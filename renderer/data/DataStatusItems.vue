<script setup lang="ts">
import { ADJUSTMENT_MODES } from '@shared/market/adjust';
import { commandMenuItem } from '../app/commands';
import { useMarketStore } from '../app/market';
import type { MenuItem } from '../ui/menu';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import { ADJUSTMENTS, useAdjustment } from './adjustment';
import { demoWork } from './demo';
import DemoWork from './DemoWork.vue';

const market = useMarketStore();
const adjustment = useAdjustment();

const demoItems = (): MenuItem[] => [commandMenuItem('data.import'), commandMenuItem('demo.remove')];
const adjustmentItems = (): MenuItem[] => [
  ...ADJUSTMENT_MODES.map((mode) => ({
    ...commandMenuItem(`adjustment.${mode}`),
    checked: mode === adjustment.mode,
  })),
  'separator',
  commandMenuItem('data.actions'),
];
</script>

<template>
  <span class="row items">
    <DemoWork v-if="demoWork" />
    <UiMenu v-else-if="market.hasDemo" :items="demoItems" side="top" align="end">
      <UiButton small>Demo data loaded</UiButton>
    </UiMenu>
    <UiMenu :items="adjustmentItems" side="top" align="end">
      <UiButton small tip="Adjusted or raw prices">{{ ADJUSTMENTS[adjustment.mode].short }}</UiButton>
    </UiMenu>
  </span>
</template>

<style scoped>
.items {
  flex: none;
  margin-right: -10px;
}
.items .button {
  color: inherit;
  font: inherit;
}
</style>
