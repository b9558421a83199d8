import type { CorporateAction } from '@shared/market/adjust';
import type { Fundamental } from '@shared/market/fundamental';
import type { PartialInfo } from '../../store/market-store';

export interface SymbolList {
  entries: PartialInfo[];
  watchlist: string | undefined;
}

/** What the files of one import hold besides bars. */
export interface Facts {
  actions: CorporateAction[];
  fundamentals: Fundamental[];
  lists: SymbolList[];
}

export const noFacts = (): Facts => ({ actions: [], fundamentals: [], lists: [] });

export const countFacts = ({ actions, fundamentals, lists }: Facts): number =>
  lists.reduce((sum, { entries }) => sum + entries.length, actions.length + fundamentals.length);

/** Of one import. They are held in memory until they are stored. */
export const MAX_FACTS = 2_000_000;

/** Kinds of import notice, as in `Notices`. */
export const FACT_NOTICES = {
  unpublished: [
    'skipped',
    'row',
    'skipped for having no publication date, without which nobody can say when a figure became known',
  ],
  publishedEarly: ['skipped', 'row', 'skipped as published before the end of the period'],
  noValue: ['skipped', 'row', 'skipped for having no value'],
  otherAction: ['skipped', 'row', 'skipped as neither a split nor a cash dividend'],
  repeatedFact: ['skipped', 'row', 'skipped as a duplicate'],
  adjustedSplit: [
    'skipped',
    'split',
    'skipped, as the stored prices are already adjusted and would be divided twice',
  ],
  invertedSplit: [
    'skipped',
    'split',
    'skipped, as the stored prices jump the other way (write the new shares first)',
  ],
  utcDated: [
    'skipped',
    'row',
    'skipped as a UTC time that may fall on either of two dates; --timezone settles it',
  ],
  summedDividend: ['flagged', 'dividend', 'added to another of the same date'],
  dividendBeforeSplit: [
    'flagged',
    'symbol',
    'with dividends before a split, read as the cash paid at the time and not as restated for the split',
  ],
  guessedEncoding: ['flagged', 'row', 'with letters read in a guessed code page; --encoding sets it'],
  factsWithoutBars: ['info', 'symbol', 'with no bars yet, whose entries wait for them'],
  listedWithoutBars: [
    'info',
    'listed symbol',
    'with no bars, whose details were not stored (import the list again after the bars)',
  ],
} as const;
