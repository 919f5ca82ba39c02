import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { mkdir, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { removeIfFree } from '../../../files/held-files'
import { copyWhole, isPartFile } from '../../../files/write-whole'
import { backupsAmong, expiredBackups } from '../../store/backup-names'

export interface CopyOrder {
  /** The folder of backups beside the data. */
  from: string
  to: string
  /** For a folder that the user has just chosen: it is made, and gets only the newest backup, as a trial. */
  isNew?: boolean
}

const sizeOf = async (path: string) => (await stat(path).catch(() => undefined))?.size

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(path)) hash.update(chunk)
  return hash.digest('hex')
}

/** Reads the copy back, so that a bad one never pushes a good one out. */
async function copyChecked(source: string, path: string): Promise<void> {
  await copyWhole(source, path)
  if ((await digestOf(path)) === (await digestOf(source))) return
  await removeIfFree([path])
  throw Object.assign(new Error('The copy differs from the backup'), { code: 'EIO' })
}

/**
 * Gives the second folder the backups that it lacks, newest first, and rotates it by the same rules as the first.
 * A backup is never removed there because it is gone from the first folder: that is when it is needed.
 * `onStep` is called once the folder has answered, and after each copy.
 */
export async function copyBackups({ from, to, isNew }: CopyOrder, onStep = () => {}): Promise<void> {
  // Never made later: where a share is not mounted, that would put the backups on the local disk unnoticed.
  if (isNew) await mkdir(to, { recursive: true })
  const there = await readdir(to)
  onStep()
  await removeIfFree(there.filter(isPartFile).map((name) => join(to, name)))

  const here = backupsAmong(await readdir(from)).map(({ name }) => name)
  const all = backupsAmong([...new Set([...here, ...there])])
  const expired = expiredBackups(all)
    .map(({ name }) => name)
    // Our newest stays even among backups from a computer whose clock is ahead.
    .filter((name) => name !== here[0])

  for (const name of isNew ? here.slice(0, 1) : here.filter((name) => !expired.includes(name))) {
    const size = await sizeOf(join(from, name))
    // No size: the first folder's own rotation has just removed it.
    if (size === undefined || size === (await sizeOf(join(to, name)))) continue
    await copyChecked(join(from, name), join(to, name))
    onStep()
  }
  if (!isNew) await removeIfFree(expired.map((name) => join(to, name)))
}
