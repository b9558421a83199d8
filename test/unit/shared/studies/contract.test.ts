// What every registered study promises. A new study joins by being registered.
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import type { MarketData } from '@shared/analysis/market-data';
import { paramProblem, type ParamSpec } from '@shared/analysis/params';
import { ChartroomError } from '@shared/errors';
import { compileFormulas, compileStudy } from '@shared/formula';
import { buildBars } from '@shared/market/bars';
import { isColor } from '@shared/shapes/color';
import { STUDIES } from '@shared/studies/registry';
import type { BarColors, Study, StudyResult } from '@shared/studies/study';
import { withScratchSeries, constantSeries } from '@shared/ta';
import { randomBars } from '../../../support/bars';
import { firstDifference, MISHAPS, troubledBars } from '../../../support/series';
import { pagingFaults } from './paging';
import { intradayTimes, onlyDeclared, worldOf } from './world';

/** By study id: parameters to test with, where the defaults leave a study or one of its parameters idle. */
const TEST_PARAMS: Record<string, Record<string, unknown>> = {
  'ema-atr-trailing-stop': { higher: true },
  'math-constant-ema-ribbon': { showSigma: true, showLambda: true, stops: true },
  'oscillator-phase-coherence': { history: true, tolerance: 120 },
  'cross-exchange-spread': { venues: 'ONE, TWO, THREE', length: 3 },
  'percent-move-marker': { bars: 3, ceiling: 5, title: 'Moves' },
  'session-killzone-timeline': { hide: 'London', texts: 'Macro=X' },
  'support-resistance': { bars: 250, search: 'probabilisticHough' },
  'support-resistance-explain': { bars: 250, search: 'probabilisticHough' },
  'tuned-labels': { forwardWindow: 2, windowSize: 3 },
};

const under = (mode: object, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, { ...mode }]));

/** By study id and parameter: the settings under which a parameter acts, where the defaults pick another mode. */
const MODES: Record<string, Record<string, Record<string, unknown>>> = {
  'candle-patterns': { atrLength: { minRange: 1, swing: 1 }, showEdgeDoji: { dojiBody: 25, swing: 1 } },
  'math-constant-ema-ribbon': { glowStrength: { glow: true }, highlightStyle: { highlights: true } },
  'oscillator-phase-coherence': { spiralBars: { spiral: true } },
  'round-number-levels': { smooth: { smoothing: 5 } },
  'volume-spread-pattern-analysis': { omit: { omit: 'NS, ND, PUT, PDT, Doji' } },
  'filtered-consolidation-breakout': { rangePercent: { range: 'Range percent' } },
  'delta-confirmed-breakouts-and-traps': {
    ...under(
      { spreadTicks: 1000, spreadVolume: 0.5 },
      'spreads',
      'spreadLength',
      'spreadVolume',
      'spreadBalance',
    ),
    flows: { flowLength: 1 },
  },
  'split-period-volume-profile-bars': { updates: { minutes: 120 } },
  'volume-and-dollar-bars': { ring: { kept: 5 } },
  'volume-delta-balances': {
    ...under({ mode: 'Columns' }, 'buyColor', 'sellColor', 'averages'),
    shifts: { shiftOf: 'On bar' },
  },
};

const COUNT = 600;
const daily = randomBars(COUNT, 11);
const intraday = randomBars(COUNT, 12, intradayTimes(COUNT, 30));
const markets = [
  (count?: number) => worldOf(daily, '1D', count),
  (count?: number) => worldOf(intraday, '30m', count),
];
const LONG = 1800;
const longMarkets = [
  worldOf(randomBars(LONG, 13), '1D'),
  worldOf(randomBars(LONG, 14, intradayTimes(LONG, 30)), '30m'),
];

/** A study may refuse data, but only with a message that says what is missing. */
function attempt<Result>(work: () => Result) {
  try {
    return work();
  } catch (error) {
    if (error instanceof ChartroomError && error.code === 'missing-data') return undefined;
    throw error;
  }
}

