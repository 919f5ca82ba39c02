import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { InputError } from '../feedback/problem'

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You are not allowed to read this file.',
  EPERM: 'You are not allowed to read this file.',
  EBUSY: 'Another program has locked this file.',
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

/** Reads a file and parses it, naming the file in every complaint. */
export function readFile<Result>(
  path: string,
  checkSize: (bytes: number) => void,
  parse: (bytes: Uint8Array) => Result,
): Result {
  try {
    return parse(readBytes(path, checkSize))
  } catch (error) {
    if (error instanceof InputError) {
      throw new InputError(
        error.problems.map((problem) => ({
          ...problem,
          place: problem.place ? `${path}: ${problem.place}` : path,
        })),
      )
    }
    const { code, syscall } = error as NodeJS.ErrnoException
    throw syscall
      ? new InputError(`${path}: ${CAUSES[code ?? ''] ?? `The file cannot be read (${code}).`}`)
      : error
  }
}
