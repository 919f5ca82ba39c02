import { randomUUID } from 'node:crypto'
import { open, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'

/** An unfinished file, or SQLite's journal for one. */
export const isPartFile = (name: string): boolean => /^\.[\da-f-]{36}\.part(-\w+)?$/.test(name)

/** `fill` writes a file beside `path`, which takes its place only once it is complete and on the disk. */
export async function replaceWhole(
  path: string,
  fill: (partPath: string) => Promise<unknown>,
): Promise<void> {
  const partPath = join(dirname(path), `.${randomUUID()}.part`)
  try {
    // Made here, so that a missing or read-only folder is reported as such, whoever fills the file.
    await writeFile(partPath, '', { flag: 'wx' })
    await fill(partPath)
    const part = await open(partPath, 'r+')
    await part.sync().finally(() => part.close())
    await rename(partPath, path)
  } catch (error) {
    await rm(partPath, { force: true }).catch(() => undefined)
    throw error
  }
}

/** Writes the file whole or not at all. */
export const writeWhole = (path: string, data: Uint8Array | string): Promise<void> =>
  replaceWhole(path, (partPath) => writeFile(partPath, data))
