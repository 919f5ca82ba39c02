import type { Store } from '../store'
import { linkOwnRecords } from './link-own'
import { historyState } from './state'

/** Where the history is, and which state of it is meant. The thread reads it itself, to spare main the copying. */
export interface HistoryPlace {
  path: string
  revision: string
}

export function historyPlace(store: Store): HistoryPlace {
  if (!historyState(store.db).linked) store.write(linkOwnRecords)
  return { path: store.db.name, revision: historyState(store.db).revision }
}
