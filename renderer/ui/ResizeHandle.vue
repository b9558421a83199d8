<script setup lang="ts">
import { clamp } from '@shared/util/clamp';

/** Sits on the leading edge of the panel whose size, in pixels, it sets. */
const { axis, min, max } = defineProps<{ axis: 'x' | 'y'; min: number; max: number; label: string }>();
const size = defineModel<number>({ required: true });

const KEY_STEP = 24;
const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: 1, ArrowUp: 1, ArrowRight: -1, ArrowDown: -1 };
let farEdge: number | undefined;

const position = (event: PointerEvent): number => (axis === 'x' ? event.clientX : event.clientY);

function resize(wanted: number): void {
  size.value = Math.round(clamp(wanted, min, max));
}

function grab(event: PointerEvent): void {
  farEdge = position(event) + Math.min(max, size.value);
  (event.target as Element).setPointerCapture(event.pointerId);
}

function nudge(event: KeyboardEvent): void {
  if (!(event.key in KEY_DIRECTIONS)) return;
  event.preventDefault();
  resize(size.value + KEY_DIRECTIONS[event.key] * KEY_STEP);
}
</script>

<template>
  <div
    class="handle"
    :class="axis"
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-orientation="axis === 'x' ? 'vertical' : 'horizontal'"
    :aria-valuenow="size"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @pointerdown.prevent="grab"
    @pointermove="farEdge !== undefined && resize(farEdge - position($event))"
    @lostpointercapture="farEdge = undefined"
    @keydown="nudge"
  />
</template>

<style scoped>
.handle {
  position: absolute;
  z-index: 5;
  transition: background 0.15s 0.1s;
}
.handle:hover,
.handle:focus-visible {
  background: var(--accent-solid);
  outline: none;
}
.x {
  inset: 0 auto 0 -2px;
  width: 4px;
  cursor: col-resize;
}
.y {
  inset: -2px 0 auto;
  height: 4px;
  cursor: row-resize;
}
</style>
