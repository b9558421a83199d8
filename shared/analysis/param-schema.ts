import { z } from 'zod';

// Apart from `params.ts`, so that the workers and the library do not load zod for it.
export const paramValuesSchema = z.record(z.string(), z.union([z.number(), z.boolean(), z.string()]));
