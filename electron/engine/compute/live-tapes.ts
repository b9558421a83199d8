import type { LiveVolume } from '@shared/analysis/market-data';
import type { BarField } from '@shared/market/bars';
import { compareTimeframes, timeframeMillis, type Timeframe } from '@shared/market/timeframe';

/** About a week of one-minute bars. */
const BARS_KEPT = 10_000;

interface Tape {
  timeframe: Timeframe;
  bars: { time: number; buy: number; sell: number }[];
  /** As of the latest update. */
  price: number;
  volume: number;
  side: number;
}

/** The volume that each live update added to its bar, by the way the price moved. It is never stored. */
export class LiveTapes {
  private readonly tapes = new Map<string, Tape>();

  /** Of a symbol's feeds, the finest is followed. */
  record(symbol: string, timeframe: Timeframe, { time, close, volume }: Record<BarField, number>): void {
    const tape = this.tapes.get(symbol);
    if (!(volume >= 0)) return;
    if (!tape || compareTimeframes(timeframe, tape.timeframe) < 0) {
      this.tapes.set(symbol, { timeframe, bars: [{ time, buy: 0, sell: 0 }], price: close, volume, side: 0 });
      return;
    }
    let bar = tape.bars[tape.bars.length - 1];
    if (timeframe !== tape.timeframe || time < bar.time) return;
    if (time > bar.time) {
      // After a break, nothing tells how the bar's volume so far was traded.
      tape.volume = time - bar.time > timeframeMillis(timeframe) ? volume : 0;
      if (tape.bars.push((bar = { time, buy: 0, sell: 0 })) > BARS_KEPT) tape.bars.shift();
    }
    if (volume < tape.volume) return;
    tape.side = Math.sign(close - tape.price) || tape.side;
    if (tape.side !== 0) bar[tape.side > 0 ? 'buy' : 'sell'] += volume - tape.volume;
    tape.price = close;
    tape.volume = volume;
  }

  forget(symbols: readonly string[], timeframe: Timeframe): void {
    for (const symbol of symbols)
      if (this.tapes.get(symbol)?.timeframe === timeframe) this.tapes.delete(symbol);
  }

  /** Copies, for those of the symbols that have any. */
  of(symbols: readonly { symbol: string }[]): Map<string, LiveVolume> {
    const found = new Map<string, LiveVolume>();
    for (const { symbol } of symbols) {
      const tape = this.tapes.get(symbol);
      if (!tape) continue;
      const [time, buy, sell] = (['time', 'buy', 'sell'] as const).map((field) =>
        Float64Array.from(tape.bars, (bar) => bar[field]),
      );
      found.set(symbol, { timeframe: tape.timeframe, time, buy, sell });
    }
    return found;
  }
}
