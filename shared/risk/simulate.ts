import { ChartroomError } from '../errors';
import { quantileOf } from '../trend/distribution';
import { seededRandom, type Random } from '../util/random';

export const MAX_SIMULATED_TRADES = 1000;
export const MAX_SIMULATED_RUNS = 2000;
const FAN_QUANTILES = [0.05, 0.25, 0.5, 0.75, 0.95] as const;

/** Draws one trade's return on its stake. */
export type Outcome = (random: Random) => number;

export function coinToss(winProbability: number, win: number, loss: number): Outcome {
  return (random) => (random() < winProbability ? win : -Math.abs(loss));
}

/** Picks from past returns, with replacement. */
export function resampled(returns: ArrayLike<number>): Outcome {
  return (random) => returns[Math.floor(random() * returns.length)];
}

/** The account before the first return and after each, with `fraction` of it staked. An empty account stays so. */
export function replay(returns: ArrayLike<number>, fraction: number, capital: number): Float64Array {
  const curve = new Float64Array(returns.length + 1);
  curve[0] = capital;
  for (let i = 0; i < returns.length; i++) curve[i + 1] = Math.max(0, curve[i] * (1 + fraction * returns[i]));
  return curve;
}

export interface Simulation {
  fraction: number;
  capital: number;
  runs: number;
  trades: number;
  seed: number;
}

export interface EquityFan {
  curves: Float64Array[];
  /** One curve for each of `FAN_QUANTILES`. */
  bands: Float64Array[];
  /** The parts of the runs that ended below their start, and that at some time fell by half from a peak. */
  losing: number;
  halved: number;
  medianDrawdown: number;
}

export function simulateFan(
  outcome: Outcome,
  { fraction, capital, runs, trades, seed }: Simulation,
): EquityFan {
  if (!(runs >= 1 && runs <= MAX_SIMULATED_RUNS && trades >= 1 && trades <= MAX_SIMULATED_TRADES)) {
    throw new ChartroomError(
      'limit',
      `A simulation has 1 to ${MAX_SIMULATED_RUNS} runs of 1 to ${MAX_SIMULATED_TRADES} trades.`,
    );
  }
  const random = seededRandom(seed);
  const draws = new Float64Array(trades);
  const curves = Array.from({ length: runs }, () => {
    for (let i = 0; i < trades; i++) draws[i] = outcome(random);
    return replay(draws, fraction, capital);
  });
  const bands = FAN_QUANTILES.map(() => new Float64Array(trades + 1));
  const column = new Float64Array(runs);
  for (let trade = 0; trade <= trades; trade++) {
    for (let run = 0; run < runs; run++) column[run] = curves[run][trade];
    column.sort();
    FAN_QUANTILES.forEach((quantile, band) => (bands[band][trade] = quantileOf(column, quantile)));
  }
  const drawdowns = Float64Array.from(curves, deepestFall).sort();
  return {
    curves,
    bands,
    losing: curves.filter((curve) => curve[trades] < capital).length / runs,
    halved: drawdowns.filter((fall) => fall >= 0.5).length / runs,
    medianDrawdown: quantileOf(drawdowns, 0.5),
  };
}

function deepestFall(curve: Float64Array): number {
  let [peak, deepest] = [0, 0];
  for (const value of curve) {
    peak = Math.max(peak, value);
    deepest = Math.max(deepest, 1 - value / peak);
  }
  return deepest;
}
