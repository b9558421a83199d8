import type { BarWindow } from '@shared/market/bars';

/** Positions in the whole history: `from` up to, not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

/** Bars kept ready on either side of the view. */
export const MARGIN_BARS = 200;
const PAGE_BARS = 1000;
/** The library's cost grows with every bar it holds, so the far end is dropped past this. */
export const MAX_WINDOW_BARS = 20_000;

export function spanOf({ offset, bars }: BarWindow): Span {
  return { from: offset, to: offset + bars.time.length };
}

export function reachesEnd(window: BarWindow): boolean {
  return spanOf(window).to >= window.total;
}

/**
 * The bars to load next, or null while the loaded ones cover the view with a margin.
 * Until the view is `atRest` the span only grows: a scroll in progress is measured from the last loaded bar.
 */
export function nextSpan(loaded: Span, total: number, visible: Span, atRest: boolean): Span | null {
  const width = visible.to - visible.from;
  const margin = Math.max(MARGIN_BARS, width / 4);
  const page = Math.max(PAGE_BARS, width);
  const around = {
    from: Math.max(0, Math.floor(visible.from - page)),
    to: Math.min(total, Math.ceil(visible.to + page)),
  };
  if (atRest && loaded.to - loaded.from > Math.max(MAX_WINDOW_BARS, 4 * page)) return around;
  const needsOlder = loaded.from > 0 && visible.from - margin < loaded.from;
  const needsNewer = loaded.to < total && visible.to + margin > loaded.to;
  if (!needsOlder && !needsNewer) return null;
  return { from: needsOlder ? around.from : loaded.from, to: needsNewer ? around.to : loaded.to };
}
