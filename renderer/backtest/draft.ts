import { z } from 'zod';
import type { SavedRun } from '@shared/api/backtest';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';
import { strategySchema, type StrategyInput } from '@shared/backtest/strategy';
import { timeframeSchema } from '@shared/market/symbol';

/** The test being worked on. */
export const draftSchema = z.object({
  name: z.string(),
  strategy: strategySchema,
  /** `chart`, `all`, or the id of a watchlist. */
  scope: z.string(),
  /** For several symbols. One symbol is tested on the chart's timeframe. */
  timeframe: timeframeSchema.optional(),
});

export type Draft = z.output<typeof draftSchema>;

export type TradeRules = Pick<StrategyInput, 'entry' | 'exit' | 'stop' | 'target' | 'maxBars' | 'side'>;

/** Other rules for the same account and costs. Dates and hours go with the old rules, lest they filter unseen. */
export function withRules(draft: Draft, name: string, rules: TradeRules): Draft {
  const {
    exit,
    order,
    stop,
    target,
    targetPart,
    maxBars,
    side,
    from,
    to,
    hours,
    weekdays,
    closeAfterHours,
    size,
    ...account
  } = draft.strategy;
  const kept = size.kind === 'risk' && !rules.stop ? undefined : size;
  return { ...draft, name, strategy: strategySchema.parse({ ...account, size: kept, ...rules }) };
}

/** Whether choosing a preset would give these very rules again. */
export function isPreset(draft: Draft): boolean {
  const own = JSON.stringify(strategySchema.safeParse(draft.strategy).data);
  return BACKTEST_PRESETS.some(
    ({ name, strategy }) => JSON.stringify(withRules(draft, name, strategy).strategy) === own,
  );
}

export function firstDraft(name: string, rules: TradeRules): Draft {
  return { name, strategy: strategySchema.parse(rules), scope: 'chart' };
}

export function draftOfRun({ name, strategy, ranOn, watchlist, timeframe }: SavedRun): Draft {
  return ranOn
    ? { name, strategy, scope: 'chart' }
    : { name, strategy, scope: watchlist ?? 'all', timeframe };
}
