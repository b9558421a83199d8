import { expect, test } from 'vitest';
import type { ImportOptions } from '@shared/api/import';
import { testEngine } from '../../../support/engine';

const day = (time: number) => new Date(time).toISOString().slice(0, 10);
const RAW = 'Date,Close\n2020-08-27,500\n2020-08-28,500\n2020-08-31,125\n2020-09-01,126\n';

async function setUp() {
  const { engine, folder } = await testEngine();
  const write = (files: Record<string, string>) =>
    Object.entries(files).map(([name, text]) => folder.write(name, text));
  return {
    engine,
    write,
    run: (files: Record<string, string>, options: ImportOptions = {}) =>
      engine.call('import.run', { ...options, paths: write(files) }),
    actions: async () =>
      (await engine.call('company.actions', {}))
        .map(({ symbol, kind, date, value }) => `${symbol} ${day(date)} ${kind} ${value}`)
        .sort(),
    figures: async (symbol: string) =>
      (await engine.call('company.fundamentals', { symbol })).map(
        ({ metric, periodEnd, published, value }) => `${metric} ${day(periodEnd)} ${day(published)} ${value}`,
      ),
  };
}

test('reads splits and dividends as vendors and people write them', async () => {
  const { run, actions } = await setUp();
  const report = await run({
    'A.csv': 'Date,Stock Splits\n2020-08-31,4:1\n2014-06-09,7/1\n',
    'B_dividends (1).csv': 'Date,Dividends\n2020-08-07 00:00:00-04:00,0.205\n',
    'C.csv': 'Date,Dividends,Stock Splits\n2020-01-02,0.0,0.125\n2020-02-03,0.5,0.0\n',
    'mine.csv':
      'My splits\n\nTicker;Ex-Date;Ratio\nD;03.02.2020;3-for-2\nE;04.02.2020;1 for 10\nF;05.02.2020;02:01:00\n',
    'mixed.csv':
      'symbol,date,type,value\nG,2020-01-02,split,2\nG,2020-03-02,dividend,1\nG,2020-03-02,special dividend,0.5\nG,2020-04-01,spinoff,1\n',
    'H.csv': 'Ex/EFF Date,Type,Cash Amount,Payment Date\n02/14/2020,Cash,$0.24,03/01/2020\n',
    'polygon.json': '{"results":[{"execution_date":"2020-05-04","split_from":1,"split_to":5,"ticker":"I"}]}',
  });
  expect(await actions()).toEqual([
    'A 2014-06-09 split 7',
    'A 2020-08-31 split 4',
    'B 2020-08-07 dividend 0.205',
    'C 2020-01-02 split 0.125',
    'C 2020-02-03 dividend 0.5',
    'D 2020-02-03 split 1.5',
    'E 2020-02-04 split 0.1',
    'F 2020-02-05 split 2',
    'G 2020-01-02 split 2',
    'G 2020-03-02 dividend 1.5',
    'H 2020-02-14 dividend 0.24',
    'I 2020-05-04 split 5',
  ]);
  expect(report).toMatchObject({ bars: 0, skipped: 1, facts: { splits: 8, dividends: 4 } });
});

test('asks which way up a fraction is, and stores nothing until it knows', async () => {
  const { engine, run, write, actions } = await setUp();
  const files = { 'X.csv': RAW, 'splits.csv': 'Symbol,Date,Split\nX,2020-08-31,0.25\n' };
  await expect(run(files)).rejects.toThrow(
    /splits.csv, line 2: the ratio "0.25" is ambiguous.*--split-factor/,
  );
  expect(await engine.call('market.symbols', {})).toEqual([]);
  const preview = await engine.call('import.preview', { paths: write(files) });
  expect(preview.files[1]).toMatchObject({
    problem: { option: 'splitFactor' },
    facts: { fields: ['symbol', 'date', 'split'] },
  });

  await run(files, { splitFactor: 'price' });
  expect(await actions()).toEqual(['X 2020-08-31 split 4']);
  expect([...(await engine.call('bars.read', { symbol: 'X' })).bars.close]).toEqual([125, 125, 125, 126]);
});

