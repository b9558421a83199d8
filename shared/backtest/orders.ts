import type { Bars } from '../market/bars';
import type { Schedule } from './schedule';
import type { Stop, Target } from './strategy';

/** Where an entry order was filled, before slippage. */
export interface Fill {
  bar: number;
  price: number;
  /** Some of the bar had already traded. */
  midBar: boolean;
}

export interface RestingOrder {
  price: number;
  /** 1 if the price must rise to it, -1 if it must fall. */
  side: number;
  /** The bars on which it is live, both included. */
  from: number;
  to: number;
}

/** Nothing if the order expires, or a newer signal replaces it, before its price trades. */
export function fillOrder(
  { price, side, from, to }: RestingOrder,
  { open, high, low }: Bars,
  entry: Float64Array,
  schedule: Schedule,
): Fill | undefined {
  const reach = side > 0 ? high : low;
  for (let bar = from; bar <= to; bar++) {
    if (schedule.admits(bar)) {
      if (side * (open[bar] - price) >= 0) return { bar, price: open[bar], midBar: false };
      if (side * (reach[bar] - price) >= 0) return { bar, price, midBar: true };
    }
    if (entry[bar] === 1) break;
  }
  return undefined;
}

/** A level that is a distance from the signal's close keeps that distance from an order's price. */
export function movedTo(price: number, close: number, level: number, rule?: Stop | Target): number {
  if (price === close) return level;
  if (rule?.kind === 'percent') return price + (level - close) * Math.abs(price / close);
  const distance = rule?.kind === 'atr' || (rule?.kind === 'trailing-atr' && !rule.swing);
  return distance ? price + level - close : level;
}
