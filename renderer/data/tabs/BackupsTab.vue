<script setup lang="ts">
import { ArchiveRestore, DatabaseBackup, Download } from '@lucide/vue';
import { ref } from 'vue';
import type { BackupEntry, BackupKind, BackupList } from '@shared/api/backup';
import { engine } from '@renderer/bridge/engine';
import { enginePathOf, pickFiles } from '@renderer/bridge/files';
import { useLatest } from '@renderer/bridge/latest';
import DataTable from '@renderer/ui/DataTable.vue';
import EmptyState from '@renderer/ui/EmptyState.vue';
import { confirm } from '@renderer/ui/questions';
import type { TableColumn } from '@renderer/ui/table';
import { showToast } from '@renderer/ui/toasts';
import UiButton from '@renderer/ui/UiButton.vue';
import { download } from '../download';

const KINDS: Record<BackupKind, { why: string; holds: string }> = {
  automatic: { why: 'Automatic', holds: 'Your work: drawings, alerts, screens, lists, formulas and layout' },
  'before-update': { why: 'Before an update', holds: 'Everything, bars included' },
  'before-restore': { why: 'Before a restore', holds: 'Everything, bars included' },
  damaged: { why: 'Set aside', holds: 'A damaged database, as it was found' },
};

const made = ({ time }: BackupEntry): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
const size = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

const COLUMNS: TableColumn<BackupEntry>[] = [
  { id: 'time', title: 'Made', width: 170, value: ({ time }) => time, text: made },
  { id: 'why', title: 'Occasion', width: 150, value: ({ kind }) => KINDS[kind].why },
  { id: 'holds', title: 'Holds', width: 300, grow: true, text: ({ kind }) => KINDS[kind].holds },
  { id: 'size', title: 'Size', width: 100, numeric: true, text: ({ bytes }) => size(bytes) },
  { id: 'action', title: '', width: 110, numeric: true },
];

const { result: list, error, run } = useLatest<BackupList>();
const selected = ref<string>();
const busy = ref<string>();
void run(() => engine.call('backup.list', {}));

async function whileBusy(label: string, work: () => Promise<unknown>): Promise<void> {
  busy.value = label;
  await work().finally(() => (busy.value = undefined));
}

function backUp(): Promise<void> {
  return whileBusy('Backing up…', async () => {
    const name = `chartroom-${new Date().toLocaleDateString('sv')}`;
    const { bytes } = await download(name, 'duckdb', (path) => engine.call('backup.create', { path }));
    showToast({ kind: 'success', message: `Backed up everything (${size(bytes)}).` });
  });
}

async function restore(name: string, pathOf: () => Promise<string> | string): Promise<void> {
  const message = `This replaces what you have now with ${name}. The present state is backed up first, so you can return to it.`;
  if (!(await confirm({ title: 'Restore this backup?', message, action: 'Restore', danger: true }))) return;
  await whileBusy('Restoring…', async () => engine.call('backup.restore', { path: await pathOf() }));
}

const restoreEntry = (entry: BackupEntry): Promise<void> =>
  restore(`the backup of ${made(entry)}`, () => entry.path);

async function restoreFile(): Promise<void> {
  const [file] = await pickFiles();
  if (file) await restore(file.name, () => enginePathOf(file));
}
</script>

<template>
  <div class="panel">
    <div class="panel-bar">
      <UiButton
        variant="primary"
        :icon="Download"
        :disabled="!!busy"
        tip="Saves everything to one file"
        @click="backUp"
        >Back up now…</UiButton
      >
      <UiButton variant="outline" :icon="ArchiveRestore" :disabled="!!busy" @click="restoreFile"
        >Restore from a file…</UiButton
      >
      <span v-if="list" class="grow truncate muted selectable folder"
        >Automatic backups are kept in {{ list.folder }}</span
      >
    </div>
    <p v-if="list?.problem" class="notice danger" role="alert">
      The last automatic backup failed. {{ list.problem }}
    </p>
    <EmptyState v-if="error" state="error" title="The backups cannot be listed" :message="error" />
    <EmptyState v-else-if="busy || !list" state="loading" :title="busy ?? 'Looking for backups…'" />
    <EmptyState
      v-else-if="list.backups.length === 0"
      :icon="DatabaseBackup"
      title="No automatic backups yet"
      message="Chartroom backs up your drawings, alerts, screens and layout as you work, and everything before an update."
    />
    <DataTable
      v-else
      label="Backups"
      :rows="list.backups"
      :columns="COLUMNS"
      :row-key="({ path }) => path"
      :selected="selected"
      @select="selected = $event.path"
      @open="restoreEntry"
    >
      <template #action="{ row }">
        <UiButton v-if="row.kind !== 'damaged'" small @click="restoreEntry(row)">Restore…</UiButton>
      </template>
    </DataTable>
  </div>
</template>

<style scoped>
.folder {
  text-align: right;
}
</style>
