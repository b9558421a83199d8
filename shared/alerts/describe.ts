import { formatCount } from '../market/format';
import type { StudyInfo } from '../studies/study';
import type { Condition, Operand } from './condition';
import { numberText } from './message';

const MAX_FORMULA_CHARACTERS = 120;

/** Finds what a condition refers to by id. Each gives nothing for what no longer exists. */
export interface Names {
  drawing(id: string): string | undefined;
  screen(id: string): string | undefined;
  study(id: string): StudyInfo | undefined;
}

export type Test = Extract<Condition, { test: string }>['test'];

const TEST_WORDS: Record<Test, string> = {
  crossing: 'crossing',
  'crossing-up': 'crossing up',
  'crossing-down': 'crossing down',
  above: 'above',
  below: 'below',
  entering: 'entering',
  leaving: 'leaving',
  inside: 'inside',
  outside: 'outside',
  moving: 'moving',
  'moving-up': 'moving up',
  'moving-down': 'moving down',
  touch: 'touching',
  break: 'breaking',
  bounce: 'bouncing off',
};

function shortened(formula: string): string {
  const text = formula
    .replace(/^\s*\/\/.*$/gm, '')
    .trim()
    .replace(/\s+/g, ' ');
  return text.length > MAX_FORMULA_CHARACTERS ? `${text.slice(0, MAX_FORMULA_CHARACTERS - 1)}…` : text;
}

/** Such as `MACD(12, 26, 9)`. */
function studyTitle(info: StudyInfo, params: Record<string, unknown>): string {
  const numbers = Object.entries(info.params).flatMap(([name, spec]) =>
    spec.kind === 'int' || spec.kind === 'float' ? String(params[name] ?? spec.default) : [],
  );
  return numbers.length > 0 ? `${info.shortName}(${numbers.slice(0, 4).join(', ')})` : info.shortName;
}

function describeOperand(operand: Operand, names: Names): string {
  switch (operand.kind) {
    case 'price':
      return 'Price';
    case 'value':
      return numberText(operand.value);
    case 'formula':
      return shortened(operand.formula);
    case 'drawing':
      return `${names.drawing(operand.id) ?? 'a deleted drawing'}${operand.line > 0 ? ` (line ${operand.line + 1})` : ''}`;
    case 'study': {
      const info = names.study(operand.id);
      if (!info) return operand.id;
      const label = Object.hasOwn(info.outputs, operand.output)
        ? info.outputs[operand.output].label
        : operand.output;
      const title = studyTitle(info, operand.params);
      return label === info.shortName || Object.keys(info.outputs).length === 1 ? title : `${title} ${label}`;
    }
  }
}

/** Such as `Price crossing up 105`. */
export function describeCondition(condition: Condition, names: Names): string {
  const name = (operand: Operand): string => describeOperand(operand, names);
  const zone = (a: Operand, b: Operand): string =>
    a.kind === 'drawing' && b.kind === 'drawing' && a.id === b.id
      ? name({ ...a, line: 0 })
      : `${name(a)} to ${name(b)}`;
  switch (condition.kind) {
    case 'compare':
      return `${name(condition.subject)} ${TEST_WORDS[condition.test]} ${name(condition.level)}`;
    case 'channel':
      return `${name(condition.subject)} ${TEST_WORDS[condition.test]} ${zone(condition.lower, condition.upper)}`;
    case 'move': {
      const size = `${numberText(condition.amount)}${condition.percent ? '%' : ''}`;
      return `${name(condition.subject)} ${TEST_WORDS[condition.test]} ${size} within ${formatCount(condition.bars, 'bar')}`;
    }
    case 'reaction': {
      const { test, level, otherSide } = condition;
      return `Price ${TEST_WORDS[test]} ${otherSide ? zone(otherSide, level) : name(level)}`;
    }
    case 'signal':
      return name(condition.signal);
    case 'formula':
      return shortened(condition.formula);
    case 'screen':
      return `${condition.test === 'entering' ? 'Entering' : 'Leaving'} ${names.screen(condition.id) ?? 'a deleted screen'}`;
  }
}
