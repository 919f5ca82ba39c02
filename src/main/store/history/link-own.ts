import type { Database } from 'better-sqlite3'
import { group } from 'd3-array'
import { isOwnRecord, matchOwnResults } from '../../../history/own-results'
import { OUR_NAME } from '../../../history/past-tender'
import { combine } from '../../../history/records'
import { storedBidders } from './bidder-notes'
import { recordFinder, type StoredRecord } from './read-records'
import { markChanged } from './state'
import { dropUnsourced } from './write-records'

/** The same test as `isOwnRecord`, for an imported record `p`. */
const IMPORT_IS_OWN = `(p.fared IS NOT NULL OR p.our_estimate IS NOT NULL
  OR EXISTS (SELECT 1 FROM past_bids WHERE record_id = p.id AND bidder = @ourName))`

/** Tenders that no owner's file has, and all that share a number, a date or nearly a price with one of them. */
const MAY_MATCH = `NOT t.removed AND r.tender_id IN (
  WITH own AS MATERIALIZED (
      SELECT id, number_key, date FROM tender_records WHERE tender_id NOT IN
        (SELECT tender_id FROM tender_records p WHERE source = 'import' AND NOT ${IMPORT_IS_OWN})),
    prices AS MATERIALIZED (
      SELECT CAST(amount AS INTEGER) + step.value AS units FROM own
        JOIN past_bids ON record_id = own.id, json_each('[-1, 0, 1]') step)
  SELECT tender_id FROM tender_records
  WHERE number_key IN (SELECT number_key FROM own) OR date IN (SELECT date FROM own)
    OR id IN (SELECT record_id FROM past_bids WHERE CAST(amount AS INTEGER) IN prices))`

/** Where a tender is known from, the widest source first: an owner's file, the firm's imported log, or the app. */
function originOf(records: StoredRecord[]): 'published' | 'log' | 'app' {
  const imported = records.filter(({ source }) => source === 'import')
  if (!imported.length) return 'app'
  return imported.every(isOwnRecord) ? 'log' : 'published'
}

/**
 * Moves the firm's own records to the imported tenders that they turn out to be. An import, a recorded result or a
 * new name of ours can each show that, in any order. Answers with how many tenders fewer the history has.
 */
export function linkOwnRecords(db: Database): number {
  const bidders = storedBidders(db)
  const find = recordFinder(db, MAY_MATCH)
  const move = db.prepare('UPDATE tender_records SET tender_id = ? WHERE tender_id = ?')
  let linked = 0
  for (const [from, to] of [
    ['app', 'log'],
    ['log', 'published'],
    ['app', 'published'],
  ]) {
    const tenders = [...group(find({ ourName: OUR_NAME }), ({ tenderId }) => tenderId)]
    const hasSource = (records: StoredRecord[]) => records.some((record) => originOf([record]) === from)
    const own = tenders.filter(([, records]) => originOf(records) === from)
    // A tender that already has such a record is not a second one's too.
    const others = tenders.filter(
      ([, records]) =>
        originOf(records) === to && !hasSource(records.filter(({ source }) => source !== 'correction')),
    )
    const [ownResults, otherResults] = [own, others].map((list) =>
      list.map(([key, records]) => combine(key, records, bidders)),
    )
    for (const [result, twin] of matchOwnResults(ownResults, otherResults, bidders)) {
      move.run(twin.key, result.key)
      linked++
    }
  }
  db.exec('UPDATE history_state SET linked = 1')
  if (linked) {
    dropUnsourced(db)
    markChanged(db)
  }
  return linked
}
