import { app, type Tray } from 'electron';
import { START_FAILURE_SHOWN } from '../server/exit-codes';
import { startResidentHost } from '../server/resident-host';
import { APP_ID } from './app-id';
import { connectWindow } from './ipc';
import { MainWindow } from './main-window';
import { installMenu } from './menu';
import { desktopHost } from './notifications';
import { openFolder } from './open-folder';
import { serveRenderer } from './protocol';
import { lockDown } from './security';
import { createTray, shouldStayInTray } from './tray';

/** Opens the engine and the window, and ties their lives to the app's. Call it once the app is ready. */
export async function runShell(dataDir: string, buildDir: string): Promise<void> {
  const window = new MainWindow(buildDir);
  let tray: Tray | undefined;
  let quitting = false;
  const show = (): void => {
    if (!quitting) window.show();
  };

  // Windows notifies only under the id of the installer's shortcut; an unpackaged app goes by its executable.
  if (process.platform === 'win32') app.setAppUserModelId(app.isPackaged ? APP_ID : process.execPath);
  lockDown();
  serveRenderer(buildDir);
  const engine = await openFolder({ dataDir, buildDir, host: desktopHost(show), resident: true });
  if (!engine) return app.exit(START_FAILURE_SHOWN);
  // The command line reaches the engine through this while the app is open.
  const host = await startResidentHost(engine);
  connectWindow(engine, window);
  installMenu((command) => void (quitting || window.run(command)), dataDir);

  app.on('second-instance', show);
  app.on('activate', show);
  app.on('browser-window-created', () => {
    tray?.destroy();
    tray = undefined;
  });
  app.on('window-all-closed', async () => {
    const stay = await shouldStayInTray(engine).catch(() => false);
    if (window.current || quitting) return;
    if (stay) tray ??= createTray(show);
    else if (process.platform !== 'darwin') app.quit();
  });
  // The windows have closed by now, so their last saves are in.
  app.on('will-quit', (event) => {
    event.preventDefault();
    if (quitting) return;
    quitting = true;
    void host.close().finally(() => app.exit(0));
  });
  show();
}
