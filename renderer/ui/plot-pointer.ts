import * as Plot from '@observablehq/plot';

/** A tip, in the window's theme, about the datum nearest the pointer across the plot. */
export function pointerTip(data: Plot.Data, options: Plot.TipOptions): Plot.Markish {
  return Plot.tip(
    data,
    Plot.pointerX({ ...options, fill: 'var(--surface-raised)', stroke: 'var(--border-strong)' }),
  );
}

/** That tip, with a vertical rule through the datum. */
export function pointerRule(data: Plot.Data, options: Plot.TipOptions): Plot.Markish[] {
  return [
    Plot.ruleX(data, Plot.pointerX({ x: options.x, stroke: 'var(--text-muted)' })),
    pointerTip(data, options),
  ];
}
