import { param } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import type { Shape } from '../../shapes/shape';
import { blankSeries } from '../columns';
import { MOST_MARKS } from '../marks';
import { defineStudy, output } from '../study';
import { confirmedPivots, type Pivot } from './pivots';
import { Zone, type BreakRule } from './zones';

/** The band from one pivot through a later one; nothing if it broke before the later one was confirmed. */
function joinPivots(bars: Bars, first: Pivot, second: Pivot, rule: BreakRule): Zone | undefined {
  const side = first.isHigh ? -1 : 1;
  const wickOf = ({ bar, price }: Pivot): number =>
    Math.max(0, Math.min(side * (bars.open[bar] - price), side * (bars.close[bar] - price))) || 0;
  const height = Math.min(wickOf(first), wickOf(second));
  const bottom = side > 0 ? first.price : first.price - height;
  const top = side > 0 ? first.price + height : first.price;
  const zone = new Zone(
    side,
    first.bar,
    bottom,
    top,
    (second.price - first.price) / (second.bar - first.bar),
  );
  for (let i = first.bar + 1; i <= second.confirmed; i++)
    if (i !== second.bar && zone.advance(bars, i, rule) === 'broken') return undefined;
  return zone;
}

function furthestOf(zones: Zone[], bar: number, price: number): number {
  const distances = zones.map((zone) => Math.abs(zone.near(bar) - price));
  return distances.indexOf(Math.max(...distances));
}

function bandShapes(zone: Zone, end: number, active: boolean): Shape[] {
  const isSupport = active === zone.side > 0;
  const hue = isSupport ? 'up' : 'down';
  const [near, far] = [(x: number) => zone.near(x), (x: number) => zone.far(x)].map((edge) => ({
    from: { x: zone.start, y: edge(zone.start) },
    to: { x: end, y: edge(end) },
  }));
  const stroke = { color: `${hue}/${active ? 80 : 35}` } as const;
  const extend = active ? 'right' : 'none';
  const part = active ? 'Active zones' : 'Broken zones';
  return [
    { kind: 'line', ...far, part, stroke, extend, fillTo: { ...near, color: `${hue}/${active ? 20 : 10}` } },
    { kind: 'line', ...near, part, stroke, extend },
  ];
}

const OUTPUTS = {
  supportTop: output.hidden('Nearest support: top'),
  supportBottom: output.hidden('Nearest support: bottom'),
  resistanceTop: output.hidden('Nearest resistance: top'),
  resistanceBottom: output.hidden('Nearest resistance: bottom'),
  touched: output.signal('Zone touched'),
  supportBroken: output.signal('Support broken'),
  resistanceBroken: output.signal('Resistance broken'),
};

export const pivotTrendlineZonesStudy = defineStudy({
  id: 'pivot-trendline-zones',
  name: 'Trendline Zones',
  shortName: 'Trend Zones',
  family: 'Structure',
  description: 'Sloping bands through unbroken pairs of pivots, as thick as the shorter of their two wicks.',
  placement: 'overlay',
  method:
    'Each newly confirmed pivot is joined to the earlier ones of its kind, nearest first. A band breaks when the close, or a wick, passes its outer edge.',
  params: {
    left: param.int('Bars before a pivot', 3),
    right: param.int('Bars after a pivot', 3),
    pivots: param.int('Pivots to look back', 3, 1, 20),
    zones: param.int('Active zones', 3, 1, 50),
    replace: param.choice('Zone to replace', ['Oldest', 'Furthest']),
    cross: param.choice('Broken by', ['Close', 'Wick']),
    keepBroken: param.bool('Keep broken zones', false),
  },
  outputs: OUTPUTS,
  colorNames: { up: 'Support', down: 'Resistance' },
  columns: ['open', 'high', 'low'],
  lookback: () => Infinity,
  compute({ bars }, { left, right, pivots: depth, zones: most, replace, cross, keepBroken }) {
    const { close } = bars;
    const rule = cross === 'Close' ? 'close' : 'wick';
    const pivots = confirmedPivots(bars, left, right);
    const series = blankSeries(OUTPUTS, close.length);
    const { supportTop, supportBottom, resistanceTop, resistanceBottom } = series;
    const [highs, lows]: Pivot[][] = [[], []];
    const active: Zone[] = [];
    const broken: { zone: Zone; bar: number }[] = [];

    function advanceZones(i: number): void {
      for (let n = active.length - 1; n >= 0; n--) {
        const zone = active[n];
        const event = zone.advance(bars, i, rule);
        if (event === 'broken') {
          series[zone.side < 0 ? 'supportBroken' : 'resistanceBroken'][i] = 1;
          broken.push({ zone, bar: i });
          active.splice(n, 1);
        } else if (event !== 'none') series.touched[i] = 1;
      }
    }

    function addZones(pivot: Pivot, i: number): void {
      const earlier = pivot.isHigh ? highs : lows;
      for (const first of earlier) {
        const zone = joinPivots(bars, first, pivot, rule);
        if (!zone) continue;
        if (active.length === most)
          active.splice(replace === 'Oldest' ? 0 : furthestOf(active, i, close[i]), 1);
        active.push(zone);
      }
      if (earlier.unshift(pivot) > depth) earlier.pop();
    }

    function markNearest(i: number): void {
      for (const zone of active) {
        const near = zone.near(i);
        if (zone.side > 0 ? supportTop[i] >= near : resistanceBottom[i] <= near) continue;
        (zone.side > 0 ? supportTop : resistanceBottom)[i] = near;
        (zone.side > 0 ? supportBottom : resistanceTop)[i] = zone.far(i);
      }
    }

    for (let i = 0, next = 0; i < close.length; i++) {
      advanceZones(i);
      while (next < pivots.length && pivots[next].confirmed === i) addZones(pivots[next++], i);
      markNearest(i);
    }
    return {
      series,
      visuals: () => ({
        shapes: [
          ...(keepBroken ? broken.slice(-MOST_MARKS) : []).flatMap(({ zone, bar }) =>
            bandShapes(zone, bar, false),
          ),
          ...active.flatMap((zone) => bandShapes(zone, close.length - 1, true)),
        ],
      }),
    };
  },
});
