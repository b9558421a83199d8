import { param } from '../../analysis/params';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { barLabel, latestSignals, MOST_MARKS } from '../marks';
import { colorBySign } from '../parts';
import { defineStudy, output } from '../study';

interface Tower {
  bar: number;
  top: number;
  bottom: number;
  direction: number;
}

const OUTPUTS = {
  centre: output.line('Centre', 'up', { width: 2, plot: 'step' }),
  top: output.hidden('Top'),
  bottom: output.hidden('Bottom'),
  direction: output.hidden('Direction: 1 up, -1 down'),
  bullish: output.signal('Turns up'),
  bearish: output.signal('Turns down'),
};

function towerBoxes(towers: Tower[], count: number): Shape[] {
  return towers.slice(-4 * MOST_MARKS).map(({ bar, top, bottom, direction }, i, shown) => ({
    kind: 'box',
    from: { x: bar - 0.5, y: top },
    to: { x: (shown[i + 1]?.bar ?? count) - 0.5, y: bottom },
    fill: direction > 0 ? 'up/22' : 'down/22',
    part: 'Towers',
  }));
}

export const pagodaReversalBarsStudy = defineStudy({
  id: 'pagoda-reversal-bars',
  name: 'Pagoda Reversal Bars',
  shortName: 'Pagoda',
  family: 'Structure',
  description: 'Tower bars that change only when the close clears the earlier ones by a margin.',
  placement: 'overlay',
  method:
    'A close beyond the last tower adds one in its direction; a reversal must clear the last three. A new tower runs from the edge of the last one to the close. The margin is the largest of the three filters, each off at 0.',
  params: {
    towers: param.int('Towers to clear for a reversal', 3, 1, 20),
    amount: param.float('Margin in price', 0, 0, 1e6, 0.01),
    percent: param.float('Margin, % of the last tower', 0, 0, 500, 5),
    atrMultiple: param.float('Margin in ATRs', 0.25, 0, 10, 0.05),
    atrLength: param.int('ATR length', 14),
    labels: param.bool('Show B and S labels', true),
  },
  outputs: OUTPUTS,
  colorNames: { up: 'Rising centre line', down: 'Falling centre line' },
  columns: ['high', 'low'],
  lookback: () => Infinity,
  compute({ bars }, { towers: depth, amount, percent, atrMultiple, atrLength, labels }) {
    const { close } = bars;
    const atr = ta.atr(bars, atrLength);
    const series = blankSeries(OUTPUTS, close.length);
    const { centre, top, bottom, direction, bullish, bearish } = series;
    const towers: Tower[] = [];
    let last: Tower = { bar: 0, top: close[0], bottom: close[0], direction: 0 };
    let ceiling = close[0];
    let floor = close[0];
    for (let i = 1; i < close.length; i++) {
      const byAtr = atrMultiple > 0 ? atrMultiple * atr[i] : 0;
      const margin = Math.max(amount, ((last.top - last.bottom) * percent) / 100, byAtr);
      const move = close[i] > ceiling + margin ? 1 : close[i] < floor - margin ? -1 : 0;
      if (move !== 0) {
        if (move === -last.direction) (move > 0 ? bullish : bearish)[i] = 1;
        last = {
          bar: i,
          top: move > 0 ? close[i] : last.bottom,
          bottom: move > 0 ? last.top : close[i],
          direction: move,
        };
        towers.push(last);
        ceiling = last.top;
        floor = last.bottom;
        for (let n = Math.max(0, towers.length - depth); n < towers.length; n++) {
          if (move > 0) floor = Math.min(floor, towers[n].bottom);
          else ceiling = Math.max(ceiling, towers[n].top);
        }
      }
      if (towers.length === 0) continue;
      top[i] = last.top;
      bottom[i] = last.bottom;
      centre[i] = (last.top + last.bottom) / 2;
      direction[i] = last.direction;
    }
    const turns = (): Shape[] => [
      ...latestSignals(bullish).map((bar) => barLabel(bars, bar, 'below', 'B', 'up', true)),
      ...latestSignals(bearish).map((bar) => barLabel(bars, bar, 'above', 'S', 'down', true)),
    ];
    return {
      series,
      visuals: () => ({
        shapes: [
          ...towerBoxes(towers, close.length),
          ...(labels ? turns() : []).map((label) => ({ ...label, part: 'B and S labels' })),
        ],
        colors: { centre: colorBySign(direction) },
      }),
    };
  },
});
