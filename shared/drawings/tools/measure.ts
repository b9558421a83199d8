import { percentMove } from '../../market/change';
import { formatCount, formatPercent } from '../../market/format';
import { DAY, HOUR, MINUTE, SECOND } from '../../market/timeframe';
import { withOpacity } from '../../shapes/color';
import { mixPrices } from '../../shapes/line';
import { defineTool } from '../tool';
import { cornerHandles, label, line, solid } from '../tool-parts';

/** The two largest units, such as `6d 4h`. */
function formatDuration(millis: number): string {
  const size = Math.abs(millis);
  const parts = [
    `${Math.floor(size / DAY)}d`,
    `${Math.floor((size % DAY) / HOUR)}h`,
    `${Math.floor((size % HOUR) / MINUTE)}m`,
    `${Math.floor((size % MINUTE) / SECOND)}s`,
  ].filter((part) => !part.startsWith('0'));
  return (millis < 0 ? '-' : '') + (parts.slice(0, 2).join(' ') || '0d');
}

/** The change in price, percent, bars and time. It takes the `down` colour when price falls. */
export const measure = defineTool({
  id: 'measure',
  name: 'Measure',
  icon: ['M2.5 16.5l14-14 5 5-14 14zM6 13l2 2M9.5 9.5l2 2M13 6l2 2'],
  anchors: 2,
  defaultStyle: solid('blue', 1),
  options: {},
  ...cornerHandles,
  shapes({ points: [from, to], style, log, formatPrice, timeAt }) {
    const change = to.y - from.y;
    const color = change < 0 ? 'down' : style.color;
    const styled = { style: { ...style, color }, log };
    const x = (from.x + to.x) / 2;
    const y = mixPrices(from.y, to.y, 0.5, log);
    const percent = formatPercent(percentMove(from.y, to.y));
    const price = `${change < 0 ? '-' : '+'}${formatPrice(Math.abs(change))} (${percent})`;
    const time = `${formatCount(Math.round(to.x - from.x), 'bar')}, ${formatDuration(timeAt(to.x) - timeAt(from.x))}`;
    return [
      { kind: 'box', from, to, fill: withOpacity(color, 15) },
      line(styled, { x, y: from.y }, { x, y: to.y }, { arrow: true }),
      line(styled, { x: from.x, y }, { x: to.x, y }, { arrow: true }),
      label({ x, y: to.y }, `${price}\n${time}`, {
        background: color,
        side: change < 0 ? 'below' : 'above',
        size: 12,
        pinned: true,
      }),
    ];
  },
});
