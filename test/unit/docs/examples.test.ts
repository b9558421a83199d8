import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { runProgram } from '../../../electron/cli/program';
import { startResidentHost } from '../../../electron/server/resident-host';
import { csvOf, randomBars } from '../../support/bars';
import { startProcess } from '../../support/cli';
import { BUILD_DIR, CLI_PATH, PROJECT_DIR, scratchFolder } from '../../support/folders';
import { CODE_BLOCKS, PAGES, shellCommands } from '../../support/manual';
import { openQuietEngine } from '../../support/stored';

// The examples build on each other, in one data folder.
const folder = scratchFolder();
const dataDir = join(folder.path, 'data');
const before = process.cwd();
let engine;
let host;

/** The files that the examples name as the reader's own. */
function writeReadersFiles() {
  const apple = readFileSync(join(BUILD_DIR, 'demo/AAPL.csv'), 'utf8');
  mkdirSync(join(folder.path, 'prices'));
  folder.write('prices/AAPL.csv', apple);
  folder.write('history.zip', zipSync({ 'TWO.csv': strToU8(csvOf({ TWO: randomBars(30) })) }));
  folder.write('AAPL.csv', apple);
  folder.write('today.csv', 'Symbol,Date,Close\nAAPL,2018-05-14,188.15\n');
  const minutes = ['30', '35', '40'].map((minute) => `2013-05-10 09:${minute},163.${minute}\n`);
  folder.write('spy-5min.csv.gz', gzipSync(strToU8(`Time,Close\n${minutes.join('')}`)));
}

beforeAll(async () => {
  writeReadersFiles();
  process.chdir(folder.path);
  engine = await openQuietEngine(dataDir);
  host = await startResidentHost(engine);
});
afterAll(async () => {
  process.chdir(before);
  await host?.close();
  folder.remove();
});

/** Runs a command in this process, through the open engine, and gives what it prints. */
async function chartroom(...args: string[]): Promise<string> {
  if (args.includes('--data')) {
    // An engine of its own finds its workers beside the built command.
    const { code, stdout, stderr } = await startProcess(process.execPath, [CLI_PATH, ...args]).ended;
    if (code !== 0) throw new Error(stderr);
    return stdout;
  }
  let printed = '';
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => ((printed += text), done?.(), true)),
    vi.spyOn(process.stderr, 'write').mockReturnValue(true),
  ];
  try {
    await runProgram([...args, '--data', dataDir]);
    if (process.exitCode) throw new Error(`It exited with ${process.exitCode}: ${printed}`);
    return printed;
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

const blocks = (language: string) => CODE_BLOCKS.filter((block) => block.language === language);

test('every code block says what it is, so that no example goes unrun', () => {
  const known = ['sh', 'pine', 'ts', 'csv', 'json', 'text'];
  expect(CODE_BLOCKS.filter(({ language }) => !known.includes(language))).toEqual([]);
});

const COMMANDS = blocks('sh')
  .flatMap(({ path, code }) =>
    shellCommands(code.replace(/^npx /gm, '')).map((command) => ({ path, ...command })),
  )
  .filter(({ args }) => args[0] !== 'npm')
  // The page that starts from the demo data goes before any that imports over it.
  .sort((a, b) => +(b.path === 'docs/cli.md') - +(a.path === 'docs/cli.md'));

test.each(COMMANDS)('$path: $line', async ({ args: [program, ...args], redirect }) => {
  expect(program).toBe('chartroom');
  const printed = await chartroom(...args);
  expect(printed).not.toBe('');
  if (args.includes('--json')) JSON.parse(printed);
  if (redirect) folder.write(redirect, printed);
});

test("the command line page's screen finds simulated symbols, and says that they are", () => {
  expect(readFileSync('dips.csv', 'utf8')).toMatch(
    /^symbol,time,close,rsi,simulated\n[A-Z]{4}\.SIM,2020-04-17,.*,true\n/,
  );
});

test.each(blocks('csv'))('$path: imports $code', async ({ code }) => {
  const report = JSON.parse(await chartroom('import', folder.write('example.csv', code), '--json'));
  expect(report.skipped).toBe(0);
});

const DRAWINGS = blocks('json').filter(({ code }) => code.includes('"tool"'));

test.each(DRAWINGS)('$path: imports the drawings', async ({ code }) => {
  const report = await chartroom('drawings', 'import', 'AAPL', folder.write('example.json', code), '--json');
  expect(JSON.parse(report)).toMatchObject({ added: JSON.parse(code).length, warnings: [] });
});

/** Whole formulas in running text. The generated reference shows signatures instead. */
const INLINE = PAGES.flatMap(({ path, text }) =>
  Array.from(
    text
      .split('<!-- prettier-ignore-start -->')[0]
      .matchAll(/`((?:close [<>]|study\.\w+\(|fundamental\(")[^`\n]*)`/g),
    ([, code]) => ({ path, code }),
  ),
);

test.each([...blocks('pine'), ...INLINE])('$path: evaluates $code', async ({ code }) => {
  const name = /^indicator\("([^"]+)"/m.exec(code)?.[1];
  if (name) await engine.call('formulas.save', { name, source: code });
  const rows = JSON.parse(await chartroom('eval', 'AAPL', code, '--json'));
  expect(rows.at(-1).value).not.toBeNull();
});

const LIBRARY = blocks('ts').filter(({ code }) => code.includes("from 'chartroom'"));

test.each(LIBRARY)('$path: runs the library example', async ({ code }) => {
  const library = JSON.stringify(pathToFileURL(join(BUILD_DIR, 'main/library.js')));
  const closes = `const closes = [${randomBars(100).close}];\n`;
  const script = folder.write('example.mjs', closes + code.replace("'chartroom'", library));
  expect(await startProcess(process.execPath, [script]).ended).toMatchObject({ code: 0, stderr: '' });
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (file: string) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap(({ path, text }) =>
    Array.from(text.matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)).flatMap(
      ([link, target, anchor]) => {
        const file = join(PROJECT_DIR, target ? join(dirname(path), target) : path);
        return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${path}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
