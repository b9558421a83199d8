<script setup lang="ts">
import { computed } from 'vue';
import { capitalize } from '@shared/market/format';
import {
  hueOf,
  NAMED_COLORS,
  opacityOf,
  withOpacity,
  type Color,
  type NamedColor,
} from '@shared/shapes/color';
import { useThemeStore } from '../app/theme';
import UiPopover from './UiPopover.vue';

defineProps<{ label: string }>();
const model = defineModel<Color>({ required: true });
const theme = useThemeStore();

const SWATCHES = NAMED_COLORS.filter((name) => name !== 'accent');
const COLUMNS = 6;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};
/** These follow the theme, which tells them from the hues that they may look like. */
const ROLES: Partial<Record<NamedColor, string>> = {
  up: 'As rising bars',
  down: 'As falling bars',
  text: 'As text',
  muted: 'As quiet text',
};

const chosen = computed(() => SWATCHES.findIndex((name) => name === model.value.split('/')[0]));
const css = computed(() => theme.css(model.value));
const opacity = computed(() => opacityOf(model.value));

function choose(color: Color, percent = opacity.value): void {
  const opaque = hueOf(color);
  model.value = percent === 100 ? opaque : withOpacity(opaque, percent);
}

const titleOf = (name: NamedColor): string => ROLES[name] ?? capitalize(name);

function step(event: KeyboardEvent, from: number): void {
  if (!(event.key in KEY_STEPS)) return;
  event.preventDefault();
  const swatches = (event.target as Element).parentElement!.querySelectorAll('button');
  swatches[from + KEY_STEPS[event.key]]?.focus();
}

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
</script>

<template>
  <UiPopover>
    <template #trigger>
      <button type="button" class="button square" :aria-label="label" :data-tip="label">
        <span class="swatch" :style="{ background: css }" />
      </button>
    </template>
    <div class="stack">
      <div class="swatches" :style="{ gridTemplateColumns: `repeat(${COLUMNS}, auto)` }">
        <button
          v-for="(name, index) in SWATCHES"
          :key="name"
          type="button"
          class="button square"
          :aria-label="titleOf(name)"
          :data-tip="titleOf(name)"
          :tabindex="index === Math.max(0, chosen) ? 0 : -1"
          :aria-pressed="index === chosen"
          @keydown="step($event, index)"
          @click="choose(name)"
        >
          <span class="swatch" :style="{ background: theme.css(name) }" />
        </button>
      </div>
      <label class="row">
        <span class="grow muted">Custom</span>
        <input type="color" :value="css.slice(0, 7)" @input="choose(valueOf($event) as Color)" />
      </label>
      <label class="row">
        <span class="muted">Opacity</span>
        <input
          type="range"
          class="grow"
          min="0"
          max="100"
          :value="opacity"
          @input="choose(model, Number(valueOf($event)))"
        />
        <span class="num percent">{{ opacity }}%</span>
      </label>
    </div>
  </UiPopover>
</template>

<style scoped>
.swatch {
  width: 18px;
  height: 18px;
  border-radius: 4px;
  box-shadow: inset 0 0 0 1px var(--border-strong);
}
[aria-pressed='true'] > .swatch {
  outline: 2px solid var(--text);
  outline-offset: 1px;
}
.swatches {
  display: grid;
  gap: 4px;
}
input[type='color'] {
  width: 44px;
  height: 24px;
  padding: 0;
  border: 0;
  background: none;
}
input[type='range'] {
  width: 80px;
}
.percent {
  width: 36px;
}
</style>
