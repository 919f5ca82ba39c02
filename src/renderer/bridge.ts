import type { Bridge, Failure } from '../ipc/bridge'
import type { CommandInput, CommandName, CommandOutput } from '../ipc/commands'
import type { Problem } from '../feedback/problem'

declare global {
  interface Window {
    bidpath: Bridge
  }
}

export class CallError extends Error {
  readonly kind: Failure['kind']
  readonly problems: Problem[]

  constructor({ kind, message, problems }: Failure) {
    super(message)
    this.kind = kind
    this.problems = problems
  }
}

export interface CallOptions {
  signal?: AbortSignal
  onProgress?: (done: number) => void
}

let lastCall = 0

/** Asks main. `input` must be plain data: Vue's proxies do not cross the bridge. */
export async function call<Name extends CommandName>(
  name: Name,
  input: CommandInput<Name>,
  { signal, onProgress }: CallOptions = {},
): Promise<CommandOutput<Name>> {
  if (signal?.aborted) throw new CallError({ kind: 'cancelled', message: 'Cancelled.', problems: [] })
  const id = ++lastCall
  const cancel = () => window.bidpath.cancel(id)
  signal?.addEventListener('abort', cancel)
  const stopListening = window.bidpath.on('progress', (report) => {
    if (report.call === id) onProgress?.(report.done)
  })
  try {
    const reply = await window.bidpath.invoke(id, name, input)
    if (!reply.ok) throw new CallError(reply.failure)
    return reply.value
  } finally {
    signal?.removeEventListener('abort', cancel)
    stopListening()
  }
}
