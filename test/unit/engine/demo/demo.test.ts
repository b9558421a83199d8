import { expect, test } from 'vitest';
import { demoData } from '@engine/demo/universe';
import { DAY } from '@shared/market/timeframe';
import { DEMO_SHOWCASE } from '@shared/studies/demo-hint';
import { barsOfCloses } from '../../../support/bars';
import { testEngine } from '../../../support/engine';
import { BUILD_DIR } from '../../../support/folders';

const { series, fundamentals } = await demoData(BUILD_DIR);
const daily = (symbol: string) =>
  series.find((one) => one.info.symbol === symbol && one.timeframe === '1D')!.bars;

test('holds the real histories, and 300 marked symbols with sound bars that end with the index', () => {
  // The S&P 500's published close on 2020-04-17.
  expect(daily('SPX').close.at(-1)).toBeCloseTo(2874.56, 2);
  const simulated = series.filter(
    ({ info, timeframe }) => info.simulated && info.sector && timeframe === '1D',
  );
  expect(new Set(simulated.map(({ info }) => info.symbol)).size).toBe(300);
  expect(simulated.every(({ info }) => /^[A-Z]{4}\.SIM$/.test(info.symbol))).toBe(true);
  expect(new Set(simulated.map(({ bars }) => bars.time.at(-1)))).toEqual(new Set([Date.UTC(2020, 3, 17)]));
  const unsound = series.filter(({ info, bars: { open, high, low, close, volume } }) => {
    const sound = (_, i) =>
      low[i] > 0 &&
      low[i] <= Math.min(open[i], close[i]) &&
      high[i] >= Math.max(open[i], close[i]) &&
      volume[i] > 0;
    return info.simulated && !close.every(sound);
  });
  expect(unsound.map(({ info }) => info.symbol)).toEqual([]);
});

test('intraday bars open at 09:30 in New York and add up to the daily ones', () => {
  const intraday = series.filter(({ timeframe }) => timeframe === '5m');
  expect(intraday).toHaveLength(5);
  expect(intraday[0].info.symbol).toBe(DEMO_SHOWCASE);
  for (const { info, bars } of intraday) {
    expect(bars.time).toContain(Date.parse('2020-03-06T14:30Z'));
    expect(bars.time.at(-78)).toBe(Date.parse('2020-04-17T13:30Z'));
    const days = daily(info.symbol);
    for (let from = 0; from < bars.time.length; from += 78) {
      const day = days.time.indexOf(Math.floor(bars.time[from] / DAY) * DAY);
      const part = (field) => [...bars[field].subarray(from, from + 78)];
      const volume = part('volume').reduce((a, b) => a + b);
      expect([
        bars.open[from],
        Math.max(...part('high')),
        Math.min(...part('low')),
        bars.close[from + 77],
        volume,
      ]).toEqual(['open', 'high', 'low', 'close', 'volume'].map((field) => days[field][day]));
    }
  }
});

test('only simulated symbols have fundamentals, each published after its quarter', () => {
  expect(fundamentals.length).toBeGreaterThan(0);
  expect(
    fundamentals.filter(
      ({ symbol, published, periodEnd }) => !symbol.endsWith('.SIM') || !(published > periodEnd),
    ),
  ).toEqual([]);
});

test('loads once into a new folder, gives the first screen matches, and stays away once removed', async () => {
  const rig = await testEngine();
  const welcomes = await Promise.all([
    rig.engine.call('demo.welcome', {}),
    rig.engine.call('demo.welcome', {}),
  ]);
  expect(welcomes).toEqual([{ loaded: true }, { loaded: false }]);
  const formula = 'close > ta.sma(close, 200) and ta.rsi(close, 14) < 40 and fundamental("eps") > 0';
  expect((await rig.engine.call('screener.run', { formula })).rows.length).toBeGreaterThan(4);

  expect(await rig.engine.call('demo.remove', {})).toEqual({ removed: 306 });
  await rig.restart();
  expect(await rig.engine.call('demo.welcome', {})).toEqual({ loaded: false });
  expect(await rig.engine.call('market.symbols', {})).toEqual([]);
  expect(await rig.engine.call('watchlists.list', {})).toEqual([]);
  expect((await rig.engine.services.company.metric('eps')).size).toBe(0);
});

test("neither loading nor removing touches the user's own symbols", async () => {
  const { engine } = await testEngine();
  const own = (symbol) =>
    engine.services.market.write([{ info: { symbol }, timeframe: '1D', bars: barsOfCloses([1, 2]) }]);
  await own('AAPL');
  expect(await engine.call('demo.welcome', {})).toEqual({ loaded: false });
  expect((await engine.call('demo.load', {})).warnings).toEqual([
    'AAPL holds your own data and was left as it is.',
  ]);
  await own('SPX');

  await engine.call('demo.remove', {});
  const left = await engine.call('market.symbols', {});
  expect(left.map(({ symbol, series }) => [symbol, series[0].bars])).toEqual([
    ['AAPL', 2],
    ['SPX', 2],
  ]);
  expect(await engine.call('watchlists.list', {})).toMatchObject([{ name: 'Demo', symbols: ['SPX'] }]);
});
