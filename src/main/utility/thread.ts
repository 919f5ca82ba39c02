import { parentPort, workerData } from 'node:worker_threads'
import type { Progress } from '../../feedback/progress'
import { cancelled, failureOf, traceOf } from '../failure'
import type { TaskCall, UtilityMessage, ThreadData } from './messages'
import { loadTasks } from './tasks'

const PROGRESS_EVERY_MS = 100

type Task = (input: never, progress: Progress) => unknown

const { lane, cancelledJob } = workerData as ThreadData
const loading: Promise<Record<string, Task>> = loadTasks[lane]()
const report = (message: UtilityMessage) => parentPort?.postMessage(message)

/** A busy thread reads no messages, so the order to stop comes through shared memory. */
function progressOf(id: number): Progress {
  let reportedAt = Date.now()
  return (done) => {
    if (Atomics.load(cancelledJob, 0) === id) throw cancelled()
    if (Date.now() - reportedAt < PROGRESS_EVERY_MS) return
    reportedAt = Date.now()
    report({ type: 'progress', id, done })
  }
}

parentPort?.on('message', async ({ id, task, input }: TaskCall) => {
  try {
    const tasks = await loading
    const progress = progressOf(id)
    progress(0)
    report({ type: 'reply', id, reply: { ok: true, value: await tasks[task](input as never, progress) } })
  } catch (error) {
    const failure = failureOf(error)
    const trace = failure.kind === 'fault' ? traceOf(error) : undefined
    report({ type: 'reply', id, reply: { ok: false, failure }, trace })
  }
})
