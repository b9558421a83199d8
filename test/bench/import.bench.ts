// Each measurement runs in a process of its own, so that the peak memory is its alone.
// CHARTROOM_BENCH_SYMBOLS scales the run down.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { DuckDBInstance } from '@duckdb/node-api';
import { csvOf, randomBars, weekdays } from '../support/bars';
import { scratchFolder } from '../support/folders';
import { openQuietEngine } from '../support/stored';
import { middleOfThree, type Result } from './harness';

const SYMBOLS = Number(process.env.CHARTROOM_BENCH_SYMBOLS ?? 5000);
const BARS = 2520;
const HEADER = 'symbol,date,open,high,low,close,volume\n';

interface Measured {
  millis: number;
  cpuMillis: number;
  megabytes: number;
  stallMillis: number;
}

async function measure(work: () => Promise<unknown>): Promise<Measured> {
  const delay = monitorEventLoopDelay({ resolution: 5 });
  delay.enable();
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(cpu);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  return {
    millis: performance.now() - start,
    cpuMillis: (user + system) / 1000,
    megabytes,
    stallMillis: delay.max / 1e6,
  };
}

async function ours(source: string, dataDir: string) {
  const engine = await openQuietEngine(dataDir);
  const measured = await measure(() => engine.call('import.run', { paths: [source] }));
  await engine.close();
  return measured;
}

async function bare(source: string, file: string) {
  const instance = await DuckDBInstance.create(file);
  const connection = await instance.connect();
  const measured = await measure(() => connection.run('CREATE TABLE bars AS FROM read_csv($1)', [source]));
  instance.closeSync();
  return measured;
}

function inProcess(kind: 'ours' | 'bare', source: string, target: string): Measured {
  const args = [...process.execArgv, import.meta.filename, '--measure', kind, source, target];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

function writeFiles(folder: string) {
  const days = weekdays(BARS + 1, Date.UTC(2015, 0, 5));
  const rowsOf = (bars) => csvOf({ '#': bars }).slice(HEADER.length);
  // Formatting 12 million rows takes longer than importing them, so symbols share a hundred histories.
  const histories = Array.from({ length: 100 }, (_, seed) =>
    rowsOf(randomBars(BARS, seed + 1, days.subarray(0, BARS))),
  );
  const nextDay = rowsOf(randomBars(1, 1, days.subarray(BARS)));
  const lastDays = rowsOf(randomBars(BARS / 10, 1, days.subarray(BARS - BARS / 10, BARS)));
  const append = (name: string, text: string) => writeFileSync(join(folder, name), text, { flag: 'a' });
  mkdirSync(join(folder, 'each'));
  for (const name of ['all.csv', 'tenth.csv', 'short.csv', 'day.csv']) append(name, HEADER);
  for (let index = 0; index < SYMBOLS; index++) {
    const symbol = `S${String(index).padStart(4, '0')}`;
    const rows = histories[index % 100].replaceAll('#', symbol);
    append('all.csv', rows);
    append(`each/${symbol}.csv`, HEADER + rows);
    if (index < SYMBOLS / 10) append('tenth.csv', rows);
    append('short.csv', lastDays.replaceAll('#', symbol));
    append('day.csv', nextDay.replace('#', symbol));
  }
}

export default async function (): Promise<Result[]> {
  const folder = scratchFolder();
  const at = (name: string) => join(folder.path, name);
  try {
    writeFiles(folder.path);
    const importAll = (kind: 'ours' | 'bare', target: string) =>
      middleOfThree(
        () => {
          rmSync(at(target), { recursive: true, force: true });
          return inProcess(kind, at('all.csv'), at(target));
        },
        ({ millis }) => millis,
      );
    const baseline = await importAll('bare', 'all.duckdb');
    const all = await importAll('ours', 'all');

    const each = inProcess('ours', at('each'), at('from-each'));
    const tenth = inProcess('ours', at('tenth.csv'), at('tenth'));
    inProcess('ours', at('short.csv'), at('short'));
    const dayOnShort = inProcess('ours', at('day.csv'), at('short'));
    const dayOnAll = inProcess('ours', at('day.csv'), at('all'));

    const time = (name, measured, base, atMost): Result => ({
      name,
      ours: measured,
      baseline: base,
      unit: 'ms',
      atMost,
    });
    const memory = (name, measured, base, atMost): Result => ({
      ...time(name, measured, base, atMost),
      unit: 'MB',
    });
    return [
      time(`${SYMBOLS} symbols × ${BARS} bars in one CSV, against read_csv`, all.millis, baseline.millis, 2),
      time('the same in processor time', all.cpuMillis, baseline.cpuMillis, 2),
      time('a CSV for each symbol, against one for all', each.millis, all.millis, 2),
      memory('peak memory, against the limit', Math.max(all.megabytes, each.megabytes), 1500, 1),
      time('longest stall of the main thread, against 100 ms', all.stallMillis, 100, 1),
      time('one more day, on ten years against on one', dayOnAll.millis, dayOnShort.millis, 1.5),
      time('ten times the rows, in time', all.millis, tenth.millis, 12),
      memory('ten times the rows, in memory', all.megabytes, tenth.megabytes, 1.5),
    ];
  } finally {
    folder.remove();
  }
}

const [flag, kind, source, target] = process.argv.slice(2);
if (flag === '--measure') console.log(JSON.stringify(await (kind === 'ours' ? ours : bare)(source, target)));
