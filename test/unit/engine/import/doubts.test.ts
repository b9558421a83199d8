import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeWhole, detectEncoding } from '@engine/import/tables/encoding';
import { testEngine } from '../../../support/engine';
import { readFile } from '../../../support/import';

const barsOf = (...symbols: string[]) =>
  `Symbol,Date,Close\n${symbols.map((symbol) => `${symbol},2024-01-16,5\n${symbol},2024-01-17,6\n`).join('')}`;
const fixture = (name: string) => readFile(readFileSync(new URL(name, import.meta.url)), { name });

test.each([
  ['windows-1252', ['NESTLÉ']],
  ['shift_jis', ['トヨタ自動車', 'ソニーグループ', '任天堂']],
  ['gbk', ['贵州茅台', '中国平安', '招商银行']],
  ['euc-kr', ['삼성전자', '현대자동차', '카카오', '셀트리온']],
])('symbols in %s are recognised', async (encoding, symbols) => {
  expect(await readFile(iconv.encode(barsOf(...symbols), encoding))).toMatchObject({ symbols });
});

test.each([
  ['windows-1251', 'СБЕР'],
  ['windows-1250', 'ŻABKA'],
  ['windows-1250', 'ČEZ'],
  ['shift_jis', 'トヨタ'],
  ['gb18030', '贵州茅台'],
])(
  'too little text in %s is refused with its readings, until the code page is named',
  async (encoding, symbol) => {
    const bytes = iconv.encode(barsOf(symbol), encoding);
    const { problem } = await readFile(bytes);
    expect(problem).toMatchObject({ option: 'encoding' });
    expect(problem.message).toContain(`"${symbol}" in ${encoding}`);
    expect(await readFile(bytes, { encoding })).toMatchObject({ symbols: [symbol] });
  },
);

test('a doubtful code page matters only in text that is stored', async () => {
  const bars = iconv.encode('Date,Close,Note\n2024-01-16,5,СБЕР\n2024-01-17,6,\n', 'cp1251');
  expect(await readFile(bars)).toMatchObject({ problem: null, symbols: ['TEST'] });
  const list = iconv.encode('Symbol,Name\nSBER,СБЕР\nGAZP,ГАЗ\n', 'cp1251');
  expect((await readFile(list)).problem).toMatchObject({ option: 'encoding' });
});

test('a file with no encoding option is read if it is Western, and refused if it is in doubt', () => {
  expect(decodeWhole(iconv.encode('["Résistance"]', 'cp1252'), 'a.json')).toBe('["Résistance"]');
  expect(() => decodeWhole(iconv.encode('["СБЕР"]', 'cp1251'), 'a.json')).toThrow('Save it as UTF-8');
});

test('one stray byte leaves a small file UTF-8', async () => {
  const text = 'Symbol,Date,Close,Note\nNESTLÉ,2024-01-16,5,\nKO,2024-01-17,6,caf';
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from([0xe9, 10])]);
  expect(await readFile(bytes)).toMatchObject({ encoding: 'utf-8', symbols: ['NESTLÉ', 'KO'] });
});

test.each([
  ['volume', 'Datum;Schluss;Volumen\n16.01.2024;12,5;98000\n17.01.2024;12,75;125,970\n'],
  [
    'price',
    'Datum;Hoch;Tief;Schluss\n16.01.2024;126000,5;124000,5;125500,5\n17.01.2024;126000,5;124000,5;125,970\n',
  ],
])('a %s that looks grouped among decimal commas is ambiguous', async (_, text) => {
  expect((await readFile(text)).problem.message).toMatch(/line 3: the number "125,970" is ambiguous/);
  expect((await readFile(text, { decimal: 'comma' })).bars[1]).toContain(' 125.97');
});

test.each([
  [['126000,5', '125,970', '125500,5'], 3],
  [['125,970', '125,980', '125500,5'], 2],
  [['126,5', '125.970', '125,5'], 3],
  [['125.970 €', '126,5 €', '125,5 €'], 2],
  [['126.5', '125.25', '125,970'], 4],
])('a close that fits %j only with its mark read the other way is ambiguous', async (closes, line) => {
  const text = `Datum;Schluss\n${closes.map((close, day) => `1${day + 5}.01.2024;${close}\n`).join('')}`;
  expect((await readFile(text)).problem.message).toMatch(`line ${line}: the number "125`);
});

test('a leap that no other mark would explain is kept', async () => {
  const { bars } = await readFile('Date,Close\n2024-01-16,0.001\n2024-01-17,1.234\n2024-01-18,0.002\n');
  expect(bars.map((bar) => bar.split(' ')[4])).toEqual(['0.001', '1.234', '0.002']);
});

