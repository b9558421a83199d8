import type { Bars } from '@shared/market/bars';
import { formatCompact, formatCount, formatNumber, MISSING } from '@shared/market/format';
import { clamp } from '@shared/util/clamp';

export interface ValueFormat {
  format(value: number): string;
  /** Steps in one unit: axis ticks fall on whole steps. */
  base: number;
}

export interface PriceFormat extends ValueFormat {
  round(price: number): number;
}

export const PRECISIONS = ['auto', '0', '1', '2', '3', '4', '5', '6', '8', '1/32', '1/64', '1/128'] as const;
export type Precision = (typeof PRECISIONS)[number];

export function precisionLabel(precision: Precision): string {
  if (precision === 'auto') return 'From the data';
  if (precision === '1/32') return "32nds (110'16)";
  if (precision === '1/64') return "Half 32nds (110'165)";
  if (precision === '1/128') return "Quarter 32nds (110'162)";
  return formatCount(Number(precision), 'decimal');
}

const MAX_DECIMALS = 14;
const SAMPLE_BARS = 250;
/** Many vendors pass prices through 32-bit floats, which turns 172.17 into 172.169998. */
const FLOAT_NOISE = 1.2e-7;

/** The fewest places, from two up, that write nine in ten of the latest prices exactly. */
export function decimalsOfBars(bars: Bars): number {
  const prices = [bars.open, bars.high, bars.low, bars.close]
    .flatMap((column) => Array.from(column.subarray(-SAMPLE_BARS), Math.abs))
    .filter((price) => price > 0)
    .sort((a, b) => a - b);
  if (prices.length === 0) return 2;
  const typical = prices[prices.length >> 1];
  for (let places = 2; places <= MAX_DECIMALS && 10 ** -places > 20 * FLOAT_NOISE * typical; places++) {
    const scale = 10 ** places;
    const exact = prices.filter(
      (price) => Math.abs(price - Math.round(price * scale) / scale) <= price * FLOAT_NOISE,
    );
    if (exact.length >= 0.9 * prices.length) return places;
  }
  // Adjusted prices lie on no grid.
  return placesForDigits(typical, 4);
}

function placesForDigits(magnitude: number, digits: number): number {
  return clamp(digits - 1 - Math.floor(Math.log10(magnitude)), 2, MAX_DECIMALS);
}

function decimalsOfTick(tick: number): number {
  let places = 0;
  while (places < MAX_DECIMALS && Math.abs(Number(tick.toFixed(places)) - tick) > tick * 1e-9) places++;
  return places;
}

/** As bond futures are quoted: `110'16` is 110 16/32, and a third digit gives tenths of a 32nd, cut short. */
export function formatThirtySeconds(price: number, denominator: number): string {
  if (!Number.isFinite(price)) return MISSING;
  const steps = Math.round(Math.abs(price) * denominator);
  const thirtySeconds = ((steps % denominator) * 32) / denominator;
  const digits = String(Math.floor(thirtySeconds)).padStart(2, '0');
  const part = denominator > 32 ? Math.floor((thirtySeconds % 1) * 10) : '';
  return `${price < 0 && steps > 0 ? '-' : ''}${Math.floor(steps / denominator)}'${digits}${part}`;
}

function fractionalFormat(denominator: number): PriceFormat {
  return {
    base: denominator,
    format: (price) => formatThirtySeconds(price, denominator),
    round: (price) => Math.round(price * denominator) / denominator,
  };
}

export function decimalFormat(places: number, tick = 10 ** -places): PriceFormat {
  return {
    base: 10 ** places,
    format: (price) => formatNumber(price, places),
    round: (price) => Number((Math.round(price / tick) * tick).toFixed(places)),
  };
}

export function priceFormatFor(bars: Bars, tickSize: number | null, precision: Precision): PriceFormat {
  if (precision.startsWith('1/')) return fractionalFormat(Number(precision.slice(2)));
  if (precision !== 'auto') return decimalFormat(Number(precision));
  if (!tickSize) return decimalFormat(decimalsOfBars(bars));
  if ([32, 64, 128, 256].includes(1 / tickSize)) return fractionalFormat(1 / tickSize);
  return decimalFormat(decimalsOfTick(tickSize), tickSize);
}

export const VOLUME_FORMAT: ValueFormat = { format: formatCompact, base: 100 };

/** For a study whose values reach `magnitude`. */
export function numberFormatFor(magnitude: number): ValueFormat {
  if (magnitude >= 1e6) return VOLUME_FORMAT;
  return decimalFormat(magnitude > 0 ? placesForDigits(magnitude, 3) : 2);
}
