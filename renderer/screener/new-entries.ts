import { z } from 'zod';

/** A universe that has grown by this factor is another universe. */
const GROWTH = 1.5;

export const sightingSchema = z.object({
  /** Identifies the question asked: formula, scope and timeframe. */
  key: z.string(),
  newest: z.number().nullable(),
  /** How many symbols were screened. */
  screened: z.number().optional(),
  matches: z.array(z.string()),
  /** The matches that came in with the latest bar. */
  fresh: z.array(z.string()),
});

export type Sighting = z.output<typeof sightingSchema>;

/** A match is new when the same screen did not have it before, and stays so until a newer bar arrives. */
export function nextSighting(previous: Sighting | null, now: Omit<Sighting, 'fresh'>): Sighting {
  // After a screen of no bars at all, every match would be new.
  if (previous?.key !== now.key || previous.newest === null) return { ...now, fresh: [] };
  // Symbols that were only just imported have not come into the screen.
  if ((now.screened ?? 0) > GROWTH * (previous.screened ?? Infinity)) return { ...now, fresh: [] };
  const known = new Set(previous.matches);
  const stillFresh = new Set(previous.newest === now.newest ? previous.fresh : []);
  return { ...now, fresh: now.matches.filter((symbol) => !known.has(symbol) || stillFresh.has(symbol)) };
}
