import type { SymbolInfo } from '../market/symbol';

/** A symbol of the demo data that has intraday bars and full fundamentals. */
export const DEMO_SHOWCASE = 'BSTD.SIM';

/** To end a message about missing bars or fundamentals, for someone who is trying the demo. */
export function demoHint({ demo, symbol }: SymbolInfo): string {
  return demo && symbol !== DEMO_SHOWCASE ? ` In the demo data, ${DEMO_SHOWCASE} has them.` : '';
}
