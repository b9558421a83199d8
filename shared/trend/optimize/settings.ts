import { param } from '../../analysis/params';

export const SEARCH_SPECS = {
  initialPoints: param.int('Initial points', 10, 1, 10_000),
  nbIter: param.int('Iterations', 1000, 0, 10_000),
  acquisition: {
    ...param.choice('Acquisition', ['ucb', 'ei', 'pi']),
    labels: { ucb: 'UCB', ei: 'EI', pi: 'PI' },
  },
  kappa: param.float('Kappa, for UCB', 2, 0, 100),
  xi: param.float('Xi, for EI and PI', 0.01, 0, 100, 0.01),
  seed: param.int('Seed', 0, 0, 2 ** 32 - 1),
};
