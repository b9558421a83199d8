import { param } from '../../analysis/params';
import type { Point } from '../../shapes/shape';
import { volumeProfile as profileOf, volumeProfileShape } from '../../ta';
import type { ToolInput } from '../tool';
import { defineTool } from '../tool';
import { barRange, GUIDE, label, levelPath, line, solid } from '../tool-parts';

const options = {
  rows: param.int('Rows', 24, 2, 200),
  valueArea: param.int('Value area %', 70, 1, 100),
  width: param.int('Width %', 40, 5, 100),
};

function profile(input: ToolInput<typeof options>): ReturnType<typeof profileOf> {
  const { first, last } = barRange(input);
  return first > last
    ? undefined
    : profileOf(input.bars, first, last + 1, input.options.rows, input.options.valueArea);
}

/** Volume by price between two bars. Its lines are the point of control and the value area's high and low. */
export const volumeProfile = defineTool({
  id: 'volume-profile',
  name: 'Fixed-range volume profile',
  icon: ['M4 3v18M4 5h6M4 8.5h11M4 12h17M4 15.5h13M4 19h7'],
  anchors: 2,
  defaultStyle: solid('red', 1, 'blue/5'),
  options,
  readsBars: true,
  pricePaneOnly: true,
  shapes(input) {
    const { points, style, formatPrice } = input;
    const found = profile(input);
    if (!found) {
      const [from, to] = points;
      return [
        { kind: 'box', from, to, stroke: GUIDE },
        label(to, 'No volume here', { color: 'muted', side: 'right' }),
      ];
    }
    const { first, last } = barRange(input);
    const { rows, pointOfControl, valueAreaHigh, valueAreaLow } = found;
    const across = (y: number): [Point, Point] => [
      { x: first, y },
      { x: last, y },
    ];
    return [
      {
        kind: 'box',
        from: { x: first, y: rows[0].low },
        to: { x: last, y: rows[rows.length - 1].high },
        fill: style.fill,
      },
      volumeProfileShape(found, first, (Math.max(1, last - first) * input.options.width) / 100),
      line(input, ...across(valueAreaHigh), { stroke: GUIDE }),
      line(input, ...across(valueAreaLow), { stroke: GUIDE }),
      line(input, ...across(pointOfControl)),
      label(across(pointOfControl)[1], `POC ${formatPrice(pointOfControl)}`, {
        color: style.color,
        side: 'right',
      }),
    ];
  },
  paths(input) {
    const found = profile(input);
    const { first, last } = barRange(input);
    const levels = found ? [found.pointOfControl, found.valueAreaHigh, found.valueAreaLow] : [];
    return levels.map((price) => levelPath(price, first, last));
  },
  handles(input) {
    const control = profile(input)?.pointOfControl;
    return input.points.map(({ x, y }) => ({ x, y: control ?? y }));
  },
});
