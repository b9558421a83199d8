// Several lookups by time in one call.
import { ChartroomError } from '../../errors';
import { splitSpans } from '../../market/calendar-span';
import { constantOf, type Node } from '../compile/graph';
import { numberValue, type Value } from '../compile/value';
import { formulaError } from '../errors';
import type { Form, FormCall } from '../form';
import type { FormulaFunction } from '../function';
import { valueAtMovingOffset, valueAtPeriodOffset, valueAtTime } from '../functions/lookup';

function valuesOf({ graph }: FormCall, lookups: Node[]): Value {
  return { type: 'tuple', items: lookups.map((lookup) => numberValue(graph.member(lookup, 0))) };
}

function listForm(name: string, each: string, summary: string, lookup: FormulaFunction): Form {
  return {
    name,
    params: `source ${each} ...`,
    summary,
    compile(call) {
      const source = call.args.source.node();
      const moments = call.list.filter(({ span }) => span !== call.args.source.span);
      return valuesOf(
        call,
        moments.map((moment) => call.graph.call(lookup, {}, { source, [each]: moment.node() })),
      );
    },
  };
}

export const LOOKUP_FORMS: readonly Form[] = [
  {
    name: valueAtMovingOffset.name,
    params: 'source milliseconds',
    summary: valueAtMovingOffset.summary,
    compile({ graph, args }) {
      const [source, milliseconds] = [args.source.node(), args.milliseconds.node()];
      // A sound constant was taken by the quicker overload.
      if (constantOf(milliseconds) !== undefined)
        throw args.milliseconds.fail('must be a number of 0 or more.');
      const lookup = graph.call(valueAtMovingOffset, {}, { source, milliseconds });
      const names = valueAtMovingOffset.returns as string[];
      return { type: 'study', names, items: names.map((_, i) => numberValue(graph.member(lookup, i))) };
    },
  },
  listForm('getDataAtTimes', 'timestamp', 'The value of valueAtTime for each moment.', valueAtTime),
  listForm(
    'getDataAtTimeOffsets',
    'milliseconds',
    'The value of valueAtTimeOffset for each offset.',
    valueAtMovingOffset,
  ),
  {
    name: 'getDataAtPeriodOffsets',
    params: 'source periods',
    summary: 'The value of valueAtPeriodOffset for each period of a list, such as "1W, 1M, YTD".',
    compile(call) {
      const { graph, args } = call;
      const [source, text] = [args.source.node(), args.periods.text()];
      try {
        const spans = splitSpans(text);
        if (spans.length === 0)
          throw new ChartroomError('invalid', 'List a period or more, such as "1W, 1M".');
        return valuesOf(
          call,
          spans.map(({ name }) => graph.call(valueAtPeriodOffset, { period: name }, { source })),
        );
      } catch (error) {
        throw error instanceof ChartroomError ? formulaError(args.periods.span, error.message) : error;
      }
    },
  },
];
