import { dialog, ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import type { Engine } from '@engine/engine';
import { CHANNELS } from '../preload/channels';
import type { MainWindow } from './main-window';
import { isAppUrl } from './protocol';

/** Columns are often views of the cache. IPC refuses shared memory, and copies the whole buffer behind a view. */
function withOwnColumns(value: unknown): unknown {
  if (value instanceof Float64Array) return value.slice();
  // The `slice` of a Buffer is another view.
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (Array.isArray(value)) return value.map(withOwnColumns);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withOwnColumns(item)]));
}

/** Carries calls and events between the engine and the app's own page, and no other. */
export function connectWindow(engine: Engine, window: MainWindow): void {
  function callerOf({ sender, senderFrame }: IpcMainInvokeEvent): BrowserWindow {
    const { current } = window;
    const isOurPage =
      sender === current?.webContents && senderFrame?.parent === null && isAppUrl(senderFrame.url);
    if (current && isOurPage) return current;
    throw new Error('Chartroom answers only its own window.');
  }

  ipcMain.handle(CHANNELS.call, async (event, name: unknown, input: unknown) => {
    callerOf(event);
    return withOwnColumns(await engine.answer(name, input));
  });
  ipcMain.handle(CHANNELS.pickFolder, async (event) => {
    const { canceled, filePaths } = await dialog.showOpenDialog(callerOf(event), {
      properties: ['openDirectory'],
    });
    return canceled ? null : filePaths[0];
  });
  engine.subscribe((event) => window.send(CHANNELS.event, withOwnColumns(event)));
}
