import { createHash } from 'node:crypto'
import { linkSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { say } from './processes.js'
import { removeFile } from './removing.js'

function holderOf(lock) {
  try {
    return Number(readFileSync(lock, 'utf8'))
  } catch {
    return undefined
  }
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return error.code === 'EPERM'
  }
}

/** A link appears with its contents or not at all, so a lock never lacks its holder's id. */
function take(lock) {
  const claim = `${lock}.${process.pid}`
  writeFileSync(claim, String(process.pid))
  try {
    linkSync(claim, lock)
    return true
  } catch (error) {
    // Windows says EPERM while the last holder's lock is still being deleted.
    if (error.code !== 'EEXIST' && !(error.code === 'EPERM' && process.platform === 'win32')) throw error
    return false
  } finally {
    removeFile(claim)
  }
}

/** Under a second lock, so that of two who find the holder dead, one cannot remove the other's new lock. */
function clearIfAbandoned(lock) {
  const isAbandoned = (path) => holderOf(path) !== undefined && !isAlive(holderOf(path))
  const clearing = `${lock}.clearing`
  if (isAbandoned(clearing)) removeFile(clearing)
  if (!isAbandoned(lock) || !take(clearing)) return
  if (isAbandoned(lock)) removeFile(lock)
  removeFile(clearing)
}

/** Does `work` on the folder unless `isDone`. Several commands may ask at once: one works and the rest wait. */
export async function once(folder, isDone, work) {
  if (isDone()) return
  const lock = join(
    tmpdir(),
    `bidpath-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}.lock`,
  )
  for (let waits = 0; !take(lock); waits++) {
    // A dead holder's id may have gone to another process, as it soon does on Windows.
    if (waits === 20)
      say(`waiting for another command to finish setting up. If none is running, delete ${lock}`)
    clearIfAbandoned(lock)
    await pause(100)
  }
  const release = () => removeFile(lock)
  process.once('exit', release)
  try {
    if (!isDone()) await work()
  } finally {
    process.off('exit', release)
    release()
  }
}
