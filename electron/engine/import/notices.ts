import type { ImportNotice } from '@shared/api/import';
import { formatCount } from '@shared/market/format';
import { FACT_NOTICES } from './facts/facts';

const PLACES_SHOWN = 3;

/** Each kind: the outcome, what is counted, and what is said of it. */
const KINDS = {
  noClose: ['skipped', 'row', 'skipped for having no close'],
  unreadable: ['skipped', 'row', 'skipped as unreadable'],
  cutOff: ['skipped', 'row', 'skipped as cut off by the end of the file'],
  remark: ['skipped', 'row', 'skipped as text, not prices'],
  repeated: ['skipped', 'row', 'skipped as a duplicate of a repeated time, for which the later row was kept'],
  sideSeries: ['skipped', 'row', 'skipped as another series of a symbol that has a main one'],
  otherSymbol: ['skipped', 'row', 'skipped as belonging to other symbols than the one asked for'],
  filled: ['flagged', 'bar', 'kept with a missing open, high or low filled in from the other prices'],
  inconsistent: [
    'flagged',
    'bar',
    'kept though inconsistent (high below low, open or close outside them, or negative volume)',
  ],
  markup: ['flagged', 'symbol', 'kept as written, with what looks like markup left in'],
  changedZone: [
    'flagged',
    'symbol',
    'read in another zone than before. Stored bars keep their times, so if those are wrong, delete the symbol and then import, or it will hold both',
  ],
  eveningDate: [
    'flagged',
    'symbol',
    'with daily bars stamped in the evening and dated as written. If that time opens the next day, import a whole week to mend them',
  ],
  otherFile: ['info', 'file', 'left out as not holding prices'],
  emptyFile: ['info', 'file', 'left out as having no bars'],
  byPosition: ['info', 'file', 'read by column position, as the headings are not known'],
  closesOnly: ['info', 'file', 'read as closes of one symbol a column'],
  partialColumns: [
    'info',
    'file',
    'with no column for the open, high or low, which the other prices fill in',
  ],
  summedVolume: ['info', 'file', 'read with the volume as the sum of its two sides, such as Up and Down'],
  baseVolume: [
    'info',
    'file',
    'read with the quantity traded as the volume, not its value in the quoted currency',
  ],
  unreadVolume: [
    'info',
    'file',
    'read with no volume, though a column of whole numbers may be one; --columns names it',
  ],
  codePage: ['info', 'symbol', 'read in a code page that is a guess; --encoding sets it'],
  adjustedClose: ['info', 'file', 'read with the adjusted close, as there is no plain one'],
  guessedTimeframe: ['info', 'symbol', 'with too few bars to show a timeframe; --timeframe sets it'],
  guessedDate: ['info', 'symbol', 'with daily bars dated by their UTC day; --timezone dates them locally'],
  storedZone: ['info', 'symbol', 'with times read in the zone already set; --timezone changes it'],
  demoReplaced: ['info', 'demo symbol', 'replaced by your data, with all demo bars removed'],
  ...FACT_NOTICES,
} as const;

export type NoticeKind = keyof typeof KINDS;

export type Tallies = Map<NoticeKind, { count: number; places: string[] }>;

/** Counts what an import met, by kind, and keeps the first few places of each. */
export class Notices {
  constructor(readonly tallies: Tallies = new Map()) {}

  add(kind: NoticeKind, place: string, count = 1): void {
    let tally = this.tallies.get(kind);
    if (!tally) this.tallies.set(kind, (tally = { count: 0, places: [] }));
    tally.count += count;
    // One more than is shown, to know whether there are more.
    if (tally.places.length <= PLACES_SHOWN) tally.places.push(place);
  }

  list(): ImportNotice[] {
    return (Object.keys(KINDS) as NoticeKind[]).flatMap((kind) => {
      const tally = this.tallies.get(kind);
      if (!tally) return [];
      const [outcome, noun, said] = KINDS[kind];
      const { count, places } = tally;
      const where =
        places.slice(0, PLACES_SHOWN).join('; ') + (places.length > PLACES_SHOWN ? '; and more' : '');
      return { outcome, count, message: `${formatCount(count, noun)} ${said}: ${where}.` };
    });
  }
}
