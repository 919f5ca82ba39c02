import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../feedback/problem'
import { byFileName, checkFileCount, isSystemFile, isTableFile, NO_TABLE_FILE } from '../importing/file-names'

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You are not allowed to read this file.',
  EPERM: 'You are not allowed to read this file.',
  EBUSY: 'Another program has locked this file.',
}

/** Turns the system's refusal into a complaint about the input. */
function asInputError(error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException
  return syscall ? new InputError(CAUSES[code ?? ''] ?? `The file cannot be read (${code}).`) : error
}

/** `checkSize` throws for too many bytes. It is asked first, and again while reading, as a pipe has no size. */
function readBytes(path: string, checkSize: (bytes: number) => void): Uint8Array {
  const file = openSync(path, 'r')
  try {
    checkSize(fstatSync(file).size)
    const chunks: Uint8Array[] = []
    for (let total = 0; ; checkSize(total)) {
      const chunk = Buffer.allocUnsafe(1 << 20)
      const count = readSync(file, chunk)
      if (!count) return Buffer.concat(chunks)
      chunks.push(chunk.subarray(0, count))
      total += count
    }
  } finally {
    closeSync(file)
  }
}

export function bytesAt(path: string, checkSize: (bytes: number) => void): Uint8Array {
  try {
    return readBytes(path, checkSize)
  } catch (error) {
    throw asInputError(error)
  }
}

/** `undefined` for anything but a folder that can be listed. Reading it as a file will then say what is wrong. */
function entriesOf(path: string) {
  try {
    return statSync(path).isDirectory() ? readdirSync(path, { withFileTypes: true }) : undefined
  } catch {
    return undefined
  }
}

/** Replaces each folder by the tables and PDFs in it and below it, in order of name. Links to folders are not followed. */
export function filesAmong(paths: string[]): { files: string[]; passedOver: string[] } {
  const files: string[] = []
  const passedOver: string[] = []
  const add = (path: string, isFolder: boolean) => {
    const entries = isFolder ? entriesOf(path) : undefined
    if (!entries) checkFileCount(files.push(path))
    for (const entry of entries?.sort(byFileName) ?? []) {
      if (isSystemFile(entry.name)) continue
      const isTable = isTableFile(entry.name) && (entry.isFile() || entry.isSymbolicLink())
      if (entry.isDirectory() || isTable) add(join(path, entry.name), entry.isDirectory())
      else passedOver.push(join(path, entry.name))
    }
  }
  for (const path of paths) add(path, true)
  if (!files.length) throw new InputError(`${paths.join(', ')}: ${NO_TABLE_FILE}`)
  return { files, passedOver }
}
