import type { Database } from 'better-sqlite3'

export interface HistoryState {
  revision: string
  sample: boolean
  ownerRatio: number | null
  usualMarkup: number | null
  /** False for records that an older version stored, until `linkOwnRecords` has run. */
  linked: boolean
}

export function historyState(db: Database): HistoryState {
  const [state] = db
    .prepare<[], Omit<HistoryState, 'sample' | 'linked'> & { sample: number; linked: number }>(
      'SELECT revision, sample, linked, owner_ratio AS ownerRatio, usual_markup AS usualMarkup FROM history_state',
    )
    .all()
  return { ...state, sample: !!state.sample, linked: !!state.linked }
}

/** Tells readers that what they hold of the history is out of date. */
export function markChanged(db: Database): void {
  db.exec('UPDATE history_state SET revision = hex(randomblob(8))')
}

/** Whatever adds a real result also hides the sample, or the user would not see that result. */
export function showSample(db: Database, sample: boolean): void {
  db.prepare('UPDATE history_state SET sample = ?').run(Number(sample))
  markChanged(db)
}

export function stateOwnerRatio(db: Database, ratio: number | null): void {
  db.prepare('UPDATE history_state SET owner_ratio = ?').run(ratio)
  markChanged(db)
}

export function stateUsualMarkup(db: Database, markup: number | null): void {
  db.prepare('UPDATE history_state SET usual_markup = ?').run(markup)
  markChanged(db)
}
