<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { ref } from 'vue';
import IconButton from './IconButton.vue';

defineOptions({ inheritAttrs: false });
const { width = 440, clear } = defineProps<{
  title: string;
  width?: number;
  /** A fixed height, for content that changes size. */
  height?: number;
  /** No padding or scrolling: the content lays itself out. */
  flush?: boolean;
  /** Leaves what is behind undimmed, and can be dragged off it, for edits that show on the chart at once. */
  clear?: boolean;
  /** Hung from a top corner: off the middle of the chart, and with its tabs still as its height changes. */
  corner?: 'left' | 'right';
}>();
const emit = defineEmits<{ close: []; submit: [] }>();

const moved = ref({ x: 0, y: 0 });
let grip: { x: number; y: number } | undefined;

function grab({ target, currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
  if (!clear || (target as Element).closest('button')) return;
  (currentTarget as Element).setPointerCapture(pointerId);
  grip = { x: clientX - moved.value.x, y: clientY - moved.value.y };
}

/** The point that was grabbed stays in the window. */
function drag({ clientX, clientY }: PointerEvent): void {
  const within = (value: number, size: number): number => Math.max(8, Math.min(size - 8, value));
  if (grip)
    moved.value = { x: within(clientX, innerWidth) - grip.x, y: within(clientY, innerHeight) - grip.y };
}

const release = (): void => (grip = undefined);

function focusFirstField(event: Event): void {
  const dialog = event.target as HTMLElement;
  const field =
    dialog.querySelector<HTMLElement>('[autofocus]') ??
    dialog.querySelector<HTMLElement>('.dialog-body :is(input, select, textarea):enabled') ??
    dialog;
  event.preventDefault();
  field.focus();
  // Typing then replaces a suggested value, instead of adding digits to it.
  if (field instanceof HTMLInputElement && field.inputMode === 'decimal') field.select();
}

/** Browsers submit a form on Enter in a text field, but not in a closed list. */
function submitFromList(event: KeyboardEvent): void {
  if (!(event.target instanceof HTMLSelectElement)) return;
  event.preventDefault();
  emit('submit');
}

function keepOpenForToasts(event: CustomEvent): void {
  if ((event.target as Element).closest('.toasts')) event.preventDefault();
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-scrim" :class="{ clear }" />
      <DialogContent
        class="dialog floating"
        :class="corner && `corner ${corner}`"
        :style="{
          width: `${width}px`,
          height: height && `${height}px`,
          translate: clear ? `${moved.x}px ${moved.y}px` : undefined,
        }"
        :aria-describedby="undefined"
        v-bind="$attrs"
        @open-auto-focus="focusFirstField"
        @interact-outside="keepOpenForToasts"
      >
        <form class="panel" novalidate @submit.prevent="emit('submit')" @keydown.enter="submitFromList">
          <div
            class="dialog-header row"
            :class="{ movable: clear }"
            @pointerdown="grab"
            @pointermove="drag"
            @lostpointercapture="release"
          >
            <DialogTitle class="grow truncate">{{ title }}</DialogTitle>
            <IconButton :icon="X" label="Close" shortcut="Esc" @click="emit('close')" />
          </div>
          <div class="dialog-body" :class="{ flush }"><slot /></div>
          <div v-if="$slots.footer" class="dialog-footer row"><slot name="footer" /></div>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-scrim {
  position: fixed;
  z-index: 50;
  inset: 0;
  background: var(--scrim);
}
.dialog-scrim.clear {
  background: none;
}
.dialog.floating {
  position: fixed;
  z-index: 50;
  inset: 0;
  display: grid;
  max-width: calc(100vw - 32px);
  height: fit-content;
  max-height: calc(100vh - 48px);
  margin: auto;
  overflow: hidden;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
.dialog > form {
  max-height: calc(100vh - 48px);
}
.dialog.corner.left {
  margin: 44px auto auto 56px;
}
.dialog.corner.right {
  margin: 44px 12px auto auto;
}
.dialog.corner > form {
  max-height: calc(100vh - 56px);
}
.dialog-header {
  padding: 10px 10px 10px 18px;
  border-bottom: 1px solid var(--border);
  font-size: 15px;
}
.dialog-header.movable {
  cursor: move;
}
.dialog-header h2 {
  font-weight: 600;
}
.dialog-body {
  min-height: 0;
  flex: 1 1 auto;
  padding: 16px 18px;
  overflow: auto;
}
.dialog-body.flush {
  display: flex;
  flex-direction: column;
  padding: 0;
  overflow: hidden;
}
.dialog-footer {
  justify-content: flex-end;
  padding: 12px 18px;
  border-top: 1px solid var(--border);
}
</style>
