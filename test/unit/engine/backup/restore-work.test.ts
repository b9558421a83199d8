import { expect, test } from 'vitest';
import { barsOfCloses } from '../../../support/bars';
import { series } from '../../shared/alerts/support';
import { alertRig, on } from '../alerts/support';

/** Makes the automatic backup that is due, and gives the function that restores it. */
async function backUpWork(rig: Awaited<ReturnType<typeof alertRig>>) {
  await rig.restart();
  const { backups } = await rig.call('backup.list');
  return () => rig.call('backup.restore', { path: backups[0].path });
}

test('bars that came after an automatic backup keep their splits when it is restored', async () => {
  const rig = await alertRig();
  const { time } = barsOfCloses([1, 2, 3]);
  const split = (symbol: string, bar: number) => ({ symbol, kind: 'split', date: time[bar], value: 2 });
  await rig.append('OLD', 100, 100);
  await rig.call('settings.put', { key: 'theme', value: 'light' });
  const restore = await backUpWork(rig);
  await rig.append('OLD', 50);
  await rig.append('NEW', 100, 50);
  const slip = split('OLD', 1);
  await rig.call('company.edit', { actions: { put: [slip, split('OLD', 2), split('NEW', 1)] } });

  await restore();
  const closes = async (symbol: string) => [...(await rig.call('bars.read', { symbol })).bars.close];
  expect(await closes('OLD')).toEqual([50, 50, 50]);
  expect(await closes('NEW')).toEqual([50, 50]);
});

test('restoring an automatic backup fires no alert a second time', async () => {
  const rig = await alertRig();
  await rig.append('A', 1);
  const alert = { scope: on('A'), condition: series('close > 5') };
  const once = await rig.add({ ...alert, name: 'once' });
  const deleted = await rig.add({ ...alert, name: 'deleted', frequency: 'bar' });
  const restore = await backUpWork(rig);
  await rig.append('A', 6);
  await rig.call('alerts.delete', { ids: [deleted.id] });
  const logged = await rig.log();
  expect(logged).toHaveLength(2);

  await restore();
  expect(await rig.log()).toEqual(logged);
  expect(await rig.status(once.id)).toMatchObject({ state: 'fired' });
  await rig.append('A', 7);
  expect((await rig.log()).slice(2)).toMatchObject([{ name: 'deleted', close: 7 }]);
});
