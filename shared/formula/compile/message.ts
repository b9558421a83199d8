import type { MarketData } from '../../analysis/market-data';
import { formatBarTime, formatNumber } from '../../market/format';
import { MAX_MESSAGE_LENGTH, MAX_MESSAGE_PARTS } from '../limits';
import { isTrue } from '../run/operators';
import type { Node } from './graph';
import type { Operand } from './operand';
import type { Message } from './value';

export function messageOf(nodes: readonly Node[], write: Message['write']): Message {
  return { type: 'message', nodes, parts: 1, write };
}

/** `pattern` is `#.##` (up to two decimals), `0.00` (exactly two) or `date`. */
export function numberText(value: number, pattern = '', data?: MarketData): string {
  if (!Number.isFinite(value)) return 'na';
  if (pattern === 'date' && data && Math.abs(value) < 1e14) {
    return formatBarTime(value, data.timeframe, data.info.timezone);
  }
  const match = /^[#0,]+(?:\.(0{0,15})(#{0,15}))?$/.exec(pattern);
  if (!match) return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
  const [, fixed = '', optional = ''] = match;
  const [whole, decimals = ''] = formatNumber(value, Math.min(20, fixed.length + optional.length)).split('.');
  const kept = decimals.replace(/0+$/, '').padEnd(fixed.length, '0');
  return (pattern.includes(',') ? whole : whole.replaceAll(',', '')) + (kept && `.${kept}`);
}

/** Any value as text. */
export function asMessage(operand: Operand, pattern?: string): Message {
  const value = operand.single;
  if (value.type === 'message') return value;
  if (value.type === 'text') return messageOf([], () => value.text);
  if (value.type === 'field') return messageOf([], (_, data) => value.read(data));
  const { type, node } = operand.series();
  return messageOf([node], (read, data) =>
    type === 'boolean' ? String(isTrue(read(node))) : numberText(read(node), pattern, data),
  );
}

/** `blamed` is where the fault is shown if there are too many pieces. */
export function joinMessages(blamed: Operand, pieces: readonly Message[]): Message {
  const parts = pieces.reduce((sum, piece) => sum + piece.parts, 0);
  if (parts > MAX_MESSAGE_PARTS)
    throw blamed.fail(`text has more than ${MAX_MESSAGE_PARTS} pieces. Shorten it.`);
  return {
    type: 'message',
    nodes: [...new Set(pieces.flatMap(({ nodes }) => nodes))],
    parts,
    write: (read, data) =>
      pieces.reduce((text, piece) => (text + piece.write(read, data)).slice(0, MAX_MESSAGE_LENGTH), ''),
  };
}

/** A choice that is `na` says nothing. */
export function chooseMessage(test: Node, ...choices: [then: Operand, otherwise: Operand]): Message {
  const [then, otherwise] = choices.map((choice) =>
    choice.single.type === 'na' ? messageOf([], () => '') : asMessage(choice),
  );
  return {
    type: 'message',
    nodes: [...new Set([test, ...then.nodes, ...otherwise.nodes])],
    parts: 1 + Math.max(then.parts, otherwise.parts),
    write: (read, data) => (isTrue(read(test)) ? then : otherwise).write(read, data),
  };
}

/** Puts the values where the template says `{0}`, `{1,number,#.##}` or `{2,date}`. The rest follow it. */
export function formatMessage(template: Operand, values: readonly Operand[]): Message {
  const unused = new Set(values);
  const fill = (piece: string): Message => {
    const match = /^\{(\d+)(?:, *(\w+)(?:,(.*))?)?\}$/.exec(piece);
    if (!match) return messageOf([], () => piece);
    const value = values[Number(match[1])] as Operand | undefined;
    if (!value) throw template.fail(`has no value for ${piece}. Add one after the text; the first is {0}.`);
    unused.delete(value);
    return asMessage(value, match[2] === 'date' || match[2] === 'time' ? 'date' : match[3]?.trim());
  };
  const pieces =
    template.value.type === 'text'
      ? template
          .text()
          .split(/(\{\d[^{}]*\})/)
          .map(fill)
      : [asMessage(template)];
  const rest = [...unused].flatMap((value) => [messageOf([], () => ' '), asMessage(value)]);
  return joinMessages(template, [...pieces, ...rest]);
}
