import { Worker } from 'node:worker_threads'
import { codeOf, FailureError, failureOf, traceOf } from '../failure'
import type { TaskCall, LaneName, UtilityMessage, ThreadData } from './messages'

/** How long a cancelled job has to stop by itself, which keeps the thread's caches. */
const GRACE_MS = 1500

/** Runs jobs one at a time on a long-lived thread, and replaces the thread if it dies or will not stop. */
export class Lane {
  private readonly cancelledJob = new Int32Array(new SharedArrayBuffer(4))
  private waiting: TaskCall[] = []
  private running?: TaskCall
  private thread?: Worker
  private grace?: NodeJS.Timeout

  constructor(
    private readonly script: string,
    private readonly name: LaneName,
    private readonly report: (message: UtilityMessage) => void,
  ) {}

  run(job: TaskCall): void {
    this.waiting.push(job)
    this.startNext()
  }

  cancel(id: number): void {
    this.waiting = this.waiting.filter((job) => job.id !== id)
    if (this.running?.id !== id) return
    Atomics.store(this.cancelledJob, 0, id)
    this.grace ??= setTimeout(() => {
      void this.thread?.terminate()
      this.thread = undefined
      this.finish()
    }, GRACE_MS)
  }

  /** Starts the thread if need be. */
  warm(): Worker {
    if (this.thread) return this.thread
    const workerData: ThreadData = { lane: this.name, cancelledJob: this.cancelledJob }
    const thread = new Worker(this.script, { workerData })
    thread.on('message', (message: UtilityMessage) => {
      if (thread !== this.thread) return
      this.report(message)
      if (message.type === 'reply') this.finish()
    })
    thread.on('error', (error) => this.lose(thread, error))
    thread.on('exit', () => this.lose(thread, new Error('the work stopped before it was done.')))
    return (this.thread = thread)
  }

  private startNext(): void {
    if (this.running) return
    this.running = this.waiting.shift()
    if (this.running) this.warm().postMessage(this.running)
  }

  private finish(): void {
    clearTimeout(this.grace)
    this.grace = this.running = undefined
    this.startNext()
  }

  private lose(thread: Worker, error: unknown): void {
    if (thread !== this.thread) return
    this.thread = undefined
    if (!this.running) return
    const outOfMemory = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    const failure = failureOf(outOfMemory ? new FailureError('fault', 'The work ran out of memory.') : error)
    this.report({ type: 'reply', id: this.running.id, reply: { ok: false, failure }, trace: traceOf(error) })
    this.finish()
  }
}
