import type { BrowserWindow } from 'electron'
import { failureOf } from '../failure'
import type { FileDialogs } from '../file-dialogs'
import { logEvent, logFault } from '../log'
import { ask, tell } from '../questions'
import { loadSample } from '../samples'
import type { DataFile } from '../store/data-file'
import { inspect } from '../store/inspect'
import { createPortfolio } from '../store/portfolios'
import { Store } from '../store/store'
import { pickBackup, pickBackupPlace, timeInWords } from './backup-dialogs'

/** Opens the data file, or guides the user to one that opens. `undefined` means quit. */
export async function openStore(
  file: DataFile,
  window: BrowserWindow,
  dialogs: FileDialogs,
  secondFolder?: string,
): Promise<Store | undefined> {
  async function create(): Promise<void> {
    const sample = await loadSample('contractor')
    await file.create((db) => createPortfolio(db, sample))
  }

  /** Answers with whether there is a data file again. */
  async function offerBackup(message: string, whereItIs: string): Promise<boolean> {
    const newest = file.backups.newestGood()
    const offer = newest
      ? `The newest good backup is from ${timeInWords(newest.time)}.`
      : 'No good backup was found on this computer.'
    // Not looked into, since it may be a share that hangs.
    const elsewhere = secondFolder ? `\n\nYour second backup folder is ${secondFolder}.` : ''
    for (;;) {
      const choice = await ask(window, {
        message,
        detail: `${whereItIs}\n\n${offer}${elsewhere}`,
        buttons: [
          ...(newest ? (['Restore that backup'] as const) : []),
          'Choose a backup…',
          'Start afresh',
          'Quit',
        ],
      })
      if (choice === 'Quit') return false
      try {
        if (choice === 'Start afresh') await create()
        else {
          const path =
            newest && choice === 'Restore that backup'
              ? file.backups.pathOf(newest)
              : await pickBackup(dialogs, file, newest ? undefined : secondFolder)
          if (!path) continue
          await file.restore(path)
        }
        return true
      } catch (error) {
        await tell(window, 'error', 'That did not work.', failureOf(error).message)
      }
    }
  }

  async function makeReady(): Promise<boolean> {
    if (!file.exists()) {
      if (file.backups.list().length || secondFolder)
        return offerBackup('Bidpath’s data file is missing.', `It was in ${file.folder}.`)
      await create()
    }
    file.recover()
    const condition = inspect(file.path)
    if (condition === 'good') return true
    logEvent(`The data file is ${condition}`)
    if (condition === 'damaged') {
      return offerBackup(
        'Bidpath’s data file is damaged.',
        `It has been set aside, unchanged, in ${await file.setAside()}.`,
      )
    }
    await ask(window, {
      message: 'Your data is from a newer Bidpath.',
      detail: 'Update Bidpath to open it. Nothing has been changed.',
      buttons: ['Quit'],
    })
    return false
  }

  async function copyElsewhere(): Promise<void> {
    try {
      const path = await pickBackupPlace(dialogs, file)
      if (!path) return
      await file.copyUnopened(path)
      await tell(window, 'info', 'Your data was copied.', `Any Bidpath can restore it from ${path}.`)
    } catch (error) {
      await tell(window, 'error', 'The copy was not saved.', failureOf(error).message)
    }
  }

  for (;;) {
    try {
      if (!(await makeReady())) return undefined
      await file.sweep()
      return await Store.open(file)
    } catch (error) {
      logFault('Opening the data file', error)
      const choice = await ask(window, {
        message: 'Bidpath cannot open its data.',
        detail: `${failureOf(error).message}\n\nThe folder is ${file.folder}. Nothing in it has been lost.`,
        buttons: ['Try again', ...(file.exists() ? (['Save a copy elsewhere…'] as const) : []), 'Quit'],
      })
      if (choice === 'Quit') return undefined
      if (choice !== 'Try again') await copyElsewhere()
    }
  }
}
