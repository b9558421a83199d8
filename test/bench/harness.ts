import { median } from '@shared/util/median';

/** One target: our figure against a baseline taken in the same run. */
export interface Result {
  name: string;
  ours: number;
  baseline: number;
  unit: 'ms' | 'MB';
  /** `ours / baseline` must not exceed this. For a memory limit the baseline is the limit, and this is 1. */
  atMost: number;
}

/** For work that can be timed only once in a process: of three tries, the one whose `figure` is in the middle. */
export async function middleOfThree<Measured>(
  measure: () => Measured | Promise<Measured>,
  figure: (measured: Measured) => number,
) {
  const tries = [await measure(), await measure(), await measure()];
  return tries.sort((a, b) => figure(a) - figure(b))[1];
}

/** The median time in milliseconds of `runs` runs, after `warmUps` that are not counted. */
export async function timed(work: () => unknown, { runs = 5, warmUps = 1 } = {}) {
  const times: number[] = [];
  for (let run = 0; run < warmUps + runs; run++) {
    const start = performance.now();
    await work();
    if (run >= warmUps) times.push(performance.now() - start);
  }
  return median(times);
}

/** The least CPU time in milliseconds of `runs` runs, which a busy machine disturbs less than the clock. */
export function leastCpuTime(work: () => unknown, runs: number) {
  let least = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}
