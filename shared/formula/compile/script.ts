import type { ParamSpec, ParamValue } from '../../analysis/params';
import type { SourceSpan } from '../../errors';
import type { MarkerGlyph } from '../../shapes/shape';
import { output, type OutputSpec, type StudyInfo } from '../../studies/study';
import { formulaError } from '../errors';
import { MAX_PLOTS } from '../limits';
import type { LevelLook } from '../program';
import type { Node } from './graph';
import type { Message, SeriesValue } from './value';

/** The caller's value for a study's input, if it gave one. A source may come as a node or as a formula. */
export type Supply = (name: string, spec: ParamSpec, position: number) => ParamValue | Node | undefined;

export interface Plot {
  spec: OutputSpec;
  series: SeriesValue;
  /** Set where the colour changes from bar to bar. */
  colors?: Node;
  shift: number;
}

/** Painted, but not an output. */
export type Decoration = { color: Node; shift: number } & (
  | { kind: 'fill'; upper: Node; lower: Node }
  | { kind: 'background' | 'bar-color' }
  | {
      kind: 'markers';
      /** The price of each marker; na where there is none. */
      at: Node;
      glyph: MarkerGlyph;
      side: 'above' | 'below' | 'center';
      text?: string;
    }
);

export interface LogCall {
  /** 1 to 7 are the levels, from trace. */
  code: Node;
  span: SourceSpan;
  when: Node;
  /** One for each column of the console that it fills. */
  cells: Message[];
}

/** What a formula asks of its console, besides lines. */
export interface ConsoleSetup {
  headers: string[];
  levels: Map<number, LevelLook>;
  /** `after` is how many log calls come before it. */
  clears: { when: Node; after: number }[];
  statuses: { when: Node; message: Message }[];
  /** How many of the latest lines to keep. */
  rows?: number;
  /** How many of the latest bars that logged to keep. */
  pages?: number;
}

/** What one formula's statements declare. */
export class Script {
  header: Partial<Pick<StudyInfo, 'name' | 'shortName' | 'placement' | 'format'>> = {};
  readonly inputs = new Map<string, ParamSpec>();
  readonly plots = new Map<string, Plot>();
  readonly decorations: Decoration[] = [];
  readonly logs: LogCall[] = [];
  readonly console: ConsoleSetup = { headers: [], levels: new Map(), clears: [], statuses: [] };
  readonly levels: number[] = [];
  /** The last expression that has a value; failing that, the last assignment. */
  result!: SeriesValue;

  constructor(
    readonly source: string,
    readonly supply: Supply = () => undefined,
  ) {}

  textAt({ from, to }: SourceSpan): string {
    return this.source.slice(from, to);
  }

  addPlot(span: SourceSpan, wantedName: string, plot: Plot): void {
    if (this.plots.size >= MAX_PLOTS) {
      throw formulaError(span, `A formula has at most ${MAX_PLOTS} plots. Split it in two.`);
    }
    this.plots.set(freeName(wantedName, this.plots), plot);
  }

  /** A result that the formula does not plot itself is plotted as `value`. */
  finish(result: SeriesValue, marked = true): void {
    this.result = result;
    const plots = [...this.plots.values()];
    if (plots.some(({ series }) => series.node === result.node)) return;
    const spec =
      result.type === 'boolean'
        ? output.signal(
            'Value',
            marked ? { glyph: 'triangle-up', side: 'below', color: 'accent' } : undefined,
          )
        : output.line('Value', 'blue');
    this.plots.set(freeName('value', this.plots), { spec, series: result, shift: 0 });
  }
}

/** A title as a name that formulas can write: "Fast MA" gives `fast_ma`, "50 EMA" gives `_50_ema`. */
export function identifierOf(title: string): string {
  const plain = title.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? []).join('_').replace(/^\d/, '_$&');
}

/** `wanted`, numbered if it is taken or if every object has it, as with `constructor`. */
export function freeName(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted;
  for (let count = 2; taken.has(name) || name in Object.prototype; count++) name = `${wanted}_${count}`;
  return name;
}
