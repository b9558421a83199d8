import { param } from '../../analysis/params';
import { mixPrices, pointAlong } from '../../shapes/line';
import { levelLines, type Level } from '../levels';
import { defineLineTool, label, solid } from '../tool-parts';

/** Slopes as multiples of the 1/1 line, which runs through the second anchor. */
const RAYS: Level[] = [
  { ratio: 1 / 8, color: 'red' },
  { ratio: 1 / 4, color: 'pink' },
  { ratio: 1 / 3, color: 'purple' },
  { ratio: 1 / 2, color: 'blue' },
  { ratio: 1 },
  { ratio: 2, color: 'teal' },
  { ratio: 3, color: 'green' },
  { ratio: 4, color: 'yellow' },
  { ratio: 8, color: 'orange' },
];

/** 1/1 is the main line, so it comes first. */
const ORDER = [4, 0, 1, 2, 3, 5, 6, 7, 8];

export const gannFan = defineLineTool({
  id: 'gann-fan',
  name: 'Gann fan',
  icon: ['M5.5 18.5L21 3M5 18L12 3M6 19l15-7M6 20h15M4 18V3', 4, 20],
  anchors: 2,
  defaultStyle: solid('muted', 1),
  options: { shading: param.int('Shading %', 6, 0, 100), labels: param.bool('Labels', true) },
  lines(input) {
    const [from, { x, y }] = input.points;
    const lines = levelLines(input, RAYS, (ratio) => ({
      from,
      to: { x, y: mixPrices(from.y, y, ratio, input.log) },
      extend: 'right',
    }));
    return ORDER.map((index) => lines[index]);
  },
  extras: ({ options, log }, lines) =>
    (options.labels ? lines : []).map(({ from, to, stroke }, i) => {
      const { ratio } = RAYS[ORDER[i]];
      // Time units over price units, as Gann wrote them.
      const text = ratio < 1 ? `${Math.round(1 / ratio)}/1` : `1/${ratio}`;
      const at = pointAlong(from, to, Math.min(1, 1 / ratio), log);
      return label(at, text, { color: stroke.color, side: ratio > 1 ? 'above' : 'right' });
    }),
});
