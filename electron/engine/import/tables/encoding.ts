import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { ImportError, quote } from '../import-error';
import { isKnownHeading } from '../layout/headings';
import type { Table } from './table';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'gb18030',
  'shift_jis',
  'euc-kr',
  'big5',
  'macintosh',
  'cp850',
  'cp866',
];

/** Short names in other code pages are told from these only by luck. */
const RECOGNISABLE = /^(windows-1251|Shift_JIS|EUC-JP|GB18030|Big5|EUC-KR)$/;
const WESTERN_LETTER = /[À-ÏÑ-ÖØ-Üß-ïñ-öø-üœŒ]/g;
const WESTERN_SIGNS = /^[€£¥¢§°±×·«]+|[€£¥¢®™©°ºª²»…]+$|[–—‘’“”´•\u00a0]/g;
/**
 * Central European letters share bytes with these Western ones: č with è, ř with ø, ń with ñ, Ł with £ and so on.
 * Each pattern finds one where Western languages do not put it, as in Komerèní, Dvoøák, Gdañsk or £ódz.
 */
const MISPLACED = new RegExp(
  [
    '(?<![^aeoáéíó])è.|[aeioáéíó]è$|è(?!$|s$|[^aeiou]{1,3}e|[gq]ue)',
    '[aeiouáéíóú][øæ]|[øæ][aeiouáéíóú]',
    'ì|(?<![io])ù|ò.|[aeiouáéíó]ò',
    'ñ(?![aeiouáéíóú])',
    'ê(?![nm]|ch|[lpqt][eéu]|tr|t?s?$)',
    'ã(?![oe])|õ(?!e)|(?<![or])û(?![rt])|œ(?![ui])',
    '[£¥](?!(m|mn|bn|k|s)$)[a-zà-ÿ]|[a-zà-ÿ]{3}[ªº]|[a-zà-ÿ]¥',
  ].join('|'),
  'i',
);
const WORDS_EXAMINED = 2000;

export interface Encoding {
  encoding: string;
  /** Set if it is only a stand-in that reads the ASCII: how a word of the file reads in likely code pages. */
  encodingDoubt?: string;
  /** Set if it is Western only as far as the start of the file shows. */
  presumedWestern?: boolean;
}

export function detectEncoding(head: Buffer, chosen: string | undefined): Encoding {
  if (chosen !== undefined) {
    if (iconv.encodingExists(chosen)) return { encoding: chosen };
    throw new ImportError(
      'invalid',
      `${quote(chosen)} is not an encoding. Use one like windows-1252.`,
      'encoding',
    );
  }
  const start = head.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  const encoding = marked?.[1] ?? unmarkedUtf16(head) ?? (isUtf8(head) ? 'utf-8' : undefined);
  if (encoding) return { encoding };
  const words = foreignWords(head);
  // The head may end inside a character, and a stray byte does not make the rest another encoding.
  const sound = words.filter((word) => isUtf8(word) || hasOneStrayByte(word.toString()));
  return sound.length * 2 >= words.length ? { encoding: 'utf-8' } : codePage(head, words);
}

/** The text of a file that has no option for its encoding. */
export function decodeWhole(bytes: Buffer, name: string): string {
  const { encoding, encodingDoubt } = detectEncoding(bytes, undefined);
  const text = iconv.decode(bytes, encoding);
  if (!encodingDoubt && (encoding !== 'utf-8' || isUtf8(bytes))) return text;
  throw new ImportError(
    'ambiguous',
    `${name} has letters in an encoding that cannot be told. Save it as UTF-8.`,
  );
}

/** Refuses a symbol or name whose letters may not be the ones that were written. */
export function checkLetters(table: Table, line: number, text: string): void {
  if (!/\P{ASCII}/u.test(text)) return;
  const doubt = table.encodingDoubt ?? (table.presumedWestern ? doubtOfWestern(text) : undefined);
  if (!doubt && !text.includes('\ufffd')) return;
  const cause = doubt
    ? `the text is ambiguous, as the file does not say which code page it is in. It could be ${doubt}`
    : `${quote(text)} has bytes that are not ${table.encoding}`;
  const advice = 'Use --encoding to name the code page, or save the file as UTF-8.';
  throw new ImportError('ambiguous', `${table.place(line)}: ${cause}. ${advice}`, 'encoding');
}

