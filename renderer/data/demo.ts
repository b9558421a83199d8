import { ref } from 'vue';
import { formatCount } from '@shared/market/format';
import { engine } from '../bridge/engine';
import { showToast, showUndo } from '../ui/toasts';

/** What is being done to the demo data, in words, while it lasts. */
export const demoWork = ref<string>();

function showing<Reply>(words: string, work: Promise<Reply>): Promise<Reply> {
  demoWork.value = words;
  return work.finally(() => (demoWork.value = undefined));
}

export async function loadDemo(): Promise<void> {
  const { symbols } = await showing('Loading demo data…', engine.call('demo.load', {}));
  showToast({ kind: 'success', message: `Loaded ${formatCount(symbols.length, 'demo symbol')}.` });
}

export async function removeDemo(): Promise<void> {
  const { removed } = await showing('Removing demo data…', engine.call('demo.remove', {}));
  showUndo(`Removed ${formatCount(removed, 'demo symbol')}.`, loadDemo);
}
