import type { LiveVolume, MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import { formatCount } from '../../market/format';
import type { TimedSeries } from '../../market/periods';
import { canResample } from '../../market/timeframe';
import * as ta from '../../ta';
import type { StudyNeeds } from '../study';
import {
  coverageRows,
  findIntrabars,
  intrabarNeeds,
  noIntrabars,
  placesIn,
  type IntrabarParams,
  type Intrabars,
  type Places,
} from './intrabars';

export interface SidedVolume {
  buy: Float64Array;
  sell: Float64Array;
}

export const DELTA_METHOD =
  'An intrabar that rises is buying and one that falls is selling; a level one goes by the close before it, then by the last move. Bars without intrabars have no value. With `ticks`, the volume that each update of a live feed adds goes by the move since the update before, which needs no finer bars; updates are not stored, so those bars change when the app or the feed restarts, and replays and past dates never use them.';

export const TICKS = param.bool('Split live bars update by update', false);

type DeltaParams = IntrabarParams & { ticks: boolean };

export function deltaNeeds(params: DeltaParams): StudyNeeds {
  const { series = [] } = intrabarNeeds(params);
  return { series: params.ticks ? [...series, { timeframe: 'finest' }] : series };
}

/** What live updates showed of each bar; nothing if they are of longer bars. */
function seenLive(series: TimedSeries, live: LiveVolume | undefined): SidedVolume | undefined {
  if (!live || !canResample(live.timeframe, series.timeframe)) return undefined;
  const { starts, ends } = placesIn(series, live.time, live.timeframe);
  const [buy, sell] = [live.buy, live.sell].map((volume) =>
    ta.buildSeries(starts.length, (i) => volume.subarray(starts[i], ends[i]).reduce((a, b) => a + b, 0)),
  );
  return { buy, sell };
}

/** Volume that was not `seen` live goes by its bar's direction. */
function split({ open, close, volume }: Bars, { starts, ends }: Places, seen?: SidedVolume): SidedVolume {
  const buy = ta.constantSeries(starts.length, NaN);
  const sell = ta.constantSeries(starts.length, NaN);
  for (let i = 0, side = 0; i < starts.length; i++) {
    let bought = 0;
    let sold = 0;
    let known = false;
    for (let j = starts[i]; j < ends[i]; j++) {
      const move = close[j] - open[j] || (j > 0 ? close[j] - close[j - 1] : 0);
      side = +(move > 0) - +(move < 0) || side;
      if (Number.isNaN(volume[j])) continue;
      known = true;
      let rest = volume[j];
      if (seen) {
        // Updates may run a moment ahead of the stored bar.
        const part = Math.min(1, rest / (seen.buy[j] + seen.sell[j])) || 0;
        bought += part * seen.buy[j];
        sold += part * seen.sell[j];
        rest = Math.max(0, rest - seen.buy[j] - seen.sell[j]);
      }
      // Before the first move, the sides share the volume.
      bought += rest * (0.5 + 0.5 * side);
      sold += rest * (0.5 - 0.5 * side);
    }
    if (!known) continue;
    if (side === 0) ta.doubtTrim();
    buy[i] = bought;
    sell[i] = sold;
  }
  return { buy, sell };
}

export interface Delta extends SidedVolume {
  inside?: Intrabars;
  /** 1 on the bars that live updates split. */
  live: Float64Array;
}

/** Each bar's volume by side, missing where nothing tells. Throws a `missing-data` error if that is everywhere. */
export function deltaOf(data: MarketData, params: DeltaParams): Delta {
  const count = data.bars.time.length;
  const updates = params.ticks ? data.liveVolume : undefined;
  const inside = findIntrabars(data, params);
  const seenInside = inside && updates && seenLive({ ...inside, info: data.info }, updates);
  const { buy, sell } = inside
    ? split(inside.bars, inside, seenInside)
    : { buy: ta.constantSeries(count, NaN), sell: ta.constantSeries(count, NaN) };
  // Averages reach across bars without a value.
  if (data.offset > 0 && inside?.earlier && Number.isNaN(buy[0])) ta.doubtTrim();

  const live = ta.constantSeries(count, 0);
  const seen = seenLive(data, updates);
  if (!inside && !seen) throw noIntrabars(data, params);
  if (seen) {
    const starts = Int32Array.from(live.keys());
    const whole = split(data.bars, { starts, ends: starts.map((i) => i + 1) }, seen);
    for (let i = 0; i < count; i++) {
      live[i] = Number(seen.buy[i] + seen.sell[i] > 0);
      if (!live[i] || (seenInside && !Number.isNaN(buy[i]))) continue;
      buy[i] = whole.buy[i];
      sell[i] = whole.sell[i];
    }
  }
  return { buy, sell, inside, live };
}

/** Table rows that say where the split comes from. */
export function deltaRows({ inside, live }: Delta, params: DeltaParams, last = Infinity): [string, string][] {
  const rows = inside
    ? coverageRows({ ...inside, starts: inside.starts.slice(-last), ends: inside.ends.slice(-last) }, params)
    : [];
  const bars = live.slice(-last).reduce((sum, each) => sum + each, 0);
  if (params.ticks)
    rows.push(['Live updates', bars > 0 ? formatCount(bars, 'bar') : 'None: needs a live feed']);
  return rows;
}
