import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, nativeTheme } from 'electron'
import { sendTo, serveBridge } from './bridge'
import { Closing } from './closing'
import type { Context } from './context'
import { FileDialogs } from './file-dialogs'
import { allHandlers } from './handlers'
import { createMainWindow } from './main-window'
import { installAppMenu } from './menu/app-menu'
import { Preferences } from './preferences'
import { loadSample } from './samples'
import { lockDown } from './security/lock-down'
import { appUrl, declareScheme, serveScheme } from './security/scheme'
import { openDatabase } from './store/database'
import { createPortfolio } from './store/portfolios'
import { Store } from './store/store'
import { UtilityHost } from './utility/host'

async function start(): Promise<void> {
  const utility = new UtilityHost()
  utility.start()
  app.on('will-quit', () => utility.stop())

  const preferences = new Preferences(join(app.getPath('userData'), 'preferences.json'))
  nativeTheme.themeSource = preferences.get('settings')?.theme ?? 'system'
  const window = createMainWindow(preferences)

  const folder = join(app.getPath('userData'), 'data')
  const isNew = !existsSync(folder)
  mkdirSync(folder, { recursive: true })
  const store = new Store(openDatabase(join(folder, 'bidpath.sqlite')))
  const sample = isNew && (await loadSample('contractor').catch(() => undefined))
  if (sample) preferences.merge('settings', { lastPortfolio: createPortfolio(store.db, sample).id })

  const context: Context = {
    store,
    preferences,
    utility,
    dialogs: new FileDialogs(window, preferences),
    closing: new Closing(window),
    send: (name, ...data) => window.isDestroyed() || sendTo(window.webContents, name, ...data),
  }
  window.on('close', async (event) => {
    event.preventDefault()
    if (await context.closing.saveEdits('Quit anyway')) window.destroy()
  })
  window.on('closed', () => app.quit())
  serveScheme()
  serveBridge(allHandlers(context))
  installAppMenu(context)
  await window.loadURL(appUrl('index.html'))
}

declareScheme()
lockDown()
if (app.requestSingleInstanceLock()) void app.whenReady().then(start)
else app.quit()
