import type { MarketData } from '../../analysis/market-data';
import { withScratchSeries } from '../../ta/series';
import type { Node } from '../compile/graph';
import type { SeriesValue } from '../compile/value';
import type { FormulaProgram, LastBar } from '../program';
import { ColumnRun } from './columns';
import { LastBarRun } from './last-bar';
import { planFor } from './plan';
import { survey } from './requirements';

type Lender = <Result>(data: MarketData, count: number, use: (values: Float64Array[]) => Result) => Result;

/** Lends the roots' last `count` values, in memory that is reused afterwards. */
function lender(roots: readonly Node[]): Lender {
  const plan = planFor(roots);
  return (data, count, use) => {
    if (count < 1 || data.bars.time.length === 0) return use(roots.map(() => new Float64Array(0)));
    return withScratchSeries(() => {
      const run = new ColumnRun(data);
      run.execute(plan, count);
      return use(roots.map((root) => run.read(root, count)));
    });
  };
}

/** Gives the roots' last `count` values, as copies that share memory with nothing. */
export function evaluator(
  roots: readonly Node[],
  lend = lender(roots),
): (data: MarketData, count?: number) => Float64Array[] {
  return (data, count = Infinity) => lend(data, count, (values) => values.map((column) => column.slice()));
}

export function formulaProgram(results: readonly SeriesValue[]): FormulaProgram {
  const roots = results.map(({ node }) => node);
  const lend = lender(roots);
  const evaluate = evaluator(roots, lend);
  return {
    ...survey(roots),
    types: results.map(({ type }) => (type === 'boolean' ? 'boolean' : 'number')),
    evaluate: (data) => evaluate(data),
    borrow: (data, use) => lend(data, Infinity, use),
    evaluateTail: evaluate,
    atLastBar: (data) => {
      const run = new LastBarRun(data);
      const lastBar = ((index) => run.value(roots[index])) as LastBar;
      // V8 puts a function literal assigned to a property in old space, where it would keep each run alive.
      const lacksData = (index: number): boolean => run.lacksData(roots[index]);
      const together: LastBar['together'] = (work) => run.inScratch(work);
      lastBar.lacksData = lacksData;
      lastBar.together = together;
      return lastBar;
    },
  };
}
