<script setup lang="ts">
import { reactive } from 'vue';
import type { WatchedFolder } from '@shared/api/feeds';
import type { DateOrder, DecimalMark } from '@shared/api/import';
import { engine } from '../bridge/engine';
import { shell } from '../bridge/shell';
import { ENCODING_OPTIONS } from '../data/encodings';
import { ZONE_OPTIONS } from '../data/zones';
import type { Option } from '../ui/options';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import SaveDialog from './SaveDialog.vue';

const AUTOMATIC = { value: undefined, label: 'Automatic' };
const ZONES: Option<string | undefined>[] = [AUTOMATIC, ...ZONE_OPTIONS];
const ENCODINGS: Option<string | undefined>[] = [AUTOMATIC, ...ENCODING_OPTIONS];
const DATE_ORDERS: Option<DateOrder | undefined>[] = [
  AUTOMATIC,
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
  { value: 'ymd', label: 'Year first' },
];
const DECIMALS: Option<DecimalMark | undefined>[] = [
  AUTOMATIC,
  { value: 'point', label: '1,234.56' },
  { value: 'comma', label: '1.234,56' },
];

const { folder = undefined } = defineProps<{ folder?: WatchedFolder }>();
const draft = reactive<WatchedFolder>({
  id: crypto.randomUUID().slice(0, 8),
  path: '',
  wholeFiles: false,
  paused: false,
  ...folder,
  options: { ...folder?.options },
});

async function browse(): Promise<void> {
  draft.path = (await shell?.pickFolder()) ?? draft.path;
}

async function save(): Promise<WatchedFolder> {
  await engine.call('folders.save', draft);
  return draft;
}
</script>

<template>
  <SaveDialog
    :title="folder ? 'Edit watched folder' : 'Watch a folder'"
    :action="folder ? 'Save' : 'Watch'"
    :save="save"
  >
    <span>Folder</span>
    <div class="row">
      <input
        v-model="draft.path"
        class="input grow"
        aria-label="Folder"
        placeholder="Its full path, such as ~/Prices"
        spellcheck="false"
      />
      <UiButton v-if="shell" variant="outline" @click="browse">Browse…</UiButton>
    </div>
    <span>Time zone</span>
    <UiSelect v-model="draft.options.timezone" :options="ZONES" aria-label="Time zone" />
    <span>Date order</span>
    <UiSelect v-model="draft.options.dateOrder" :options="DATE_ORDERS" aria-label="Date order" />
    <span>Numbers</span>
    <UiSelect v-model="draft.options.decimal" :options="DECIMALS" aria-label="Numbers" />
    <span>Encoding</span>
    <UiSelect v-model="draft.options.encoding" :options="ENCODINGS" aria-label="Encoding" />
    <span />
    <label class="row"><input v-model="draft.wholeFiles" type="checkbox" /> Files arrive whole</label>
    <span />
    <p class="muted">
      Takes a last line that has no line end. Leave it off if files are written bit by bit, as half a price
      would be read.
    </p>
  </SaveDialog>
</template>
