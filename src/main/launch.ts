import { join } from 'node:path'
import { app, nativeTheme } from 'electron'
import { serveBridge } from './bridge'
import { Closing } from './closing'
import type { Context } from './context'
import { FileDialogs } from './file-dialogs'
import { allHandlers } from './handlers'
import { logEvent, logFault } from './log'
import { bringForward, createMainWindow } from './main-window'
import { installAppMenu } from './menu/app-menu'
import { Preferences } from './preferences'
import { startAutomaticBackups } from './safekeeping/automatic-backups'
import { backupActions } from './safekeeping/backup-actions'
import { openStore } from './safekeeping/open-store'
import { appUrl, serveScheme } from './security/scheme'
import { sendTo } from './send'
import { DataFile } from './store/data-file'
import { UtilityHost } from './utility/host'

/** Puts the app together, once Electron is ready. */
export async function launch(): Promise<void> {
  logEvent(`Bidpath ${app.getVersion()} on Electron ${process.versions.electron}, ${process.platform}`)
  const utility = new UtilityHost()
  utility.start()
  app.on('will-quit', () => utility.stop())

  const userData = app.getPath('userData')
  const preferences = new Preferences(join(userData, 'preferences.json'))
  nativeTheme.themeSource = preferences.get('settings')?.theme ?? 'system'
  const window = createMainWindow(preferences)
  app.on('second-instance', () => bringForward(window))

  // Blank until the data is open, which may take questions.
  await window.loadURL('about:blank')
  const dialogs = new FileDialogs(window, preferences)
  const store = await openStore(new DataFile(join(userData, 'data')), window, dialogs)
  if (!store || window.isDestroyed()) return app.quit()

  const closing = new Closing(window)
  const send: Context['send'] = (name, ...data) => {
    if (!window.isDestroyed()) sendTo(window.webContents, name, ...data)
  }
  const context: Context = { store, preferences, utility, dialogs, closing, send }
  const backups = backupActions(context, window)
  const lastBackup = startAutomaticBackups(store)
  store.on('removed', backups.rescueRemoved)

  window.on('close', async (event) => {
    event.preventDefault()
    if ((await closing.saveEdits('Quit anyway')) && !window.isDestroyed()) window.destroy()
  })
  // With one window and nothing to do without it, closing it quits, on macOS too.
  window.on('closed', () => app.quit())
  app.once('will-quit', async (event) => {
    event.preventDefault()
    await lastBackup()
    await store.close().catch((error) => logFault('Closing the data file', error))
    app.exit()
  })

  serveScheme()
  serveBridge(allHandlers(context))
  installAppMenu(context, backups)
  await window.loadURL(appUrl('index.html'))
}