test('never divides prices that are adjusted already', async () => {
  const { run, actions } = await setUp();
  const prices = 'Date,Close,Dividends,Stock Splits\n2020-08-28,124,0,0\n2020-08-31,125,0,4\n';
  const report = await run({ 'X.csv': prices, 'X splits.csv': 'Date,Stock Splits\n2020-08-31,4:1\n' });
  expect(report.bars).toBe(2);
  expect(report.warnings.join()).toMatch(/already adjusted.*X 4-for-1 on 2020-08-31/);
  expect(await actions()).toEqual([]);
});

test('reads long and wide fundamentals, and never guesses a publication date', async () => {
  const { engine, run, figures } = await setUp();
  const report = await run({
    'X.csv': RAW,
    'long.csv':
      'Symbol,Period,Publication date,Metric,Value\nX,2020-06-30,2020-08-31,EPS,(0.5)\nX,2020-03-31,,EPS,1\nX,2020-12-31,2020-08-01,EPS,2\n',
    'wide.csv': 'Ticker,Quarter,Filing date,Revenue,Margin,Currency\nY,Q1 2020,2020-05-01,1.5B,12.5%,USD\n',
  });
  expect(await figures('X')).toEqual(['eps 2020-06-30 2020-08-31 -0.5']);
  expect(await figures('Y')).toEqual([
    'margin 2020-03-31 2020-05-01 12.5',
    'revenue 2020-03-31 2020-05-01 1500000000',
  ]);
  expect(report.warnings.join()).toMatch(
    /no publication date.*long.csv, line 3.*before the end of the period: long.csv, line 4/,
  );
  expect([
    ...(await engine.call('formula.evaluate', { symbol: 'X', formula: 'fundamental("eps")' })).values,
  ]).toEqual([NaN, NaN, -0.5, -0.5]);
  await expect(run({ 'undated.csv': 'Symbol,Date,Metric,Value\nX,2020-06-30,EPS,1\n' })).rejects.toThrow(
    /no column of publication dates/,
  );
});

test('puts a publication instant on the exchange clock', async () => {
  const { run, figures } = await setUp();
  await run({ 'X.csv': RAW }, { timezone: 'Asia/Tokyo' });
  await run({ 'eps.csv': 'Symbol,Period,Published,EPS\n,,,JPY\nX,2020-06-30,2020-08-27T23:00:00Z,3\n' });
  expect(await figures('X')).toEqual(['eps 2020-06-30 2020-08-28 3']);
});

test('fills in details and watchlists from symbol lists', async () => {
  const { engine, run } = await setUp();
  const report = await run({
    'index.csv':
      'Symbol,Security,GICS Sector,Date added\nBRK-B,"Berkshire, B",Financials,2010-02-16\nZZ,Nobody,Energy,2001-01-01\n',
    'BRK.B.csv': RAW,
    'Ideas.txt': '###BANKS,NYSE:BRK.B,NYSE:JPM\n',
    'Short.txt': 'C\nV\n',
  });
  expect(await engine.call('market.symbols', {})).toMatchObject([
    { symbol: 'BRK.B', name: 'Berkshire, B', sector: 'Financials', series: [{ bars: 4 }] },
  ]);
  expect(report.warnings.join()).toMatch(/details were not stored.*ZZ/);
  await run({ 'more.csv': 'Ticker\nv\nibm\n' }, { watchlist: 'short' });
  expect(await engine.call('watchlists.list', {})).toMatchObject([
    { name: 'Ideas', symbols: ['BRK.B', 'NYSE:JPM'] },
    { name: 'Short', symbols: ['C', 'V', 'IBM'] },
  ]);
  await expect(run({ 'zones.csv': 'Symbol,Time zone\nBRK.B,Mars\n' })).rejects.toThrow(
    /zones.csv, line 2: "Mars" is not a time zone/,
  );
});