test.each([
  ['Up,Down', '300,200', 500, 'sum'],
  ['UpVolume,DownVolume', '300,200', 500, 'sum'],
  ['Buy Vol,Sell Vol', '0.5,2', 2.5, 'sum'],
  ['Volume,BidVolume,AskVolume', '510,300,200', 510, /^$/],
  ['Bid,Ask', '20.5,21.5', NaN, /^$/],
  ['amount,vol', '3,63', 3, 'quantity'],
  ['amount,vol', '63,3', 3, /^$/],
  ['volume,quoteVolume', '63,3', 3, 'quantity'],
  ['Omsatt', '300', NaN, '--columns'],
])('the columns %s holding %s give the volume %d', async (headings, cells, volume, warning) => {
  const rows = [16, 17].map((day) => `2024-01-${day},20,22,19,21,${cells}\n`);
  const { bars, warnings } = await readFile(`Date,Open,High,Low,Close,${headings}\n${rows.join('')}`);
  expect(bars[0]).toBe(`2024-01-16 20 22 19 21 ${volume}`);
  expect(warnings).toMatch(warning);
});

test('a column of zeros is not the quantity', async () => {
  const rows = [16, 17].map((day) => `2024-01-${day},1.0951,1.0953,1.0946,1.0947,840,0\n`);
  const { bars } = await readFile(`Date,Open,High,Low,Close,TickVol,Vol\n${rows.join('')}`);
  expect(bars[0]).toMatch(/ 840$/);
});

test('Central European names are not taken for Western ones', () => {
  const central =
    'ČEZ Komerční Dvořák Třinec Plzeň Kroměříž Gdańsk Kęty Śnieżka Łukasz sieć Română Győr Dvůr';
  for (const name of central.split(' '))
    expect(detectEncoding(iconv.encode(name, 'cp1250'), undefined).encodingDoubt, name).toContain(name);
  const western =
    'Hermès Financière Crèche Ørsted Mærsk Møller España São Ações Forêt Côte Müller Città £m Nº';
  for (const name of western.split(' ')) expect(decodeWhole(iconv.encode(name, 'cp1252'), name)).toBe(name);
});

test('three decimals that fit the numbers around them are decimals', async () => {
  const text =
    'Datum;Hoch;Tief;Schluss;Volumen\n16.01.2024;126,5;124,5;125,5;0,25\n17.01.2024;126,5;124,5;125,970;1,125\n';
  expect((await readFile(text)).bars[1]).toBe('2024-01-17 125.97 126.5 124.5 125.97 1.125');
});

test('a slip after a symbol is dropped, but not the full stop of a London code', async () => {
  expect(await readFile(barsOf('AAPL.', 'BA.', 'BRK.B', "'600519"))).toMatchObject({
    symbols: ['AAPL', 'BA.', 'BRK.B', '600519'],
  });
  expect((await readFile(barsOf('**KO**'))).warnings).toContain('markup');
});

test.each([
  ['date,dgs10', 'DGS10'],
  ['observation_date,unrate', 'UNRATE'],
  ['date,column2', 'TEST'],
])('the heading %s gives the symbol %s', async (header, symbol) => {
  expect(await readFile(`${header}\n2024-01-16,4.07\n2024-01-17,4.1\n`)).toMatchObject({ symbol });
});

test.each([
  'Tanggal,Akhir,Awal,Atas,Bawah',
  'Data,Kurs zamknięcia,Kurs otwarcia,Kurs max,Kurs min',
  'Fecha,Precio de cierre,Precio de apertura,Precio máximo,Precio mínimo',
])('a close before the open is found under %s', async (header) => {
  const rows =
    '18/01/2024,67.9,67.5,68.2,67.3\n17/01/2024,67.5,68.1,68.4,67.1\n16/01/2024,68.1,67.2,68.5,67\n';
  expect((await readFile(`${header}\n${rows}`)).bars[0]).toBe('2024-01-16 67.2 68.5 67 68.1 NaN');
});

// Written by XlsxWriter: 1904 dates in four formats, merged titles, formulas, a sheet of notes and one of a chart.
test('a workbook from another writer', async () => {
  const { files } = await fixture('xlsxwriter-1904.xlsx');
  expect(files.map(({ problem, symbols }) => problem ?? symbols.join())).toEqual([
    '',
    'AAPL',
    'MSFT',
    'KO',
    'GEN',
    'ES',
    'IBM,GE',
  ]);
  for (const { sample } of files.slice(1))
    expect([sample.bars.time[0], sample.bars.close[0]]).toEqual([Date.parse('2024-01-16'), 103]);
});

test('the built worker can load what it reads workbooks with', async () => {
  const { engine } = await testEngine();
  const paths = [fileURLToPath(new URL('xlsxwriter-1904.xlsx', import.meta.url))];
  // Four sheets of four bars, one of five, and one of two symbols with five each.
  expect(await engine.call('import.run', { paths })).toMatchObject({ bars: 31 });
});

test('formulas that were never worked out are not blanks', async () => {
  expect((await fixture('openpyxl-formulas.xlsx')).problem.message).toContain(
    'row 3: the close is a formula',
  );
});
