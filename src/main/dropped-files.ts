import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { app } from 'electron'
import { logFault } from './log'

/**
 * The window hands over a dropped file's bytes, never its path. A folder of them can run to gigabytes, and each may
 * have to be read again after an answer, so they wait on the disk until the import ends.
 */
export class DroppedFiles {
  private readonly paths = new Set<string>()

  constructor() {
    app.once('will-quit', () => void this.discard([...this.paths]))
  }

  async keep(bytes: Uint8Array): Promise<string> {
    const path = join(app.getPath('temp'), `bidpath-import-${randomUUID()}`)
    this.paths.add(path)
    await writeFile(path, bytes, { flag: 'wx', mode: 0o600 })
    return path
  }

  /** Removes those of the paths that are copies of ours. */
  async discard(paths: string[]): Promise<void> {
    const copies = paths.filter((path) => this.paths.delete(path))
    await Promise.all(copies.map((path) => rm(path, { force: true }))).catch((error) =>
      logFault('Removing a dropped file’s copy', error),
    )
  }
}
