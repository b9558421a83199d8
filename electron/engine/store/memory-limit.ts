import { availableParallelism } from 'node:os';

/** DuckDB's default is 80% of the machine's memory. */
export const USUAL_MEMORY_LIMIT = '1GB';

/**
 * For bulk writes. DuckDB keeps each block that it writes until it reaches its limit, so memory would otherwise
 * grow with the rows. It has a thread for each processor, and each needs about 32 MB to sort or join on disk.
 */
export const LEAN_MEMORY_LIMIT = `${Math.min(1000, 32 * Math.max(2, availableParallelism()))}MB`;

export function isOutOfMemory(error: unknown): boolean {
  return error instanceof Error && error.message.startsWith('Out of Memory Error');
}
