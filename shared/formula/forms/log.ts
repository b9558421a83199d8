import { unpackColor } from '../colors';
import { constantOf, type Node } from '../compile/graph';
import { asMessage, formatMessage, messageOf } from '../compile/message';
import type { Operand } from '../compile/operand';
import { VOID, type Message } from '../compile/value';
import { formulaError } from '../errors';
import type { Form, FormCall } from '../form';
import { MAX_LOG_CALLS, MAX_LOG_CODE, MAX_LOG_COLUMNS, MAX_LOG_LINES } from '../limits';
import { LOG_LEVELS } from '../program';

function logForm(name: string, params: string, summary: string, declare: (call: FormCall) => unknown): Form {
  return {
    name: `log.${name}`,
    params,
    summary,
    compile(call) {
      const { logs, console } = call.script;
      declare(call);
      if (logs.length + console.clears.length + console.statuses.length > MAX_LOG_CALLS)
        throw formulaError(call.span, `A formula has at most ${MAX_LOG_CALLS} log calls. Remove some.`);
      return VOID;
    },
  };
}

const whenOf = ({ graph, args }: FormCall): Node =>
  graph.logic('and', args.when?.node() ?? graph.constant(1));

/** The arguments besides `first` and the condition. */
function valuesAfter(first: Operand, { list, args }: FormCall): Operand[] {
  return list.filter(({ span }) => span !== first.span && span !== args.when?.span);
}

const messageIn = (call: FormCall): Message =>
  formatMessage(call.args.message, valuesAfter(call.args.message, call));

function columnsOf(operands: Operand[]): Operand[] {
  if (operands.length <= MAX_LOG_COLUMNS) return operands;
  throw operands[MAX_LOG_COLUMNS].fail(`is one too many: the console has ${MAX_LOG_COLUMNS} columns.`);
}

function whole(operand: Operand, least: number, most: number): number {
  const value = operand.number();
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw operand.fail(`must be a whole number from ${least} to ${most}.`);
}

export const LOG_FORMS: readonly Form[] = [
  ...LOG_LEVELS.map((level, i) =>
    logForm(
      level,
      'message ... when=',
      'Writes a line to the console on each bar, or only when a condition holds. Values fill {0}, {1} and so on.',
      (call) =>
        call.script.logs.push({
          code: call.graph.constant(i + 1),
          span: call.span,
          when: whenOf(call),
          cells: [messageIn(call)],
        }),
    ),
  ),
  logForm(
    'row',
    'code cell ... when=',
    `Writes up to ${MAX_LOG_COLUMNS} values side by side. The code may change from bar to bar: 1 to 7 are trace to fatal, and others count as info.`,
    (call) => {
      const cells = columnsOf(valuesAfter(call.args.code, call)).map((cell) =>
        cell.single.type === 'na' ? messageOf([], () => '') : asMessage(cell),
      );
      call.script.logs.push({ code: call.args.code.node(), span: call.span, when: whenOf(call), cells });
    },
  ),
  logForm('headers', 'title ...', "Titles the console's columns.", ({ script, list }) => {
    script.console.headers = columnsOf(list).map((title) => title.text());
  }),
  logForm(
    'level',
    'code name color?',
    `Names a code from 0 to ${MAX_LOG_CODE}, and may give its lines a colour.`,
    ({ script, args: { code, name, color } }) => {
      const packed = color && constantOf(color.color());
      if (color && packed === undefined) throw color.fail('must be the same on every bar.');
      const look = { name: name.text(), ...(packed! >= 0 && { color: unpackColor(packed!) }) };
      script.console.levels.set(whole(code, 0, MAX_LOG_CODE), look);
    },
  ),
  logForm('status', 'message ... when=', 'Shows its latest text above the lines.', (call) =>
    call.script.console.statuses.push({ when: whenOf(call), message: messageIn(call) }),
  ),
  logForm(
    'clear',
    'when?',
    'Removes the lines written so far, on each bar or when a condition holds.',
    (call) => call.script.console.clears.push({ when: whenOf(call), after: call.script.logs.length }),
  ),
  logForm(
    'page',
    'history?',
    'Keeps only the lines of the latest bar that logged, and of so many such bars before it.',
    ({ script, args: { history } }) =>
      (script.console.pages = 1 + (history ? whole(history, 0, MAX_LOG_LINES) : 0)),
  ),
  logForm(
    'resize',
    'rows',
    'Keeps only so many of the latest lines.',
    ({ script, args }) => (script.console.rows = whole(args.rows, 1, MAX_LOG_LINES)),
  ),
  {
    name: 'str.format',
    params: 'formatString ...',
    summary: 'Text for a log, with values in place of {0}, {1,number,#.##} or {2,date}.',
    compile: ({ args, list }) => formatMessage(args.formatString, list.slice(1)),
  },
];
