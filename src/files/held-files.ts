// Windows refuses to rename, replace or remove a file while another program has it open. A virus scanner or a sync client
// lets go within moments, and Excel only when the user closes the file.
import { renameSync, statSync } from 'node:fs'
import { rename, rm, stat } from 'node:fs/promises'
import { setTimeout as pause } from 'node:timers/promises'

/** The pauses between tries: 2.5 seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280]

/** A blocking rename waits less, 0.3 seconds, since nothing else can run meanwhile. */
const BLOCKING_PAUSES_MS = PAUSES_MS.slice(0, 5)

export const HELD_FILE = 'The file is open in another program, such as Excel. Close it there, and try again.'

interface Refusal {
  platform: string
  code?: string
  /** What is at the new name, if anything. */
  target?: { isDirectory(): boolean; mode: number }
}

/**
 * The code that names why a rename was refused. `EBUSY` is a held file, and is worth another try.
 * Windows gives `EPERM` alike for a held file, a read-only one and a folder.
 */
export function causeOfRefusal({ platform, code, target }: Refusal): string | undefined {
  if (platform !== 'win32' || (code !== 'EPERM' && code !== 'EACCES')) return code
  if (target?.isDirectory()) return 'EISDIR'
  const isReadOnly = target && !(target.mode & 0o200)
  return isReadOnly ? code : 'EBUSY'
}

/** The error of a refused rename, under the code of its true cause. */
function withTrueCause(error: unknown, target: Refusal['target']): unknown {
  const refused = error as NodeJS.ErrnoException
  refused.code = causeOfRefusal({ platform: process.platform, code: refused.code, target })
  return refused
}

const isHeld = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EBUSY'

/** Does `action` on a file, waiting briefly for other programs to let go. If one does not, the error's code is `EBUSY`. */
export async function whenFree<Result>(action: () => Promise<Result>): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return await action()
    } catch (error) {
      if (!isHeld(error) || tries === PAUSES_MS.length) throw error
      await pause(PAUSES_MS[tries])
    }
  }
}

export const renameWhenFree = (from: string, to: string): Promise<void> =>
  whenFree(() =>
    rename(from, to).catch(async (error) => {
      throw withTrueCause(error, await stat(to).catch(() => undefined))
    }),
  )

export function renameWhenFreeSync(from: string, to: string): void {
  for (let tries = 0; ; tries++) {
    try {
      return renameSync(from, to)
    } catch (error) {
      const refusal = withTrueCause(error, statSync(to, { throwIfNoEntry: false }))
      if (!isHeld(refusal) || tries === BLOCKING_PAUSES_MS.length) throw refusal
      // Sleeps.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BLOCKING_PAUSES_MS[tries])
    }
  }
}

/** For files that are only in the way. One that is held or protected stays, for the next call to try again. */
export async function removeIfFree(paths: string[]): Promise<void> {
  for (const path of paths) await rm(path, { force: true }).catch(() => undefined)
}
