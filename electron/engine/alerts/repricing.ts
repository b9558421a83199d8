// Typed prices are stored as they were on the day of typing, like bars and drawings, and adjusted as they are read.
import type { Alert, AlertDraft } from '@shared/alerts/alert';
import { dividePrices, hasTypedPrice } from '@shared/alerts/price-levels';
import { priceDivisor, type Adjustments } from '@shared/market/adjust';
import { replayedDate } from '@shared/market/cutoff';
import { lastDate } from '../compute/adjuster';
import type { Services } from '../services';
import type { StoredSymbol } from '../store/market-store';

/** Gives an alert with its prices as the chart shows them. */
export type Repricer = (alert: Alert) => Alert;

function symbolOf({ market }: Services, { scope }: AlertDraft): StoredSymbol | undefined {
  const symbol = scope.kind === 'symbol' ? market.find(scope.symbol) : undefined;
  return symbol?.series.length ? symbol : undefined;
}

/** The date of the prices on the chart: that of the last bar or, in a replay, of the instant `until`. */
function chartDate(symbol: StoredSymbol, until: number | undefined): number {
  return Math.min(lastDate(symbol), replayedDate(until, symbol));
}

export function pricedOn(services: Services, draft: AlertDraft, until?: number): Alert['pricedOn'] {
  const symbol = symbolOf(services, draft);
  return symbol && hasTypedPrice(draft.condition) ? chartDate(symbol, until) : undefined;
}

/** An alert stays the same object for as long as its prices stay the same. */
const repriced = new WeakMap<Alert, { divisor: number; alert: Alert }>();

/** Good for the alerts given. */
export async function repricerFor(
  services: Services,
  alerts: readonly Alert[],
  until?: number,
): Promise<Repricer> {
  const { data } = services.compute;
  let adjustments: Map<string, Adjustments> | undefined;
  while (!adjustments) {
    const { revision } = data;
    const symbols = new Set<StoredSymbol>();
    for (const alert of alerts) {
      const symbol = alert.pricedOn !== undefined && symbolOf(services, alert);
      if (symbol) symbols.add(symbol);
    }
    adjustments = await data.adjuster.resolve([...symbols], () => data.revision === revision);
  }
  return (alert) => {
    const symbol = adjustments.size > 0 && symbolOf(services, alert);
    const own = symbol && adjustments.get(symbol.symbol);
    if (!own || alert.pricedOn === undefined) return alert;
    const divisor = priceDivisor(own, alert.pricedOn) / priceDivisor(own, chartDate(symbol, until));
    if (divisor === 1) return alert;
    let known = repriced.get(alert);
    if (known?.divisor !== divisor) {
      known = { divisor, alert: { ...alert, condition: dividePrices(alert.condition, divisor) } };
      repriced.set(alert, known);
    }
    return known.alert;
  };
}
