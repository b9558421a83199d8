import type { MarketData, Requirements, SeriesRequest } from '../analysis/market-data';
import { ChartroomError } from '../errors';
import { compileFormulas, type SavedFormula, type ValueType } from '../formula';
import { BAR_FIELDS, type BarField } from '../market/bars';
import { refuseHindsight } from './hindsight';
import { FINER_SERIES } from './intrabar';
import { rateSeries } from './rate';
import { directionOf, type Stop, type Strategy, type Target } from './strategy';

/** Each rule's value at the close of each bar. */
export interface Signals {
  entry: Float64Array;
  exit?: Float64Array;
  order?: Float64Array;
  stop?: Float64Array;
  target?: Float64Array;
}

export interface Rules {
  strategy: Strategy;
  requirements: Requirements;
  /** The signals may be gone once `use` has returned. */
  withSignals<Result>(data: MarketData, use: (signals: Signals) => Result): Result;
}

const EXPECTED: Record<keyof Signals, [type: ValueType, advice: string]> = {
  entry: ['boolean', 'a condition that is true or false, such as close > ta.sma(close, 50)'],
  exit: ['boolean', 'a condition that is true or false, such as close < ta.sma(close, 50)'],
  order: ['number', 'a price, such as high'],
  stop: ['number', 'a price, such as low - ta.atr(14)'],
  target: ['number', 'a price, such as close * 1.1'],
};

/** Every kind of level but reward-to-risk is a price formula. `side` is 1 above the close and -1 below. */
function levelFormula(level: Stop | Target | undefined, side: number): string | undefined {
  const sign = side > 0 ? '+' : '-';
  const swing = (length: number): string =>
    side > 0 ? `ta.highest(high, ${length})` : `ta.lowest(low, ${length})`;
  switch (level?.kind) {
    case 'formula':
      return level.formula;
    case 'percent':
      return `close ${sign} math.abs(close) * ${level.percent} / 100`;
    case 'atr':
    case 'trailing-atr':
      return `${'swing' in level && level.swing ? swing(level.swing) : 'close'} ${sign} ${level.multiple} * ta.atr(${level.length})`;
    case 'swing':
      return swing(level.length);
    default:
      return undefined;
  }
}

function checkRule(name: keyof Signals, source: string, library: readonly SavedFormula[]): void {
  const [type, advice] = EXPECTED[name];
  if (source.trim() === '')
    throw new ChartroomError('formula', `The ${name} rule is empty. It needs ${advice}.`);
  let program;
  try {
    program = compileFormulas([source], library);
  } catch (error) {
    if (!(error instanceof ChartroomError)) throw error;
    throw new ChartroomError(error.code, `In the ${name} rule: ${error.message}`);
  }
  refuseHindsight(program);
  if (program.types[0] === type) return;
  const given = type === 'number' ? 'true or false' : 'a number';
  throw new ChartroomError('formula', `The ${name} rule gives ${given}. It needs ${advice}.`);
}

function settingsProblem({
  stop,
  target,
  targetPart = 100,
  size,
  from,
  to,
  weekdays,
  hours,
  closeAfterHours,
}: Strategy): string | false {
  if (!stop && target?.kind === 'reward-risk')
    return 'A reward-to-risk target needs a stop to measure the risk.';
  if (!stop && size.kind === 'risk') return 'Sizing by risk needs a stop to measure the risk.';
  if (!target && targetPart < 100) return 'Closing a part at the target needs a target.';
  if (from && to && from > to) return `The test cannot start on ${from}, after its end on ${to}.`;
  if (weekdays?.length === 0) return 'No weekday is open for entries. Choose at least one.';
  return closeAfterHours && !hours && 'Closing at the end of the hours needs hours, such as 0930-1600.';
}

/** Checks a strategy and compiles its formulas together. */
export function compileRules(strategy: Strategy, library: readonly SavedFormula[] = []): Rules {
  const { entry, exit, order, stop, target, rate } = strategy;
  const direction = directionOf(strategy);
  const all = {
    entry,
    exit,
    order: order?.price,
    stop: levelFormula(stop, -direction),
    target: levelFormula(target, direction),
  };
  const given = Object.entries(all).filter(([, source]) => source !== undefined) as [keyof Signals, string][];
  for (const [name, source] of given) checkRule(name, source, library);
  const problem = settingsProblem(strategy);
  if (problem) throw new ChartroomError('invalid', problem);

  const program = compileFormulas(
    given.map(([, source]) => source),
    library,
  );
  const [exitAt, orderAt, stopAt, targetAt] = ['exit', 'order', 'stop', 'target'].map((rule) =>
    given.findIndex(([name]) => name === rule),
  );
  const traded: BarField[] = order || stop || target ? ['open', 'high', 'low'] : ['open'];
  const series: SeriesRequest[] = [
    ...program.requirements.series,
    ...(stop && target ? FINER_SERIES : []),
    ...(rate ? rateSeries(rate.symbol) : []),
  ];
  const columns = BAR_FIELDS.filter(
    (field) => traded.includes(field) || program.requirements.columns.includes(field),
  );
  return {
    strategy,
    requirements: { ...program.requirements, lookback: Infinity, columns, series },
    withSignals: (data, use) =>
      program.borrow(data, (values) => {
        const at = (index: number): Float64Array | undefined => (index < 0 ? undefined : values[index]);
        return use({
          entry: values[0],
          exit: at(exitAt),
          order: at(orderAt),
          stop: at(stopAt),
          target: at(targetAt),
        });
      }),
  };
}
