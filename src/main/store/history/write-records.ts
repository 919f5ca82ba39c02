import type { Database } from 'better-sqlite3'
import { min } from 'd3-array'
import type { RecordSource } from '../../../history/records'
import { plainKey, type Result } from '../../../history/result'

interface Origin {
  source: RecordSource
  /** Left out for a tender that the history does not have yet. */
  tenderId?: number
  importId?: number
  portfolioId?: number
}

/** The indexed values by which other records of the same tender are found. */
export const cluesOf = ({ id, date, bids }: Result) => ({
  numberKey: plainKey(id),
  date,
  lowest: min(bids, ({ amount }) => amount) ?? null,
})

/** Prepares to write records. The function answers with the tender's key. */
export function recordWriter(db: Database): (result: Result, origin: Origin) => number {
  const addTender = db.prepare('INSERT INTO past_tenders DEFAULT VALUES')
  const addRecord = db.prepare(
    `INSERT INTO tender_records (tender_id, source, import_id, portfolio_id, number, date, estimate,
       our_estimate, name, client, work_type, region, plan_holders, fared, field, number_key, lowest)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  )
  const addBid = db.prepare('INSERT INTO past_bids VALUES (?, ?, ?, ?, ?, ?, ?)')
  return (result, { source, importId, portfolioId, tenderId = Number(addTender.run().lastInsertRowid) }) => {
    const { id, date, estimate, ourEstimate, name, client, workType, region, planHolders, fared, field } =
      result
    const { numberKey, lowest } = cluesOf(result)
    const origin = [tenderId, source, importId, portfolioId]
    const facts = [id, date, estimate, ourEstimate, name, client, workType, region]
    const findings = [planHolders && JSON.stringify(planHolders), fared, field, numberKey, lowest]
    const recordId = addRecord.run(
      [...origin, ...facts, ...findings].map((value) => value ?? null),
    ).lastInsertRowid
    for (const [position, { bidder, amount, flag, ours = false, included }] of result.bids.entries()) {
      addBid.run(
        recordId,
        position,
        bidder,
        amount,
        flag ?? null,
        Number(ours),
        included === undefined ? null : Number(included),
      )
    }
    return tenderId
  }
}

/** Removes the tenders that no longer have a source, with their corrections. */
export function dropUnsourced(db: Database): void {
  db.exec(
    `DELETE FROM past_tenders WHERE NOT EXISTS
       (SELECT 1 FROM tender_records WHERE tender_id = past_tenders.id AND source <> 'correction')`,
  )
}