function doubtOfWestern(text: string): string | undefined {
  const odd = foreignWords(iconv.encode(text, CODE_PAGES[0])).find(
    (word) => !isWestern(iconv.decode(word, CODE_PAGES[0])),
  );
  return odd && readingsOf(odd, CODE_PAGES);
}

/** Text that is mostly ASCII has a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const length = Math.min(head.length, 400);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (head[at] === 0) zeros[at % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 20) return 'utf-16le';
  return zeros[0] > length / 4 && zeros[1] < length / 20 ? 'utf-16be' : undefined;
}

/** The words that have a byte past ASCII. Double-byte code pages use none below `@` inside a character. */
function foreignWords(head: Buffer): Buffer[] {
  const runs = head.toString('latin1').match(/[@-\xff]+/g) ?? [];
  return runs
    .filter((run) => /[\x80-\xff]/.test(run))
    .slice(0, WORDS_EXAMINED)
    .map((run) => Buffer.from(run, 'latin1'));
}

function hasOneStrayByte(word: string): boolean {
  const parts = word.split('\ufffd');
  return parts.length === 2 && /[À-ÿ]|\P{ASCII}{3}/u.test(parts.join(''));
}

/** Latin letters with a few accents among them. Another script read as Western is all accents and signs. */
function isWestern(word: string): boolean {
  const bare = word.replace(WESTERN_SIGNS, '');
  const plain = bare.replace(WESTERN_LETTER, '');
  const accents = bare.length - plain.length;
  return !/\P{ASCII}/u.test(plain) && (accents <= 1 || accents <= plain.length) && !MISPLACED.test(word);
}

/** Price files have little text for letter statistics, so the headings that a code page makes count first. */
function codePage(head: Buffer, words: readonly Buffer[]): Encoding {
  const scores = CODE_PAGES.map((name) => {
    const cells = iconv.decode(head.subarray(0, 2000), name).split(/[,;\t|\r\n]/);
    return cells.filter(isKnownHeading).length;
  });
  const best = CODE_PAGES.filter((_, at) => scores[at] === Math.max(...scores));
  const [encoding] = best;
  if (encoding !== CODE_PAGES[0] && best.length <= 2) return { encoding };
  const odd = words.filter((word) => !isWestern(iconv.decode(word, CODE_PAGES[0])));
  if (odd.length === 0) return { encoding: CODE_PAGES[0], presumedWestern: true };

  // Each word once, as a name on every row would count as that much more proof.
  const distinct = new Set(words.map((word) => word.toString('latin1')));
  const [first, second] = analyse(Buffer.from(` ${[...distinct].join(' ')} `, 'latin1'));
  const makesWords = (name: string): boolean =>
    odd.every(
      (word) =>
        !/[\ufffd\p{Co}]/u.test(iconv.decode(word, name)) &&
        !isJumble(iconv.decode(word, name).replace(/[a-z]/g, '')),
    );
  const likely =
    first && RECOGNISABLE.test(first.name) && makesWords(first.name) ? first.name.toLowerCase() : undefined;
  if (likely && first.confidence >= 50 && first.confidence - (second?.confidence ?? 0) >= 25)
    return { encoding: likely };

  const names = [...(likely && first.confidence > 10 ? [likely] : []), ...best];
  return { encoding, encodingDoubt: readingsOf(odd[0], names) };
}

function readingsOf(word: Buffer, codePages: readonly string[]): string {
  const readings = new Map<string, string>();
  for (const name of codePages) {
    const reading = iconv.decode(word, name);
    if (/^\p{L}+$/u.test(reading) && !isJumble(reading) && !readings.has(reading))
      readings.set(reading, name);
  }
  const shown = Array.from(readings, ([reading, name]) => `${quote(reading)} in ${name}`).slice(0, 5);
  return shown.join(' or ') || 'in any of several';
}

/** Accented Latin letters alone, two scripts in one word, or a capital after a small letter. */
function isJumble(word: string): boolean {
  const mixed = /[a-z]/.test(word) && /\P{Script=Latin}/u.test(word);
  return mixed || /^[^\P{Script=Latin}a-z]{3,}$/iu.test(word) || /\p{Ll}[^\P{Lu}A-Z]/u.test(word);
}
