import { defineStore } from 'pinia';
import { z } from 'zod';
import { paramValuesSchema } from '@shared/analysis/param-schema';
import { persisted } from '../app/persisted';
import type { Option } from '../ui/options';

const stateSchema = z.object({
  view: z.enum(['trends', 'under-water', 'windows', 'labels']).default('trends'),
  windowStudy: z.enum(['max-drawdown', 'max-drawup']).default('max-drawdown'),
  labeller: z.enum(['binaryCtl', 'ternaryCtl', 'oracleBinary', 'oracleTernary']).default('binaryCtl'),
  /** By study id, for while that study is not on the chart. */
  params: z.record(z.string(), paramValuesSchema).default(() => ({})),
  /** The one that histograms mark, in percent. */
  quantile: z.number().min(50).max(100).default(95),
  // Without fees the best labels follow every wiggle.
  fees: paramValuesSchema.default(() => ({ lpTransactionFees: 0.01, spTransactionFees: 0.01 })),
  search: paramValuesSchema.default(() => ({ nbIter: 200 })),
  bounds: z.record(z.string(), z.tuple([z.number(), z.number()])).default(() => ({})),
  labelNames: z
    .object({ uptrend: z.string(), downtrend: z.string(), notrend: z.string() })
    .default(() => ({ uptrend: '1', downtrend: '-1', notrend: '0' })),
  format: z.enum(['csv', 'parquet']).default('csv'),
});

export type ResearchView = z.output<typeof stateSchema>['view'];

export const VIEWS: Option<ResearchView>[] = [
  { value: 'trends', label: 'Trends' },
  { value: 'under-water', label: 'Under water' },
  { value: 'windows', label: 'By window' },
  { value: 'labels', label: 'Labels' },
];

export const useResearchStore = defineStore('research', () => ({
  state: persisted('research', stateSchema, stateSchema.parse({})),
}));
