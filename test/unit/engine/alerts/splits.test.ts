import { beforeEach, expect, it } from 'vitest';
import { DAY } from '@shared/market/timeframe';
import { barsOfCloses } from '../../../support/bars';
import { alertRig, on } from './support';

const DATES = barsOfCloses(Array(9).fill(1)).time;
const PRICE = { kind: 'price' };
const value = (value) => ({ kind: 'value', value });
const crossing = (level, subject: object = PRICE) => ({
  kind: 'compare',
  test: 'crossing',
  subject,
  level: value(level),
});
const splitOf = (symbol, date = DATES[3]) => ({ symbol, kind: 'split', date, value: 4 });

let rig;
beforeEach(async () => void (rig = await alertRig()));

const firedOn = async (symbol) =>
  (await rig.log())
    .filter((entry) => entry.symbol === symbol)
    .map(({ name, close }) => `${name} at ${close}`);

it('divides typed prices by a later split, and nothing else', async () => {
  await rig.append('A', 400, 400, 400);
  const sma = (source) => ({ kind: 'study', id: 'sma', params: { length: 2, source }, output: 'sma' });
  const conditions = [
    crossing(420),
    { kind: 'compare', test: 'below', subject: { kind: 'formula', formula: 'close' }, level: value(380) },
    { kind: 'channel', test: 'outside', subject: PRICE, upper: value(440), lower: value(360) },
    { kind: 'move', test: 'moving', subject: PRICE, amount: 20, percent: false, bars: 1 },
    { kind: 'move', test: 'moving', subject: PRICE, amount: 20, percent: true, bars: 1 },
    crossing(480, sma('close')),
    crossing(480, sma('volume')),
  ];
  for (const condition of conditions) await rig.add({ scope: on('A'), condition });
  await rig.call('company.edit', { actions: { put: [splitOf('A')] } });
  await rig.append('A', 101);
  expect(await firedOn('A')).toEqual([]);
  expect((await rig.call('alerts.list')).map(({ description }) => description)).toEqual([
    'Price crossing 105',
    'close below 95',
    'Price outside 90 to 110',
    'Price moving 5 within 1 bar',
    'Price moving 20% within 1 bar',
    'SMA(2) crossing 120',
    'SMA(2) crossing 480',
  ]);
  await rig.append('A', 105.5);
  expect(await firedOn('A')).toEqual(['Price crossing 105 at 105.5']);
});

it('does not divide twice on saving, and restores the level when the split is taken back', async () => {
  await rig.append('B', 400, 400, 400);
  const { id } = await rig.add({ scope: on('B'), condition: crossing(420) });
  await rig.call('company.edit', { actions: { put: [splitOf('B')] } });
  await rig.append('B', 101);
  await rig.add({ ...(await rig.status(id)), name: 'Renamed' });
  const typedLater = await rig.add({ scope: on('B'), condition: crossing(110) });
  const levels = () =>
    Promise.all([id, typedLater.id].map(async (each) => (await rig.status(each)).reading.level));
  expect(await levels()).toEqual([105, 110]);
  await rig.call('company.edit', { actions: { remove: [splitOf('B')] } });
  await expect.poll(levels).toEqual([420, 110]);
});

it('keeps levels and drawings at the prices of a replay that is before the split', async () => {
  await rig.append('C', 400, 400, 430, 101);
  await rig.call('company.edit', { actions: { put: [splitOf('C')] } });
  const until = DATES[1] + DAY;
  const [{ id }] = await rig.call('alerts.save', {
    alerts: [{ scope: on('C'), condition: crossing(420) }],
    until,
  });
  expect((await rig.status(id)).description).toBe('Price crossing 105');
  const rehearsed = await rig.call('alerts.rehearse', { from: until, to: DATES[2] + DAY });
  expect(rehearsed.filter(({ alert }) => alert === id)).toMatchObject([
    { name: 'Price crossing 420', close: 430 },
  ]);

  const content = new TextEncoder().encode(
    JSON.stringify([
      {
        tool: 'horizontal-line',
        points: [{ time: new Date(DATES[0]).toISOString().slice(0, 10), price: 100 }],
      },
    ]),
  );
  await rig.call('drawings.import', { symbol: 'C', content, source: 'line.json' });
  const [line] = await rig.call('drawings.list', { symbol: 'C', until });
  expect(line.points[0].price).toBe(400);
  await rig.call('drawings.apply', {
    put: [{ ...line, points: [{ ...line.points[0], price: 440 }] }],
    until,
  });
  expect((await rig.call('drawings.list', { symbol: 'C' }))[0].points[0].price).toBe(110);
});

it('does not take a split for a move within the bar that was forming when it was armed', async () => {
  const today = Math.floor(Date.now() / DAY) * DAY;
  const bar = (close, time) => ({ ...barsOfCloses([close]), time: Float64Array.of(time) });
  await rig.write('D', bar(400, today - DAY));
  await rig.write('D', bar(400, today));
  await rig.add({ scope: on('D'), condition: crossing(420) });
  await rig.call('company.edit', { actions: { put: [splitOf('D', today + DAY)] } });
  await rig.write('D', bar(101, today + DAY));
  expect(await firedOn('D')).toEqual([]);
});

it('lists only what changed since a revision, and takes back a deleted alert that is broken', async () => {
  await rig.append('E', 10);
  const first = await rig.add({ scope: on('E'), condition: crossing(20) });
  let { revision } = await rig.call('alerts.changes');
  async function changes() {
    const reply = await rig.call('alerts.changes', { since: revision });
    ({ revision } = reply);
    return [reply.changed.map(({ state }) => state), reply.ids?.includes(first.id)];
  }
  expect(await changes()).toEqual([[], undefined]);
  await rig.append('E', 21);
  expect(await changes()).toEqual([['fired'], undefined]);
  await rig.call('alerts.delete', { ids: [first.id] });
  expect(await changes()).toEqual([[], false]);

  const orphan = { ...first, condition: { ...first.condition, level: { kind: 'drawing', id: 'gone' } } };
  await expect(rig.add(orphan)).rejects.toThrow('That drawing no longer exists.');
  await rig.call('alerts.save', { alerts: [orphan], allowBroken: true });
  expect(await changes()).toEqual([['broken'], undefined]);
});
