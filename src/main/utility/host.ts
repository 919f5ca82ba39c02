import { join } from 'node:path'
import { utilityProcess, type UtilityProcess } from 'electron'
import type { Progress } from '../../feedback/progress'
import { cancelled, FailureError } from '../failure'
import { logEvent } from '../log'
import type { Order, UtilityMessage } from './messages'
import type { TaskInput, TaskName, TaskOutput } from './tasks'

const HANDSHAKE_MS = 60_000
const DIED = 'The solver stopped unexpectedly and has been restarted. Nothing was lost: try again.'
const NO_START = 'The solver could not start. Your data is safe. Try again, or restart Bidpath.'

export interface RunOptions {
  signal?: AbortSignal
  onProgress?: Progress
}

interface WaitingCall {
  resolve(value: unknown): void
  reject(error: Error): void
  onProgress?: Progress
}

/** Main's end of the utility process, where all heavy work runs. */
export class UtilityHost {
  private readonly calls = new Map<number, WaitingCall>()
  private child?: UtilityProcess
  /** Orders wait here until the process says that it is ready. */
  private held?: Order[]
  private lastId = 0
  private stopped = false

  start(): void {
    const child = utilityProcess.fork(join(import.meta.dirname, 'utility.js'), [], {
      serviceName: 'Bidpath solver',
    })
    const handshake = setTimeout(() => child.kill(), HANDSHAKE_MS)
    child.on('message', (report: UtilityMessage) => {
      clearTimeout(handshake)
      this.receive(report)
    })
    child.once('exit', (code) => {
      clearTimeout(handshake)
      if (!this.stopped) this.recover(code)
    })
    this.child = child
    this.held = []
  }

  stop(): void {
    this.stopped = true
    this.child?.kill()
  }

  run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    { signal, onProgress }: RunOptions = {},
  ): Promise<TaskOutput<Name>> {
    if (signal?.aborted) return Promise.reject(cancelled())
    const id = ++this.lastId
    const cancel = () => {
      this.calls.get(id)?.reject(cancelled())
      this.order({ type: 'cancel', id })
    }
    signal?.addEventListener('abort', cancel)
    return new Promise<TaskOutput<Name>>((resolve, reject) => {
      this.calls.set(id, { resolve, reject, onProgress })
      this.order({ type: 'run', id, task, input })
    }).finally(() => {
      this.calls.delete(id)
      signal?.removeEventListener('abort', cancel)
    })
  }

  private order(order: Order): void {
    if (this.stopped) return
    if (!this.child) this.start()
    if (this.held) this.held.push(order)
    else this.child?.postMessage(order)
  }

  private receive(report: UtilityMessage): void {
    if (report.type === 'ready') {
      for (const order of this.held ?? []) this.child?.postMessage(order)
      this.held = undefined
    } else if (report.type === 'progress') {
      this.calls.get(report.id)?.onProgress?.(report.done)
    } else {
      const { id, reply, trace } = report
      if (trace) logEvent(`Fault in the utility process: ${trace}`)
      if (reply.ok) return this.calls.get(id)?.resolve(reply.value)
      const { kind, message, problems } = reply.failure
      this.calls.get(id)?.reject(new FailureError(kind, message, problems))
    }
  }

  private recover(exitCode: number): void {
    logEvent(`The utility process ended with code ${exitCode}`)
    const hadStarted = !this.held
    this.child = undefined
    for (const call of this.calls.values())
      call.reject(new FailureError('fault', hadStarted ? DIED : NO_START))
    // One that cannot even start is tried again at the next call, not in a loop.
    if (hadStarted) this.start()
  }
}
