import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_DIR } from './folders';

/** The README and every page under docs/. */
export const PAGES = ['README.md', ...readdirSync(join(PROJECT_DIR, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(PROJECT_DIR, path), 'utf8') }));

export const CODE_BLOCKS = PAGES.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms), ([, language, code]) => ({
    path,
    language,
    code,
  })),
);

/** The commands of a shell example, as far as the manual uses the shell: quotes, comments, `|` and `>`. */
export function shellCommands(script: string) {
  const lines = script.replaceAll('\\\n', ' ').split('\n');
  return lines.flatMap((line) => {
    const words: string[] = line.match(/#.*|"[^"]*"|'[^']*'|\S+/g) ?? [];
    const end = words.findIndex((word) => /^(#|\|$|>$)/.test(word));
    const args = (end < 0 ? words : words.slice(0, end))
      // `[ID]` stands for something that may be left out.
      .filter((word) => !/^\[[A-Z]+\]$/.test(word))
      .map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
    return args.length > 0 ? [{ line, args, redirect: words[end] === '>' ? words[end + 1] : undefined }] : [];
  });
}
