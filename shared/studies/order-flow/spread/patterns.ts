import { ChartroomError } from '../../../errors';
import * as is from './facts';

/** Matches a bar that has all the facts of `now`, after one with all those of `before`. */
export interface Pattern {
  name: string;
  label: string;
  acronym: string;
  now: number;
  before: number;
}

function pattern(name: string, label: string, acronym: string, now: number, before = 0): Pattern {
  return { name, label, acronym, now, before };
}

/** Where several match a bar, the first is the one labelled. */
export const PATTERNS = {
  strength: [
    pattern('sellingClimax', 'Selling climax', 'SC', is.DOWN | is.WIDE | is.ULTRA_VOLUME | is.SWING_LOW),
    pattern(
      'failedSellingClimax',
      'Failed selling climax',
      'FSC',
      is.UP | is.CLOSES_OVER_OPEN,
      is.DOWN | is.WIDE | is.HIGH_VOLUME | is.SWING_LOW,
    ),
    pattern(
      'bullOutsideReversal',
      'Bull outside reversal',
      'BOR',
      is.UP | is.LOWER_LOW | is.CLOSES_OVER_HIGH | is.HIGH_VOLUME,
      is.DOWN,
    ),
    pattern('downThrust', 'Down thrust', 'DT', is.BULL_PIN | is.LOWER_LOW | is.HIGH_VOLUME),
    pattern('inverseDownThrust', 'Inverse down thrust', 'IDT', is.BEAR_PIN | is.SWING_LOW | is.HIGH_VOLUME),
    pattern(
      'endOfFallingMarket',
      'End of falling market',
      'EFM',
      is.DOWN | is.UNDER_AVERAGE_SPREAD | is.HIGH_VOLUME | is.SWING_LOW,
    ),
    pattern(
      'bearishEffortNoResult',
      'Bearish effort, no result',
      'ENR',
      is.DOWN | is.UNDER_AVERAGE_SPREAD | is.HIGH_VOLUME,
    ),
    pattern(
      'noEffortBearishResult',
      'No effort, bearish result',
      'NE',
      is.DOWN | is.WIDE | is.UNDER_AVERAGE_VOLUME,
    ),
    pattern(
      'pseudoDownThrust',
      'Pseudo down thrust',
      'PDT',
      is.BULL_PIN | is.LOWER_LOW | is.SHRINKING_VOLUME | is.UNDER_AVERAGE_VOLUME,
    ),
    pattern('noSupply', 'No supply', 'NS', is.DOWN | is.NARROW | is.LOW_VOLUME | is.SHRINKING_VOLUME),
  ],
  weakness: [
    pattern('buyingClimax', 'Buying climax', 'BC', is.UP | is.WIDE | is.ULTRA_VOLUME | is.SWING_HIGH),
    pattern(
      'failedBuyingClimax',
      'Failed buying climax',
      'FBC',
      is.DOWN | is.CLOSES_UNDER_OPEN,
      is.UP | is.WIDE | is.HIGH_VOLUME | is.SWING_HIGH,
    ),
    pattern(
      'bearOutsideReversal',
      'Bear outside reversal',
      'BOR',
      is.DOWN | is.HIGHER_HIGH | is.CLOSES_UNDER_LOW | is.HIGH_VOLUME,
      is.UP,
    ),
    pattern('upThrust', 'Up thrust', 'UT', is.BEAR_PIN | is.HIGHER_HIGH | is.HIGH_VOLUME),
    pattern('inverseUpThrust', 'Inverse up thrust', 'IUT', is.BULL_PIN | is.SWING_HIGH | is.HIGH_VOLUME),
    pattern(
      'endOfRisingMarket',
      'End of rising market',
      'ERM',
      is.UP | is.UNDER_AVERAGE_SPREAD | is.HIGH_VOLUME | is.SWING_HIGH,
    ),
    pattern(
      'bullishEffortNoResult',
      'Bullish effort, no result',
      'ENR',
      is.UP | is.UNDER_AVERAGE_SPREAD | is.HIGH_VOLUME,
    ),
    pattern(
      'noEffortBullishResult',
      'No effort, bullish result',
      'NE',
      is.UP | is.WIDE | is.UNDER_AVERAGE_VOLUME,
    ),
    pattern(
      'pseudoUpThrust',
      'Pseudo up thrust',
      'PUT',
      is.BEAR_PIN | is.HIGHER_HIGH | is.SHRINKING_VOLUME | is.UNDER_AVERAGE_VOLUME,
    ),
    pattern('noDemand', 'No demand', 'ND', is.UP | is.NARROW | is.LOW_VOLUME | is.SHRINKING_VOLUME),
  ],
  neutral: [
    pattern('quietDoji', 'Quiet doji', 'QD', is.DOJI | is.LOW_VOLUME),
    pattern('balancedDoji', 'Balanced doji', 'BD', is.DOJI | is.NORMAL_VOLUME),
    pattern('strongDoji', 'Strong doji', 'SD', is.DOJI | is.HIGH_VOLUME),
    pattern('quietSpinningTop', 'Quiet spinning top', 'QST', is.SPINNING_TOP | is.LOW_VOLUME),
    pattern('balancedSpinningTop', 'Balanced spinning top', 'BST', is.SPINNING_TOP | is.NORMAL_VOLUME),
    pattern('strongSpinningTop', 'Strong spinning top', 'SST', is.SPINNING_TOP | is.HIGH_VOLUME),
    pattern('quietHighWave', 'Quiet high wave', 'QHW', is.HIGH_WAVE | is.LOW_VOLUME),
    pattern('balancedHighWave', 'Balanced high wave', 'BHW', is.HIGH_WAVE | is.NORMAL_VOLUME),
    pattern('strongHighWave', 'Strong high wave', 'SHW', is.HIGH_WAVE | is.HIGH_VOLUME),
    pattern('consolidation', 'Consolidation', 'C', is.CONSOLIDATION | is.LOW_VOLUME),
  ],
  candles: [
    pattern('bullPin', 'Bull pin bar', 'Pin', is.BULL_PIN),
    pattern('bearPin', 'Bear pin bar', 'Pin', is.BEAR_PIN),
    pattern('doji', 'Doji', 'D', is.DOJI),
    pattern('spinningTop', 'Spinning top', 'ST', is.SPINNING_TOP),
    pattern('highWave', 'High wave', 'HW', is.HIGH_WAVE),
    pattern('narrowRun', 'Run of narrow bars', 'C', is.CONSOLIDATION),
  ],
  tiers: [
    pattern('lowVolume', 'Low volume', '', is.LOW_VOLUME),
    pattern('highVolume', 'High or ultra volume', '', is.HIGH_VOLUME),
    pattern('ultraVolume', 'Ultra volume', '', is.ULTRA_VOLUME),
    pattern('lowSpread', 'Low spread', '', is.NARROW),
    pattern('highSpread', 'High or ultra spread', '', is.WIDE),
    pattern('ultraSpread', 'Ultra spread', '', is.ULTRA_WIDE),
  ],
};

export function matches({ now, before }: Pattern, facts: Int32Array, bar: number): boolean {
  return (facts[bar] & now) === now && (facts[bar - 1] & before) === before;
}

/** The patterns that a list names, by name or acronym. */
export function patternsNamed(list: string): Set<Pattern> {
  const { strength, weakness, neutral, candles } = PATTERNS;
  const all = [...strength, ...weakness, ...neutral, ...candles];
  const names = list
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean);
  return new Set(
    names.flatMap((given) => {
      const key = given.toLowerCase().replaceAll(' ', '');
      const found = all.filter(({ name, acronym, label }) =>
        [name, acronym, label.replaceAll(' ', '')].some((each) => each.toLowerCase() === key),
      );
      if (found.length > 0) return found;
      const known = [...new Set(all.map(({ acronym }) => acronym))].join(', ');
      throw new ChartroomError(
        'invalid',
        `There is no pattern "${given.slice(0, 40)}" to leave out. Choose from ${known}.`,
      );
    }),
  );
}
