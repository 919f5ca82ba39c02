import { setTimeout as pause } from 'node:timers/promises'
import { app, type BrowserWindow } from 'electron'
import type { Context } from './context'
import { logEvent, logFault } from './log'
import { backUpIfDue } from './safekeeping/automatic-backups'
import type { SecondFolder } from './safekeeping/second-folder/second-folder'

/** How long the last backup has to reach the second folder, once the window is gone. If it does not, the next launch copies it. */
const LAST_COPY_MS = 3000

/** Every way out saves the field being typed, makes a last backup and closes the data file. */
export function handleQuitting(
  { store, utility, closing }: Context,
  window: BrowserWindow,
  second: SecondFolder,
): void {
  let isAsking = false
  window.on('close', async (event) => {
    event.preventDefault()
    // A shutdown may come while the question about unsaved work is already open.
    if (isAsking) return
    isAsking = true
    const mayClose = await closing.saveEdits('Quit anyway').finally(() => (isAsking = false))
    if (mayClose && !window.isDestroyed()) window.destroy()
  })

  // Windows ends programs at a shutdown or a log-off with no close or quit event, but asks them first.
  // It carries on as soon as we have quit.
  window.on('query-session-end', (event) => {
    logEvent('Windows is ending the session')
    event.preventDefault()
    // Not while Windows waits for the answer to its question.
    setImmediate(() => window.isDestroyed() || window.close())
  })

  // With one window and nothing to do without it, closing it quits, on macOS too.
  window.on('closed', () => app.quit())

  app.once('will-quit', async (event) => {
    // A second request to quit must not cut the last backup short.
    app.on('will-quit', (again) => again.preventDefault())
    event.preventDefault()
    await backUpIfDue(store)
    await store.close().catch((error) => logFault('Closing the data file', error))
    // Only now, since the store waits for an import that this process is saving.
    utility.stop()
    // The data is free, so a new launch need not wait for the last copy.
    app.releaseSingleInstanceLock()
    await Promise.race([second.catchUp(), pause(LAST_COPY_MS)])
    second.stop()
    app.exit()
  })
}
