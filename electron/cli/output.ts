import { ChartroomError } from '@shared/errors';

const CHUNK_CHARACTERS = 1 << 16;

/** What a command has to say. Only the form that was asked for is built. */
export interface Result {
  /** NaN becomes null and a `Float64Array` a list. A generator is written as a list, a row at a time. */
  json(): unknown;
  /** Lines, without their line breaks. */
  text(): Iterable<string>;
  /** For stderr. */
  notices?: readonly string[];
}

/** Text from files must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function asWarnings(messages: readonly string[]): string[] {
  return messages.map((message) => `warning: ${message}`);
}

export function printNotice(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

function stringify(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) => (item instanceof Float64Array ? [...item] : item));
}

function* jsonLines(value: unknown): Iterable<string> {
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value;
  if (!isList) return yield stringify(value);
  let held: string | undefined;
  for (const row of value as Iterable<unknown>) {
    yield held === undefined ? '[' : `${held},`;
    held = stringify(row);
  }
  yield held === undefined ? '[]' : `${held}\n]`;
}

/** Resolves to whether anyone is still reading. */
function write(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === 'EPIPE') resolve(!error);
      else reject(new ChartroomError('storage', `Cannot write the output: ${error.message}.`));
    });
  });
}

export async function printLines(lines: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    if (!(await write(chunk))) return;
    chunk = '';
  }
  if (chunk) await write(chunk);
}

export async function printResult(result: Result, asJson: boolean): Promise<void> {
  await printLines(asJson ? jsonLines(result.json()) : result.text());
  result.notices?.forEach(printNotice);
}
