import type { Projection } from '@renderer/paint/projection';
import { layOutTables } from '@renderer/paint/table-layout';
import type { TableSpace } from '@renderer/paint/table-space';
import type { TextMeasure } from '@renderer/paint/text-measure';
import type { Rect } from '@renderer/paint/viewport';
import type { Bars } from '@shared/market/bars';
import type { TablePosition, TableShape } from '@shared/shapes/shape';

/** In order of preference. */
const PLACES = ['bottom-left', 'bottom-center', 'middle-left', 'bottom-right', 'top-right'] as const;
/** Tables move only to uncover more than this many pixels' width of candles. */
const WORTH_MOVING = 20;
/** How much more a candle at the right edge counts than one at the left. */
const LATEST_WEIGHT = 5;

/** The width of the candles under `rect`, weighted towards the latest. */
function hiddenBy(rect: Rect, { high, low }: Pick<Bars, 'high' | 'low'>, view: Projection): number {
  const barWidth = view.x(1) - view.x(0);
  const last = Math.min(high.length - 1, view.index(rect.right));
  let hidden = 0;
  for (let bar = Math.max(0, Math.ceil(view.index(rect.left))); bar <= last; bar++) {
    const [a, b] = [view.y(high[bar]), view.y(low[bar])];
    if (Math.max(a, b) >= rect.top && Math.min(a, b) <= rect.bottom)
      hidden += barWidth * (1 + (LATEST_WEIGHT - 1) * (view.x(bar) / view.width) ** 4);
  }
  return hidden;
}

/** Where tables hide the fewest candles. They keep the space's usual place unless another is clearly better. */
export function clearPlace(
  tables: readonly TableShape[],
  space: TableSpace,
  bars: Pick<Bars, 'high' | 'low'>,
  view: Projection,
  measure: TextMeasure,
): TablePosition {
  const cost = (place: TablePosition): number =>
    layOutTables(tables, space.trial(place), measure).reduce(
      (sum, { rect }) => sum + hiddenBy(rect, bars, view),
      0,
    );
  let best = { place: space.usualPlace, cost: cost(space.usualPlace) };
  for (const place of PLACES) {
    if (best.cost <= WORTH_MOVING) break;
    const own = cost(place);
    if (own < best.cost - WORTH_MOVING) best = { place, cost: own };
  }
  return best.place;
}
