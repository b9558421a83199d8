import type { Color } from '../../shapes/color';
import type { Dash, MarkerGlyph } from '../../shapes/shape';
import { output, type OutputSpec, type SeriesOutput } from '../../studies/study';
import { clamp } from '../../util/clamp';
import { unpackColor } from '../colors';
import { constantOf, type Node } from '../compile/graph';
import type { Operand } from '../compile/operand';
import { identifierOf } from '../compile/script';
import { booleanValue, numberValue, VOID, type SeriesValue, type Value } from '../compile/value';
import type { Form, FormCall } from '../form';
import { MAX_WINDOW } from '../function';
import { pineColor } from './color';
import { DISPLAY_PANE } from './style';

const LINE_COLORS: Color[] = ['blue', 'orange', 'purple', 'teal', 'pink', 'yellow'];
const MAX_LINE_WIDTH = 8;

function plotStyle(style = ''): SeriesOutput['plot'] {
  if (style.startsWith('step')) return 'step';
  if (style === 'histogram' || style === 'columns') return 'histogram';
  return style === 'circles' || style === 'cross' ? 'dots' : 'line';
}

function glyphOf(shape = ''): MarkerGlyph {
  if (shape.endsWith('up')) return 'triangle-up';
  if (shape.endsWith('down')) return 'triangle-down';
  if (shape === 'circle' || shape === 'square' || shape === 'diamond') return shape;
  return shape === 'flag' ? 'diamond' : 'cross';
}

/** Text where it is fixed; a look that changes from bar to bar falls back to the default. */
const fixedText = (operand?: Operand): string | undefined =>
  operand?.value.type === 'text' ? operand.value.text : undefined;

export const isShown = ({ args }: FormCall): boolean =>
  !args.display || (args.display.number() & DISPLAY_PANE) !== 0;

export function shiftOf({ args: { offset } }: FormCall): number {
  const bars = offset?.integer() ?? 0;
  if (Number.isInteger(bars) && Math.abs(bars) <= MAX_WINDOW) return bars;
  throw offset.fail(`must be a whole number of bars, at most ${MAX_WINDOW} either way.`);
}

/** The colour for a legend: the fixed one, or the first that a changing one is chosen from. */
function leadingColor(node: Node): number | undefined {
  const fixed = constantOf(node);
  if (fixed !== undefined) return Number.isNaN(fixed) ? undefined : fixed;
  if (node.operation.kind !== 'select') return undefined;
  const [, then, otherwise] = node.inputs;
  return constantOf(then) === undefined
    ? leadingColor(then)
    : (leadingColor(then) ?? leadingColor(otherwise));
}

/** Adds an output, named after its title, else its variable, else the variable it plots. */
function addOutput(
  call: FormCall,
  series: SeriesValue,
  describe: (label: string, color: Color) => OutputSpec,
): Value {
  const { script, args, span, target, list } = call;
  const plotted = /^[a-z]\w*$/i.exec(script.textAt(list[0].span))?.[0];
  const title = fixedText(args.title);
  const name = identifierOf(title ?? '') || (target ?? plotted ?? `plot${script.plots.size + 1}`);
  const color = args.color?.color();
  const leading = color && leadingColor(color);
  const legendColor =
    leading === undefined ? LINE_COLORS[script.plots.size % LINE_COLORS.length] : unpackColor(leading);
  const colors = color && (leading === undefined || constantOf(color) === undefined) ? color : undefined;
  script.addPlot(span, name, {
    spec: describe(title || name, legendColor),
    series,
    colors,
    shift: shiftOf(call),
  });
  return { type: 'plot', series, shift: shiftOf(call) };
}

