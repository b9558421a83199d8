import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { databaseFile } from '@engine/store/database-file';
import { barsOfCloses, csvOf } from '../../support/bars';
import { testCli } from '../../support/cli';
import { openQuietEngine, storeBars } from '../../support/stored';
import { createElectron, launchBuiltMain } from './electron-stand-in';

// Never the real package, whose loading starts a download.
vi.mock('electron', () => ({}));

async function openShell(cli = testCli(), standIn = createElectron()) {
  const { electron, seen, cancellable } = await launchBuiltMain(cli.dataDir, standIn);
  const exited = () => vi.waitUntil(() => seen.exitCode !== undefined, 30_000);
  onTestFinished(async () => {
    electron.app.quit();
    await exited();
  });
  const window = await vi.waitUntil(() => seen.windows[0], 30_000);
  return { ...electron, cli, seen, cancellable, window, exited, bridge: window.page.chartroom };
}

test('opens a sandboxed window on its own protocol, and keeps it there', async () => {
  const { window, protocol, session, shell, app, cancellable } = await openShell();
  expect(app.enableSandbox).toHaveBeenCalled();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  const serve = protocol.handle.mock.calls[0][1];
  const page = await serve({ url: window.caller.senderFrame.url });
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self'");
  expect(await page.text()).toContain('<script');
  for (const url of ['chartroom://app/..%2fmain/cli.js', 'chartroom://other/'])
    expect((await serve({ url })).status).toBe(404);

  const openWindow = window.webContents.setWindowOpenHandler.mock.calls[0][0];
  for (const url of ['https://link.invalid/', 'file:///dropped.csv']) {
    const navigation = cancellable({ url });
    window.webContents.emit('will-navigate', navigation);
    expect([navigation.defaultPrevented, openWindow({ url })]).toEqual([true, { action: 'deny' }]);
  }
  expect(new Set(shell.openExternal.mock.calls.flat())).toEqual(new Set(['https://link.invalid/']));
  const answer = vi.fn();
  session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](window.webContents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  expect(session.defaultSession.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
});

test('the bridge carries columns, errors, events and menu commands, for its own page only', async () => {
  const { bridge, cli, window, Menu, dialog } = await openShell();
  const events = [];
  bridge.onEvent(({ name }) => events.push(name));
  await cli.json('import', cli.folder.write('a.csv', csvOf({ A: barsOfCloses([1, 2, 3]) })));
  expect(events).toContain('market.changed');
  const { close } = (await bridge.call('bars.read', { symbol: 'A', last: 2 })).value.bars;
  expect([[...close], close.buffer.byteLength]).toEqual([[2, 3], 16]);
  expect(await bridge.call('bars.read', { symbol: 7 })).toMatchObject({ error: { code: 'invalid' } });
  expect(await bridge.call('constructor', {})).toMatchObject({ error: { code: 'not-found' } });

  const items = Menu.setApplicationMenu.mock.calls[0][0].flatMap(({ submenu }) => submenu ?? []);
  items.find(({ label }) => label === 'Import…').click();
  await new Promise(setImmediate);
  expect(await new Promise(bridge.onCommand)).toBe('data.import');
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  expect(await bridge.pickFolder()).toBeNull();
  expect(bridge.pathOf({ name: 'a.csv' })).toBe('/picked/a.csv');

  const own = window.caller;
  const others = [
    { sender: {} },
    { senderFrame: null },
    { senderFrame: { ...own.senderFrame, parent: {} } },
    { senderFrame: { parent: null, url: 'chartroom://app.invalid/' } },
  ];
  for (const other of others) {
    window.caller = { ...own, ...other };
    await expect(bridge.call('market.symbols', {})).rejects.toThrow('only its own window');
  }
});

test('quitting closes the engine, and the window comes back where it was if that is on a screen', async () => {
  const cli = testCli();
  const moveAndQuit = async (movedTo) => {
    const { window, app, exited } = await openShell(cli);
    window.movedTo = movedTo;
    app.quit();
    await exited();
    return window.options;
  };
  await moveAndQuit({ x: 40, y: 50 });
  expect(
    ['running.json', 'chartroom.duckdb.wal'].filter((name) => existsSync(join(cli.dataDir, name))),
  ).toEqual([]);
  expect(await moveAndQuit({ x: 4000 })).toMatchObject({ x: 40, y: 50, width: 800 });
  expect((await moveAndQuit({})).x).toBeUndefined();
});

test('stays in the tray while an alert is active, notifies, and opens again', async () => {
  const cli = testCli();
  await storeBars(cli.dataDir, { A: barsOfCloses([1, 2]) });
  const { bridge, window, seen, app, exited } = await openShell(cli);
  await bridge.call('settings.put', { key: 'keepInTray', value: true });
  await cli.json('alerts', 'add', 'A', 'close > 2', '--frequency', 'once');
  window.close();
  await expect.poll(() => seen.trays).toHaveLength(1);

  await cli.json('import', cli.folder.write('a.csv', csvOf({ A: barsOfCloses([1, 2, 3]) })));
  await expect.poll(() => seen.notifications).toHaveLength(1);
  seen.notifications[0].emit('click');
  app.emit('activate');
  expect([seen.windows.length, seen.trays.length]).toEqual([1, 0]);

  // The alert has fired, so there is nothing left to stay for. On macOS an app outlives its windows.
  seen.windows[0].close();
  if (process.platform !== 'darwin') await exited();
  expect(seen.trays).toEqual([]);
});

test('reloads a crashed page once, then asks; a second launch only raises the window', async () => {
  const { window, dialog, app, cli } = await openShell();
  const crash = () => window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  crash();
  await expect.poll(() => window.webContents.reload).toHaveBeenCalledTimes(1);
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  crash();
  expect(dialog.showMessageBox).toHaveBeenCalledTimes(1);

  const { seen } = await launchBuiltMain(cli.dataDir, createElectron({ firstInstance: false }));
  expect([seen.exitCode, seen.windows]).toEqual([0, []]);
  window.show.mockClear();
  app.emit('second-instance');
  expect(window.show).toHaveBeenCalled();
});

test('takes its folder from --data, and leaves --no-sandbox in force', async () => {
  const { dataDir, folder } = testCli();
  const { argv } = process;
  onTestFinished(() => void (process.argv = argv));
  const asked = join(folder.path, 'my data');
  const launch = (...args: string[]) => {
    process.argv = ['chartroom-desktop', ...args];
    return launchBuiltMain(dataDir, createElectron({ firstInstance: false }));
  };
  for (const args of [
    ['--data', asked],
    ['--no-sandbox', `--data=${asked}`],
  ])
    expect((await launch(...args)).electron.app.getPath('userData')).toBe(join(asked, 'electron'));
  expect((await launch('--data')).seen.exitCode).toBe(3);

  process.argv = argv;
  const { app } = await openShell(testCli(), createElectron({ switches: ['no-sandbox'] }));
  expect(app.enableSandbox).not.toHaveBeenCalled();
});

test('a damaged database is explained in a dialog, which offers the latest backup if there is one', async () => {
  const bare = testCli();
  await storeBars(bare.dataDir, {});
  writeFileSync(databaseFile(bare.dataDir), 'ruined');
  const { electron, seen } = await launchBuiltMain(bare.dataDir);
  await expect.poll(() => seen.exitCode).toBe(3);
  expect(electron.dialog.showErrorBox).toHaveBeenCalledWith(
    'Chartroom cannot start',
    expect.stringContaining('is damaged'),
  );

  const cli = testCli();
  const engine = await openQuietEngine(cli.dataDir);
  await engine.call('settings.put', { key: 'theme', value: 'light' });
  await engine.close();
  writeFileSync(databaseFile(cli.dataDir), 'ruined');
  const standIn = createElectron();
  standIn.electron.dialog.showMessageBox.mockResolvedValue({ response: 0 });
  const { bridge } = await openShell(cli, standIn);
  expect(await bridge.call('settings.all', {})).toEqual({ value: { theme: 'light' } });
});
