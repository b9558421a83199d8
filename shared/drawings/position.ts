import { param } from '../analysis/params';
import { formatNumber } from '../market/format';
import { formatUnits, sizePosition } from '../risk/size';
import type { Color } from '../shapes/color';
import type { Point, Shape } from '../shapes/shape';
import { defineTool, type DrawingTool, type ToolInput } from './tool';
import { label, levelPath, line, solid } from './tool-parts';

const options = {
  account: param.float('Account size', 10_000, 0, 1e15, 1000),
  risk: param.float('Risk %', 1, 0, 100, 0.25),
  lot: param.float('Lot size', 1, 1e-8, 1e9, 1),
  rate: param.float('Conversion rate', 1, 1e-12, 1e12, 0.01),
};

type Input = ToolInput<typeof options>;

function shapes(input: Input, direction: 1 | -1): Shape[] {
  const { points, formatPrice, info } = input;
  const [entry, target, stop] = points;
  const plan = {
    ...input.options,
    pointValue: info.pointValue,
    entry: entry.y,
    stop: stop.y,
    target: target.y,
  };
  const { loss, gain, size, rewardToRisk } = sizePosition(plan);
  const middle = (entry.x + target.x) / 2;
  const zone = (name: string, price: number, money: number, color: Color, above: boolean): Shape[] => {
    const percent = formatNumber((100 * Math.abs(price - entry.y)) / Math.abs(entry.y), 2);
    const text = `${name} ${formatPrice(price)} (${percent}%) · ${formatNumber(money, 2)}`;
    return [
      { kind: 'box', from: entry, to: { x: target.x, y: price }, fill: `${color}/18` as Color },
      label({ x: middle, y: price }, text, {
        background: color,
        side: above ? 'above' : 'below',
        pinned: true,
      }),
    ];
  };
  const summary = `Entry ${formatPrice(entry.y)} · Size ${formatUnits(size)} · Reward/risk ${formatNumber(rewardToRisk, 2)}`;
  return [
    ...zone('Target', target.y, gain, 'up', direction > 0),
    ...zone('Stop', stop.y, loss, 'down', direction < 0),
    line(input, entry, { x: target.x, y: entry.y }),
    label({ x: middle, y: entry.y }, summary, {
      background: input.style.color,
      side: direction > 0 ? 'above' : 'below',
    }),
  ];
}

/** Anchors are the entry, the target and the stop. The target's time ends the trade. */
export function positionTool(
  id: string,
  name: string,
  direction: 1 | -1,
  icon: DrawingTool['icon'],
): DrawingTool {
  return defineTool({
    id,
    name,
    icon,
    anchors: 3,
    anchorNames: ['Entry', 'Target', 'Stop'],
    defaultStyle: solid('muted', 1),
    options,
    pricePaneOnly: true,
    shapes: (input) => shapes(input, direction),
    paths: ({ points }) => {
      const [first, last] = [points[0].x, points[1].x].sort((a, b) => a - b);
      return points.map((point) => levelPath(point.y, first, last));
    },
    fromClick: (at, size) => [
      at,
      { x: at.x + size.x, y: at.y + 2 * direction * size.y },
      { x: at.x + size.x, y: at.y - direction * size.y },
    ],
    handles: ({ points: [entry, target, stop] }) => [
      entry,
      { x: entry.x, y: target.y },
      { x: entry.x, y: stop.y },
      { x: target.x, y: entry.y },
    ],
    moveHandle({ points }, handle, to): Point[] {
      const [entry, target, stop] = points.map((point) => ({ ...point }));
      const beyond = (price: number, other: number): boolean => direction * (price - other) > 0;
      if (handle === 0) {
        entry.x = Math.min(to.x, target.x - 1);
        if (beyond(target.y, to.y) && beyond(to.y, stop.y)) entry.y = to.y;
      } else if (handle === 1 && beyond(to.y, entry.y)) target.y = to.y;
      else if (handle === 2 && beyond(entry.y, to.y)) stop.y = to.y;
      else if (handle === 3) target.x = stop.x = Math.max(to.x, entry.x + 1);
      return [entry, target, stop];
    },
    problem([entry, target, stop]) {
      if (direction * (target - entry) > 0 && direction * (entry - stop) > 0) return undefined;
      const [gain, loss] = direction > 0 ? ['above', 'below'] : ['below', 'above'];
      return `The points are the entry, a target ${gain} it and a stop ${loss} it.`;
    },
  });
}
