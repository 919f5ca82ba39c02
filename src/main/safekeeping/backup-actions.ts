import { basename } from 'node:path'
import { shell, type BrowserWindow } from 'electron'
import type { Context } from '../context'
import { failureOf } from '../failure'
import { logEvent, logFault } from '../log'
import { ask, tell } from '../questions'
import { appUrl } from '../security/scheme'
import { checkBackup, pickBackup, pickBackupPlace, timeInWords } from './backup-dialogs'
import { manageSecondFolder } from './second-folder/manage'
import type { SecondFolder } from './second-folder/second-folder'

export type BackupActions = ReturnType<typeof backupActions>

/** What the user can do with the data as a whole. */
export function backupActions(context: Context, window: BrowserWindow, second: SecondFolder) {
  const { store, dialogs, closing } = context
  const { file } = store
  let busy = false

  /** One at a time, and a failure is shown under the heading `failed`. */
  const action = (failed: string, work: () => Promise<unknown>) => async () => {
    if (busy) return
    busy = true
    try {
      await work()
    } catch (error) {
      logFault(failed, error)
      if (!window.isDestroyed()) await tell(window, 'error', failed, failureOf(error).message)
    } finally {
      busy = false
    }
  }

  async function saveCopy(): Promise<void> {
    const path = await pickBackupPlace(dialogs, file)
    if (!path) return
    await store.copyTo(path)
    await tell(window, 'info', 'The backup is saved.', `Your portfolios and bid history are in ${path}.`)
  }

  async function restoreFrom(path: string, message: string): Promise<void> {
    const detail =
      'Your portfolios and bid history will be as they were then. File > Undo Restore brings back what you have now.'
    if ((await ask(window, { message, detail, buttons: ['Restore', 'Cancel'], isRisky: true })) === 'Cancel')
      return
    if (!(await closing.saveEdits('Restore anyway'))) return
    // The page goes first, or it could save its old portfolio into the restored data.
    await window.loadURL('about:blank')
    try {
      await store.restore(path)
      logEvent('Restored a backup')
    } finally {
      await window.loadURL(appUrl('index.html'))
    }
  }

  const restorePicked = (folder?: string) =>
    action('Nothing was restored.', async () => {
      const path = await pickBackup(dialogs, file, folder)
      if (path) await restoreFrom(path, `Restore "${basename(path)}"?`)
    })()

  return {
    backUp: action('The backup was not saved.', async () => {
      if (await closing.saveEdits('Back up without them')) await saveCopy()
    }),

    restore: () => restorePicked(),

    async secondFolder() {
      let toRestoreFrom: string | undefined
      await action('The second folder was not changed.', async () => {
        toRestoreFrom = await manageSecondFolder(second, context, window)
      })()
      if (toRestoreFrom) await restorePicked(toRestoreFrom)
    },

    undoRestore: action('The restore was not undone.', async () => {
      const before = file.backups.list().find(({ reason }) => reason === 'before-restore')
      if (!before)
        return tell(window, 'info', 'There is no restore to undo.', 'No backup has been restored here.')
      const path = file.backups.pathOf(before)
      checkBackup(path)
      await restoreFrom(
        path,
        `Go back to your data as it was before the restore of ${timeInWords(before.time)}?`,
      )
    }),

    rescueRemoved: action('Your data was not written.', async () => {
      const choice = await ask(window, {
        message: 'The data file was moved or removed while Bidpath was open.',
        detail: `Bidpath still holds all that was in it, but can save no changes until it is back in ${file.folder}.`,
        buttons: ['Put it back', 'Save a copy elsewhere…', 'Not now'],
      })
      if (choice === 'Save a copy elsewhere…') await saveCopy()
      if (choice !== 'Put it back') return
      await store.putBack()
      if (await closing.saveEdits('Go on'))
        await tell(window, 'info', 'The data file is back.', 'Bidpath is saving again.')
    }),

    showFolder: () => shell.showItemInFolder(file.path),
  }
}
