import type { MarketData } from '../../analysis/market-data';
import type { Node } from '../compile/graph';
import type { Message } from '../compile/value';
import type { Script } from '../compile/script';
import { MAX_LOG_LINES, MAX_MESSAGE_LENGTH } from '../limits';
import { LOG_LEVELS, type Log, type LogLine, type LogProgram } from '../program';
import { evaluator } from './program';
import { survey } from './requirements';

type Logging = Pick<Script, 'logs' | 'console'>;
type Columns = Map<Node, Float64Array>;

function textAt(message: Message, bar: number, columns: Columns, data: MarketData): string {
  return message.write((node) => columns.get(node)![bar], data).slice(0, MAX_MESSAGE_LENGTH);
}

/** The last bar on which any of the calls ran, and the last of them to run there. */
function lastRun<Call extends { when: Node }>(calls: Call[], columns: Columns): [number, Call?] {
  return calls.reduce<[number, Call?]>(
    (latest, call) => {
      const bar = columns.get(call.when)!.lastIndexOf(1);
      return bar >= 0 && bar >= latest[0] ? [bar, call] : latest;
    },
    [0],
  );
}

/** Lines are limited for each level, so that chatter never pushes an error out. */
function latestLines(
  { logs, console: { clears, rows = Infinity, pages = Infinity } }: Logging,
  columns: Columns,
  data: MarketData,
): Pick<Log, 'lines' | 'truncated'> {
  const [firstBar, clear] = lastRun(clears, columns);
  const calls = logs.map((call) => ({
    ...call,
    when: columns.get(call.when)!,
    code: columns.get(call.code)!,
  }));
  const room = Object.fromEntries(LOG_LEVELS.map((level) => [level, MAX_LOG_LINES]));
  const lines: LogLine[] = [];
  let truncated = false;
  for (let bar = data.bars.time.length - 1, page = 0; bar >= firstBar && page < pages; bar--) {
    const before = lines.length;
    const firstCall = bar === firstBar && clear ? clear.after : 0;
    for (let call = calls.length - 1; call >= firstCall && lines.length < rows; call--) {
      const { when, code: codes, span, cells: messages } = calls[call];
      if (when[bar] !== 1) continue;
      const code = codes[bar] || 0;
      const level = LOG_LEVELS[code - 1] ?? 'info';
      if (truncated && room[level] === 0) continue;
      const cells = messages.map((message) => textAt(message, bar, columns, data));
      const text = cells.filter(Boolean).join(' ');
      if (text === '') continue;
      if (room[level] === 0) truncated = true;
      else {
        room[level]--;
        lines.push({ bar: data.offset + bar, time: data.bars.time[bar], code, level, span, text, cells });
      }
    }
    if (lines.length > before) page++;
  }
  return { lines, truncated };
}

export function logProgram(script: Logging): LogProgram {
  const { headers, levels, clears, statuses } = script.console;
  const nodes = [
    ...new Set([
      ...script.logs.flatMap(({ when, code, cells }) => [when, code, ...cells.flatMap((cell) => cell.nodes)]),
      ...statuses.flatMap(({ when, message }) => [when, ...message.nodes]),
      ...clears.map(({ when }) => when),
    ]),
  ];
  const evaluate = evaluator(nodes);
  return {
    ...survey(nodes),
    run(data) {
      const columns = new Map(evaluate(data).map((column, i) => [nodes[i], column]));
      const [bar, status] = lastRun(statuses, columns);
      return {
        ...latestLines(script, columns, data),
        headers,
        levels: Array.from(levels, ([code, look]) => ({ code, ...look })),
        status: status ? textAt(status.message, bar, columns, data) : '',
      };
    },
  };
}
