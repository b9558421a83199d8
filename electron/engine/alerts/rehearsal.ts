// Alerts during a replay. It reads the alerts and the bars, and writes, shows and sends nothing.
import type { Rehearsed, RehearsalRequest } from '@shared/api/alerts';
import type { Services } from '../services';
import type { AlertLibrary } from './alert-library';
import type { RehearsalStep } from './alert-tasks';
import { bySymbol } from './dispatch';
import { describeFiring } from './recorder';
import { repricerFor } from './repricing';
import type { AlertRunner } from './runner';

export async function rehearse(
  services: Services,
  library: AlertLibrary,
  runner: AlertRunner,
  { from, to, earlier }: RehearsalRequest,
): Promise<Rehearsed[]> {
  const fired = new Map(
    earlier.map(({ alert, symbol, time, closedAt }) => [`${alert} ${symbol}`, { time, at: closedAt }]),
  );
  const alerts = library.alerts.all().filter(({ paused }) => !paused);
  const reprice = await repricerFor(services, alerts, to);
  const jobs = alerts.flatMap((alert) => runner.armingJobs(reprice(alert), false));
  const entries: Rehearsed[] = [];
  for (const { timeframe, requirements, jobs: grouped } of runner.dispatcher.group(jobs)) {
    const jobsOf = bySymbol(grouped);
    const stepsOn = (symbol: string): RehearsalStep[] =>
      (jobsOf.get(symbol) ?? []).map(({ alert }) => ({
        recipe: JSON.stringify(library.recipeOf(alert)),
        fired: fired.get(`${alert.id} ${symbol}`) ?? null,
      }));
    const { outputs } = await services.compute.scan('alertRehearsal', {
      symbols: [...jobsOf.keys()],
      timeframe,
      requirements,
      until: { instant: to },
      input: (symbols) => ({ from, to, steps: symbols.map(stepsOn) }),
    });
    for (const { symbol, step, firing, closedAt } of outputs.flat()) {
      const job = jobsOf.get(symbol)![step];
      entries.push({ ...describeFiring(library, job, firing, closedAt).about, closedAt });
    }
  }
  return entries.sort((a, b) => a.closedAt - b.closedAt);
}
