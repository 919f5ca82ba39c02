import { availableParallelism } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { Progress } from '../../feedback/progress'
import { finishChunks, sharedTable, takeChunks, type SharedTable } from './chunks'

/** This thread included. It leaves the rest of a larger machine to the window and the studies. */
const MOST_THREADS = 4
/** Starting a thread costs about this much, so one is started only once the work has lasted as long. */
const ALONE_MS = 60

/** The thread's file lies beside this one: as TypeScript in the source, and as JavaScript in every build. */
export function startThread(): Worker {
  const ownFile = fileURLToPath(import.meta.url)
  const extension = extname(ownFile)
  return new Worker(join(ownFile, '..', `solver-thread${extension}`), {
    execArgv: extension === '.ts' ? ['--experimental-strip-types', '--no-warnings'] : [],
  })
}

/** The other threads fill whatever a failed one leaves, so the answer is the same, and only later. */
const warnOfThread = (error: unknown): void =>
  process.emitWarning(`A thread of the solver failed, and the work went on without it. ${String(error)}`)

/** Fills tables on this thread and, once the work proves long, on others beside it. */
export class Cores {
  private readonly threads: Worker[] = []
  private readonly parallel: boolean
  private readonly started = performance.now()
  private threadsToStart: number

  constructor(parallel: boolean) {
    this.threadsToStart = parallel ? Math.min(MOST_THREADS, availableParallelism()) - 1 : 0
    this.parallel = this.threadsToStart > 0
  }

  private startThreadsIfDue(table: SharedTable): void {
    while (this.threadsToStart > 0 && performance.now() - this.started > ALONE_MS) {
      this.threadsToStart--
      try {
        const thread = startThread().on('error', warnOfThread)
        this.threads.push(thread)
        thread.postMessage(table)
      } catch (error) {
        warnOfThread(error)
      }
    }
  }

  /** Memory that the other threads can see. */
  buffer(bytes: number): ArrayBufferLike {
    return this.parallel ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes)
  }

  run(job: SharedTable['job'], states: number, progress: Progress): void {
    const table = sharedTable(job, states)
    if (table.status.length > 1) for (const thread of this.threads) thread.postMessage(table)
    takeChunks(table, (done) => {
      progress(done)
      this.startThreadsIfDue(table)
    })
    finishChunks(table)
  }

  release(): void {
    for (const thread of this.threads) void thread.terminate()
  }
}
