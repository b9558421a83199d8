import { useNavigationStore } from '../app/navigation';
import { openDialog, openDialogs } from '../ui/dialogs';
import { useDataView } from './data-view';

export async function openDataView(tab?: string): Promise<void> {
  const { default: dialog } = await import('./DataDialog.vue');
  const view = useDataView();
  view.tab = tab ?? view.tab;
  if (view.close) return;
  view.symbol = useNavigationStore().symbol;
  const closed = openDialog(dialog);
  view.close = openDialogs.at(-1)?.close;
  await closed;
  view.close = undefined;
}
