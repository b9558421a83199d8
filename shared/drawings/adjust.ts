import { priceDivisor, type Adjustments } from '../market/adjust';
import { tradingDate } from '../market/session';
import type { Exchange } from '../market/symbol';
import { isIntraday } from '../market/timeframe';
import type { Anchor, Drawing } from './drawing';

/** A point past the last bar was priced as that bar was, whatever has happened since. */
function dateOf({ time, dated, ahead }: Anchor, exchange: Exchange): number {
  if (ahead) return isIntraday(ahead.timeframe) ? tradingDate(ahead.from, exchange) : ahead.from;
  return dated ? time : tradingDate(time, exchange);
}

function reprice(
  drawing: Drawing,
  exchange: Exchange,
  convert: (price: number, date: number) => number,
): Drawing {
  if (drawing.pane !== undefined) return drawing;
  const points = drawing.points.map((anchor) => ({
    ...anchor,
    price: convert(anchor.price, dateOf(anchor, exchange)),
  }));
  return { ...drawing, points };
}

/**
 * Anchors are stored at the prices that traded on their dates, like the bars. This gives them as the adjusted bars
 * show them: today, or on the trading date `asOf`, before later splits had happened.
 */
export function adjustDrawing(
  drawing: Drawing,
  adjustments: Adjustments,
  exchange: Exchange,
  asOf = Infinity,
): Drawing {
  if (adjustments.steps.length === 0) return drawing;
  return reprice(drawing, exchange, (price, date) => {
    const divisor = priceDivisor(adjustments, date) / priceDivisor(adjustments, asOf);
    // Rounding gives back the very price that `unadjustDrawing` was given.
    return divisor === 1 ? price : Number((price / divisor).toPrecision(15));
  });
}

/** From the prices that the chart shows to the ones that are stored. */
export function unadjustDrawing(
  drawing: Drawing,
  adjustments: Adjustments,
  exchange: Exchange,
  asOf = Infinity,
): Drawing {
  if (adjustments.steps.length === 0) return drawing;
  return reprice(
    drawing,
    exchange,
    (price, date) => price * (priceDivisor(adjustments, date) / priceDivisor(adjustments, asOf)),
  );
}
