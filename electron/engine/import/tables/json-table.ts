import { ChartroomError } from '@shared/errors';
import { isTimeZone } from '@shared/market/time-zone';
import type { Source } from '../files/source';
import { LIMITS } from '../limits';
import { findGrid, isRecord, type Json } from './json-shapes';
import { scanCells, type Table } from './table';

export function isJson(start: string): boolean {
  return /^\s*(\{|\[\s*([[{\]]|$))/.test(unwrapped(start.slice(0, 2000)));
}

function gridOf(name: string, root: Json): ReturnType<typeof findGrid> {
  try {
    return findGrid(root);
  } catch (error) {
    throw error instanceof ChartroomError
      ? new ChartroomError(error.code, `${name}: ${error.message}`)
      : error;
  }
}

export function jsonTable(source: Source, title: string, text: string, encoding: string): Table {
  const { id, name, found } = source;
  const root = parseJson(name, unwrapped(text));
  const grid = gridOf(name, root);
  if (!grid) {
    const reason = findText(root, /^(error|errormessage|message|msg|note|information|description)$/);
    const said = reason ? ` It says: ${reason.slice(0, 200)}` : '';
    throw new ChartroomError('invalid', `${name} holds no list of records.${said}`);
  }
  const { headings, records, width } = grid;
  const zone = findText(
    root,
    /^(exchange)?timezone(name)?$/,
    (value) => /\/|^UTC$/.test(value) && isTimeZone(value),
  );
  function* rows(): Generator<string[]> {
    yield headings ?? [];
    for (const record of records) yield record.map((value) => (value === null ? '' : String(value)));
  }
  return {
    ...{ id, name, found, title, encoding },
    format: 'json',
    declared: {
      symbol: grid.symbol ?? findText(root, /^(symbol|ticker|instrument|datasetcode)$/),
      timezone: zone,
    },
    place: (line) => (line === 0 ? name : `${name}, record ${line}`),
    scan: scanCells(rows, width, 0),
  };
}

/** Blanks a code fence or comment lines around the JSON, keeping the line numbers. */
function unwrapped(text: string): string {
  const body = text.replace(/^(\s*(```|\/\/)[^\n]*\n)+/, (lines) => lines.replace(/[^\n]/g, '')).trimEnd();
  return body.endsWith('```') ? body.slice(0, -3) : body;
}

/** Takes JSON, and JSON Lines. Python writes NaN for a missing number, so that is read as null. */
function parseJson(name: string, written: string): Json {
  const documents = splitDocuments(name, written);
  const values = documents.map(([from, to]) => {
    const text = written.slice(from, to);
    try {
      return JSON.parse(text.replace(/(?<=[:,[]\s{0,40})NaN(?=\s*[,\]}])/g, 'null')) as Json;
    } catch (error) {
      const { message } = error as Error;
      const position = /position (\d+)/.exec(message);
      const line =
        position || documents.length > 1
          ? `, line ${lineAt(written, from + Number(position?.[1] ?? 0))}`
          : '';
      const cause = message.replace(/ in JSON at position.*| is not valid JSON/s, '').replace(/\s+/g, ' ');
      throw new ChartroomError('invalid', `${name}${line}: this is not valid JSON (${cause}).`);
    }
  });
  return values.length === 1 ? values[0] : values;
}

/** The spans of the top-level values, checked for depth before anything is built from them. */
function splitDocuments(name: string, text: string): [number, number][] {
  const spans: [number, number][] = [];
  let depth = 0;
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      while (++at < text.length && text[at] !== '"') if (text[at] === '\\') at++;
    } else if ((character === '{' || character === '[') && ++depth > LIMITS.jsonDepth) {
      const place = `${name}, line ${lineAt(text, at)}`;
      throw new ChartroomError(
        'limit',
        `${place}: the JSON is nested deeper than the limit of ${LIMITS.jsonDepth}.`,
      );
    } else if ((character === '}' || character === ']') && --depth === 0) {
      spans.push([from, at + 1]);
      from = at + 1;
    }
  }
  if (text.slice(from).trim() !== '') spans.push([from, text.length]);
  return spans;
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at <= position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The first text under a matching key, outside the records. */
function findText(node: Json, key: RegExp, accept: (value: string) => boolean = Boolean): string | undefined {
  if (Array.isArray(node)) return node.length === 1 ? findText(node[0], key, accept) : undefined;
  if (!isRecord(node)) return undefined;
  for (const [name, value] of Object.entries(node).slice(0, 60)) {
    if (typeof value === 'string' && key.test(name.toLowerCase().replace(/[^a-z]/g, '')) && accept(value))
      return value;
    const inner = findText(value, key, accept);
    if (inner) return inner;
  }
  return undefined;
}
