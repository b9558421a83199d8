import { expect, test } from 'vitest';
import { firstDraft, isPreset } from '@renderer/backtest/draft';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';

test.each(BACKTEST_PRESETS)(
  '$name is a preset with other costs, but not with another exit',
  ({ name, strategy }) => {
    const draft = firstDraft(name, strategy);
    draft.strategy.feePercent = 0.5;
    expect(isPreset(draft)).toBe(true);
    draft.strategy.exit = 'close > 77';
    expect(isPreset(draft)).toBe(false);
  },
);
