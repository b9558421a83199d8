// Presets that show the same readings for several timeframes side by side.
import type { ScreenColumn } from '../api/screener';
import type { ScreenPreset } from './preset';

const GROUP = 'By timeframe';

const LONG = ['1D', '1W', '1M'];
const INTRADAY = ['15m', '1h', '4h', '1D'];

type Reading = Omit<ScreenColumn, 'name'>;

const on = (timeframe: string, expression: string): string =>
  `request.security(syminfo.tickerid, "${timeframe}", ${expression})`;

/** `texts` are for whole numbers in a row, from `first`. */
const worded = (formula: string, texts: readonly string[], first = -(texts.length >> 1)): Reading => ({
  formula,
  show: 'words',
  words: texts.map((text, i) => ({ value: first + i, text })),
});

function columnGroups(
  timeframes: string[],
  readings: (timeframe: string) => Record<string, Reading>,
): ScreenColumn[] {
  return timeframes.flatMap((timeframe) =>
    Object.entries(readings(timeframe)).map(([name, reading]) => ({
      ...reading,
      name: `${timeframe} ${name}`,
      formula: on(timeframe, reading.formula),
    })),
  );
}

function alligatorReadings(timeframe: string): Record<string, Reading> {
  // Few symbols have the 140 months that the usual range would need.
  const study = `study.alligator_signals(${timeframe === '1M' ? 'range = 24' : ''})`;
  return {
    Alligator: worded(`${study}.state`, ['↓ Open', '↓ Leaning', 'Closed', '↑ Leaning', '↑ Open']),
    bar: worded(`${study}.closeSide + ${study}.divergentBar`, [
      '• Bearish',
      'Lower',
      'Middle',
      'Upper',
      '• Bullish',
    ]),
    AO: { formula: `${study}.aoSteps`, show: 'steps' },
    swing: worded(`${study}.swing`, ['↓ Down', 'None', '↑ Up']),
    'AO div.': worded(`${study}.aoDivergence`, ['Bearish', '', 'Bullish']),
    volume: worded(`${study}.volumeTier`, ['', 'High', 'Very high'], 0),
    '%': { formula: `${study}.change`, show: 'change' },
  };
}

function stopColumns(study: string, hasStop = false): ScreenColumn[] {
  return columnGroups(LONG, () => ({
    signal: worded(`${study}.direction`, ['↓ Sell', '', '↑ Buy']),
    'bars since': { formula: `${study}.barsSince` },
    [hasStop ? 'from stop' : 'from average']: {
      formula: `100 * (close / ${study}.${hasStop ? 'stop' : 'average'} - 1)`,
      show: 'change',
    },
  }));
}

const ALLIGATOR_COLUMNS = columnGroups(LONG, alligatorReadings);
const STATE = 'study.alligator_signals().state';

const agreeing = (one: string, other: string, [a, b]: string[]): string =>
  `${a} = ${on(one, STATE)}\n${b} = ${on(other, STATE)}\n${a} > 0 and ${b} > 0 or ${a} < 0 and ${b} < 0`;

const turnedLately = (name: string, study: string, hasStop?: boolean): ScreenPreset => ({
  group: GROUP,
  name,
  formula: `${study}.barsSince <= 5`,
  columns: stopColumns(study, hasStop),
  sortBy: '1D bars since',
});

export const TIMEFRAME_PRESETS: ScreenPreset[] = [
  {
    id: 'alligator-multi-timeframe-screener',
    group: GROUP,
    name: 'Alligator open, daily and weekly',
    formula: agreeing('1D', '1W', ['daily', 'weekly']),
    columns: ALLIGATOR_COLUMNS,
  },
  {
    group: GROUP,
    name: 'Alligator open, hourly and daily',
    formula: agreeing('1h', '1D', ['hourly', 'daily']),
    columns: columnGroups(INTRADAY, alligatorReadings),
  },
  {
    group: GROUP,
    name: 'Alligator divergent bar',
    formula: 'study.alligator_signals().divergentBar != 0',
    columns: ALLIGATOR_COLUMNS,
  },
  { group: GROUP, name: 'Alligator, every symbol', formula: 'true', columns: ALLIGATOR_COLUMNS },
  { id: 'moving-stop-screener', ...turnedLately('Moving stop turned lately', 'study.moving_stop()', true) },
  turnedLately('Price crossed its average lately', 'study.moving_stop(mode = "Price")'),
  turnedLately('Average turned lately', 'study.moving_stop(mode = "Slope", length = 21)'),
  {
    group: GROUP,
    name: 'Moving stop, every symbol',
    formula: 'true',
    columns: stopColumns('study.moving_stop()', true),
  },
];
