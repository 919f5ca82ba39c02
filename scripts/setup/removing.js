// In place of `rmSync`. Given a path with accents, it does nothing or crashes in Node 23 to 24.13.0 for Windows:
// https://github.com/nodejs/node/issues/61067
import { unlinkSync } from 'node:fs'
import { rm } from 'node:fs/promises'

/** On Windows a virus scanner holds a new program for a while, and its folder cannot be renamed or removed. */
export const SCANNER_TRIES = 10
export const SCANNER_PAUSE_MS = 500

/** The file need not exist. */
export function removeFile(path) {
  try {
    unlinkSync(path)
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
  }
}

export const removeFolder = (path) =>
  rm(path, { recursive: true, force: true, maxRetries: SCANNER_TRIES, retryDelay: SCANNER_PAUSE_MS })
