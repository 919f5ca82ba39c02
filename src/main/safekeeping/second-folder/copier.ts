import { utilityProcess } from 'electron'
import { FailureError } from '../../failure'
import type { CopierMessage } from './copier-process'
import copierPath from './copier-process?modulePath'
import type { CopyOrder } from './copy-backups'

/** How long the folder may take to answer at all, and then to take each backup. */
const PATIENCE_MS = { firstAnswer: 30_000, eachCopy: 10 * 60_000 }

/**
 * Runs `copyBackups` in a process of its own. A call to a share that hangs cannot be interrupted, and in main it
 * would take one of Node's four threads for files, and keep the app from ending. A process can be killed.
 */
export function copyInOwnProcess(order: CopyOrder, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = utilityProcess.fork(copierPath, [], { serviceName: 'Bidpath backups' })
    let watch: NodeJS.Timeout | undefined
    let hasEnded = false

    function end(cause?: string): void {
      if (hasEnded) return
      hasEnded = true
      clearTimeout(watch)
      signal.removeEventListener('abort', stop)
      kill()
      if (cause) reject(new FailureError('storage', cause))
      else resolve()
    }

    function kill(): void {
      try {
        // Only this signal ends a process that waits for a share.
        if (child.pid) process.kill(child.pid, 'SIGKILL')
      } catch {
        // It has ended by itself.
      }
    }

    function allow(ms: number): void {
      clearTimeout(watch)
      watch = setTimeout(end, ms, 'The folder does not answer.')
    }

    const stop = () => end('The copy was stopped.')
    signal.addEventListener('abort', stop)
    allow(PATIENCE_MS.firstAnswer)
    child.once('spawn', () => (hasEnded ? kill() : child.postMessage(order)))
    child.once('exit', stop)
    child.on('message', (message: CopierMessage) => {
      if (message.type === 'failed') end(message.cause)
      else if (message.type === 'done') end()
      else if (!hasEnded) allow(PATIENCE_MS.eachCopy)
    })
  })
}
