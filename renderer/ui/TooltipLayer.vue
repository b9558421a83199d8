<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { nextTick, ref, useTemplateRef, watch } from 'vue';
import { canvasTip } from './tooltip';

// One tooltip serves every element with `data-tip`, so that long tables pay nothing per row.
const DELAY_MILLIS = 450;
const GAP = 6;
const CURSOR_SIZE = 12;

const tip = ref<{ text: string; shortcut?: string; left: number; top: number }>();
const bubble = useTemplateRef<HTMLElement>('bubble');
let owner: HTMLElement | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;

function hide(): void {
  clearTimeout(timer);
  tip.value = undefined;
}

function showFor(element: HTMLElement): void {
  const { tip: text, shortcut } = element.dataset;
  const beside = element.closest('[data-tip-side="right"]') !== null;
  if (element.isConnected && text) void show(text, element.getBoundingClientRect(), shortcut, beside);
}

async function show(text: string, box: DOMRect, shortcut?: string, beside = false): Promise<void> {
  tip.value = { text, shortcut, left: 0, top: 0 };
  await nextTick();
  if (!tip.value || !bubble.value) return;
  const { offsetWidth: width, offsetHeight: height } = bubble.value;
  const left = beside ? box.right + GAP : box.left + (box.width - width) / 2;
  const fitsBelow = box.bottom + GAP + height < window.innerHeight;
  const stacked = fitsBelow ? box.bottom + GAP : box.top - GAP - height;
  tip.value.left = Math.max(GAP, Math.min(left, window.innerWidth - width - GAP));
  tip.value.top = beside ? box.top + (box.height - height) / 2 : stacked;
}

function point(target: EventTarget | null): void {
  const element = target instanceof Element ? target.closest<HTMLElement>('[data-tip]') : null;
  if (element === owner) return;
  const delay = tip.value ? 0 : DELAY_MILLIS;
  hide();
  owner = element;
  if (element) timer = setTimeout(() => showFor(element), delay);
}

function showOnCanvas(): void {
  if (!canvasTip.value) return;
  const { text, x, y } = canvasTip.value;
  void show(text, new DOMRect(x, y, 0, CURSOR_SIZE));
}

watch(
  () => canvasTip.value?.text,
  (text) => {
    if (owner) return;
    const delay = tip.value ? 0 : DELAY_MILLIS;
    hide();
    if (text) timer = setTimeout(showOnCanvas, delay);
  },
);

useEventListener(document, 'pointerover', (event) => point(event.target));
useEventListener(document, 'keyup', (event) => event.key === 'Tab' && point(event.target));
useEventListener(document, ['pointerdown', 'keydown', 'wheel'], hide, { capture: true, passive: true });
</script>

<template>
  <Teleport to="body">
    <div
      v-if="tip"
      ref="bubble"
      class="tooltip floating"
      role="tooltip"
      :style="{ translate: `${tip.left}px ${tip.top}px` }"
    >
      {{ tip.text }}<kbd v-if="tip.shortcut">{{ tip.shortcut }}</kbd>
    </div>
  </Teleport>
</template>

<style scoped>
.tooltip {
  position: fixed;
  z-index: 100;
  top: 0;
  left: 0;
  max-width: 340px;
  padding: 4px 8px;
  border-radius: var(--radius);
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
  white-space: pre-line;
}
kbd {
  margin-left: 10px;
}
</style>
