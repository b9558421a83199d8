import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { vi } from 'vitest';
import { BUILD_DIR } from '../../support/folders';

/** As IPC does: a structured clone, which shared memory may not enter. */
function overIpc(value) {
  const copy = structuredClone(value);
  JSON.stringify(copy, (_key, item) => {
    if (item?.buffer instanceof SharedArrayBuffer) throw new Error('An object could not be cloned.');
    return item;
  });
  return copy;
}

const cancellable = (fields = {}) => ({
  ...fields,
  defaultPrevented: false,
  preventDefault() {
    this.defaultPrevented = true;
  },
});

/** The parts of Electron that the shell uses, following the order of events in Electron's documentation. */
export function createElectron({ firstInstance = true, switches = [] as string[] } = {}) {
  const handlers = new Map();
  const paths = new Map();
  const seen = {
    windows: [],
    trays: [],
    notifications: [],
    exitCode: undefined,
    ready: false,
    quitting: false,
  };

  const app = Object.assign(new EventEmitter(), {
    commandLine: { hasSwitch: (name) => switches.includes(name) },
    setPath: (name, path) => paths.set(name, path),
    getPath: (name) => paths.get(name),
    requestSingleInstanceLock: () => firstInstance,
    enableSandbox: vi.fn(),
    setAppUserModelId() {},
    whenReady: () => new Promise(setImmediate).then(() => (seen.ready = true)),
    exit: (code) => (seen.exitCode = code),
    quit() {
      seen.quitting = true;
      for (const window of [...seen.windows]) window.close();
      const event = cancellable();
      app.emit('will-quit', event);
      if (!event.defaultPrevented) app.exit(0);
    },
  });

  class BrowserWindow extends EventEmitter {
    ipcRenderer = Object.assign(new EventEmitter(), {
      invoke: async (channel, ...args) => overIpc(await handlers.get(channel)(this.caller, ...overIpc(args))),
    });
    webContents = Object.assign(new EventEmitter(), {
      send: (channel, message) => this.ipcRenderer.emit(channel, {}, overIpc(message)),
      isDestroyed: () => this.isDestroyed(),
      isCrashed: () => false,
      reload: vi.fn(),
      setWindowOpenHandler: vi.fn(),
    });
    caller = { sender: this.webContents, senderFrame: { parent: null, url: '' } };
    /** What the preload has put on the page's `window`. */
    page = {};
    show = vi.fn();
    maximize = vi.fn();
    isMinimized = () => false;
    isMaximized = () => this.maximize.mock.calls.length > 0;
    isDestroyed = () => !seen.windows.includes(this);
    getNormalBounds = () => ({ x: 0, y: 0, width: 800, height: 600, ...this.movedTo });

    constructor(readonly options) {
      super();
      if (!seen.ready) throw new Error('Cannot create BrowserWindow before app is ready');
      seen.windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
      app.emit('browser-window-created', {}, this);
    }

    async loadURL(url) {
      this.caller.senderFrame.url = url;
      const electron = {
        ipcRenderer: this.ipcRenderer,
        contextBridge: { exposeInMainWorld: (name, api) => (this.page[name] = api) },
        webUtils: { getPathForFile: (file) => `/picked/${file.name}` },
      };
      // A sandboxed preload is plain CommonJS that can require nothing else.
      const source = readFileSync(this.options.webPreferences.preload, 'utf8');
      compileFunction(source, ['require'])((name) => ({ electron })[name]);
      await new Promise(setImmediate);
      this.emit('ready-to-show');
    }

    close() {
      this.emit('close', cancellable());
      seen.windows.splice(seen.windows.indexOf(this), 1);
      this.emit('closed');
      if (seen.windows.length === 0 && !seen.quitting) app.emit('window-all-closed');
    }
  }

  class Tray extends EventEmitter {
    setToolTip() {}
    setContextMenu = vi.fn();
    destroy = () => seen.trays.pop();
    constructor() {
      super();
      seen.trays.push(this);
    }
  }

  class Notification extends EventEmitter {
    static isSupported = () => true;
    show = () => seen.notifications.push(this);
    constructor(readonly options) {
      super();
    }
  }

  const display = { workArea: { x: 0, y: 0, width: 1920, height: 1080 } };
  const electron = {
    app,
    BrowserWindow,
    Tray,
    Notification,
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
    nativeImage: { createFromBitmap: () => ({ setTemplateImage() {} }) },
    dialog: { showErrorBox: vi.fn(), showMessageBox: vi.fn(), showOpenDialog: vi.fn() },
    shell: { openExternal: vi.fn(async () => undefined), openPath: vi.fn() },
    screen: { getAllDisplays: () => [display], getPrimaryDisplay: () => display },
    protocol: {
      handle: vi.fn(),
      registerSchemesAsPrivileged() {
        if (seen.ready) throw new Error('registerSchemesAsPrivileged should be called before app is ready');
      },
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        setSpellCheckerLanguages: vi.fn(),
      },
    },
  };
  return { electron, seen, cancellable };
}

/** Runs the built main bundle on a data folder, against a fresh stand-in. */
export async function launchBuiltMain(dataDir: string, standIn = createElectron()) {
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  vi.stubEnv('CHARTROOM_DATA', dataDir);
  await import(join(BUILD_DIR, 'main/index.js'));
  return standIn;
}
