import { join } from 'node:path'
import { app, BrowserWindow, type BrowserWindowConstructorOptions } from 'electron'

/** Every window is made here: sandboxed, isolated, and with no way out but the `bridge`, if it asks for one. Load an `appUrl` in it. */
export function createLockedWindow(
  options: Omit<BrowserWindowConstructorOptions, 'webPreferences'>,
  { bridge = false } = {},
): BrowserWindow {
  return new BrowserWindow({
    ...options,
    webPreferences: {
      preload: bridge ? join(import.meta.dirname, '../preload/index.cjs') : undefined,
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
