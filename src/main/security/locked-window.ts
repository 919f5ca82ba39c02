import { join } from 'node:path'
import { app, BrowserWindow, type BrowserWindowConstructorOptions } from 'electron'

/** Every window is made here: sandboxed, isolated, and with the bridge as its only way out. Load an `appUrl` in it. */
export function createLockedWindow(
  options: Omit<BrowserWindowConstructorOptions, 'webPreferences'>,
): BrowserWindow {
  return new BrowserWindow({
    ...options,
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
      // A hidden window must still draw the charts that it prints, and a minimised one still save.
      backgroundThrottling: false,
    },
  })
}
