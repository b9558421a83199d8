import { param } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import { formatNumber } from '../../market/format';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { floorIndex } from '../../util/search';
import { blankSeries } from '../columns';
import { defineStudy, output } from '../study';
import { Zone } from './zones';

const ATR_LENGTH = 14;
const MOST_ZONES = 40;
const THINNEST_IN_ATRS = 0.25;

const LOOKS = {
  fresh: { opacity: 28, text: '', part: 'Fresh zones' },
  tested: { opacity: 17, text: 'Retested', part: 'Retested zones' },
  flipped: { opacity: 9, text: 'Flipped', part: 'Flipped zones' },
};

/** The zones of one side, by the bar whose close completes the reaction away from them. */
function reactions(
  bars: Bars,
  atr: Float64Array,
  side: number,
  span: number,
  factor: number,
): Map<number, Zone> {
  const { open, close } = bars;
  const wick = side > 0 ? bars.low : bars.high;
  const zones = new Map<number, Zone>();
  for (let i = span, reacting = false, used = -1; i < close.length; i++) {
    let base = i - 1;
    for (let j = i - 2; j >= i - span; j--) if (side * wick[j] < side * wick[base]) base = j;
    const reacts = atr[base] > 0 && side * (close[i] - wick[base]) >= factor * atr[base];
    if (reacts && !reacting && base !== used) {
      const height = Math.max(side * (open[base] - wick[base]) || 0, THINNEST_IN_ATRS * atr[base]);
      const bottom = side > 0 ? wick[base] : wick[base] - height;
      const zone = new Zone(side, base, bottom, bottom + height);
      if (side * close[i] > side * zone.near(i)) zones.set(i, zone);
      used = base;
    }
    reacting = reacts;
  }
  return zones;
}

/** Whether the trend at a bar lets a zone of one side form. */
function trendFilter(close: Float64Array, trend: string): (bar: number, side: number) => boolean {
  if (trend === 'None') return () => true;
  const fast = ta.sma(close, 50);
  const slow = trend === 'SMA 50' ? undefined : ta.sma(close, 200);
  return (bar, side) => {
    if (Number.isNaN((slow ?? fast)[bar])) return false;
    const isUp = close[bar] > fast[bar] && (!slow || fast[bar] > slow[bar]);
    return isUp === side > 0;
  };
}

function zoneBox({ side, start, top, bottom, state }: Zone, last: number): Shape {
  const { opacity, text, part } = LOOKS[state as keyof typeof LOOKS];
  const fill = `${side > 0 ? 'up' : 'down'}/${opacity}` as const;
  const tooltip = `${side > 0 ? 'Demand' : 'Supply'}, ${state === 'tested' ? 'retested' : state}: ${formatNumber(bottom)} to ${formatNumber(top)}`;
  return {
    kind: 'box',
    from: { x: start, y: top },
    to: { x: last, y: bottom },
    extend: 'right',
    fill,
    text,
    part,
    tooltip,
  };
}

const OUTPUTS = {
  demandTop: output.hidden('Nearest demand: top'),
  demandBottom: output.hidden('Nearest demand: bottom'),
  supplyTop: output.hidden('Nearest supply: top'),
  supplyBottom: output.hidden('Nearest supply: bottom'),
  newDemand: output.signal('New demand zone'),
  newSupply: output.signal('New supply zone'),
  demandHeld: output.signal('Demand retested'),
  supplyHeld: output.signal('Supply retested'),
  demandBroken: output.signal('Demand broken'),
  supplyBroken: output.signal('Supply broken'),
};

type Series = Record<keyof typeof OUTPUTS, Float64Array>;

/** Moves every zone on to bar `i`, signals what held or broke, and drops those that are spent. */
function advanceZones(zones: Zone[], bars: Bars, i: number, removePierced: boolean, series: Series): void {
  for (let n = zones.length - 1; n >= 0; n--) {
    const zone = zones[n];
    const isDemand = zone.side > 0;
    const event = zone.advance(bars, i, 'close');
    if (event === 'none') continue;
    const pierced = event !== 'broken' && (isDemand ? bars.low[i] < zone.bottom : bars.high[i] > zone.top);
    if (zone.breaks > 1 || (pierced && removePierced)) zones.splice(n, 1);
    else if (event === 'held') series[isDemand ? 'demandHeld' : 'supplyHeld'][i] = 1;
    if (event === 'broken') series[isDemand ? 'demandBroken' : 'supplyBroken'][i] = 1;
  }
}

export const atrImpulseSupplyDemandZonesStudy = defineStudy({
  id: 'atr-impulse-supply-demand-zones',
  name: 'Supply and Demand Zones',
  shortName: 'Supply/Demand',
  family: 'Structure',
  description: 'Zones that the price left sharply, shaded as fresh, retested, or flipped and retested.',
  placement: 'overlay',
  method:
    "A zone forms when a close is first far enough, in ATR(14), from the extreme of the reaction bars before it. It spans that bar's extreme to its open, and at least a quarter of an ATR. A retest reaches it and closes back outside. It is hidden while the close is inside and from a break until a retest, and removed by a second break. The latest 40 are followed.",
  params: {
    factor: param.float('Reaction, in ATRs', 3, 0.1, 20),
    span: param.int('Reaction bars', 3, 1, 100),
    trend: param.choice('Trend filter', ['None', 'SMA 50', 'SMA 50 and 200']),
    removePierced: param.bool('Remove zones pierced by a wick', false),
    limit: param.float('Show within, in ATRs (0: all)', 10, 0, 1000, 1),
    until: param.time('Stop at'),
  },
  outputs: OUTPUTS,
  colorNames: { up: 'Demand', down: 'Supply' },
  columns: ['open', 'high', 'low'],
  lookback: () => Infinity,
  compute({ bars }, { factor, span, trend, removePierced, limit, until }) {
    const { time, close } = bars;
    const last = until === 0 ? close.length - 1 : floorIndex(time, until);
    const atr = ta.atr(bars, ATR_LENGTH);
    const allowed = trendFilter(close, trend);
    const formed = [1, -1].map((side) => reactions(bars, atr, side, span, factor));
    const series = blankSeries(OUTPUTS, close.length);
    const { demandTop, demandBottom, supplyTop, supplyBottom } = series;
    const zones: Zone[] = [];
    const isShown = (zone: Zone, bar: number): boolean =>
      !zone.entered &&
      zone.state !== 'broken' &&
      !(limit > 0 && zone.side * (close[bar] - zone.near(bar)) > limit * atr[bar]);

    function markNearest(i: number): void {
      for (const zone of zones) {
        const isDemand = zone.side > 0;
        if ((isDemand ? demandTop[i] >= zone.top : supplyBottom[i] <= zone.bottom) || !isShown(zone, i))
          continue;
        (isDemand ? demandTop : supplyTop)[i] = zone.top;
        (isDemand ? demandBottom : supplyBottom)[i] = zone.bottom;
      }
    }

    for (let i = 0; i <= last; i++) {
      advanceZones(zones, bars, i, removePierced, series);
      for (const byBar of formed) {
        const zone = byBar.get(i);
        if (!zone || !allowed(i, zone.side)) continue;
        if (zones.push(zone) > MOST_ZONES) zones.shift();
        series[zone.side > 0 ? 'newDemand' : 'newSupply'][i] = 1;
      }
      markNearest(i);
    }
    for (const level of [demandTop, demandBottom, supplyTop, supplyBottom]) level.fill(level[last], last + 1);
    return {
      series,
      visuals: () => ({
        shapes: zones.filter((zone) => isShown(zone, last)).map((zone) => zoneBox(zone, last)),
      }),
    };
  },
});
