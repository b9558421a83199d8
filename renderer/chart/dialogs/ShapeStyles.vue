<script setup lang="ts">
import { computed } from 'vue';
import { useThemeStore } from '@renderer/app/theme';
import ColorPicker from '@renderer/ui/ColorPicker.vue';
import UiSelect from '@renderer/ui/UiSelect.vue';
import { withOpacity, type Color } from '@shared/shapes/color';
import type { ShapeGroup, StudyLook } from '../chart-state';
import { LANE_TITLES } from '../studies/lanes';
import type { LookInventory } from '../studies/look-inventory';
import PartStyles from './PartStyles.vue';
import { orAuto, pixels, TABLE_PLACES } from './style-options';

const { inventory } = defineProps<{ inventory: LookInventory }>();
const look = defineModel<StudyLook | undefined>({ required: true });
const theme = useThemeStore();

const GROUP_LABELS: Record<ShapeGroup, string> = {
  lines: 'Lines',
  boxes: 'Boxes',
  fills: 'Fills',
  profiles: 'Profiles and heat maps',
  barColors: 'Candle colours',
  backgrounds: 'Backgrounds',
  markers: 'Markers',
  labels: 'Labels',
  tables: 'Tables',
};
const TEXT_SIZES = orAuto(pixels(8, 9, 10, 11, 12, 14, 16, 20), 'Auto size');
const MARKER_SIZES = orAuto(pixels(5, 7, 9, 12, 16, 20), 'Auto size');
const TITLE_PLACES = [
  { value: 'left', label: 'Left' },
  { value: 'center', label: 'Centre' },
  { value: 'right', label: 'Right' },
] as const;

const hidden = computed(() => look.value?.hidden ?? []);
const hasLanes = computed(() => inventory.parts.some(({ name }) => name === LANE_TITLES));

function set(change: StudyLook): void {
  look.value = { ...look.value, ...change };
}

function setTable(change: StudyLook['table']): void {
  set({ table: { ...look.value?.table, ...change } });
}

function toggle(group: ShapeGroup): void {
  const others = hidden.value.filter((other) => other !== group);
  set({ hidden: hidden.value.includes(group) ? others : [...others, group] });
}
</script>

<template>
  <template v-if="inventory.parts.length > 0">
    <h3 class="section-title">Colours and lines</h3>
    <PartStyles
      :parts="inventory.parts"
      :model-value="look?.parts"
      @update:model-value="set({ parts: $event })"
    />
  </template>
  <h3 v-if="inventory.groups.length > 0" class="section-title">Show</h3>
  <div v-for="group in inventory.groups" :key="group" class="row kind">
    <label class="row grow">
      <input type="checkbox" :checked="!hidden.includes(group)" @change="toggle(group)" />
      {{ GROUP_LABELS[group] }}
    </label>
    <UiSelect
      v-if="group === 'markers'"
      aria-label="Size of markers"
      :options="MARKER_SIZES"
      :model-value="look?.markerSize"
      @update:model-value="set({ markerSize: $event })"
    />
    <template v-else-if="group === 'labels'">
      <ColorPicker
        label="Colour of labels’ text"
        :model-value="look?.textColor ?? 'text'"
        @update:model-value="set({ textColor: $event })"
      />
      <UiSelect
        v-if="hasLanes"
        aria-label="Position of lane titles"
        :options="TITLE_PLACES"
        :model-value="look?.titles ?? 'left'"
        @update:model-value="set({ titles: $event })"
      />
      <UiSelect
        aria-label="Size of labels"
        :options="TEXT_SIZES"
        :model-value="look?.textSize"
        @update:model-value="set({ textSize: $event })"
      />
    </template>
    <template v-else-if="group === 'tables'">
      <ColorPicker
        label="Colour of tables’ text"
        :model-value="look?.table?.color ?? 'text'"
        @update:model-value="setTable({ color: $event })"
      />
      <ColorPicker
        label="Background of tables"
        :model-value="look?.table?.background ?? withOpacity(theme.palette.background as Color, 92)"
        @update:model-value="setTable({ background: $event })"
      />
      <UiSelect
        aria-label="Position of tables"
        :options="orAuto(TABLE_PLACES, 'Auto position')"
        :model-value="look?.table?.position"
        @update:model-value="setTable({ position: $event })"
      />
      <UiSelect
        aria-label="Size of tables"
        :options="TEXT_SIZES"
        :model-value="look?.table?.size"
        @update:model-value="setTable({ size: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.section-title {
  margin: 6px 0 0;
}
.kind {
  min-height: 24px;
  gap: 6px;
}
.kind select {
  width: auto;
  flex: none;
}
</style>
