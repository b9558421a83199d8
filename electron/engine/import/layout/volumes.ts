import type { NoticeKind } from '../notices';
import { parseNumber } from '../values/numbers';
import { present, type Column } from './column';
import { meaningOf } from './headings';

/** The two sides that a volume may be split into, as in `Up` and `Down` or `Buy Volume` and `Sell Volume`. */
const SIDES = [
  ['up', 'down'],
  ['up', 'dn'],
  ['buy', 'sell'],
  ['bid', 'ask'],
];
const ROWS_COMPARED = 30;
const VOLUME_WORD = /volume|vol|ticks?/g;
/** Exchanges do not agree on which of these is the quantity, and which its value in the quoted currency. */
const QUANTITY = /vol|amount|qty|quantity|size|base|notional/i;
const OTHER_COUNT = /^oi$|open.?int|trades|count|spread|^id$|index|unnamed|year|month|day|week|divid|split/i;

/** Corrects which of one symbol's columns give its volume, once its prices have their roles. */
export function settleVolume(group: readonly Column[]): NoticeKind | undefined {
  const volume = group.find(({ role }) => role === 'volume');
  const spare = group.filter(({ role }) => role === 'ignore');
  const sides = sidesOf(group);
  if (sides && (!volume || sides.includes(volume))) {
    for (const side of sides) side.role = 'volume';
    return 'summedVolume';
  }
  if (!volume) return spare.some(mayBeVolume) ? 'unreadVolume' : undefined;
  const quantity = spare.find(
    (column) =>
      QUANTITY.test(column.heading) && isValueOf(volume, column, group) && !isValueOf(column, volume, group),
  );
  if (!quantity) return undefined;
  [volume.role, quantity.role] = ['ignore', 'volume'];
  return 'baseVolume';
}

function sidesOf(group: readonly Column[]): Column[] | undefined {
  const find = (side: string): Column | undefined =>
    group.find((column) => {
      const letters = column.heading.toLowerCase().replace(/[^a-z]/g, '');
      if (letters.replace(VOLUME_WORD, '') !== side) return false;
      // Alone, Bid and Ask are prices, and Buy and Sell are signals.
      return letters !== side || (/^(up|down)$/.test(side) && holdsCounts(column));
    });
  return SIDES.map((pair) => pair.flatMap((side) => find(side) ?? [])).find(({ length }) => length === 2);
}

function holdsCounts(column: Column): boolean {
  const cells = present(column);
  return (
    cells.some((cell) => /[2-9]|\d\d/.test(cell)) &&
    cells.every((cell) => /^(\d+|\d{1,3}([,. ']\d{3})+)([.,]0+)?$/.test(cell))
  );
}

function mayBeVolume(column: Column): boolean {
  const { heading, cells } = column;
  const plain = cells.every((cell) => !/^\d{1,3}[.,]\d{3}$/.test(cell));
  return heading !== '' && !meaningOf(heading) && !OTHER_COUNT.test(heading) && plain && holdsCounts(column);
}

/** Whether `value` is `quantity` times a price within the bar, on nine traded rows in ten. */
function isValueOf(value: Column, quantity: Column, group: readonly Column[]): boolean {
  const [low, high] = ['low', 'high'].map((wanted) => group.find(({ role }) => role === wanted));
  if (!low || !high) return false;
  return (['point', 'comma'] as const).some((decimal) => {
    const at = ({ cells }: Column, row: number): number => parseNumber(cells[row], decimal);
    const traded = value.cells.slice(0, ROWS_COMPARED).flatMap((_, row) => (at(value, row) > 0 ? row : []));
    const fitting = traded.filter((row) => {
      const price = at(value, row) / at(quantity, row);
      return price < Infinity && price >= at(low, row) * 0.999 && price <= at(high, row) * 1.001;
    });
    return fitting.length > traded.length * 0.9;
  });
}
