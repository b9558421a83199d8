export type ExitReason = 'signal' | 'stop' | 'trailing-stop' | 'target' | 'time' | 'hours' | 'end';

export interface PartialExit {
  bar: number;
  price: number;
  /** Of the trade's quantity, from 0 to 1. */
  share: number;
}

/** Money is in the account's currency. */
export interface Trade {
  entryBar: number;
  exitBar: number;
  /** Bars during which it was held: an exit at the open leaves that bar out. */
  bars: number;
  entryPrice: number;
  exitPrice: number;
  reason: ExitReason;
  /** The last bar touched both the stop and the target, or the stop and the entry order, in an unknown order. */
  ambiguous: boolean;
  quantity: number;
  /** As first set; NaN without one. */
  stop: number;
  target: number;
  fees: number;
  /** After fees, and as a percentage of the position's value at entry. */
  profit: number;
  return: number;
  /** The move in price that it gained, per unit. */
  points: number;
  /** What the target closed, if not all of it. The exit is then that of the rest. */
  partial: PartialExit | undefined;
}

/** How many entry signals came to nothing, or to a doubtful trade, by cause. */
export type Mishaps = Record<
  | 'hours'
  | 'level'
  | 'unfilled'
  | 'rate'
  | 'oldRate'
  | 'leverage'
  | 'size'
  | 'ruin'
  | 'paper'
  | 'stopSide'
  | 'targetSide',
  number
>;

export function noMishaps(): Mishaps {
  return {
    hours: 0,
    level: 0,
    unfilled: 0,
    rate: 0,
    oldRate: 0,
    leverage: 0,
    size: 0,
    ruin: 0,
    paper: 0,
    stopSide: 0,
    targetSide: 0,
  };
}

export interface Ledger {
  /** The bars tested, both included. */
  first: number;
  last: number;
  trades: Trade[];
  /** At each tested bar's close, by bar. */
  equity: Float64Array;
  rates: Float64Array | undefined;
  signals: number;
  mishaps: Mishaps;
}
