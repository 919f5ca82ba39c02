import { closeSync, constants, openSync } from 'node:fs'
import { onTestFinished } from 'vitest'

/** libuv's `UV_FS_O_EXLOCK`, for which Node has no name on Windows: the file is shared with nobody. */
const UNSHARED = 0x10000000

/** Opens a file as Excel or a virus scanner does, until the test ends. Answers with the function that lets go sooner. */
export function hold(path, { readable = false } = {}) {
  let file = openSync(path, constants.O_RDONLY | (readable ? 0 : UNSHARED))
  function letGo() {
    if (file !== undefined) closeSync(file)
    file = undefined
  }
  onTestFinished(letGo)
  return letGo
}
