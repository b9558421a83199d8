// Presets that show the same readings for several timeframes side by side.
import type { ScreenPreset } from './preset';

const GROUP = 'By timeframe';

const TIMEFRAMES = { D: '1D', W: '1W', M: '1M' };

type Period = keyof typeof TIMEFRAMES;

const on = (period: Period, expression: string): string =>
  `request.security(syminfo.tickerid, "${TIMEFRAMES[period]}", ${expression})`;

function columnGroups(readings: (period: Period) => Record<string, string>): ScreenPreset['columns'] {
  return (Object.keys(TIMEFRAMES) as Period[]).flatMap((period) =>
    Object.entries(readings(period)).map(([name, expression]) => ({
      name: `${TIMEFRAMES[period]} ${name}`,
      formula: on(period, expression),
    })),
  );
}

const ALLIGATOR_COLUMNS = columnGroups((period) => {
  // Few symbols have the 140 months that the usual range would need.
  const study = `study.alligator_signals(${period === 'M' ? 'range = 24' : ''})`;
  return {
    Alligator: `${study}.state`,
    close: `${study}.closeSide`,
    'div. bar': `${study}.divergentBar`,
    'AO run': `${study}.aoRun`,
    swing: `${study}.swing`,
    'AO div.': `${study}.aoDivergence`,
    volume: `${study}.volumeTier`,
    '%': `${study}.change`,
  };
});

const STOP_COLUMNS = columnGroups(() => ({
  direction: 'study.moving_stop().direction',
  'bars since': 'study.moving_stop().barsSince',
  'from stop %': '100 * (close / study.moving_stop().stop - 1)',
}));

const STATE = 'study.alligator_signals().state';

export const TIMEFRAME_PRESETS: ScreenPreset[] = [
  {
    id: 'alligator-multi-timeframe-screener',
    group: GROUP,
    name: 'Alligator open, daily and weekly',
    formula: `daily = ${on('D', STATE)}\nweekly = ${on('W', STATE)}\ndaily > 0 and weekly > 0 or daily < 0 and weekly < 0`,
    columns: ALLIGATOR_COLUMNS,
  },
  {
    group: GROUP,
    name: 'Alligator divergent bar',
    formula: 'study.alligator_signals().divergentBar != 0',
    columns: ALLIGATOR_COLUMNS,
  },
  {
    id: 'moving-stop-screener',
    group: GROUP,
    name: 'Moving stop turned lately',
    formula: 'study.moving_stop().barsSince <= 5',
    columns: STOP_COLUMNS,
  },
];