function plotMarkers(call: FormCall, glyph: MarkerGlyph): Value {
  const { graph, script, args } = call;
  const location = fixedText(args.location) ?? 'abovebar';
  const source = args.series.node();
  const absolute = location === 'absolute';
  const shown = absolute ? graph.operator('==', source, source) : graph.logic('and', source);
  const side = location === 'belowbar' || location === 'bottom' ? 'below' : 'above';
  const text = fixedText(args.text);

  // An output's own marker has no text and no price, so those are drawn as shapes.
  const asShapes = absolute || (Boolean(text) && script.header.placement === 'overlay');
  if (asShapes && isShown(call)) {
    const price = absolute ? source : graph.column(side === 'above' ? 'high' : 'low');
    script.decorations.push({
      kind: 'markers',
      at: graph.select(shown, price, graph.constant(NaN)),
      color: args.color?.color() ?? graph.constant(pineColor('blue')),
      glyph,
      side: absolute ? 'center' : side,
      shift: shiftOf(call),
      text,
    });
  }
  return addOutput(call, booleanValue(shown), (label, color) =>
    output.signal(label, asShapes || !isShown(call) ? undefined : { glyph, side, color }),
  );
}

const MARKER_TAIL =
  'color? offset? text? ~textcolor ~editable ~size ~show_last display? ~format ~precision ~force_overlay';

export const PLOT_FORMS: readonly Form[] = [
  {
    name: 'indicator',
    params:
      'title shorttitle? overlay? format? ~precision ~scale ~max_bars_back ~timeframe ~timeframe_gaps ' +
      '~explicit_plot_zorder ~max_lines_count ~max_labels_count ~max_boxes_count ~calc_bars_count ' +
      '~max_polylines_count ~dynamic_requests ~behind_chart',
    summary: 'Names the study; overlay = true puts it on the price pane.',
    compile: ({ script, args }) => {
      if (args.timeframe && args.timeframe.text() !== '') {
        throw args.timeframe.fail('must be "". For another timeframe, use request.security.');
      }
      const format = fixedText(args.format);
      script.header = {
        name: args.title.text(),
        shortName: args.shorttitle?.text(),
        placement: args.overlay?.bool() ? 'overlay' : 'pane',
        format: format === 'volume' || format === 'price' ? format : undefined,
      };
      return VOID;
    },
  },
  {
    name: 'plot',
    params:
      'series title? color? linewidth? style? ~trackprice ~histbase offset? ~join ~editable ~show_last display? ' +
      '~format ~precision ~force_overlay linestyle?',
    summary: 'Draws a series, and makes it an output of the study.',
    compile: (call) => {
      const { series, linewidth, style, linestyle } = call.args;
      const dash = fixedText(linestyle);
      return addOutput(call, numberValue(series.node()), (label, color) =>
        output.line(label, color, {
          plot: isShown(call) ? plotStyle(fixedText(style)) : 'none',
          ...(linewidth && { width: clamp(linewidth.number() || 1, 1, MAX_LINE_WIDTH) }),
          ...((dash === 'dashed' || dash === 'dotted') && { dash: dash as Dash }),
        }),
      );
    },
  },
  {
    name: 'plotshape',
    params: `series title? style? location? ${MARKER_TAIL}`,
    summary: 'Marks the bars where a condition holds, and makes it a signal of the study.',
    compile: (call) => plotMarkers(call, glyphOf(fixedText(call.args.style))),
  },
  {
    name: 'plotchar',
    params: `series title? ~char location? ${MARKER_TAIL}`,
    summary: 'As plotshape, with a diamond.',
    compile: (call) => plotMarkers(call, 'diamond'),
  },
  {
    name: 'alertcondition',
    params: 'condition title? ~message',
    summary: 'A signal of the study that is not drawn, for alerts and screens.',
    compile: (call) =>
      addOutput(call, booleanValue(call.graph.logic('and', call.args.condition.node())), (label) =>
        output.signal(label),
      ),
  },
  {
    name: 'hline',
    params: 'price ~title ~color ~linestyle ~linewidth ~editable display?',
    summary: 'A guide line at a fixed level.',
    compile: (call) => {
      const price = call.args.price.number();
      if (isShown(call) && !Number.isNaN(price)) call.script.levels.push(price);
      return { type: 'plot', series: numberValue(call.args.price.node()), level: true };
    },
  },
];
