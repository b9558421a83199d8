import type { MarketData } from '../../analysis/market-data';
import type { ValueType } from '../program';
import type { Node } from './graph';

/** Text that may differ from bar to bar: fit for a log, not for a calculation. */
export interface Message {
  type: 'message';
  /** The series that it reads. */
  nodes: readonly Node[];
  /** How many pieces it is joined from, which can double at every step. */
  parts: number;
  /** `read` gives a series' value on the bar in question. */
  write(read: (node: Node) => number, data: MarketData): string;
}

/** A value per bar. A colour is packed into a number; `na` is the bare literal, which fits any type. */
export interface SeriesValue {
  type: ValueType | 'color' | 'na';
  node: Node;
  /** A quotient of whole numbers. Pine cuts off its fraction where a length is wanted. */
  wholeQuotient?: boolean;
}

/** Text that depends on the symbol, such as its sector. */
export interface TextField {
  type: 'field';
  /** Set where it stands for the symbol, timeframe or zone at hand. */
  own?: 'symbol' | 'timeframe' | 'timezone';
  read(data: MarketData): string;
}

/** What an expression compiles to. */
export type Value =
  | SeriesValue
  | TextField
  | { type: 'text'; text: string }
  | Message
  | { type: 'tuple'; items: Value[]; names?: readonly string[] }
  /** All the outputs of a study. On its own it stands for the first. */
  | { type: 'study'; items: Value[]; names: readonly string[] }
  /** What `plot` and the like return: `fill` takes it, and it can be the formula's result. */
  | { type: 'plot'; series: SeriesValue; shift?: number; level?: boolean }
  | { type: 'void' };

export const VOID: Value = { type: 'void' };

export const numberValue = (node: Node): SeriesValue => ({ type: 'number', node });
export const booleanValue = (node: Node): SeriesValue => ({ type: 'boolean', node });
export const textValue = (text: string): Value => ({ type: 'text', text });

export function isText({ type }: Value): boolean {
  return type === 'text' || type === 'field' || type === 'message';
}

export function describeValue(value: Value): string {
  if (isText(value)) return 'text';
  switch (value.type) {
    case 'boolean':
      return 'a condition';
    case 'color':
      return 'a colour';
    case 'tuple':
      return `a group of ${value.items.length} values`;
    case 'plot':
      return 'a plot';
    case 'void':
      return 'without a value';
    default:
      return 'a number';
  }
}
