import type { Progress } from '../../feedback/progress'
import type { LayerJob, TailJob } from './jobs'
import { layerKernel } from './layer-kernel.ts'
import { tailKernel } from './tail-kernel.ts'

/** One table to fill, cut into chunks of states. Its arrays are in memory that every thread can see. */
export interface SharedTable {
  job: LayerJob | TailJob
  states: number
  /** One number: how many chunks have been taken. */
  taken: Int32Array
  /** For each chunk: `UNFINISHED`, `FILLED` or `FAILED`. */
  status: Int32Array
}

const [UNFINISHED, FILLED, FAILED] = [0, 1, 2]

/** States in a chunk: about a millisecond of work. A layer's must be a whole number of its kernel's blocks. */
const CHUNK_STATES = { tail: 256, layer: 16384 }

/** A thread that holds one chunk this long has died without a word, as when its memory ran out. */
const PATIENCE_MS = 60_000

export function sharedTable(job: SharedTable['job'], states: number): SharedTable {
  const counters = (count: number) => new Int32Array(new SharedArrayBuffer(4 * count))
  return { job, states, taken: counters(1), status: counters(Math.ceil(states / CHUNK_STATES[job.kind])) }
}

function chunkFiller({ job, states }: SharedTable): (chunk: number) => void {
  const size = CHUNK_STATES[job.kind]
  const kernel = job.kind === 'tail' ? tailKernel(job) : layerKernel(job)
  return (chunk) => kernel.fill(chunk * size, Math.min(states, (chunk + 1) * size))
}

/** Every thread takes chunks until none is left. No chunk reads another, so who took which changes no answer. */
export function takeChunks(table: SharedTable, progress?: Progress): void {
  const { taken, status } = table
  const fill = chunkFiller(table)
  for (let chunk; (chunk = Atomics.add(taken, 0, 1)) < status.length;) {
    let result = FAILED
    try {
      fill(chunk)
      result = FILLED
    } finally {
      Atomics.store(status, chunk, result)
      Atomics.notify(status, chunk)
    }
    progress?.(chunk / status.length)
  }
}

/**
 * Waits for the chunks that other threads hold. One that failed there is filled again here, so a fault of that
 * thread alone costs only time, and any other is thrown to the caller with its own message.
 */
export function finishChunks(table: SharedTable): void {
  const { status } = table
  for (let chunk = 0; chunk < status.length; chunk++) {
    if (Atomics.wait(status, chunk, UNFINISHED, PATIENCE_MS) === 'timed-out') {
      throw new Error('A thread of the solver stopped answering.')
    }
    if (Atomics.load(status, chunk) === FAILED) chunkFiller(table)(chunk)
  }
}
