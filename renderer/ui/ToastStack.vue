<script setup lang="ts">
import { BellRing, CircleAlert, CircleCheck, Info, X } from '@lucide/vue';
import IconButton from './IconButton.vue';
import { dismissToast, toasts } from './toasts';
import UiButton from './UiButton.vue';

const ICONS = { info: Info, success: CircleCheck, error: CircleAlert, alert: BellRing };

function act(toast: (typeof toasts)[number]): unknown {
  dismissToast(toast.id);
  return toast.action?.run();
}
</script>

<template>
  <Teleport to="body">
    <div class="toasts" role="status" aria-live="polite" aria-label="Messages">
      <div v-for="toast in toasts" :key="toast.id" class="toast floating" :data-kind="toast.kind">
        <component :is="ICONS[toast.kind ?? 'info']" class="kind" :size="16" />
        <div class="grow selectable">
          <strong v-if="toast.title">{{ toast.title }}</strong>
          <p>{{ toast.message }}</p>
        </div>
        <UiButton v-if="toast.action" class="action" small @click="act(toast)">{{
          toast.action.label
        }}</UiButton>
        <IconButton :icon="X" label="Dismiss" small @click="dismissToast(toast.id)" />
      </div>
    </div>
  </Teleport>
</template>

<style scoped>
/* The corners hold buttons, in panels and dialogs alike; the middle of the foot holds none. */
.toasts {
  position: fixed;
  z-index: 80;
  bottom: 30px;
  left: calc(50% - 220px);
  display: grid;
  width: 440px;
  gap: 8px;
}
.toast {
  display: flex;
  align-items: flex-start;
  padding: 8px 8px 8px 12px;
  gap: 8px;
  line-height: 20px;
  overflow-wrap: anywhere;
  pointer-events: auto;
  white-space: pre-line;
}
strong {
  font-weight: 600;
}
.kind {
  margin-top: 2px;
}
.kind,
.action {
  color: var(--accent);
}
[data-kind='success'] .kind {
  color: var(--up);
}
[data-kind='error'] .kind {
  color: var(--danger);
}
[data-kind='alert'] .kind {
  color: var(--warning);
}
</style>
