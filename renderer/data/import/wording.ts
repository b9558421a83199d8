import type { FactField, FileKind } from '@shared/api/facts';
import type { ColumnRole, ImportOptions, ImportProblem, ImportReport } from '@shared/api/import';
import { describeFacts } from '@shared/market/facts-text';
import { formatCount } from '@shared/market/format';

export const KIND_NAMES: Record<FileKind, string> = {
  bars: 'Price bars',
  splits: 'Splits',
  dividends: 'Dividends',
  actions: 'Splits and dividends',
  fundamentals: 'Fundamentals',
  symbols: 'A symbol list',
};

export const COLUMN_NAMES: Record<ColumnRole | FactField, string> = {
  time: 'Date',
  clock: 'Time of day',
  open: 'Open',
  high: 'High',
  low: 'Low',
  close: 'Close',
  volume: 'Volume',
  symbol: 'Symbol',
  series: 'Series',
  timeframe: 'Timeframe',
  date: 'Ex-date',
  split: 'Split ratio',
  newShares: 'New shares',
  oldShares: 'Old shares',
  dividend: 'Dividend',
  type: 'Type',
  value: 'Value',
  period: 'Period',
  published: 'Published',
  metric: 'Metric',
  figure: 'A metric’s values',
  name: 'Name',
  sector: 'Sector',
  timezone: 'Time zone',
  session: 'Trading hours',
  tickSize: 'Tick size',
  pointValue: 'Point value',
  currency: 'Currency',
  ignore: 'Not used',
};

interface Question {
  ask: string;
  answers: { label: string; options: ImportOptions }[];
}

/** What to ask when a file does not settle an option. */
const QUESTIONS: Partial<Record<keyof ImportOptions, Question>> = {
  dateOrder: {
    ask: 'Does the day or the month come first?',
    answers: [
      { label: 'Day first: 01/02 is 1 February', options: { dateOrder: 'dmy' } },
      { label: 'Month first: 01/02 is January 2', options: { dateOrder: 'mdy' } },
    ],
  },
  decimal: {
    ask: 'Which mark starts the decimals?',
    answers: [
      { label: 'A point, as in 1,234.56', options: { decimal: 'point' } },
      { label: 'A comma, as in 1.234,56', options: { decimal: 'comma' } },
    ],
  },
  splitFactor: {
    ask: 'What does a ratio of 0.5 mean in this file?',
    answers: [
      { label: 'The price halves: a 2-for-1 split', options: { splitFactor: 'price' } },
      { label: 'The shares halve: a 1-for-2 reverse split', options: { splitFactor: 'shares' } },
    ],
  },
};

export function questionOf({ code, option, message }: ImportProblem): Question | undefined {
  if (code !== 'ambiguous' || !option) return undefined;
  if (option !== 'encoding') return QUESTIONS[option];
  const answers = Array.from(message.matchAll(/"([^"]+)" in ([\w-]+)/g), ([, word, encoding]) => ({
    label: `${word} (${encoding})`,
    options: { encoding },
  }));
  return {
    ask: answers.length > 0 ? 'Which of these reads right?' : 'Which encoding is the file in?',
    answers,
  };
}

/** A message without its advice on command-line flags: the dialog has controls for them. */
export function withoutFlags(message: string): string {
  return message
    .replace(/; --[a-z-]+ [^:.]*/g, '')
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence, index) => index === 0 || !/ --[a-z]/.test(sentence))
    .join(' ');
}

export function headlineOf({
  bars,
  symbols,
  facts,
}: Pick<ImportReport, 'bars' | 'symbols' | 'facts'>): string {
  const subject = symbols.length === 1 ? symbols[0] : formatCount(symbols.length, 'symbol');
  return [bars > 0 && `Imported ${formatCount(bars, 'bar')} of ${subject}.`, facts && describeFacts(facts)]
    .filter(Boolean)
    .join(' ');
}
