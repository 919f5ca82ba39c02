import { createHash } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import { noProgress, type Progress } from '../../../feedback/progress'
import type { ImportSummary } from '../../../history/answers'
import type { PastTender } from '../../../history/past-tender'
import { sameAsOwn, sameNumber, samePublished } from '../../../history/same-tender'
import { storedBidders } from './bidder-notes'
import { linkOwnRecords } from './link-own'
import { recordFinder } from './read-records'
import { markChanged, showSample } from './state'
import { cluesOf, dropUnsourced, recordWriter } from './write-records'

export interface ImportOutcome {
  /** `null` where an earlier import holds exactly these tenders: there is then nothing new to undo. */
  importId: number | null
  /** Tenders that the history did not show before, and those that it did. */
  added: number
  duplicates: number
}

const TENDERS_PER_REPORT = 500

// Indexes give the records that share a number or a date. The prices then rule out most, before any is loaded.
const MAY_BE_THE_SAME = `r.id IN (
    SELECT id FROM tender_records WHERE number_key = @numberKey AND date = @date
    UNION ALL SELECT id FROM tender_records WHERE number_key = @numberKey AND date IS NULL
    UNION ALL SELECT id FROM tender_records WHERE @date IS NULL AND number_key = @numberKey
    UNION ALL SELECT id FROM tender_records WHERE date IS @date AND lowest = @lowest AND import_id <> @importId
    UNION ALL SELECT id FROM tender_records INDEXED BY own_records_by_date WHERE import_id IS NULL AND date IS @date
    UNION ALL SELECT id FROM tender_records INDEXED BY own_records_by_date WHERE import_id IS NULL AND date IS NULL)
  AND (r.lowest IS @lowest OR (r.date = @date AND r.estimate = @estimate) OR EXISTS (
    SELECT 1 FROM past_bids WHERE record_id = r.id AND +amount IN (SELECT value FROM json_each(@amounts))))`

function digestOf(tenders: PastTender[]): string {
  const hash = createHash('sha256')
  for (const tender of tenders) {
    const { id, date, estimate, ourEstimate, name, client, workType, region, planHolders, fared, bids } =
      tender
    const prices = bids.map(({ bidder, amount, flag }) => [bidder, amount, flag])
    hash.update(JSON.stringify([id, date, estimate, ourEstimate, name, client, workType, prices]))
    // Hashed only where present, so that a file imported before these were read is still recognised.
    if (region || planHolders || fared) hash.update(JSON.stringify([region, planHolders, fared]))
  }
  return hash.digest('hex')
}

/** Importing a tender again brings it back if it was deleted by hand. Answers with how many came back. */
const bringBack = (db: Database, importId: number): number =>
  db
    .prepare(
      `UPDATE past_tenders SET removed = 0
       WHERE removed AND id IN (SELECT tender_id FROM tender_records WHERE import_id = ?)`,
    )
    .run(importId).changes

function writeImport(db: Database, importId: number, tenders: PastTender[], progress: Progress): number {
  const find = recordFinder(db, MAY_BE_THE_SAME)
  const write = recordWriter(db)
  const bidders = storedBidders(db)
  let added = 0
  for (const [at, tender] of tenders.entries()) {
    if (at % TENDERS_PER_REPORT === 0) progress(at / tenders.length)
    const amounts = JSON.stringify(tender.bids.map(({ amount }) => amount))
    const twin = find({ ...cluesOf(tender), estimate: tender.estimate, amounts, importId }).find((record) => {
      if (record.importId === null) return sameAsOwn(record, tender, bidders)
      return samePublished(record, tender) && (record.importId !== importId || sameNumber(record, tender))
    })
    // A duplicate is recorded too, so that undoing the other source leaves this one's tender standing.
    write(tender, { source: 'import', importId, tenderId: twin?.tenderId })
    if (!twin) added++
  }
  return Math.max(added - linkOwnRecords(db), 0)
}

export const addImport = (
  db: Database,
  label: string,
  tenders: PastTender[],
  progress = noProgress,
): ImportOutcome =>
  db.transaction(() => {
    if (!tenders.length) return { importId: null, added: 0, duplicates: 0 }
    const digest = digestOf(tenders)
    const earlier = db
      .prepare<[string], number>('SELECT id FROM history_imports WHERE digest = ?')
      .pluck()
      .get(digest)
    const insert = db.prepare('INSERT INTO history_imports (label, imported_at, digest) VALUES (?, ?, ?)')
    const id = earlier ?? Number(insert.run(label, new Date().toISOString(), digest).lastInsertRowid)
    const added = (earlier ? 0 : writeImport(db, id, tenders, progress)) + bringBack(db, id)
    showSample(db, false)
    return { importId: earlier ? null : id, added, duplicates: tenders.length - added }
  })()

/** Tenders that another import, an outcome or a hand entry also brought stay. */
export const undoImport = (db: Database, importId: number): void =>
  db.transaction(() => {
    db.prepare('DELETE FROM history_imports WHERE id = ?').run(importId)
    dropUnsourced(db)
    markChanged(db)
  })()

export function setOwnEstimates(db: Database, importId: number, own: boolean): void {
  db.prepare('UPDATE history_imports SET own_estimates = ? WHERE id = ?').run(Number(own), importId)
  markChanged(db)
}

/** Newest first. */
export const listImports = (db: Database): ImportSummary[] =>
  db
    .prepare<[], Omit<ImportSummary, 'ownEstimates'> & { ownEstimates: number }>(
      `SELECT i.id, i.label, i.imported_at AS importedAt, i.own_estimates AS ownEstimates,
         count(DISTINCT t.id) AS tenders,
         count(DISTINCT t.id) FILTER (WHERE NOT EXISTS (
           SELECT 1 FROM tender_records other
           WHERE other.tender_id = t.id AND other.source <> 'correction' AND other.import_id IS NOT i.id
         )) AS onlyHere
       FROM history_imports i
         LEFT JOIN tender_records r ON r.import_id = i.id
         LEFT JOIN past_tenders t ON t.id = r.tender_id AND NOT t.removed
       GROUP BY i.id ORDER BY i.id DESC`,
    )
    .all()
    .map((row) => ({ ...row, ownEstimates: !!row.ownEstimates }))
