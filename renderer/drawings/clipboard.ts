import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';
import { useNavigationStore } from '../app/navigation';
import { engine, onEngineEvent } from '../bridge/engine';

/** Copied drawings, whose prices follow splits, the adjustment and the replay as their originals do. */
export const useClipboard = defineStore('drawing-clipboard', () => {
  const navigation = useNavigationStore();
  const shown = shallowRef<readonly Drawing[]>([]);
  let raw: Promise<Drawing[]> | undefined;
  let symbol = '';

  /** Gives none once their symbol has been deleted. */
  function convert(drawings: readonly Drawing[], to: 'raw' | 'shown'): Promise<Drawing[]> {
    const until = navigation.until ?? undefined;
    return engine.call('drawings.convert', { symbol, drawings: [...drawings], to, until }).catch(() => []);
  }

  function copy(drawings: readonly Drawing[]): void {
    shown.value = drawings;
    symbol = drawings[0].symbol;
    raw = convert(drawings, 'raw');
  }

  async function reprice(): Promise<void> {
    const asked = raw;
    if (!asked) return;
    const repriced = await convert(await asked, 'shown');
    if (asked === raw && repriced.length > 0) shown.value = repriced;
  }

  onEngineEvent('market.changed', ({ reset }) => reset.includes(symbol) && void reprice());
  onEngineEvent('market.renamed', ({ from, to }) => from === symbol && void (symbol = to));
  watch(() => navigation.until, reprice);

  return { drawings: computed(() => shown.value), copy };
});
