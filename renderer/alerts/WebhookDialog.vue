<script setup lang="ts">
import { reactive, ref } from 'vue';
import type { WebhookInfo } from '@shared/alerts/alert';
import { toErrorInfo } from '@shared/errors';
import { engine } from '../bridge/engine';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { useAlertsStore } from './alerts-store';

const { replaces = undefined } = defineProps<{ replaces?: WebhookInfo }>();
const emit = defineEmits<{ close: [saved?: WebhookInfo] }>();

const store = useAlertsStore();
const fields = reactive({ name: replaces?.name ?? '', url: '', secret: '' });
const problem = ref<string>();

async function save(): Promise<void> {
  try {
    const saved = await engine.call('webhooks.save', { ...fields, id: replaces?.id });
    await store.refresh();
    emit('close', saved);
  } catch (error) {
    problem.value = toErrorInfo(error).message;
  }
}
</script>

<template>
  <UiDialog :title="replaces ? 'Replace webhook' : 'Add a webhook'" @submit="save" @close="emit('close')">
    <div class="stack" @input="problem = undefined">
      <div class="form">
        <span>Address</span>
        <input
          v-model="fields.url"
          class="input"
          aria-label="Address"
          placeholder="https://"
          spellcheck="false"
          autocomplete="off"
        />
        <span>Name</span>
        <input v-model="fields.name" class="input" aria-label="Name" placeholder="Optional" maxlength="100" />
        <span>Secret</span>
        <input
          v-model="fields.secret"
          class="input"
          type="password"
          aria-label="Secret"
          placeholder="Optional: fills {{secret}} in the body"
          autocomplete="off"
        />
      </div>
      <p class="muted">Each firing is posted to this address. The address and secret are not shown again.</p>
      <p v-if="problem" class="notice danger" role="alert">{{ problem }}</p>
    </div>
    <template #footer>
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Save</UiButton>
    </template>
  </UiDialog>
</template>
