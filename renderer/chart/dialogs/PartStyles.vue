<script setup lang="ts">
import ColorPicker from '@renderer/ui/ColorPicker.vue';
import UiSelect from '@renderer/ui/UiSelect.vue';
import { hueOf, opacityOf, withOpacity, type Color } from '@shared/shapes/color';
import type { PartStyle } from '../chart-state';
import type { HueUse, PartUse } from '../studies/look-inventory';
import { OTHER_PART, recolor } from '../studies/study-look';
import { DASHES, GLYPHS, orAuto, WIDTHS } from './style-options';

defineProps<{ parts: PartUse[] }>();
const styles = defineModel<Record<string, PartStyle> | undefined>({ required: true });

const styleOf = (part: string): PartStyle => styles.value?.[part] ?? {};
const labelOf = (part: string): string => part || 'Other shapes';
const shown = (part: string, { hue, opacity }: HueUse): Color =>
  recolor(withOpacity(hue, opacity), styleOf(part));

function set(part: string, change: PartStyle): void {
  styles.value = { ...styles.value, [part]: { ...styleOf(part), ...change } };
}

function setColor(part: string, { hue, opacity }: HueUse, color: Color): void {
  const chosen = { color: hueOf(color), strength: opacityOf(color) / Math.max(1, opacity) };
  set(part, { colors: { ...styleOf(part).colors, [hue]: chosen } });
}
</script>

<template>
  <template v-for="{ name, hues, strokes, markers } in parts" :key="name">
    <div v-if="name === OTHER_PART && hues.length > 0" class="hues">
      <div v-for="use in hues" :key="use.hue" class="row">
        <ColorPicker
          :label="`Colour of ${use.name}`"
          :model-value="shown(name, use)"
          @update:model-value="setColor(name, use, $event)"
        />
        <span class="truncate">{{ use.name }}</span>
      </div>
    </div>
    <div v-if="name !== OTHER_PART || strokes || markers" class="row part">
      <span v-if="name === OTHER_PART" class="grow">{{ parts.length > 1 ? labelOf(name) : 'Shapes' }}</span>
      <template v-else>
        <label class="row grow">
          <input
            type="checkbox"
            :checked="!styleOf(name).hidden"
            @change="set(name, { hidden: !styleOf(name).hidden })"
          />
          <span class="truncate">{{ name }}</span>
        </label>
        <div class="swatches">
          <ColorPicker
            v-for="use in hues"
            :key="use.hue"
            :label="hues.length > 1 ? `Colour of ${name}: ${use.name}` : `Colour of ${name}`"
            :model-value="shown(name, use)"
            @update:model-value="setColor(name, use, $event)"
          />
        </div>
      </template>
      <UiSelect
        v-if="markers"
        :aria-label="`Marker of ${labelOf(name)}`"
        :options="orAuto(GLYPHS, 'Marker')"
        :model-value="styleOf(name).glyph"
        @update:model-value="set(name, { glyph: $event })"
      />
      <template v-if="strokes">
        <UiSelect
          :aria-label="`Width of ${labelOf(name)}`"
          :options="orAuto(WIDTHS, 'Width')"
          :model-value="styleOf(name).width"
          @update:model-value="set(name, { width: $event })"
        />
        <UiSelect
          :aria-label="`Dashes of ${labelOf(name)}`"
          :options="orAuto(DASHES, 'Dashes')"
          :model-value="styleOf(name).dash"
          @update:model-value="set(name, { dash: $event })"
        />
      </template>
    </div>
  </template>
</template>

<style scoped>
.hues {
  display: grid;
  gap: 2px 8px;
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
.part {
  gap: 6px;
}
.part label {
  min-width: 130px;
}
.part select {
  width: auto;
  flex: none;
}
.swatches {
  display: flex;
  flex-wrap: wrap;
  justify-content: flex-end;
}
</style>
