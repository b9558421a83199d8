<script setup lang="ts">
import { computed } from 'vue';
import ColorPicker from '@renderer/ui/ColorPicker.vue';
import UiSelect from '@renderer/ui/UiSelect.vue';
import type { Color } from '@shared/shapes/color';
import type { OutputSpecs } from '@shared/studies/study';
import type { OutputStyle } from '../chart-state';
import { signalStyle } from '../studies/study-plot';
import { DASHES, GLYPHS, WIDTHS } from './style-options';

const { outputs } = defineProps<{ outputs: OutputSpecs }>();
const styles = defineModel<Record<string, OutputStyle>>({ required: true });

const PLOTS = [
  { value: 'line', label: 'Line' },
  { value: 'step', label: 'Steps' },
  { value: 'histogram', label: 'Columns' },
  { value: 'dots', label: 'Dots' },
] as const;
const SIDES = [
  { value: 'above', label: 'Above' },
  { value: 'below', label: 'Below' },
] as const;

type Row = OutputStyle & { name: string; label: string; color: Color; shown: boolean };

const rows = computed(() =>
  Object.entries(outputs).map(([name, output]): Row => {
    const style = styles.value[name] ?? {};
    const { label } = output;
    if (output.kind === 'signal') return { name, label, ...signalStyle(output, style) };
    const plot = style.plot ?? output.plot;
    return {
      name,
      label,
      color: style.color ?? output.color,
      shown: !style.hidden && plot !== 'none',
      plot: plot === 'none' ? 'line' : plot,
      width: Math.round(style.width ?? output.width ?? 1),
      dash: style.dash ?? output.dash ?? 'solid',
    };
  }),
);

function set(name: string, change: OutputStyle): void {
  styles.value = { ...styles.value, [name]: { ...styles.value[name], ...change } };
}
</script>

<template>
  <div class="outputs">
    <template v-for="{ name, label, color, shown, plot, width, dash, glyph, side } in rows" :key="name">
      <label class="row">
        <input type="checkbox" :checked="shown" @change="set(name, { hidden: shown, plot })" />
        <span class="truncate" :data-tip="label">{{ label }}</span>
      </label>
      <ColorPicker
        :label="`Colour of ${label}`"
        :model-value="color"
        @update:model-value="set(name, { color: $event })"
      />
      <template v-if="plot">
        <UiSelect
          :aria-label="`Plot of ${label}`"
          :options="PLOTS"
          :model-value="plot"
          :disabled="!shown"
          @update:model-value="set(name, { plot: $event })"
        />
        <UiSelect
          :aria-label="`Width of ${label}`"
          :options="WIDTHS"
          :model-value="width"
          :disabled="!shown || plot === 'histogram'"
          @update:model-value="set(name, { width: $event })"
        />
        <UiSelect
          :aria-label="`Dashes of ${label}`"
          :options="DASHES"
          :model-value="dash"
          :disabled="!shown || plot === 'histogram' || plot === 'dots'"
          @update:model-value="set(name, { dash: $event })"
        />
      </template>
      <template v-else>
        <UiSelect
          class="glyph"
          :aria-label="`Marker of ${label}`"
          :options="GLYPHS"
          :model-value="glyph"
          :disabled="!shown"
          @update:model-value="set(name, { glyph: $event })"
        />
        <UiSelect
          :aria-label="`Side of ${label}`"
          :options="SIDES"
          :model-value="side"
          :disabled="!shown"
          @update:model-value="set(name, { side: $event })"
        />
      </template>
    </template>
  </div>
</template>

<style scoped>
.outputs {
  display: grid;
  align-items: center;
  grid-template-columns: minmax(0, 1fr) auto auto auto auto;
  gap: 8px 6px;
}
label {
  grid-column: 1;
}
.glyph {
  grid-column: span 2;
}
</style>
