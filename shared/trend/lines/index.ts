// Support and resistance lines through a series' extrema, after Gregory Morse's trendln. All of it is hindsight.
import { resolveParams } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import { checkPrices } from '../prices';
import { extremaOf } from './extrema';
import {
  EXTREMA_PARAMS,
  SUPPORT_RESISTANCE_PARAMS,
  type ExtremaOptions,
  type Side,
  type SupportResistanceOptions,
} from './options';
import { analyseSide, type SideLines } from './side';

export type { TrendLine } from './fit';
export { SUPPORT_RESISTANCE_PARAMS };
export type { ExtremaOptions, SideLines, SupportResistanceOptions };

/** Closes, or columns such as `Bars`. Only the columns that `source` and `side` call for are read. */
export type LinePrices = ArrayLike<number> | Partial<Record<'close' | 'low' | 'high', ArrayLike<number>>>;

/** A side that was not asked for is null. */
export interface Extrema {
  minima: number[] | null;
  maxima: number[] | null;
}

/** A side that was not asked for is null. */
export interface SupportResistance {
  support: SideLines | null;
  resistance: SideLines | null;
}

function pricesOf(
  owner: string,
  prices: LinePrices,
  side: Side,
  options: ExtremaOptions,
): Float64Array | null {
  if (options.side === (side === 1 ? 'resistance' : 'support')) return null;
  const name = options.source === 'close' ? 'close' : side === 1 ? 'low' : 'high';
  const columns = typeof prices === 'object' && prices && 'length' in prices ? { close: prices } : prices;
  const values = columns?.[name];
  if (!values) throw new ChartroomError('missing-data', `${owner} needs a list of ${name} prices.`);
  return checkPrices(owner, values, 'any');
}

/** The bars of the local minima and maxima. A series too short to have any has none. */
export function findExtrema(prices: LinePrices, given: Partial<ExtremaOptions> = {}): Extrema {
  const options = resolveParams('Extrema', EXTREMA_PARAMS, given);
  const of = (side: Side): number[] | null => {
    const y = pricesOf('Extrema', prices, side, options);
    return y && extremaOf(y, side, options);
  };
  return { minima: of(1), maxima: of(-1) };
}

/** Lines through three or more minima (support) or maxima (resistance). */
export function supportResistance(
  prices: LinePrices,
  given: Partial<SupportResistanceOptions> = {},
): SupportResistance {
  const options = resolveParams('Support and resistance', SUPPORT_RESISTANCE_PARAMS, given);
  const of = (side: Side): SideLines | null => {
    const y = pricesOf('Support and resistance', prices, side, options);
    if (!y) return null;
    const { candidates, ...found } = analyseSide(y, side, options);
    return found;
  };
  return { support: of(1), resistance: of(-1) };
}
