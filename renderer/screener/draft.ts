import { z } from 'zod';
import { screenColumnSchema, type SavedScreen } from '@shared/api/screener';
import { timeframeSchema } from '@shared/market/symbol';
import { filtersFormula, filtersSchema } from '@shared/screener/filters';
import type { ScreenPreset } from '@shared/screener/preset';
import { plain } from '../bridge/plain';
import { tableSortSchema } from '../ui/table';

const viewSchema = z.object({
  sort: tableSortSchema.nullable().default(null),
  /** Column ids; those not named follow in their natural order. */
  order: z.array(z.string()).default([]),
  widths: z.record(z.string(), z.number()).default({}),
  hidden: z.array(z.string()).default([]),
  heat: z.boolean().default(true),
});

/** The screen being worked on. */
export const draftSchema = z.object({
  /** Set once it is a saved screen, which then saves itself. */
  id: z.string().optional(),
  name: z.string(),
  /** Which of `filters` and `formula` is the screen. The other is kept, so that switching loses nothing. */
  mode: z.enum(['filters', 'formula']),
  filters: filtersSchema,
  formula: z.string(),
  columns: z.array(screenColumnSchema),
  timeframe: timeframeSchema.optional(),
  watchlist: z.string().optional(),
  view: viewSchema,
});

export type Draft = z.output<typeof draftSchema>;

const builderSchema = draftSchema.pick({ mode: true, filters: true, formula: true });

export const formulaColumnId = (name: string): string => `formula:${name}`;

/** A renamed column keeps its place, width and sort. */
export function renameInView(view: Draft['view'], from: string, to: string): Draft['view'] {
  const renamed = (id: string): string => (id === formulaColumnId(from) ? formulaColumnId(to) : id);
  return {
    ...view,
    sort: view.sort && { ...view.sort, column: renamed(view.sort.column) },
    order: view.order.map(renamed),
    widths: Object.fromEntries(Object.entries(view.widths).map(([id, width]) => [renamed(id), width])),
    hidden: view.hidden.map(renamed),
  };
}

export function draftFormula({ mode, filters, formula }: Draft): string {
  return mode === 'filters' ? filtersFormula(filters) : formula;
}

export function draftOfPreset({
  name,
  formula,
  filters,
  columns,
  sortBy,
}: Omit<ScreenPreset, 'group'>): Draft {
  return plain({
    name,
    mode: filters ? 'filters' : 'formula',
    filters: filters ?? { match: 'all', rules: [] },
    formula: filters ? '' : formula,
    columns,
    view: viewSchema.parse(sortBy ? { sort: { column: formulaColumnId(sortBy), descending: false } } : {}),
  });
}

export function blankDraft(): Draft {
  return draftOfPreset({
    name: 'New screen',
    formula: '',
    filters: { match: 'all', rules: [] },
    columns: [],
  });
}

export function draftOfSaved(screen: SavedScreen): Draft {
  const { id, timeframe, watchlist } = screen;
  const base = draftOfPreset(screen);
  const builder = builderSchema.safeParse(screen.builder).data;
  return {
    ...base,
    ...builder,
    id,
    timeframe,
    watchlist,
    view: viewSchema.safeParse(screen.view).data ?? base.view,
  };
}

export function savedOfDraft(draft: Draft, id: string): SavedScreen {
  const { name, columns, timeframe, watchlist, mode, filters, formula, view } = draft;
  return plain({
    id,
    name,
    formula: draftFormula(draft),
    columns,
    timeframe,
    watchlist,
    builder: { mode, filters, formula },
    view,
  });
}
