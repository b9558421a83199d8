import type { Option } from '../ui/options';

const SCRIPTS = {
  'utf-8': '',
  'utf-16le': '',
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  macintosh: 'Old Mac',
  cp850: 'DOS Western',
  cp866: 'DOS Cyrillic',
};

export const ENCODING_OPTIONS: Option<string>[] = Object.entries(SCRIPTS).map(([value, script]) => ({
  value,
  label: script ? `${value} · ${script}` : value,
}));
