import { randomUUID } from 'node:crypto'
import { open, realpath, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { renameWhenFree, whenFree } from './held-files'

/** An unfinished file, or SQLite's journal for one. */
export const isPartFile = (name: string): boolean => /^\.[\da-f-]{36}\.part(-\w+)?$/.test(name)

/** Some network and cloud drives cannot be asked to flush. They write a file out as it is closed. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'ENOSYS']

async function flush(path: string): Promise<void> {
  // For writing, or Windows would refuse to flush it.
  const file = await whenFree(() => open(path, 'r+'))
  try {
    await file.sync()
  } catch (error) {
    if (!CANNOT_FLUSH.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
  } finally {
    await file.close()
  }
}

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
    await flush(partPath)
    await renameWhenFree(partPath, path)
  } catch (error) {
    await rm(partPath, { force: true }).catch(() => undefined)
    throw error
  }
}

/** Writes the file whole or not at all. If `path` is a symbolic link, the link stays and its file is replaced. */
export async function writeWhole(path: string, data: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path)
  await replaceWhole(target, (partPath) => whenFree(() => writeFile(partPath, data)))
}

/** Copies a file whole or not at all. Only its bytes: a read-only source does not make a read-only copy. */
export function copyWhole(source: string, path: string): Promise<void> {
  async function copyTo(partPath: string): Promise<void> {
    const file = await open(source)
    await writeFile(partPath, file.createReadStream({ highWaterMark: 1 << 20 })).finally(() => file.close())
  }
  return replaceWhole(path, (partPath) => whenFree(() => copyTo(partPath)))
}