function otherValues(spec: ParamSpec): unknown[] {
  switch (spec.kind) {
    case 'int':
    case 'float':
      return [2 * spec.default + spec.step, Math.floor(spec.default / 2), spec.min, spec.max].filter(
        (value) => !paramProblem(spec, value),
      );
    case 'bool':
      return [true, false];
    case 'choice':
      return [...spec.options];
    case 'time':
      return [daily.time[COUNT / 2], intraday.time[COUNT / 2]];
    default:
      return { source: ['open'], symbol: ['OTHER'], timeframe: ['1D', '1W', '1M'], text: [''] }[spec.kind];
  }
}

const COLOR_KEYS = ['color', 'fill', 'invertedFill', 'background'];

/** Numbers that are not finite, colours that are not colours, and text that shows a missing number. */
function shapeFaults(value: unknown, key = ''): string[] {
  if (value === undefined || value === null || value instanceof Float64Array) return [];
  if (typeof value === 'object')
    return Object.entries(value).flatMap(([name, part]) => shapeFaults(part, name));
  const bad = COLOR_KEYS.includes(key) ? !isColor(value) : /NaN|Infinity|undefined/.test(String(value));
  return bad ? [`${key} is ${value}`] : [];
}

function resultFaults(study: Study, { series, visuals }: StudyResult, count: number) {
  const faults = Object.entries(study.outputs).flatMap(([name, { kind }]) => {
    const allowed = (value: number) =>
      kind === 'signal' ? value === 0 || value === 1 : Math.abs(value) !== Infinity;
    return series[name]?.length === count && series[name].every(allowed) ? [] : `series ${name}`;
  });
  const { shapes = [], colors = {}, shifts = {} } = visuals?.() ?? {};
  for (const name of Object.keys({ ...series, ...colors, ...shifts })) {
    if (!(name in study.outputs)) faults.push(`${name} is not declared`);
  }
  for (const [name, { palette, index }] of Object.entries(colors as Record<string, BarColors>)) {
    const sound = index.length === count && index.every((entry) => isColor(palette[entry]));
    if (!sound) faults.push(`colours of ${name}`);
  }
  if (!Object.values(shifts).every(Number.isInteger)) faults.push('a shift is not whole');
  if (shapes.some((shape) => shape.kind === 'band' && shape.upper.length !== shape.lower.length)) {
    faults.push("a band's edges differ in length");
  }
  return [...faults, ...shapeFaults(shapes)];
}

test('ids and names are unique', () => {
  expect(new Set(STUDIES.map(({ id }) => id)).size).toBe(STUDIES.length);
  expect(new Set(STUDIES.map(({ name }) => name)).size).toBe(STUDIES.length);
});

