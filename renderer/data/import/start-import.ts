import { openDialog } from '@renderer/ui/dialogs';
import { addSources, arrivals } from './arrivals';
import type { Source } from './sources';

let isOpen = false;

async function showDialog(): Promise<void> {
  if (isOpen) return;
  isOpen = true;
  try {
    await openDialog((await import('./ImportDialog.vue')).default);
  } finally {
    isOpen = false;
    arrivals.value = [];
  }
}

/** Opens the import dialog, or adds to the one that is open. */
export async function startImport(from: Source[] | (() => Promise<Source[]>)): Promise<void> {
  void showDialog();
  await addSources(from);
}
