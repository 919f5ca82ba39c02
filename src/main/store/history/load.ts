import { createHash } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import { group } from 'd3-array'
import { SAMPLE_STAMP } from '../../../history/answers'
import { Bidders } from '../../../history/bidders'
import type { HistoryData } from '../../../history/history'
import { combine, type KeptResult } from '../../../history/records'
import { sampleResults } from '../../../history/sample'
import { bidderNotes, distinctBidders } from './bidder-notes'
import { recordFinder, type StoredRecord } from './read-records'
import { historyState } from './state'

const withEstimatePlaced = (record: StoredRecord): StoredRecord =>
  record.ownEstimates && !record.ourEstimate
    ? { ...record, estimate: null, ourEstimate: record.estimate ?? undefined }
    : record

function keptResults(db: Database, bidders: Bidders): KeptResult[] {
  const records = recordFinder(db, 'NOT t.removed')().map(withEstimatePlaced)
  return Array.from(
    group(records, ({ tenderId }) => tenderId),
    ([key, ofTender]) => combine(key, ofTender, bidders),
  ).sort((a, b) => a.key - b.key)
}

/** A hash of just what the fit reads, so that undoing an import restores the stamp and leaves no curve out of date. */
function stampOf({ results, bidders, statedOwnerRatio, usualMarkup }: Omit<HistoryData, 'stamp'>): string {
  const names = new Bidders(bidders)
  const hash = createHash('sha256').update(JSON.stringify([statedOwnerRatio, usualMarkup]))
  for (const result of results) {
    const { key, id, name, sources, ...read } = names.apply(result)
    hash.update(JSON.stringify(read))
  }
  return hash.digest('hex').slice(0, 16)
}

/** The real history, or the sample while that is on show; never both. */
export const loadHistory = (db: Database): HistoryData =>
  db.transaction(() => {
    const { sample, ownerRatio, usualMarkup } = historyState(db)
    const bidders = bidderNotes(db)
    const data = {
      results: sample ? sampleResults() : keptResults(db, new Bidders(bidders)),
      bidders,
      distinct: distinctBidders(db),
      statedOwnerRatio: sample ? null : ownerRatio,
      usualMarkup: sample ? null : usualMarkup,
    }
    return { ...data, stamp: sample ? SAMPLE_STAMP : stampOf(data) }
  })()

export const countTenders = (db: Database): number =>
  db.prepare<[], number>('SELECT count(*) FROM past_tenders WHERE NOT removed').pluck().get() ?? 0
