<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { onMounted, useTemplateRef } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';
import { clamp } from '@shared/util/clamp';
import { useDrawingsStore } from './drawings-store';
import { paneKey, type Scene } from './scene';
import { useToolStore } from './tool-store';

const WIDTH = 220;
const HEIGHT = 56;

const { drawing, scene } = defineProps<{ drawing: Drawing; scene: Scene }>();
const store = useDrawingsStore();
const tools = useToolStore();
const field = useTemplateRef('field');

/** Under the note, so that it shows as it is typed, or over it at the foot of the chart. */
function place(): Record<string, string> {
  const { surface } = scene;
  const pane = surface.panes.find((each) => paneKey(each) === drawing.pane) ?? surface.panes[0];
  const projection = scene.project(pane.projection());
  const { x, y } = scene.figureOf(drawing).points.at(-1)!;
  const top = pane.bounds().top + projection.y(y);
  const fitsBelow = top + 26 + HEIGHT < surface.element.clientHeight;
  return {
    left: `${clamp(projection.x(x), 4, surface.element.clientWidth - WIDTH - 4)}px`,
    top: `${fitsBelow ? top + 26 : top - 26 - HEIGHT}px`,
    width: `${WIDTH}px`,
    height: `${HEIGHT}px`,
  };
}

const style = place();

function write(): void {
  const text = field.value!.value;
  void store.update([drawing.id], (each) => ({ ...each, options: { ...each.options, text } }), 'text');
}

function close(): void {
  if (tools.typingId === drawing.id) tools.typingId = null;
}

// Not on blur: the note stays open while the user looks something up in another window.
useEventListener(window, 'pointerdown', ({ target }) => target !== field.value && close(), { capture: true });

onMounted(() => {
  field.value!.focus();
  field.value!.select();
});
</script>

<template>
  <textarea
    ref="field"
    class="input editor"
    aria-label="Text of the note"
    maxlength="2000"
    :style="style"
    :value="String(drawing.options.text)"
    @input="write"
    @keydown.tab="close"
    @keydown.enter.exact.prevent="close"
    @keydown.esc.prevent="close"
  />
</template>

<style scoped>
.editor {
  position: absolute;
  box-shadow: var(--shadow);
  pointer-events: auto;
  resize: none;
}
</style>