describe.each(STUDIES.map((study) => [study.id, study] as const))('%s', (id, study) => {
  const base = TEST_PARAMS[id] ?? {};
  const program = compileStudy(id, base);
  const outputs = Object.keys(study.outputs);
  const everything = (data: MarketData, params = {}) =>
    attempt(() => {
      const { series, visuals } = compileStudy(id, { ...base, ...params }).run(data);
      return { series, visuals: visuals?.() };
    });
  const usable = markets.filter((market) => attempt(() => program.run(market())));

  test('is fully declared', () => {
    expect(id).toMatch(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/);
    expect(study.description).toMatch(/^\S.*\.$/);
    for (const name of [...outputs, ...Object.keys(study.params)]) expect(name).toMatch(/^[a-z]\w*$/);
    for (const spec of Object.values(study.params)) expect(paramProblem(spec, spec.default)).toBeUndefined();
    expect(shapeFaults(study.outputs)).toEqual([]);
  });

  test('shows something, and the same each time, without touching its input', () => {
    expect(usable).not.toEqual([]);
    for (const market of usable) {
      const before = buildBars((field) => market().bars[field].slice());
      const first = everything(market())!;
      const { series, visuals } = first;
      expect(
        series[outputs[0]].some((value) => value > 0 || value < 0) || visuals?.shapes?.length,
      ).toBeTruthy();
      // Scratch memory holds old values, so an element left unwritten shows as a difference.
      withScratchSeries(() => constantSeries(200 * COUNT, 12345));
      expect(withScratchSeries(() => isDeepStrictEqual(everything(market()), first))).toBe(true);
      expect(isDeepStrictEqual(market().bars, before)).toBe(true);
    }
  });

  test.skipIf(study.repaints)('does not look ahead', () => {
    for (const market of usable) {
      const whole = program.run(market()).series;
      for (const count of [1, 2, 30, 61, 133, 260, 261, 262, 263, 264, 417, COUNT - 1]) {
        const early = attempt(() => program.run(market(count)).series) ?? {};
        const faults = Object.keys(early).flatMap((name) => {
          const fault = firstDifference(early[name], whole[name].subarray(0, count));
          return fault ? `${name} on ${count} bars, ${fault}` : [];
        });
        expect(faults).toEqual([]);
      }
    }
  });

  test('gives well-formed results on empty, short, flat and gappy data, and at the ends of its ranges', () => {
    const check = (label: string, data: MarketData, params = {}) => {
      const result = attempt(() => compileStudy(id, { ...base, ...params }).run(data));
      expect(result ? resultFaults(study, result, data.bars.time.length) : [], label).toEqual([]);
    };
    for (const market of usable) {
      for (const count of [0, 1, 2, 5, COUNT]) check(`${count} bars`, market(count));
    }
    const { bars, timeframe } = usable[0](200);
    for (const [label, mishap] of Object.entries(MISHAPS)) {
      check(label, worldOf(mishap(bars, 60, 130), timeframe));
      check(`${label} throughout`, worldOf(mishap(bars, 0, Infinity), timeframe));
    }
    for (const [name, spec] of Object.entries(study.params)) {
      const ends = 'min' in spec ? [spec.min, spec.max] : 'options' in spec ? spec.options : [];
      const sources =
        spec.kind === 'source' ? ['close > open ? close : na', 'close - open', 'na + close'] : [];
      for (const value of [...ends, ...sources])
        check(`${name} = ${value}`, usable[0](200), { [name]: value });
    }
  });

  test('responds to every parameter', () => {
    const results = usable.map((market) => everything(market()));
    const idle = Object.keys(study.params).filter((name) => {
      const mode = MODES[id]?.[name];
      const before = mode ? usable.map((market) => everything(market(), mode)) : results;
      return otherValues(study.params[name]).every((value) =>
        usable.every((market, i) =>
          isDeepStrictEqual(everything(market(), { ...mode, [name]: value }), before[i]),
        ),
      );
    });
    expect(idle).toEqual([]);
  });

  test('reads only the data it declares', () => {
    for (const market of usable) {
      const { series } = program.run(onlyDeclared(market(), program.requirements));
      expect(isDeepStrictEqual(series, program.run(market()).series)).toBe(true);
    }
  });

  test('draws the same whichever bars a chart has paged in', () => {
    const data = longMarkets[markets.indexOf(usable[0])];
    const switchedOn = Object.entries(study.params).flatMap(([name, { kind }]) =>
      kind === 'bool' ? [[name, true]] : [],
    );
    const settings = switchedOn.length > 0 ? [base, { ...base, ...Object.fromEntries(switchedOn) }] : [base];
    const faults = settings
      .filter((params) => everything(usable[0](), params)?.visuals?.shapes)
      .flatMap((params) => pagingFaults(id, params, data));
    expect(faults).toEqual([]);
  });

  const given = Object.entries(base).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  const call = `study.${id.replaceAll('-', '_')}(${given.join(', ')})`;
  const formulas = compileFormulas(outputs.map((name) => `${call}.${name}`));

  test.runIf(formulas.requirements.lookback < Infinity)('gives the same on trimmed history', () => {
    const count = 2 * formulas.requirements.lookback + 100;
    const { timeframe } = usable[0]();
    const time = timeframe === '1D' ? undefined : intradayTimes(count, 30);
    const faults = Array.from({ length: 25 }, (_, seed) => troubledBars(count, seed)).flatMap(
      ({ bars, label }) => {
        const data = worldOf({ ...bars, time: time ?? bars.time }, timeframe);
        const whole = attempt(() => program.run(data).series);
        if (!whole) return [];
        return formulas.evaluateTail(data, 2).flatMap((tail, i) => {
          const fault = firstDifference(tail, whole[outputs[i]].subarray(-2));
          return fault ? `${outputs[i]}, ${label}: ${fault}` : [];
        });
      },
    );
    expect(faults).toEqual([]);
  });
});
