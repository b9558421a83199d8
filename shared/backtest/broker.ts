import { ChartroomError } from '../errors';
import type { SymbolInfo } from '../market/symbol';
import { WinsAndLosses } from '../risk/kelly';
import { unitsAtRisk, wholeLots } from '../risk/size';
import type { Strategy } from './strategy';

/** Kelly sizing follows this many trades on paper before it stakes anything. */
export const KELLY_WARM_UP = 10;

/** Prices, costs and sizes for one strategy on one symbol. */
export class Broker {
  readonly pointValue: number;
  /** Returns of the trades so far, paper ones included. */
  readonly record = new WinsAndLosses();
  private readonly tick: number;

  constructor(
    private readonly strategy: Strategy,
    info: SymbolInfo,
  ) {
    this.pointValue = strategy.pointValue ?? info.pointValue;
    this.tick = strategy.tickSize ?? info.tickSize ?? 0;
    if (strategy.slippageTicks > 0 && this.tick === 0) {
      throw new ChartroomError(
        'invalid',
        `Slippage in ticks needs a tick size, and ${info.symbol} has none. Set one.`,
      );
    }
  }

  /** What a market order gets. `side` is 1 to buy and -1 to sell. */
  fill(price: number, side: number): number {
    const { slippagePercent, slippageTicks } = this.strategy;
    return price + side * ((Math.abs(price) * slippagePercent) / 100 + slippageTicks * this.tick);
  }

  /** The next tick above (`side` 1) or below, unless the price is on one. */
  toTick(price: number, side: number): number {
    const onTick = this.tick === 0 ? price : side * Math.ceil((side * price) / this.tick - 1e-7) * this.tick;
    // Rounded, so that a stop at 0.3 − 0.1 is touched by a low of 0.2.
    return Number(onTick.toPrecision(14));
  }

  fee(quantity: number, price: number, rate: number): number {
    return quantity > 0 ? this.strategy.feePerOrder + quantity * this.unitFee(price, rate) : 0;
  }

  /** How many units to trade; 0 if none can be. `toStop` is in points. */
  quantity(equity: number, price: number, toStop: number, rate: number): number {
    const { size, lot, feePerOrder } = this.strategy;
    let units = size.value;
    if (size.kind === 'risk')
      units = unitsAtRisk((equity * size.value) / 100, toStop, this.pointValue * rate);
    else if (size.kind !== 'quantity') {
      // The budget pays the entry fee too, so that all of the equity is never more than there is.
      const unitCost = Math.abs(price) * this.pointValue * rate + this.unitFee(price, rate);
      units = (this.budget(equity) - feePerOrder) / unitCost;
    }
    return units > 0 && units < Infinity ? wholeLots(units, lot) : 0;
  }

  /** The share of a position that its target closes: whole lots, or all of it if the part is less than one. */
  targetShare(quantity: number): number {
    const { targetPart = 100, lot } = this.strategy;
    if (targetPart === 100 || quantity === 0) return targetPart / 100;
    return wholeLots((quantity * targetPart) / 100, lot) / quantity || 1;
  }

  /** A trade's result per unit of money, after the fees that grow with size. */
  unitReturn(points: number, entry: number, exit: number, entryRate: number, exitRate: number): number {
    const fees = this.unitFee(entry, entryRate) + this.unitFee(exit, exitRate);
    return (points * this.pointValue * exitRate - fees) / (Math.abs(entry) * this.pointValue * entryRate);
  }

  private unitFee(price: number, rate: number): number {
    const { feePercent, feePerUnit } = this.strategy;
    return (Math.abs(price) * this.pointValue * rate * feePercent) / 100 + feePerUnit;
  }

  private budget(equity: number): number {
    const { kind, value } = this.strategy.size;
    if (kind === 'cash') return value;
    if (kind === 'equity') return (equity * value) / 100;
    return this.record.count < KELLY_WARM_UP ? 0 : equity * Math.min(1, (this.record.kelly * value) / 100);
  }
}