test('takes the kind and the columns from the options', async () => {
  const { run, actions } = await setUp();
  await run({ 'X.csv': '2020-01-02,0.3\n2020-04-02,0.4\n' }, { kind: 'dividends' });
  await run(
    { 'odd.csv': 'Wann,Was,Wer\n2020-01-02,2:1,Y\n' },
    { kind: 'splits', fields: ['date', 'split', 'symbol'] },
  );
  expect(await actions()).toEqual([
    'X 2020-01-02 dividend 0.3',
    'X 2020-04-02 dividend 0.4',
    'Y 2020-01-02 split 2',
  ]);
});

test("looks for a split's jump between the exchange's days, not at UTC midnight", async () => {
  const { run, actions } = await setUp();
  const hourly = (rows: string[]) => `Time,Close\n${rows.join('\n')}\n`;
  // Sydney opens before UTC midnight, and New York's evening runs past it.
  const sydney = ['01-15 14:00,400', '01-15 15:00,400', '01-16 10:00,100', '01-16 11:00,100'];
  const newYork = ['01-15 18:00,400', '01-15 19:00,400', '01-16 04:00,100', '01-16 05:00,100'];
  await run(
    {
      'S.csv': hourly(sydney.map((row) => `2020-${row.replace(',', '+11:00,')}`)),
      'N.csv': hourly(newYork.map((row) => `2020-${row}`)),
      'zones.csv': 'Symbol,Time zone\nN,America/New_York\n',
      'splits.csv': 'Symbol,Date,Split\nS,2020-01-16,4:1\nN,2020-01-16,4:1\n',
    },
    { timeframe: '1h' },
  );
  expect(await actions()).toEqual(['N 2020-01-16 split 4', 'S 2020-01-16 split 4']);
});

test('never stores a split the wrong way up', async () => {
  const { run, actions } = await setUp();
  const report = await run({
    'X.csv': RAW,
    'X splits.csv': 'Date,Split\n2020-08-31,1:4\n',
    'typed.csv': 'Symbol,Date,Type,Ratio\nR,2020-08-31,Reverse split,10:1\n',
  });
  expect(await actions()).toEqual(['R 2020-08-31 split 0.1']);
  expect(report.warnings.join()).toMatch(/the other way.*X 1-for-4 on 2020-08-31/);
});

test('dates an ex-date or a period that is written as an instant by the exchange clock', async () => {
  const { run, actions, figures } = await setUp();
  await run({ 'X.csv': RAW }, { timezone: 'Asia/Tokyo' });
  // Midnight of 31 August, and of 30 June, in Tokyo; and the last UTC second of 30 September.
  const report = await run({
    'paid.csv': 'Symbol,Date,Dividend\nX,1598799600000,5\nY,1598799600000,5\nX,1601510399000,1\n',
    'eps.csv': 'Symbol,Period,Published,EPS\nX,2020-06-29T15:00:00Z,2020-08-28,3\n',
  });
  expect(await actions()).toEqual(['X 2020-08-31 dividend 5', 'X 2020-09-30 dividend 1']);
  expect(await figures('X')).toEqual(['eps 2020-06-30 2020-08-28 3']);
  expect(report.warnings.join()).toMatch(/either of two dates.*paid.csv, line 3/);
});

test('reads times in the zone that another file of the import gives, so that importing again changes nothing', async () => {
  const { engine, run, actions } = await setUp();
  const files = {
    'T.csv': 'Time,Close\n2020-08-31 09:00,1\n2020-08-31 09:05,2\n2020-08-31 09:10,3\n',
    'U daily.csv': 'Symbol,Date,Close\nU,2020-08-31 00:00:00+09:00,1\n',
    'U.csv': 'Time,Close\n2020-08-31 09:00,1\n2020-08-31 09:05,2\n2020-08-31 09:10,3\n',
    'paid.csv': 'Symbol,Date,Dividend\nT,1598799600000,5\n',
    'zones.csv': 'Symbol,Time zone\nTSE:T,Asia/Tokyo\n',
  };
  await run(files);
  expect((await engine.call('bars.read', { symbol: 'T' })).bars.time[0]).toBe(Date.UTC(2020, 7, 31));
  expect(await run(files)).toMatchObject({ added: 0, unchanged: 7 });
  expect(await actions()).toEqual(['T 2020-08-31 dividend 5']);
});
