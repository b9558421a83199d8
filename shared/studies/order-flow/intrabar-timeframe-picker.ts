import { param } from '../../analysis/params';
import { blankSeries } from '../columns';
import { factTable } from '../marks';
import { defineStudy, output } from '../study';
import { coverageRows, findIntrabars, INTRABAR_PARAMS, intrabarNeeds, noIntrabars } from './intrabars';

const OUTPUTS = {
  intrabars: output.histogram('Intrabars', 'blue/55'),
  average: output.line('Average', 'orange', { width: 2 }),
  covered: output.hidden('Bars covered'),
  total: output.hidden('Bars in all'),
};

export const intrabarTimeframePickerStudy = defineStudy({
  id: 'intrabar-timeframe-picker',
  name: 'Intrabar Coverage',
  shortName: 'Intrabars',
  family: 'Order flow',
  description: 'The finer timeframe that a precision preset picks, and how many of its bars each bar holds.',
  placement: 'pane',
  method:
    'The five history presets aim for 4, 16, 64, 256 and the most intrabars in a bar. Of the usual timeframes that the stored bars can build, the nearest by ratio wins, counting trading hours only; unknown hours are taken from the first day stored. Coarser stored bars are used where they serve, since they often reach further back.',
  params: { ...INTRABAR_PARAMS, table: param.bool('Show table', true) },
  outputs: OUTPUTS,
  format: 'volume',
  columns: [],
  needs: (params) => intrabarNeeds(params),
  lookback: () => Infinity,
  compute(data, params) {
    const inside = findIntrabars(data, params);
    if (!inside) throw noIntrabars(data, params);
    const series = blankSeries(OUTPUTS, inside.starts.length);
    for (let i = 0, covered = 0, sum = 0; i < inside.starts.length; i++) {
      const count = inside.ends[i] - inside.starts[i];
      sum += count;
      covered += Number(count > 0);
      series.intrabars[i] = count;
      series.average[i] = sum / covered;
      series.covered[i] = covered;
      series.total[i] = i + 1;
    }
    return {
      series,
      visuals: () => ({
        shapes: params.table
          ? [factTable('top-right', [coverageRows(inside, params).flat() as [string]])]
          : [],
      }),
    };
  },
});
