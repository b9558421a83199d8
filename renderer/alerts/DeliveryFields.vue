<script setup lang="ts">
import { Braces, FileJson } from '@lucide/vue';
import { computed } from 'vue';
import type { AlertDraft, WebhookInfo } from '@shared/alerts/alert';
import { PLACEHOLDER_NAMES } from '@shared/alerts/message';
import { BODY_TEMPLATES } from '@shared/alerts/order-templates';
import { openDialog } from '../ui/dialogs';
import IconButton from '../ui/IconButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useAlertsStore } from './alerts-store';
import WebhookDialog from './WebhookDialog.vue';

const draft = defineModel<AlertDraft>({ required: true });

const NONE = '';
const NEW = ' new';

const store = useAlertsStore();
const webhookOptions = computed(() => [
  { value: NONE, label: 'None' },
  ...store.webhooks.map(({ id, name }) => ({ value: id, label: name })),
  { value: NEW, label: 'Add a webhook…' },
]);

const MEANINGS: Record<(typeof PLACEHOLDER_NAMES)[number], string> = {
  ticker: 'The symbol',
  close: 'The bar’s close',
  open: 'Its open',
  high: 'Its high',
  low: 'Its low',
  volume: 'Its volume',
  time: 'Its date or start',
  timenow: 'When it was logged',
  interval: 'The timeframe',
  value: 'The source’s value',
  level: 'The nearest level',
  plot_0: 'The first output',
  name: 'The alert’s name',
};
const placeholders = PLACEHOLDER_NAMES.map((name) => ({
  label: `{{${name}}}`,
  detail: MEANINGS[name],
  run: () => (draft.value.message = `${draft.value.message.trimEnd()} {{${name}}}`.trimStart()),
}));
const templates = BODY_TEMPLATES.map(({ name, body }) => ({
  label: name,
  run: () => draft.value.webhook && (draft.value.webhook.body = body),
}));
const lacksSecret = computed(() => {
  const { id, body = '' } = draft.value.webhook ?? {};
  return (
    /\{\{\s*secret\s*\}\}/.test(body) && store.webhooks.some((each) => each.id === id && !each.hasSecret)
  );
});

async function chooseWebhook(choice: string): Promise<void> {
  const before = draft.value.webhook;
  const use = (id: string): AlertDraft['webhook'] => ({ body: '', sendLate: false, ...before, id });
  draft.value.webhook = choice === NONE ? null : use(choice);
  if (choice !== NEW) return;
  const added = await openDialog<WebhookInfo>(WebhookDialog);
  draft.value.webhook = added ? use(added.id) : before;
}
</script>

<template>
  <span>Name</span>
  <input v-model="draft.name" class="input" aria-label="Name" maxlength="200" placeholder="Optional" />
  <span class="top">Message</span>
  <div class="row text">
    <textarea
      v-model="draft.message"
      class="input grow"
      rows="2"
      aria-label="Message"
      placeholder="Optional, such as {{ticker}} reached {{close}}"
    />
    <UiMenu :items="placeholders" align="end"
      ><IconButton :icon="Braces" label="Insert a placeholder"
    /></UiMenu>
  </div>
  <span>Tell me by</span>
  <div class="row ways">
    <label class="row"><input v-model="draft.notify" type="checkbox" /> Notification</label>
    <label class="row"><input v-model="draft.sound" type="checkbox" /> Sound</label>
  </div>
  <span>Webhook</span>
  <UiSelect
    aria-label="Webhook"
    :model-value="draft.webhook?.id ?? NONE"
    :options="webhookOptions"
    @update:model-value="chooseWebhook"
  />
  <template v-if="draft.webhook">
    <span class="top">Body</span>
    <div class="row text">
      <textarea
        v-model="draft.webhook.body"
        class="input mono grow"
        :rows="Math.min(6, draft.webhook.body.split('\n').length + 1)"
        spellcheck="false"
        aria-label="Webhook body"
        placeholder="Empty sends the firing as JSON"
      />
      <UiMenu :items="templates" align="end"><IconButton :icon="FileJson" label="Use a template" /></UiMenu>
    </div>
    <p v-if="lacksSecret" class="notice warning under" role="status">
      This webhook has no secret, so that part of the body will be empty.
    </p>
    <label
      class="row under"
      data-tip="A firing is late when its bar arrives in a batch or well after it closed"
    >
      <input v-model="draft.webhook.sendLate" type="checkbox" /> Send late firings too
    </label>
  </template>
</template>

<style scoped>
.top {
  align-self: start;
  padding-top: 6px;
}
.text {
  align-items: start;
}
.ways {
  min-height: var(--control);
  gap: 18px;
}
.under {
  grid-column: 2;
}
</style>
