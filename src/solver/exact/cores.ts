import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Progress } from '../../feedback/progress'
import type { LayerJob, TailJob } from './jobs'
import { PARTS } from './kernel-parts'
import { layerKernel, outcomeBlocks } from './layer-kernel'
import { tailKernel } from './tail-kernel'

/** `counters` holds the next chunk to take, and the number of chunks finished. */
interface Shared {
  job: LayerJob | TailJob
  states: number
  chunk: number
  counters: Int32Array
}

const KERNELS = { ...PARTS, outcomeBlocks, layerKernel, tailKernel }
const MOST_THREADS = 4
/** Starting a thread costs about this much, so one is started only once the work has lasted as long. */
const ALONE_MS = 60
const PATIENCE_MS = 60_000

/** Every thread takes chunks until none is left, so the answer never depends on who took which. */
function takeChunks(
  { job, states, chunk, counters }: Shared,
  kernels: typeof KERNELS,
  progress?: Progress,
): void {
  const fill =
    job.kind === 'tail'
      ? kernels.tailKernel(job, kernels).fill
      : kernels.layerKernel(job, kernels, kernels.outcomeBlocks)
  for (let start; (start = Atomics.add(counters, 0, 1) * chunk) < states;) {
    fill(start, Math.min(states, start + chunk))
    Atomics.add(counters, 1, 1)
    Atomics.notify(counters, 1)
    progress?.(start / states)
  }
}

// Sent as source, so that the app, the command line and the tests need no separate file for the thread.
const threadSource = (): string => `
  const kernels = { ${Object.entries(KERNELS).map(([name, kernel]) => `${name}: ${kernel}`)} }
  const takeChunks = ${takeChunks}
  import('node:worker_threads').then(({ parentPort }) => parentPort.on('message', (shared) => takeChunks(shared, kernels)))`

/** This thread and, for large work, others beside it. */
export class Cores {
  private readonly threads: Worker[] = []
  private readonly spare: number
  private readonly started = performance.now()

  constructor(parallel: boolean) {
    this.spare = parallel ? Math.min(MOST_THREADS, availableParallelism()) - 1 : 0
  }

  private callForHelp(shared: Shared): void {
    while (this.threads.length < this.spare && performance.now() - this.started > ALONE_MS) {
      const thread = new Worker(threadSource(), { eval: true, execArgv: [] })
      thread.postMessage(shared)
      this.threads.push(thread)
    }
  }

  /** Memory that the other threads can see. */
  buffer(bytes: number): ArrayBufferLike {
    return this.spare ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes)
  }

  run(job: Shared['job'], states: number, progress: Progress): void {
    const chunk = job.kind === 'tail' ? 256 : 16384
    const chunks = Math.ceil(states / chunk)
    const shared = { job, states, chunk, counters: new Int32Array(this.buffer(8)) }
    if (chunks > 1) for (const thread of this.threads) thread.postMessage(shared)
    takeChunks(shared, KERNELS, (done) => {
      progress(done)
      this.callForHelp(shared)
    })
    for (let finished; (finished = Atomics.load(shared.counters, 1)) < chunks;) {
      if (Atomics.wait(shared.counters, 1, finished, PATIENCE_MS) === 'timed-out') {
        throw new Error('A thread of the solver stopped answering.')
      }
    }
  }

  release(): void {
    for (const thread of this.threads) void thread.terminate()
  }
}
