import type { MarketData } from '../analysis/market-data';
import { newSeries } from '../ta/series';
import { markToMarket, nextTrue, prefetch, waitForSignal } from './bar-loops';
import { Broker } from './broker';
import { firstTouched } from './intrabar';
import { noMishaps, type ExitReason, type Ledger, type Mishaps, type Trade } from './ledger';
import { fillOrder, movedTo, type Fill } from './orders';
import { conversionRates, rateExpiry } from './rate';
import type { Signals } from './rules';
import { Schedule } from './schedule';
import { directionOf, type Strategy } from './strategy';

/** Trades one position at a time. It reads nothing from a bar before that bar would have shown it. */
export class Simulation implements Ledger {
  readonly first: number;
  readonly last: number;
  readonly trades: Trade[] = [];
  readonly equity: Float64Array;
  readonly rates: Float64Array | undefined;
  readonly mishaps = noMishaps();
  signals = 0;
  readonly broker: Broker;
  private readonly schedule: Schedule;
  private readonly direction: number;
  private readonly rateExpiry: number;
  private cash: number;
  /** The price at which the open trade's order was reached, if that was during its bar. */
  private reached = NaN;

  constructor(
    private readonly data: MarketData,
    private readonly rules: Signals,
    private readonly strategy: Strategy,
  ) {
    this.schedule = new Schedule(data, strategy);
    this.first = this.schedule.first;
    this.last = this.schedule.last;
    this.broker = new Broker(strategy, data.info);
    this.rates = strategy.rate && conversionRates(data, strategy.rate);
    this.rateExpiry = strategy.rate ? rateExpiry(data, strategy.rate.symbol) : Infinity;
    this.equity = newSeries(this.last + 1);
    this.direction = directionOf(strategy);
    this.cash = strategy.capital;
  }

  run(): this {
    prefetch(this.data.bars.open, this.first, this.last);
    for (let bar = this.first; ;) {
      bar = waitForSignal(this.rules.entry, this.equity, this.cash, bar, this.last);
      if (bar === this.last) return this;
      const trade = this.open(bar);
      if (trade) {
        this.hold(trade);
        bar = trade.exitBar;
      } else bar++;
    }
  }

  private rateAt(bar: number): number {
    return this.rates ? this.rates[bar] : 1;
  }

  private skip(cause: keyof Mishaps): undefined {
    this.mishaps[cause]++;
    return undefined;
  }

  /** `price` is that of a limit or stop order. */
  private fillOf(signal: number, price: number): Fill | undefined {
    const { data, schedule } = this;
    const { order } = this.strategy;
    const from = signal + 1;
    if (!order)
      return schedule.admits(from)
        ? { bar: from, price: data.bars.open[from], midBar: false }
        : this.skip('hours');
    if (Number.isNaN(price)) return this.skip('level');
    const resting = { price, side: this.orderSide, from, to: Math.min(signal + order.bars, this.last) };
    return fillOrder(resting, data.bars, this.rules.entry, schedule) ?? this.skip('unfilled');
  }

  private get orderSide(): number {
    return this.strategy.order?.kind === 'limit' ? -this.direction : this.direction;
  }

  private open(signal: number): Trade | undefined {
    const { rules, broker, direction, strategy } = this;
    const close = this.data.bars.close[signal];
    this.signals++;
    const planned = rules.order ? broker.toTick(rules.order[signal], this.orderSide) : close;
    const fill = this.fillOf(signal, planned);
    if (!fill) return undefined;
    if (this.cash <= 0) return this.skip('ruin');
    const rate = this.rateAt(fill.bar - 1);
    if (Number.isNaN(rate)) return this.skip('rate');

    const price = strategy.order?.kind === 'limit' ? fill.price : broker.fill(fill.price, direction);
    const stop = rules.stop
      ? broker.toTick(movedTo(planned, close, rules.stop[signal], strategy.stop), -direction)
      : NaN;
    let target = rules.target
      ? broker.toTick(movedTo(planned, close, rules.target[signal], strategy.target), direction)
      : NaN;
    if ((rules.stop && Number.isNaN(stop)) || (rules.target && Number.isNaN(target)))
      return this.skip('level');
    if (strategy.target?.kind === 'reward-risk') {
      target = broker.toTick(price + direction * strategy.target.ratio * Math.abs(price - stop), direction);
    } else if (direction * (target - planned) < 0) this.mishaps.targetSide++;
    if (direction * (planned - stop) < 0) this.mishaps.stopSide++;

    // An open that lands just short of the stop must not buy an enormous position.
    const toStop = Math.max(direction * (price - stop), direction * (planned - stop));
    const quantity = broker.quantity(this.cash, price, toStop, rate);
    if (quantity === 0 && strategy.size.kind !== 'kelly') return this.skip('size');
    if (strategy.size.kind === 'risk' && quantity * Math.abs(price) * broker.pointValue * rate > this.cash)
      this.mishaps.leverage++;
    for (let bar = signal + 1; bar < fill.bar; bar++) this.equity[bar] = this.cash;
    this.reached = fill.midBar ? fill.price : NaN;
    return {
      entryBar: fill.bar,
      exitBar: this.last,
      bars: 0,
      entryPrice: price,
      exitPrice: NaN,
      reason: 'end',
      ambiguous: false,
      quantity,
      stop,
      target,
      fees: broker.fee(quantity, price, rate),
      profit: NaN,
      return: NaN,
      points: NaN,
      partial: undefined,
    };
  }

