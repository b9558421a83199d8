// Which typed numbers in a condition are prices, and so have to follow a split as the bars do.
import { findStudy } from '../studies/registry';
import { operandsOf, type Condition, type Operand } from './condition';

const PRICE_SOURCE = /^\s*(open|high|low|close|hl2|hlc3|hlcc4|ohlc4)\s*$/;

function isPrice(operand: Operand): boolean {
  if (operand.kind === 'formula') return PRICE_SOURCE.test(operand.formula);
  if (operand.kind !== 'study') return operand.kind === 'price';
  const study = findStudy(operand.id);
  if (study?.placement !== 'overlay' || !Object.hasOwn(study.outputs, operand.output)) return false;
  const output = study.outputs[operand.output];
  // An overlay's unpainted outputs may be widths or counts, and its source may be volume or an oscillator.
  return (
    output.kind === 'series' &&
    output.plot !== 'none' &&
    Object.entries(study.params).every(
      ([name, spec]) =>
        spec.kind !== 'source' || PRICE_SOURCE.test(String(operand.params[name] ?? spec.default)),
    )
  );
}

export function hasTypedPrice(condition: Condition): boolean {
  const operands = operandsOf(condition);
  const typed =
    condition.kind === 'move' ? !condition.percent : operands.some(({ kind }) => kind === 'value');
  return typed && operands.some(isPrice);
}

/** For a condition that `hasTypedPrice`. Seven digits keep a third of 400 readable. */
export function dividePrices(condition: Condition, divisor: number): Condition {
  if (divisor === 1) return condition;
  const divide = (price: number): number => Number((price / divisor).toPrecision(7));
  if (condition.kind === 'move') return { ...condition, amount: divide(condition.amount) };
  const fields = Object.entries(condition).map(([name, field]) => [
    name,
    typeof field === 'object' && field.kind === 'value' ? { ...field, value: divide(field.value) } : field,
  ]);
  return Object.fromEntries(fields) as Condition;
}
