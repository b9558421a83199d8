<script setup lang="ts">
import { computed, ref } from 'vue';
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';

const props = defineProps<{
  title: string;
  label: string;
  value?: string;
  action?: string;
  problem?: (text: string) => string | undefined;
}>();
const emit = defineEmits<{ close: [text?: string] }>();

const text = ref(props.value ?? '');
const answer = computed(() => text.value.trim());
const complaint = computed(() => (answer.value ? props.problem?.(answer.value) : undefined));
</script>

<template>
  <UiDialog :title="title" :width="380" @close="emit('close')" @submit="emit('close', answer)">
    <label class="stack field">
      <span class="muted">{{ label }}</span>
      <input
        v-model="text"
        class="input"
        maxlength="100"
        :aria-invalid="Boolean(complaint)"
        @focus="($event.target as HTMLInputElement).select()"
      />
      <span v-if="complaint" class="error-text" role="alert">{{ complaint }}</span>
    </label>
    <template #footer>
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="!answer || Boolean(complaint)">{{
        action ?? 'Save'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.field {
  gap: 6px;
}
</style>
