// What a test's numbers say, as a condition, as words for a log, or as a colour for a plot.
import { twoSidedP } from '../../stats/distributions';
import type { Node } from '../compile/graph';
import { messageOf } from '../compile/message';
import { booleanValue } from '../compile/value';
import type { Form, FormCall } from '../form';
import { pineColor } from './color';

const TEST = 't df confidence?';
const SKEWS = ['Skewed left', 'Symmetric', 'Skewed right'];
const TAILS = ['thin tails', 'normal tails', 'fat tails'];
const SKEW_MEANINGS = ['the far values lie below the mean', '', 'the far values lie above the mean'];
const TAIL_MEANINGS = ['extremes are rarer than normal', '', 'extremes are commoner than normal'];

const passes = (t: number, df: number, confidence: number): number => {
  const p = twoSidedP(t, df);
  return Number.isNaN(p) ? NaN : +(p < 1 - confidence / 100);
};

/** 1, 0 or na. */
function significance({ graph, args: { t, df, confidence } }: FormCall): Node {
  const level = confidence?.number() ?? 95;
  if (!(level >= 1 && level < 100)) throw confidence.fail('is a percentage. Use one such as 95 or 99.');
  return graph.pointwise(passes, t.node(), df.node(), graph.constant(level));
}

function shapeForm(name: string, summary: string, write: (skew: number, tails: number) => string): Form {
  return {
    name,
    params: 'skew tails',
    summary,
    compile({ args }) {
      const nodes = [args.skew.node(), args.tails.node()];
      return messageOf(nodes, (read) => {
        const [skew, tails] = nodes.map((node) => Math.sign(read(node)) + 1);
        return Number.isNaN(skew + tails) ? 'na' : write(skew, tails);
      });
    },
  };
}

const verdictColor = (passed: number): number => [pineColor('red'), pineColor('green')][passed] ?? NaN;

export const VERDICT_FORMS: readonly Form[] = [
  {
    name: 'stats.significant',
    params: TEST,
    summary: 'Whether a t statistic is significant, two-sided, at a confidence of 95% or the one given.',
    compile: (call) => booleanValue(call.graph.logic('and', significance(call))),
  },
  {
    name: 'stats.verdict',
    params: TEST,
    summary: 'The same as text for a log: "Significant" or "Not significant".',
    compile(call) {
      const node = significance(call);
      return messageOf([node], (read) => ['Not significant', 'Significant'][read(node)] ?? 'na');
    },
  },
  {
    name: 'stats.verdict_color',
    params: TEST,
    summary: 'The same as a colour: green or red.',
    compile: (call) => ({ type: 'color', node: call.graph.pointwise(verdictColor, significance(call)) }),
  },
  shapeForm(
    'stats.distribution',
    'Names the skew and tails of stats.normality, as text for a log: "Normal", "Skewed left, fat tails".',
    (skew, tails) => (skew === 1 && tails === 1 ? 'Normal' : `${SKEWS[skew]}, ${TAILS[tails]}`),
  ),
  shapeForm(
    'stats.implication',
    'What they mean for the sample, as text for a log.',
    (skew, tails) =>
      [SKEW_MEANINGS[skew], TAIL_MEANINGS[tails]].filter(Boolean).join(', and ') ||
      'no clear departure from a normal distribution',
  ),
];
