// The choices in the alert dialog, and how a condition changes when one is made.
import {
  CHANNEL_TESTS,
  COMPARISONS,
  MOVES,
  operandsOf,
  REACTIONS,
  type Condition,
  type Operand,
  type StudyOperand,
} from '@shared/alerts/condition';
import type { Drawing } from '@shared/drawings/drawing';
import { findTool } from '@shared/drawings/registry';
import type { StudyInfo } from '@shared/studies/study';
import type { Option } from '../ui/options';

export const PRICE: Operand = { kind: 'price' };

const group = (name: string, labels: Record<string, string>): Option<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label, group: name }));

export const CHOICES: readonly Option<string>[] = [
  ...group('A level', {
    crossing: 'Crossing',
    'crossing-up': 'Crossing up',
    'crossing-down': 'Crossing down',
    above: 'Above',
    below: 'Below',
  }),
  ...group('A channel', {
    entering: 'Entering channel',
    leaving: 'Leaving channel',
    inside: 'Inside channel',
    outside: 'Outside channel',
  }),
  ...group('A line or zone', { touch: 'Touching', break: 'Breaking', bounce: 'Bouncing off' }),
  ...group('A move', { moving: 'Moving either way', 'moving-up': 'Moving up', 'moving-down': 'Moving down' }),
  ...group('Anything else', {
    signal: 'Study signal',
    formula: 'Formula is true',
    'screen-entering': 'Entering a screen',
    'screen-leaving': 'Leaving a screen',
  }),
];

export function choiceOf(condition: Condition): string {
  if (condition.kind === 'screen') return `screen-${condition.test}`;
  return 'test' in condition ? condition.test : condition.kind;
}

export function outputsOf(info: StudyInfo | undefined, kind: 'series' | 'signal'): Option<string>[] {
  return Object.entries(info?.outputs ?? {}).flatMap(([value, spec]) =>
    spec.kind === kind ? { value, label: spec.label } : [],
  );
}

export function studyOperand(
  info: StudyInfo,
  kind: 'series' | 'signal',
  params: StudyOperand['params'] = {},
): StudyOperand {
  return { kind: 'study', id: info.id, params, output: outputsOf(info, kind)[0]?.value ?? '' };
}

export function isZone(drawing: Drawing | undefined): boolean {
  return drawing !== undefined && findTool(drawing.tool)?.zone === true;
}

/** A fixed value in a condition, and the field that holds it. */
export interface Level {
  field: string;
  value: number;
}

/** With its wicks, or as the close alone. */
export function isPrice(operand: Operand | undefined): boolean {
  return operand?.kind === 'price' || (operand?.kind === 'formula' && operand.formula === 'close');
}

/** The fixed levels that belong in the pane of a study or, without one, in the price pane. */
export function levelsOf(condition: Condition, study: string | undefined): Level[] {
  const subject = operandsOf(condition).at(0);
  if (study === undefined ? !isPrice(subject) : subject?.kind !== 'study' || subject.id !== study) return [];
  return Object.entries(condition).flatMap(([field, operand]) =>
    typeof operand === 'object' && operand.kind === 'value' ? { field, value: operand.value } : [],
  );
}

export interface Defaults {
  price: number;
  /** A fair move on this timeframe. */
  percent: number;
  signal: StudyOperand;
  screen: string;
  drawings: readonly Drawing[];
}

const isIn = <Test extends string>(tests: readonly Test[], choice: string): choice is Test =>
  tests.includes(choice as Test);

/** The condition for another choice, keeping the subject and levels that still make sense. */
export function withChoice(condition: Condition, choice: string, defaults: Defaults): Condition {
  const [first, level = { kind: 'value', value: defaults.price }, second] = operandsOf(condition);
  const subject = first && condition.kind !== 'signal' ? first : PRICE;
  const zone = level.kind === 'drawing' && isZone(defaults.drawings.find(({ id }) => id === level.id));
  const otherSide = zone ? { ...level, line: level.line === 0 ? 1 : 0 } : second;
  if (isIn(COMPARISONS, choice)) return { kind: 'compare', test: choice, subject, level };
  if (isIn(CHANNEL_TESTS, choice)) {
    const near = level.kind === 'value' ? level.value : defaults.price;
    const lower = otherSide ?? {
      kind: 'value',
      value: Number((near - (Math.abs(near) * defaults.percent) / 100).toPrecision(4)),
    };
    return { kind: 'channel', test: choice, subject, upper: level, lower };
  }
  if (isIn(REACTIONS, choice)) {
    return {
      kind: 'reaction',
      test: choice,
      level,
      otherSide,
      buffer: condition.kind === 'reaction' ? condition.buffer : 0.25,
    };
  }
  if (isIn(MOVES, choice)) {
    return condition.kind === 'move'
      ? { ...condition, test: choice }
      : { kind: 'move', test: choice, subject, amount: defaults.percent, percent: true, bars: 5 };
  }
  if (choice === 'signal') return { kind: 'signal', signal: defaults.signal };
  if (choice === 'formula') return { kind: 'formula', formula: 'ta.crossover(close, ta.sma(close, 50))' };
  const id = condition.kind === 'screen' ? condition.id : defaults.screen;
  return { kind: 'screen', test: choice === 'screen-leaving' ? 'leaving' : 'entering', id };
}
