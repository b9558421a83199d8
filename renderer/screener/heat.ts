const MAX_TINT_PERCENT = 30;
/** Colour saturates at this quantile, so that one outlier does not wash out the rest. */
const SATURATION = 0.95;

export function tint(token: '--up' | '--down' | '--accent-solid', strength: number): string {
  return `color-mix(in srgb, var(${token}) ${Math.round(strength * MAX_TINT_PERCENT)}%, transparent)`;
}

/** A cell tint for each value: around zero when any is negative, else from the lowest up. */
export function heatScale(values: readonly number[], signed = false): (value: number) => string | undefined {
  const known = Float64Array.from(values.filter(Number.isFinite)).sort();
  const diverging = signed || known[0] < 0;
  const origin = diverging ? 0 : known[0];
  const distances = known.map((value) => Math.abs(value - origin)).sort();
  const reach = distances[Math.ceil((distances.length - 1) * SATURATION)];

  return (value) => {
    if (!Number.isFinite(value) || !(reach > 0)) return undefined;
    const strength = Math.min(1, Math.abs(value - origin) / reach);
    const direction = value > 0 ? '--up' : '--down';
    return tint(diverging ? direction : '--accent-solid', strength);
  };
}
