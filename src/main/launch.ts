import { join } from 'node:path'
import { app, nativeTheme } from 'electron'
import { serveBridge } from './bridge'
import { Closing } from './closing'
import type { Context } from './context'
import { FileDialogs } from './file-dialogs'
import { allHandlers } from './handlers'
import { logEvent } from './log'
import { bringForward, createMainWindow } from './main-window'
import { installAppMenu } from './menu/app-menu'
import { Preferences } from './preferences'
import { handleQuitting } from './quitting'
import { startAutomaticBackups } from './safekeeping/automatic-backups'
import { backupActions } from './safekeeping/backup-actions'
import { openStore } from './safekeeping/open-store'
import { copyInOwnProcess } from './safekeeping/second-folder/copier'
import { overdueNotice } from './safekeeping/second-folder/manage'
import { SecondFolder } from './safekeeping/second-folder/second-folder'
import { appUrl, serveScheme } from './security/scheme'
import { sendTo } from './send'
import { DataFile } from './store/data-file'
import { UtilityHost } from './utility/host'

/** Puts the app together, once Electron is ready. */
export async function launch(): Promise<void> {
  logEvent(`Bidpath ${app.getVersion()} on Electron ${process.versions.electron}, ${process.platform}`)
  const utility = new UtilityHost()
  utility.start()
  app.on('quit', () => utility.stop())

  const userData = app.getPath('userData')
  const preferences = new Preferences(join(userData, 'preferences.json'))
  nativeTheme.themeSource = preferences.get('settings')?.theme ?? 'system'
  const window = createMainWindow(preferences)
  app.on('second-instance', () => bringForward(window))

  // The window stays blank until the data is open, since opening it may mean asking the user.
  await window.loadURL('about:blank')
  const dialogs = new FileDialogs(window, preferences)
  const file = new DataFile(join(userData, 'data'))
  const second = new SecondFolder(file.backups, preferences, copyInOwnProcess)
  const store = await openStore(file, window, dialogs, second.state()?.folder)
  if (!store || window.isDestroyed()) return app.quit()

  const closing = new Closing(window)
  const send: Context['send'] = (name, ...data) => {
    if (!window.isDestroyed()) sendTo(window.webContents, name, ...data)
  }
  const context: Context = { store, preferences, utility, dialogs, closing, send }
  second.on('overdue', (state) => send('notice', overdueNotice(state)))
  const backups = backupActions(context, window, second)
  store.on('removed', backups.rescueRemoved)
  handleQuitting(context, window, second)

  serveScheme()
  serveBridge(allHandlers(context), store)
  installAppMenu(context, backups)
  // Once there is a page to show a notice.
  window.webContents.once('did-finish-load', () => startAutomaticBackups(store, second))
  await window.loadURL(appUrl('index.html'))
}
