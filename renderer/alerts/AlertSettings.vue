<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue';
import type { WebhookInfo } from '@shared/alerts/alert';
import { engine } from '../bridge/engine';
import { shell } from '../bridge/shell';
import { openDialog } from '../ui/dialogs';

import IconButton from '../ui/IconButton.vue';
import { confirm } from '../ui/questions';
import UiButton from '../ui/UiButton.vue';
import { useAlertsStore } from './alerts-store';
import { useTraySetting } from './tray-setting';
import WebhookDialog from './WebhookDialog.vue';

const store = useAlertsStore();
const tray = useTraySetting();

async function remove({ id, name }: WebhookInfo): Promise<void> {
  const message = `The address and secret of ${name} are forgotten. This cannot be undone.`;
  if (await confirm({ title: 'Delete the webhook?', message, action: 'Delete', danger: true }))
    await engine.call('webhooks.delete', { id });
}
</script>

<template>
  <div class="stack">
    <h3 class="section-title">With the window closed</h3>
    <label v-if="shell" class="row"
      ><input v-model="tray.keep" type="checkbox" /> Stay in the tray while any alert is active</label
    >
    <p v-else class="muted">
      Run <span class="mono">chartroom serve</span> to keep alerts going with no window.
    </p>
    <h3 class="section-title">Webhooks</h3>
    <p v-if="store.webhooks.length === 0" class="muted">
      None yet. An alert can post each firing to an order bot or a chat.
    </p>
    <div v-for="webhook in store.webhooks" :key="webhook.id" class="row">
      <span class="truncate">{{ webhook.name }}</span>
      <span class="muted grow truncate">{{ webhook.origin }}/…</span>
      <IconButton
        :icon="Pencil"
        :label="`Replace ${webhook.name}`"
        @click="openDialog(WebhookDialog, { replaces: webhook })"
      />
      <IconButton :icon="Trash2" :label="`Delete ${webhook.name}`" @click="remove(webhook)" />
    </div>
    <div>
      <UiButton variant="outline" :icon="Plus" @click="openDialog(WebhookDialog)">Add a webhook</UiButton>
    </div>
  </div>
</template>
