import type { Page } from 'playwright-core';

export interface WindowOptions {
  width?: number;
  height?: number;
  deviceScaleFactor?: number;
}

export interface RunningWindow {
  page: Page;
  /** Puts the file that `start` makes the page save at `path`. */
  download(start: () => Promise<unknown>, path: string): Promise<void>;
  close(): Promise<void>;
}
