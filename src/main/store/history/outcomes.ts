import type { Database } from 'better-sqlite3'
import { resultOf } from '../../../history/outcome'
import { plainKey, type Result } from '../../../history/result'
import { sameAsOwn, sameRecorded } from '../../../history/same-tender'
import type { Portfolio } from '../../../portfolio/schema'
import { linkOwnRecords } from './link-own'
import { recordFinder, type StoredRecord } from './read-records'
import { markChanged, showSample } from './state'
import { dropUnsourced, recordWriter } from './write-records'

const MAY_BE_THE_SAME = `r.id IN (
  SELECT id FROM tender_records WHERE number_key = @numberKey
  UNION ALL SELECT id FROM tender_records WHERE date = @date
  UNION ALL SELECT id FROM tender_records INDEXED BY own_records_by_date WHERE import_id IS NULL AND name = @name)`

function contentOf(result: Result): string {
  const { date, estimate, ourEstimate, name, client, workType, region, planHolders, fared, field, bids } =
    result
  const prices = bids.map(({ bidder, amount, ours }) => [bidder, amount, !!ours])
  return JSON.stringify([
    date,
    estimate,
    ourEstimate,
    name,
    client,
    workType,
    region,
    planHolders,
    fared,
    field,
    prices,
  ])
}

/** Prepares to record one portfolio's outcomes, each under the tender that the history may already have. */
function outcomeWriter(db: Database, portfolioId: number) {
  const find = recordFinder(db, MAY_BE_THE_SAME)
  const recordsOf = recordFinder(db, 'r.tender_id = @tenderId')
  const write = recordWriter(db)
  const drop = db.prepare('DELETE FROM tender_records WHERE id = ?')

  const twinOf = (result: Result): StoredRecord | undefined =>
    find({ numberKey: plainKey(result.id), date: result.date, name: result.name ?? null }).find(
      (record) =>
        (record.source === 'outcome' ? sameRecorded(record, result) : sameAsOwn(record, result)) &&
        // Two tenders of one portfolio are never the same one.
        recordsOf({ tenderId: record.tenderId }).every((other) => other.portfolioId !== portfolioId),
    )

  return (result: Result, before: StoredRecord | undefined): void => {
    const others = (tenderId: number) =>
      recordsOf({ tenderId }).filter(({ source }) => source !== 'correction')
    // A result with no other source may match an import now that its prices have changed.
    const alone = !before || others(before.tenderId).length === 1
    const tenderId = (alone ? twinOf(result) : undefined)?.tenderId ?? before?.tenderId
    for (const record of tenderId ? recordsOf({ tenderId }) : []) {
      const leftBehind = record.source === 'outcome' && record.portfolioId === null
      // The portfolio's correction is newer than the one made by hand.
      if (leftBehind || (before && record.source === 'correction')) drop.run(record.recordId)
    }
    if (before) drop.run(before.recordId)
    write(result, { source: 'outcome', portfolioId, tenderId })
  }
}

/**
 * Brings the history into line with a portfolio's recorded results. Call it in the transaction that stores the portfolio.
 * Answers whether the history changed.
 */
export function syncOutcomes(db: Database, portfolioId: number, portfolio: Portfolio): boolean {
  const stored = recordFinder(db, 'r.portfolio_id = @portfolioId')({ portfolioId })
  const results = new Map(portfolio.tenders.map((tender) => [tender.id, resultOf(tender)]))
  const storedById = new Map(stored.map((record) => [record.id, record]))

  const gone = stored.filter(({ id }) => !results.get(id))
  for (const { id, recordId } of gone) {
    // A result that was taken back leaves the history. One whose tender was deleted still happened, so it stays.
    const sql = results.has(id)
      ? 'DELETE FROM tender_records'
      : 'UPDATE tender_records SET portfolio_id = NULL'
    db.prepare(`${sql} WHERE id = ?`).run(recordId)
  }

  const changed = [...results.values()].flatMap((result) => {
    const before = result ? storedById.get(result.id) : undefined
    return result && (!before || contentOf(before) !== contentOf(result)) ? [{ result, before }] : []
  })
  if (!gone.length && !changed.length) return false

  const write = outcomeWriter(db, portfolioId)
  for (const { result, before } of changed) write(result, before)
  dropUnsourced(db)
  if (changed.length) linkOwnRecords(db)
  if (changed.length) showSample(db, false)
  else markChanged(db)
  return true
}
