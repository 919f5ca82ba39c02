import { realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { format } from 'date-fns'
import { InputError } from '../../feedback/problem'
import type { FileDialogs } from '../file-dialogs'
import type { DataFile } from '../store/data-file'
import { inspect } from '../store/inspect'

const FILTERS = [{ name: 'Bidpath backup', extensions: ['sqlite'] }]

export const timeInWords = (time: Date): string => format(time, "d MMMM yyyy 'at' HH:mm")

function refuseDataFile(path: string, file: DataFile): void {
  const real = (of: string) => {
    try {
      return realpathSync.native(of)
    } catch {
      return of
    }
  }
  if (real(path) === real(file.path)) throw new InputError('That is the data file itself. Choose another.')
}

export function checkBackup(path: string): void {
  const condition = inspect(path)
  if (condition === 'damaged')
    throw new InputError(`"${basename(path)}" is damaged, or is not a Bidpath backup.`)
  if (condition === 'newer') {
    throw new InputError(`"${basename(path)}" is from a newer Bidpath. Update Bidpath to restore it.`)
  }
}

/** A backup that has been checked, or `undefined` if the user cancels. */
export async function pickBackup(
  dialogs: FileDialogs,
  file: DataFile,
  folder = file.backups.folder,
): Promise<string | undefined> {
  const [path] = await dialogs.open({
    purpose: 'backups',
    title: 'Restore from a backup',
    filters: FILTERS,
    folder,
  })
  if (!path) return undefined
  refuseDataFile(path, file)
  checkBackup(path)
  return path
}

export async function pickBackupPlace(dialogs: FileDialogs, file: DataFile): Promise<string | null> {
  const name = `Bidpath backup ${format(new Date(), 'yyyy-MM-dd')}`
  const path = await dialogs.pickSavePath({
    purpose: 'backups',
    title: 'Back up all data',
    name,
    filters: FILTERS,
  })
  if (path) refuseDataFile(path, file)
  return path
}
