import type { Problem } from '../feedback/problem'
import type { CommandInput, CommandName, CommandOutput } from './commands'
import type { Events } from './events'

/** `input`: the user can mend it. `storage`: the data could not be read or written. `fault`: ours. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'storage' | 'fault'
  message: string
  problems: Problem[]
}

/** Errors lose their fields between processes, so a failure travels as a value. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; failure: Failure }

export interface BridgeEvents extends Events {
  progress: { call: number; done: number }
}

/** `window.bidpath` */
export interface Bridge {
  invoke<Name extends CommandName>(
    call: number,
    name: Name,
    input: CommandInput<Name>,
  ): Promise<Reply<CommandOutput<Name>>>
  cancel(call: number): void
  /** Returns the function that stops listening. */
  on<Name extends keyof BridgeEvents>(name: Name, listener: (data: BridgeEvents[Name]) => void): () => void
}
