import { shallowRef } from 'vue';
import type { Source } from './sources';

/** What has been chosen or dropped, until the import dialog takes it. */
export const arrivals = shallowRef<Source[]>([]);

export async function addSources(from: Source[] | (() => Promise<Source[]>)): Promise<void> {
  // A picker opens only straight after a click or a key, which a native menu's command is not.
  const sources = Array.isArray(from) ? from : navigator.userActivation.isActive ? await from() : [];
  if (sources.length > 0) arrivals.value = [...arrivals.value, ...sources];
}