  /** Whichever comes first closes the trade: a stop or target, an exit signal, or the clock. */
  private hold(trade: Trade): void {
    const { entryBar } = trade;
    const { open, close } = this.data.bars;
    const curfew = this.schedule.curfew(entryBar);
    // The last bar that is held to its close, and why.
    const expiry = entryBar + (this.strategy.maxBars ?? this.last + 1) - 1;
    let through = Math.min(expiry, this.last);
    let atOpen = expiry < this.last;
    let reason: ExitReason = atOpen ? 'time' : 'end';
    if (curfew && curfew.bar <= through) {
      atOpen = curfew.atOpen;
      through = atOpen ? curfew.bar - 1 : curfew.bar;
      reason = 'hours';
    }
    const signalsUntil = atOpen ? through + 1 : through;
    const { exit } = this.rules;
    if (this.strategy.stop || this.strategy.target) {
      if (this.watchLevels(trade, through)) return;
    }
    const signal = exit ? nextTrue(exit, entryBar, signalsUntil) : signalsUntil;
    if (signal < signalsUntil) this.close(trade, signal + 1, open[signal + 1], 'signal', true);
    else if (atOpen) this.close(trade, through + 1, open[through + 1], reason, true);
    else this.close(trade, through, close[through], reason, false);
  }

  /** Closes the trade if its stop or target trades by bar `through`, and before an exit signal. */
  private watchLevels(trade: Trade, through: number): boolean {
    const { direction, rules, data } = this;
    const { open, high, low, close } = data.bars;
    const [worst, best] = direction > 0 ? [low, high] : [high, low];
    const trail = this.strategy.stop?.kind === 'trailing-atr' ? rules.stop : undefined;
    let { stop, target } = trade;
    for (let bar = trade.entryBar; bar <= through; bar++) {
      const stopped: ExitReason = stop === trade.stop ? 'stop' : 'trailing-stop';
      const midBar = bar === trade.entryBar && !Number.isNaN(this.reached);
      const start = midBar ? this.reached : open[bar];
      if (direction * (start - stop) <= 0) return this.close(trade, bar, start, stopped, true);
      if (direction * (start - target) >= 0) {
        if (!this.takePart(trade, bar, start)) return this.close(trade, bar, start, 'target', true);
        target = NaN;
      }
      const hitStop = direction * (worst[bar] - stop) <= 0;
      let hitTarget = direction * (best[bar] - target) >= 0;
      if (midBar) {
        // The side that the price came from may have traded before the fill. Only a close there proves otherwise.
        const rose = this.orderSide === direction;
        trade.ambiguous = hitStop && (hitTarget || (rose && direction * (close[bar] - stop) > 0));
        hitTarget &&= !hitStop && (rose || direction * (close[bar] - target) >= 0);
      } else if (hitStop && hitTarget) {
        const first = firstTouched(data, bar, Math.min(stop, target), Math.max(stop, target));
        trade.ambiguous = first === undefined;
        hitTarget = first === target;
      }
      if (hitTarget) {
        if (!this.takePart(trade, bar, target)) return this.close(trade, bar, target, 'target', false);
        target = NaN;
      }
      if (hitStop) return this.close(trade, bar, stop, stopped, false);
      if (rules.exit?.[bar] === 1) return false;
      if (trail) stop = this.trailed(stop, trail[bar]);
    }
    return false;
  }

  /** False if the target closes all of the trade. */
  private takePart(trade: Trade, bar: number, price: number): boolean {
    const share = this.broker.targetShare(trade.quantity);
    if (share < 1) trade.partial = { bar, price, share };
    return share < 1;
  }

  /** A trailing stop only ever tightens. */
  trailed(stop: number, level: number): number {
    return this.direction * (level - stop) > 0 ? this.broker.toTick(level, -this.direction) : stop;
  }

  private close(trade: Trade, bar: number, price: number, reason: ExitReason, atOpen: boolean): true {
    const { broker, direction, equity, rates } = this;
    const { entryBar, entryPrice, quantity, partial } = trade;
    const perPoint = direction * quantity * broker.pointValue;
    const entryRate = this.rateAt(entryBar - 1);
    const atClose = !atOpen && (reason === 'end' || reason === 'hours');
    trade.exitBar = bar;
    trade.bars = bar - entryBar + (atOpen ? 0 : 1);
    // A target is a limit order, which does not slip.
    trade.exitPrice = reason === 'target' ? price : broker.fill(price, -direction);
    trade.reason = reason;
    trade.points = 0;

    let gain = 0;
    let unitReturn = 0;
    let held = 1;
    for (let from = entryBar, part = partial; ; part = undefined) {
      const to = part ? part.bar : bar;
      const share = part ? part.share : held;
      const exit = part ? part.price : trade.exitPrice;
      const rate = this.rateAt(atClose && !part ? to : to - 1);
      const points = direction * (exit - entryPrice);
      markToMarket(
        equity,
        this.data.bars.close,
        rates,
        this.cash + gain - trade.fees,
        entryPrice,
        held * perPoint,
        from,
        to,
      );
      gain += (exit - entryPrice) * share * perPoint * rate;
      trade.points += share * points;
      trade.fees += broker.fee(share * quantity, exit, rate);
      if (this.strategy.size.kind === 'kelly')
        unitReturn += share * broker.unitReturn(points, entryPrice, exit, entryRate, rate);
      if (!part) break;
      held -= share;
      from = to;
    }
    trade.profit = gain - trade.fees;
    trade.return = (100 * trade.profit) / Math.abs(entryPrice * perPoint * entryRate);
    this.cash += trade.profit;
    if (this.strategy.size.kind === 'kelly') broker.record.add(unitReturn);
    if (rates && this.data.bars.time[bar] > this.rateExpiry) this.mishaps.oldRate++;
    if (quantity > 0) this.trades.push(trade);
    else this.mishaps.paper++;
    return true;
  }
}
