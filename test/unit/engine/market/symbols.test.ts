import { expect, test } from 'vitest';
import { testEngine } from '../../../support/engine';

const SPLIT = { symbol: 'OLD', kind: 'split', date: Date.parse('2024-01-04'), value: 2 } as const;
const FIGURE = {
  symbol: 'OLD',
  metric: 'eps',
  periodEnd: Date.parse('2023-12-31'),
  published: Date.parse('2024-01-03'),
  value: 1.5,
};

async function setUp() {
  const rig = await testEngine();
  const call: typeof rig.engine.call = (name, input) => rig.engine.call(name, input);
  const load = (rows: string) =>
    call('import.run', { paths: [rig.folder.write('bars.csv', `Symbol,Date,Close\n${rows}`)] });
  await load(
    'OLD,2024-01-02,20\nOLD,2024-01-03,22\nOLD,2024-01-04,11\nOTHER,2024-01-02,5\nOTHER,2024-01-03,6\n',
  );
  await call('market.edit', { edits: [{ symbol: 'OLD', name: 'Old plc', session: '0930-1600' }] });
  await call('company.edit', { actions: { put: [SPLIT] }, fundamentals: { put: [FIGURE] } });
  const closes = async (symbol: string) => [...(await call('bars.read', { symbol })).bars.close];
  return { rig, call, load, closes };
}

test('a rename takes everything along, and its alert fires once on the next bar', async () => {
  const { rig, call, load, closes } = await setUp();
  await call('watchlists.save', { id: 'w', name: 'Mine', symbols: ['OLD', 'OTHER'] });
  const content = Buffer.from('[{"tool":"horizontal-line","points":[{"time":"2024-01-04","price":11}]}]');
  await call('drawings.import', { symbol: 'OLD', content, source: 'lines.json' });
  await call('alerts.save', {
    alerts: [
      {
        scope: { kind: 'symbol', symbol: 'OLD' },
        condition: { kind: 'formula', formula: 'close > 1' },
        frequency: 'bar-close',
      },
    ],
  });
  await load('OLD,2024-01-05,12\n');
  await expect(call('market.rename', { from: 'OLD', to: 'other' })).rejects.toThrow(
    'There is already a symbol OTHER',
  );

  await call('market.rename', { from: 'OLD', to: 'new' });
  await load('NEW,2024-01-08,13\n');
  await rig.restart();
  expect(await call('market.symbols', {})).toMatchObject([
    { symbol: 'NEW', name: 'Old plc' },
    { symbol: 'OTHER' },
  ]);
  expect(await closes('NEW')).toEqual([10, 11, 11, 12, 13]);
  expect(await call('company.actions', {})).toEqual([{ ...SPLIT, symbol: 'NEW' }]);
  expect(await call('company.reporting', {})).toEqual(['NEW']);
  expect(await call('watchlists.list', {})).toMatchObject([{ symbols: ['NEW', 'OTHER'] }]);
  expect(await call('drawings.list', { symbol: 'NEW' })).toMatchObject([{ points: [{ price: 11 }] }]);
  expect(
    (await call('alerts.log', {})).entries.map(({ symbol, close }) => `${symbol} ${close}`).sort(),
  ).toEqual(['NEW 12', 'NEW 13']);
});

test('a rename that fails part of the way changes nothing', async () => {
  const { rig, call, closes } = await setUp();
  rig.engine.services.market.renameFollowers.push({ follow: () => Promise.reject(new Error('No room')) });
  await expect(call('market.rename', { from: 'OLD', to: 'NEW' })).rejects.toThrow('No room');
  await rig.restart();
  expect(await closes('OLD')).toEqual([10, 11, 11]);
});

test('undoing a deletion restores bars, details, splits and fundamentals', async () => {
  const { rig, call, load, closes } = await setUp();
  const { undoId } = await call('market.delete', { symbols: ['OTHER', 'OLD'] });
  expect(await call('market.symbols', {})).toEqual([]);
  expect(await call('company.actions', {})).toEqual([]);
  await load('OTHER,2024-01-02,7\n');
  await expect(call('market.undelete', { undoId })).rejects.toThrow('There is a symbol OTHER again');
  await call('market.delete', { symbols: ['OTHER'] });

  await call('market.undelete', { undoId });
  await rig.restart();
  expect([await closes('OLD'), await closes('OTHER')]).toEqual([
    [10, 11, 11],
    [5, 6],
  ]);
  expect((await call('market.symbols', {}))[0]).toMatchObject({ name: 'Old plc', session: '0930-1600' });
  expect(await call('company.fundamentals', { symbol: 'OLD' })).toEqual([FIGURE]);
});

test('refuses details that make no sense', async () => {
  const { call } = await setUp();
  await expect(call('market.edit', { edits: [{ symbol: 'OLD', session: 'mornings' }] })).rejects.toThrow(
    'is not trading hours',
  );
  await expect(call('market.edit', { edits: [{ symbol: 'OLD', tickSize: 0 }] })).rejects.toThrow(
    'above zero',
  );
  await expect(
    call('market.edit', { edits: [{ symbol: 'OLD', name: 'Other' }, { symbol: 'NONE' }] }),
  ).rejects.toThrow('no symbol NONE');
  expect((await call('market.symbols', {}))[0].name).toBe('Old plc');
});

test('a rename reaches formulas, screens, backtests, settings and alerts on other symbols', async () => {
  const { rig, call, load } = await setUp();
  const closeOf = (symbol) => `request.security("${symbol}", "", close)`;
  const above = (symbol) => `close < ${closeOf(symbol)}`;
  await call('formulas.save', {
    id: 'ratio',
    name: 'Ratio',
    source: 'close / request.security(input.symbol("old"), "", close)',
  });
  await call('screens.save', {
    id: 's',
    name: 'OLD',
    formula: above('OLD'),
    columns: [{ name: 'x', formula: above('OLD') }],
  });
  await call('backtest.run', {
    symbol: 'OLD',
    strategy: { entry: 'true', exit: above('OLD'), order: { kind: 'limit', price: closeOf('OLD') } },
    saveAs: 'Mine',
  });
  const chart = (symbol) => ({
    symbol,
    studies: [{ id: 'cross-exchange-spread', params: { second: symbol } }],
  });
  await call('settings.put', { key: 'chart', value: chart('OLD') });
  const condition = { kind: 'formula', formula: above('OLD') } as const;
  await call('alerts.save', { alerts: [{ scope: { kind: 'symbol', symbol: 'OTHER' }, condition }] });

  await call('market.rename', { from: 'OLD', to: 'NEW' });
  await load('OTHER,2024-01-04,7\n');
  await rig.restart();
  expect((await call('alerts.log', {})).entries).toMatchObject([{ symbol: 'OTHER', close: 7 }]);
  expect((await call('formulas.list', {}))[0].source).toContain('input.symbol("NEW")');
  expect(await call('screens.list', {})).toMatchObject([
    { name: 'OLD', formula: above('NEW'), columns: [{ formula: above('NEW') }] },
  ]);
  const [run] = await call('backtests.list', {});
  expect(run).toMatchObject({
    ranOn: 'NEW',
    strategy: { exit: above('NEW'), order: { price: closeOf('NEW') } },
  });
  expect(await call('backtests.result', { id: run.id })).toMatchObject({ symbol: 'NEW' });
  expect((await call('settings.all', {})).chart).toEqual(chart('NEW'));
});
