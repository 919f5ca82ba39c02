import type { Reply } from '../../ipc/bridge'

export interface TaskCall {
  id: number
  task: string
  input: unknown
}

export type Order = ({ type: 'run' } & TaskCall) | { type: 'cancel'; id: number }

export type UtilityMessage =
  | { type: 'ready' }
  | { type: 'progress'; id: number; done: number }
  /** A fault comes with its `trace`, for the log. */
  | { type: 'reply'; id: number; reply: Reply<unknown>; trace?: string }

export type LaneName = 'solver' | 'study' | 'data'

export interface ThreadData {
  lane: LaneName
  /** Holds the id of the job that should stop. */
  cancelledJob: Int32Array
}
