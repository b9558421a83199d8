import { formatCount } from '../market/format';
import { KELLY_WARM_UP } from './broker';
import type { Mishaps } from './ledger';
import type { Strategy } from './strategy';

export const WIPED_OUT =
  'The account fell to nothing or below. A broker would have closed the position sooner.';

export interface Tally {
  signals: number;
  ambiguous: number;
  mishaps: Mishaps;
}

/** What a trader should know before trusting the numbers, in whole sentences. */
export function warningsOf({ signals, ambiguous, mishaps }: Tally, { side, order }: Strategy): string[] {
  if (signals === 0) {
    return [
      'No trades: the entry rule was never true on a tested bar that has another after it. Check that its conditions can hold together, and that there is enough history for them.',
    ];
  }
  const [above, below] = side === 'long' ? ['above', 'below'] : ['below', 'above'];
  const entry = order ? "the order's price" : 'the close';
  const causes: Record<keyof Mishaps, string> = {
    hours: 'skipped, being outside the chosen hours or weekdays.',
    unfilled: 'not filled: the price did not reach the order in time, or a newer signal replaced it.',
    level: `skipped, because the ${order ? 'order, ' : ''}stop or target had no value yet.`,
    rate: 'skipped, because the rate symbol had no price yet.',
    oldRate: "converted at an old rate, because the rate symbol's prices end more than five weeks earlier.",
    leverage: 'sized at more than the account was worth, as the stop was so near. That needs leverage.',
    size: 'skipped, because the size came to less than one lot.',
    ruin: 'skipped, because the account was empty.',
    paper: `followed on paper only: Kelly sizing stakes nothing until it has seen ${KELLY_WARM_UP} trades, nor while they show no edge.`,
    stopSide: `given a stop ${above} ${entry}. A ${side} trade's stop belongs ${below} it, or the trade ends at once.`,
    targetSide: `given a target ${below} ${entry}. A ${side} trade's target belongs ${above} it, or the trade ends at once.`,
  };
  const warnings = (Object.keys(causes) as (keyof Mishaps)[])
    .filter((cause) => mishaps[cause] > 0)
    .map((cause) => `${formatCount(mishaps[cause], 'signal was', 'signals were')} ${causes[cause]}`);
  if (ambiguous === 0) return warnings;
  return [
    ...warnings,
    `${formatCount(ambiguous, 'trade')} touched both the stop and the target${order?.kind === 'stop' ? ', or the order,' : ''} in one bar, which counts as the stop. Finer bars would settle it${order ? ', except on the bar of the fill' : ''}.`,
  ];
}

export function addTally(total: Tally | undefined, { signals, ambiguous, mishaps }: Tally): Tally {
  if (!total) return { signals, ambiguous, mishaps: { ...mishaps } };
  total.signals += signals;
  total.ambiguous += ambiguous;
  for (const cause in mishaps) total.mishaps[cause as keyof Mishaps] += mishaps[cause as keyof Mishaps];
  return total;
}
