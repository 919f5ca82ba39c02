import type { Database } from 'better-sqlite3'
import type { Result } from '../../../history/result'
import { sameAsOwn } from '../../../history/same-tender'
import { InputError } from '../../../feedback/problem'
import { storedBidders } from './bidder-notes'
import { recordFinder } from './read-records'
import { markChanged, showSample } from './state'
import { cluesOf, recordWriter } from './write-records'

export function addResult(db: Database, result: Result): void {
  const find = recordFinder(db, '(r.number_key = @numberKey OR r.date = @date) AND NOT t.removed')
  const twin = find(cluesOf(result)).find((record) => sameAsOwn(record, result, storedBidders(db)))
  if (twin) {
    throw new InputError(
      `The history already has this result, as tender ${twin.id}. Find it under Results to correct it.`,
    )
  }
  recordWriter(db)(result, { source: 'hand' })
  showSample(db, false)
}

/** The sources' own records stay beneath the correction, so importing them again neither undoes nor doubles it. */
export function correctResult(db: Database, tenderId: number, result: Result): void {
  const records = recordFinder(db, 'r.tender_id = @tenderId')({ tenderId })
  if (!records.length) throw new InputError('That result is no longer in the history.')
  const byHand = records.every(({ source }) => source === 'hand')
  const source = byHand ? 'hand' : 'correction'
  db.prepare('DELETE FROM tender_records WHERE tender_id = ? AND source = ?').run(tenderId, source)
  recordWriter(db)(result, { source, tenderId })
  markChanged(db)
}

export function dropCorrection(db: Database, tenderId: number): void {
  db.prepare("DELETE FROM tender_records WHERE tender_id = ? AND source = 'correction'").run(tenderId)
  markChanged(db)
}

export function setRemoved(db: Database, tenderId: number, removed: boolean): void {
  db.prepare('UPDATE past_tenders SET removed = ? WHERE id = ?').run(Number(removed), tenderId)
  markChanged(db)
}
