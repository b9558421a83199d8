import type { ImportOptions, ImportPreview, ImportRequest } from '@shared/api/import';
import type { Facts } from './facts/facts';
import type { Tallies } from './notices';
import type { Part } from './reading/read-table';
import type { Known } from './reading/tracks';
import type { OpenContext } from './tables/open-tables';

/** What a worker has for every task. */
export type TaskContext = Pick<OpenContext, 'scratch' | 'watch'>;

export interface Reading {
  request: ImportRequest;
  known: Known;
}

/** The bars of an import, parsed and waiting in a file. */
export interface Spooled {
  path: string;
  parts: Part[];
  slots: number;
  tallies: Tallies;
  /** Set if a file held something other than bars. */
  facts?: Facts;
}

/** The work that the import worker does, by name. */
export interface Tasks {
  spool(input: Reading, context: TaskContext): Promise<Spooled>;
  preview(input: Reading & { limit: number }, context: TaskContext): Promise<ImportPreview>;
}

export type TaskInput<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Places in the memory that a worker shares with its caller. Progress is in thousandths. */
export const CANCELLED = 0;
export const PROGRESS = 1;

/** Gives the options for a file: the request's, then its corrections. Nothing for a file that is to be skipped. */
export function optionsFor(
  request: ImportRequest,
): (id: string) => (ImportOptions & { growing?: boolean }) | undefined {
  const corrections = new Map(request.corrections?.map((correction) => [correction.id, correction]));
  return (id) => {
    const correction = corrections.get(id);
    if (!correction) return request;
    const set = Object.entries(correction).filter(([, value]) => value !== undefined);
    return correction.skip ? undefined : { ...request, ...Object.fromEntries(set) };
  };
}
