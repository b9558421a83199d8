import { tokenize, type Token } from '../syntax/lexer';
import type { Entry } from './reference';

// These work on tokens, since text that is being typed seldom parses.

export interface Suggestion {
  label: string;
  kind: 'function' | 'value' | 'own' | 'argument' | 'output' | 'keyword';
  entries: Entry[];
}

export interface OpenCall {
  name: string;
  /** Where the name starts. */
  from: number;
  /** Of the argument under the cursor. */
  position: number;
  /** Its name, if it is given one. */
  label?: string;
}

const LOGIC_WORDS = ['and', 'or', 'not'];

function codeTokens(text: string): Token[] {
  return tokenize(text).filter(({ kind }) => kind !== 'comment');
}

/** The innermost call still open after the tokens, and the call that the last `)` closed. */
function scanCalls(tokens: Token[]): { open?: OpenCall; closed?: OpenCall } {
  const stack: (OpenCall | undefined)[] = [];
  let closed: OpenCall | undefined;
  tokens.forEach(({ text }, i) => {
    const [top, previous] = [stack.at(-1), tokens[i - 1]];
    if (text === '(' && previous?.kind === 'name')
      stack.push({ name: previous.text, from: previous.from, position: 0 });
    else if (text === '(' || text === '[') stack.push(undefined);
    else if (text === ')' || text === ']') closed = stack.pop();
    else if (top && text === ',') Object.assign(top, { position: top.position + 1, label: undefined });
    else if (top && text === '=') top.label = previous.text;
  });
  return { open: stack.findLast(Boolean), closed };
}

/** The variables and functions that the text declares. */
function ownEntries(text: string): Entry[] {
  const tokens = codeTokens(text);
  const entries: Entry[] = [];
  const opened: number[] = [];
  tokens.forEach(({ kind, text: word, line }, i) => {
    const next = tokens[i + 1]?.text;
    const summary = `Declared on line ${line}.`;
    if (word === '(' || word === '[') opened.push(i);
    else if (kind === 'name' && next === '=' && opened.length === 0) entries.push({ name: word, summary });
    else if (word === ')' || word === ']') {
      const start = opened.pop() ?? i;
      if (next !== (word === ']' ? '=' : '=>')) return;
      const inside = tokens.slice(start, i + 1);
      const names = inside.filter((token, j) => token.kind === 'name' && inside[j + 1].kind !== 'name');
      const name = tokens[start - 1]?.text;
      if (word === ']') entries.push(...names.map((token) => ({ name: token.text, summary })));
      else if (name) {
        const params = names.map((token) => ({ name: token.text, required: true }));
        entries.push({ name, summary, signature: { name, params } });
      }
    }
  });
  return entries;
}

/** The call that `before`, the text up to the cursor, is inside, with the overload that fits it best. */
export function signatureAt(
  before: string,
  known: readonly Entry[],
): { call: OpenCall; entry: Entry } | undefined {
  const call = scanCalls(codeTokens(before)).open;
  if (!call) return undefined;
  const overloads = [...ownEntries(before), ...known].filter(
    ({ name, signature }) => signature && name === call.name,
  );
  const entry =
    overloads.find(({ signature }) => call.position < signature!.params.length) ?? overloads.at(-1);
  return entry && { call, entry };
}

/** What could replace the word that `before` ends in, from `from` on. Nothing inside text or a comment. */
export function suggestionsAt(
  before: string,
  known: readonly Entry[],
): { from: number; suggestions: Suggestion[] } | undefined {
  const last = tokenize(before).at(-1);
  const touches = last?.to === before.length;
  if (touches && /^(comment|open-text|text|number|color)$/.test(last.kind)) return undefined;
  let from = before.length;
  while (from > 0 && /[\w.]/.test(before[from - 1])) from--;
  const word = before.slice(from);
  const tokens = codeTokens(before.slice(0, from));
  const { open, closed } = scanCalls(tokens);
  const entriesOf = (name?: string): Entry[] => known.filter((entry) => entry.name === name);

  const owner = word.startsWith('.') ? closed?.name : /^study\.\w+(?=\.)/.exec(word)?.[0];
  if (word.startsWith('.') || owner) {
    const outputs = entriesOf(owner).flatMap(({ results }) => results ?? []);
    return {
      from: from + word.lastIndexOf('.') + 1,
      suggestions: [...new Set(outputs)].map((label) => ({ label, kind: 'output', entries: [] })),
    };
  }

  const own = ownEntries(before.slice(0, from));
  const byName = new Map<string, Suggestion>();
  for (const entry of [...own, ...known]) {
    const kind = entry.signature ? 'function' : own.includes(entry) ? 'own' : 'value';
    const suggestion = byName.get(entry.name) ?? { label: entry.name, kind, entries: [] };
    byName.set(entry.name, { ...suggestion, entries: [...suggestion.entries, entry] });
  }
  const startsArgument = /^[(,]$/.test(tokens.at(-1)?.text ?? '');
  const params = startsArgument
    ? entriesOf(open?.name).flatMap(({ signature }) => signature?.params ?? [])
    : [];
  const argumentNames = new Set(params.filter(({ ignored }) => !ignored).map(({ name }) => name));
  return {
    from,
    suggestions: [
      ...byName.values(),
      ...[...argumentNames].map((name): Suggestion => ({
        label: `${name} =`,
        kind: 'argument',
        entries: [],
      })),
      ...LOGIC_WORDS.map((label): Suggestion => ({ label, kind: 'keyword', entries: [] })),
    ],
  };
}
