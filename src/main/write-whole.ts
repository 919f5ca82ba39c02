import { randomUUID } from 'node:crypto'
import { open, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'

export const PART_SUFFIX = '.part'

/** `fill` writes a file beside `path`, which takes its place only once it is complete and on the disk. */
export async function replaceWhole(
  path: string,
  fill: (partPath: string) => Promise<unknown>,
): Promise<void> {
  const partPath = join(dirname(path), `.${randomUUID()}${PART_SUFFIX}`)
  try {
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
