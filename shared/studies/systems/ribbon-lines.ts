// The averages of the constant ribbon, and which of them serve as its fast, middle and slow lines.
import type { MarketData } from '../../analysis/market-data';
import { param, type ComputeParams } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import * as ta from '../../ta';

export const LINE_NAMES = ['Phi', 'Pi', 'E', 'Delta', 'Sigma', 'Lambda'] as const;
export type LineName = (typeof LINE_NAMES)[number];

export const RIBBON_PARAMS = {
  base: param.int('Base multiplier', 10, 1, 100),
  phiPower: param.int('Power of φ', 3, 1, 8),
  piMultiple: param.int('Multiple of π', 2, 1, 10),
  ePower: param.int('Power of e', 2, 1, 6),
  deltaLength: param.int('Δ length', 20, 5, 200),
  deltaSensitivity: param.float('Δ sensitivity', 2, 0.5, 5),
  sigmaMean: param.choice('Σ mean', ['Arithmetic', 'Geometric', 'Harmonic']),
  lambdaLength: param.int('λ length', 30, 10, 200),
  lambdaAmplitude: param.float('λ amplitude', 0.5, 0.1, 2),
  lambdaCycle: param.int('λ cycle, bars', 50, 10, 200),
  showPhi: param.bool('φ: golden ratio', true),
  showPi: param.bool('π: pi', true),
  showE: param.bool("e: Euler's number", true),
  showDelta: param.bool('Δ: follows volatility', true),
  showSigma: param.bool('Σ: blend', false),
  showLambda: param.bool('λ: follows a wave', false),
  automatic: param.bool('Choose the signal lines by length', false),
  fast: param.choice('Fast line', LINE_NAMES, 'Phi'),
  mid: param.choice('Middle line', [...LINE_NAMES, 'None'], 'Pi'),
  slow: param.choice('Slow line', LINE_NAMES, 'E'),
  source: param.source(),
  cloudOpacity: param.int('Cloud opacity, percent', 8, 0, 50),
  glow: param.bool('Glow', false),
  strip: param.choice('State strip', ['Bottom', 'Top', 'Background', 'Off']),
  highlights: param.bool('Highlight signal bars', false),
  labels: param.bool('Label the lines', true),
  table: param.bool('Table', true),
  stops: param.bool('Stop and target', false),
  stopAtrs: param.float('Stop, ATRs', 1.5, 0.5, 5),
  reward: param.float('Target, times the risk', 2, 1, 5),
  dynamicClouds: param.bool('Clouds deepen as the lines part', true),
  glowStrength: param.choice('Glow strength', ['Light', 'Medium', 'Strong'], 'Medium'),
  pulse: param.choice('Pulse of the strip', ['Off', 'Slow', 'Medium', 'Fast'], 'Medium'),
  highlightStyle: param.choice('Highlight with', ['Fill', 'Line']),
};

export type RibbonParams = ComputeParams<typeof RIBBON_PARAMS>;

export interface RibbonLine {
  name: LineName;
  /** For a line whose length varies, the one that it varies around. */
  length: number;
  values: Float64Array;
}

const PHI = (1 + Math.sqrt(5)) / 2;
const USUAL_ATR_BARS = 50;

/** Each mean is the arithmetic one of transformed values, transformed back. */
const MEANS: Record<RibbonParams['sigmaMean'], ((value: number) => number)[]> = {
  Arithmetic: [(value) => value, (value) => value],
  Geometric: [(value) => (value > 0 ? Math.log(value) : NaN), Math.exp],
  Harmonic: [(value) => (value > 0 ? 1 / value : NaN), (value) => 1 / value],
};

/** Each line is worked out when first asked for. */
export function ribbonLines({ bars, offset }: MarketData, p: RibbonParams): (name: LineName) => RibbonLine {
  const count = p.source.length;
  type Line = Omit<RibbonLine, 'name'>;
  const fixed = (constant: number): Line => {
    const length = Math.round(constant * p.base);
    return { length, values: ta.ema(p.source, length) };
  };
  const varying = (length: number, stretch: (bar: number) => number): Line => {
    const lengths = ta.buildSeries(count, (i) => Math.max(2, length * (1 + stretch(i))));
    return { length, values: ta.adaptiveEma(p.source, ta.alphasOf(lengths)) };
  };
  const makers: Record<LineName, () => Line> = {
    Phi: () => fixed(PHI ** p.phiPower),
    Pi: () => fixed(Math.PI * p.piMultiple),
    E: () => fixed(Math.exp(p.ePower)),
    Delta() {
      const atr = ta.atr(bars, 14);
      const usual = ta.sma(atr, USUAL_ATR_BARS);
      return varying(p.deltaLength, (i) =>
        usual[i] === 0 ? 0 : (atr[i] / usual[i] - 1) * p.deltaSensitivity,
      );
    },
    Sigma() {
      const parts = LINE_NAMES.slice(0, 4).flatMap((name) => (p[`show${name}`] ? line(name) : []));
      if (parts.length === 0)
        throw new ChartroomError('invalid', 'The Σ line blends φ, π, e and Δ. Turn one of them on.');
      const [into, back] = MEANS[p.sigmaMean];
      const mean = (of: (part: RibbonLine) => number): number =>
        parts.reduce((total, part) => total + of(part), 0) / parts.length;
      const values = ta.buildSeries(count, (i) => back(mean((part) => into(part.values[i]))));
      return { length: Math.round(mean(({ length }) => length)), values };
    },
    Lambda: () =>
      varying(
        p.lambdaLength,
        (i) => p.lambdaAmplitude * Math.sin((2 * Math.PI * (offset + i)) / p.lambdaCycle),
      ),
  };
  const made: Partial<Record<LineName, RibbonLine>> = {};
  const line = (name: LineName): RibbonLine => (made[name] ??= { name, ...makers[name]() });
  return line;
}

/** Two or three lines, the shortest first. */
export function signalLines(line: (name: LineName) => RibbonLine, p: RibbonParams): RibbonLine[] {
  const names = p.automatic ? LINE_NAMES.filter((name) => p[`show${name}`]) : [p.fast, p.mid, p.slow];
  const lines = [...new Set(names)].flatMap((name) => (name === 'None' ? [] : line(name)));
  if (lines.length < 2)
    throw new ChartroomError('invalid', 'The ribbon needs at least two different lines for its signals.');
  lines.sort((a, b) => a.length - b.length);
  return lines.length > 3 ? [lines[0], lines[lines.length >> 1], lines[lines.length - 1]] : lines;
}
