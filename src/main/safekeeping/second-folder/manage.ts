// What the user is asked and told about the second backup folder.
import { hostname, userInfo } from 'node:os'
import { basename, isAbsolute, join, relative, sep } from 'node:path'
import type { BrowserWindow } from 'electron'
import { InputError } from '../../../feedback/problem'
import type { Context } from '../../context'
import { safeName } from '../../file-name'
import { ask, tell } from '../../questions'
import { timeInWords } from '../backup-dialogs'
import type { SecondFolder, SecondFolderState } from './second-folder'

export const overdueNotice = ({ reachedAt }: SecondFolderState): string =>
  `No backup has reached your second backup folder since ${timeInWords(reachedAt)}. ` +
  'Backups are still made on this computer. See File > Second Backup Folder.'

/** A folder of its own for each user and computer, so that colleagues on one share never rotate each other's backups away. */
function ownFolderIn(chosen: string): string {
  const name = safeName(`Bidpath backups of ${userInfo().username} on ${hostname().split('.')[0]}`)
  return basename(chosen) === name ? chosen : join(chosen, name)
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** Lets the user choose, change or give up the folder. Answers with its path if they want to restore from it. */
export async function manageSecondFolder(
  second: SecondFolder,
  { store, dialogs }: Context,
  window: BrowserWindow,
): Promise<string | undefined> {
  async function choose(): Promise<void> {
    const chosen = await dialogs.pickFolder('Second backup folder')
    if (!chosen) return
    if (isWithin(store.file.folder, chosen))
      throw new InputError(
        'That folder is with the data itself. Choose one that would outlive this computer.',
      )
    const folder = ownFolderIn(chosen)
    await store.backUpIfDue(0)
    await second.choose(folder)
    await tell(
      window,
      'info',
      'Backups now go to a second folder too.',
      `The newest is already in ${folder}.`,
    )
  }

  const state = second.state()
  if (!state) {
    const choice = await ask(window, {
      message: 'Keep your backups in a second folder too?',
      detail:
        'Bidpath’s backups are on the same disk as your data, and would be lost with it. Choose a network share, ' +
        'a synced folder or another drive, and each backup is copied there as well.\n\n' +
        'Backups are not encrypted. Anyone who can open the folder can read your estimates and bids.',
      buttons: ['Choose a folder…', 'Cancel'],
    })
    if (choice !== 'Cancel') await choose()
    return undefined
  }

  const choice = await ask(window, {
    message: state.problem
      ? 'The second backup folder is out of reach.'
      : 'Backups go to a second folder too.',
    detail:
      `${state.folder}\n\nIt was last brought up to date on ${timeInWords(state.reachedAt)}. ${state.problem ?? ''}`.trim(),
    buttons: ['Restore from it…', 'Choose another…', 'Stop using it', 'Close'],
    isRisky: true,
  })
  if (choice === 'Choose another…') await choose()
  if (choice === 'Stop using it') await second.forget()
  return choice === 'Restore from it…' ? state.folder : undefined
}
